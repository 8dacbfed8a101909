import { dragAction, gamepads, hasFocus, input, isClicked, isHovered, type Point, type Size } from "imtsx";
import { ButtonLog, type PixelButtons } from "./button-log.ts";
import { GamepadLog, mergeGamepads, type PixelGamepad } from "./gamepad-input.ts";

/** The pointer in whole screen pixels, also when it is off the screen. Button 0 is the main one, 2 the secondary one. */
export interface PixelPointer extends Readonly<Point>, PixelButtons<number> {
  /** Whether it is over the screen's pixels, with nothing else on top. */
  readonly inside: boolean;
}

/** What `update` is given. */
export interface PixelInput {
  /** How many ticks ran before this one. */
  readonly tick: number;
  /** Named as in the DOM, with letters in lower case: "ArrowLeft", "z", " ". None unless the screen has the focus. */
  readonly keys: PixelButtons<string>;
  /** Its buttons count when they go down over the screen. */
  readonly pointer: PixelPointer;
  /** All gamepads as one. It is there also when none is connected. */
  readonly gamepad: PixelGamepad;
  /** Each gamepad in its slot, which it keeps while others come and go. */
  readonly gamepads: readonly (PixelGamepad | undefined)[];
}

/** Gathers a screen's input from pass to pass, until a tick takes it. */
export class InputLog {
  private readonly keys = new ButtonLog<string>();
  private readonly buttons = new ButtonLog<number>();
  private readonly pads = new GamepadLog();
  private pointer = { x: 0, y: 0, inside: false };

  get hasGamepad(): boolean {
    return !this.pads.isEmpty;
  }

  /** Call in each pass, in the screen's body. `pointer` is in screen pixels. */
  gather({ x, y }: Point, { width, height }: Size): void {
    const { key, keys, press, buttons } = input();
    const isFocused = hasFocus();
    if (isFocused && key && !key.repeat) this.keys.press(key.key.length === 1 ? key.key.toLowerCase() : key.key);
    this.keys.hold(isFocused ? keys : []);

    // A finger on the screen plays, and scrolls nothing.
    dragAction();
    const isOnPixels = x >= 0 && y >= 0 && x < width && y < height;
    this.pointer = { x, y, inside: isHovered() && isOnPixels };
    if (press && isOnPixels && isClicked(press.button)) this.buttons.press(press.button);
    this.buttons.keep(buttons);

    this.pads.poll(gamepads());
  }

  take(): Omit<PixelInput, "tick"> {
    const pads = this.pads.take();
    const pointer = { ...this.pointer, ...this.buttons.take() };
    return { keys: this.keys.take(), pointer, gamepad: mergeGamepads(pads), gamepads: pads };
  }
}
