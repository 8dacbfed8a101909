import {
  callHandler,
  environment,
  getLocalRect,
  getRect,
  input,
  localPointer,
  requestFrame,
  use,
  type Children,
  type KeyPress,
} from "imtsx";
import { positiveOr } from "../widgets/checked-props.ts";
import type { WidgetProps } from "../widgets/widget-props.ts";
import { Display } from "./display.ts";
import { Palette } from "./palette.ts";
import { InputLog, type PixelInput } from "./pixel-input.ts";
import { PixelPainter } from "./pixel-painter.ts";
import { TickClock } from "./tick-clock.ts";

const DEFAULT_SIDE = 128;
const MAX_TICK_RATE = 1000;
/** Gamepads send no events, so a short press between slow ticks is seen only by looking this often. */
const GAMEPAD_POLL_MS = 8;
const SCROLL_KEYS = /^(Arrow.*|Page(Up|Down)|Home|End| )$/;

/** The props of `PixelScreen`. */
export interface PixelScreenProps extends WidgetProps {
  /** Its name for assistive technology and tests. */
  label: string;
  /** Its width and height in its own pixels; 128 by 128 unless given. */
  resolution?: readonly [width: number, height: number];
  /** CSS pixels to each of its own, rounded down to whole device pixels; 1 unless given. A larger box scales it more. */
  scale?: number;
  /** The default palette unless given. */
  palette?: Palette;
  /** Ticks in a second, up to 1,000; 60 unless given. */
  tickRate?: number;
  /** Runs no ticks and asks for no frames. Presses in the meantime are dropped. */
  paused?: boolean;
  /** Takes the focus when it first appears. */
  autoFocus?: boolean;
  /** Runs once for each tick, whatever the frame rate. Without it the screen is a still picture. */
  update?: (input: PixelInput) => unknown;
  /** Runs once in each frame in which the screen shows. The painter is fresh; the pixels are as it last left them. */
  draw: (g: PixelPainter) => void;
}

/**
 * A screen of big, sharp pixels in 64 colours, with a game loop.
 *
 * @example
 * <PixelScreen
 *   label="Ball"
 *   scale={3}
 *   update={({ keys }) => keys.held.has("ArrowRight") && x++}
 *   draw={(g) => { g.clear(); g.fillCircle(x, 64, 6, 12); }}
 * />
 */
export function PixelScreen(props: PixelScreenProps): Children {
  const { resolution, scale, palette, tickRate, paused, update, draw, ...rest } = props;
  if (typeof draw !== "function") throw new TypeError("A PixelScreen needs draw={(g) => …}.");
  const [width, height] = [0, 1].map((axis) => Math.ceil(positiveOr("resolution", resolution?.[axis], DEFAULT_SIDE)));
  const display = use(`${width}×${height}`, () => new Display(width!, height!));
  const colors = palette ?? use("palette", () => new Palette());
  const ratio = environment().scale;
  if (update) useTicks(display, update, Math.min(positiveOr("tickRate", tickRate, 60), MAX_TICK_RATE), paused);

  const { canvas } = display;
  const zoom = Math.max(1, Math.floor(positiveOr("scale", scale, 1) * ratio));
  return (
    <canvas
      role={update ? "application" : "img"}
      focusable={update !== undefined}
      onKeyDown={wouldScroll}
      minWidth={(canvas.width * zoom) / ratio}
      minHeight={(canvas.height * zoom) / ratio}
      {...rest}
      draw={(g, size) => {
        draw(new PixelPainter(canvas));
        display.show(g, size, ratio, colors);
      }}
    />
  );
}

function useTicks(display: Display, update: (input: PixelInput) => unknown, rate: number, isPaused = false): void {
  const loop = use("loop", () => ({ clock: new TickClock(), log: new InputLog(), tick: 0 }));
  const { clock, log } = loop;
  const { time, event } = input();
  const [pointer, box, corner] = [localPointer(), getLocalRect(), getRect()];
  const pixel = pointer && box && corner && display.pixelAt(pointer, box, corner, environment().scale);
  log.gather(pixel ?? { x: -1, y: -1 }, display.canvas);
  if (isPaused) {
    clock.stop();
    log.take();
    return;
  }
  // A quiet pass always follows, and by then the event has had its effect: it may have paused the game.
  if (event) return;
  for (let due = clock.take(time, rate); due > 0; due--) callHandler(update, { ...log.take(), tick: loop.tick++ });
  requestFrame(Math.min(clock.delay(rate), log.hasGamepad ? GAMEPAD_POLL_MS : Infinity));
}

/** All other keys go on to the app's shortcuts and the browser. */
function wouldScroll({ key, ctrl, alt, meta }: KeyPress): boolean {
  return SCROLL_KEYS.test(key) && !ctrl && !alt && !meta;
}
