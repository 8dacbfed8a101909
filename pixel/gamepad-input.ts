import type { GamepadState, Point } from "imtsx";
import { ButtonLog, type PixelButtons } from "./button-log.ts";

/** In the order of the Gamepad API's standard layout. */
const BUTTONS = [
  "a",
  "b",
  "x",
  "y",
  "leftShoulder",
  "rightShoulder",
  "leftTrigger",
  "rightTrigger",
  "select",
  "start",
  "leftStick",
  "rightStick",
  "up",
  "down",
  "left",
  "right",
] as const;
const PRESS_DEPTH = 0.5;
/** A stick at rest is seldom exactly in the middle. */
const DEAD_ZONE = 0.15;

/** A gamepad's button. "a" is the lowest of the four on the right. The left stick also works the four directions. */
export type PixelGamepadButton = (typeof BUTTONS)[number];

/** A gamepad, as one tick sees it. */
export interface PixelGamepad extends PixelButtons<PixelGamepadButton> {
  /** From -1 to 1 on each axis, and exactly 0 near the middle. Positive is right and down. */
  readonly leftStick: Point;
  /** See `leftStick`. */
  readonly rightStick: Point;
}

/** Follows the gamepads from poll to poll. */
export class GamepadLog {
  private pads = new Map<number, { buttons: ButtonLog<PixelGamepadButton>; axes: readonly number[] }>();

  get isEmpty(): boolean {
    return this.pads.size === 0;
  }

  poll(states: readonly GamepadState[]): void {
    const known = this.pads;
    this.pads = new Map();
    for (const state of states) {
      const buttons = known.get(state.index)?.buttons ?? new ButtonLog();
      buttons.poll(heldOn(state));
      this.pads.set(state.index, { buttons, axes: state.axes });
    }
  }

  take(): (PixelGamepad | undefined)[] {
    const pads: (PixelGamepad | undefined)[] = [];
    for (const [index, { buttons, axes }] of this.pads) {
      pads[index] = { ...buttons.take(), leftStick: stick(axes[0], axes[1]), rightStick: stick(axes[2], axes[3]) };
    }
    return pads;
  }
}

/** All gamepads as one: for a game with one player, who may pick up any of them. */
export function mergeGamepads(slots: readonly (PixelGamepad | undefined)[]): PixelGamepad {
  const pads = slots.filter((pad) => pad !== undefined);
  const moved = (sticks: Point[]): Point => sticks.find(({ x, y }) => x !== 0 || y !== 0) ?? { x: 0, y: 0 };
  return {
    held: new Set(pads.flatMap(({ held }) => [...held])),
    pressed: pads.flatMap(({ pressed }) => pressed),
    leftStick: moved(pads.map(({ leftStick }) => leftStick)),
    rightStick: moved(pads.map(({ rightStick }) => rightStick)),
  };
}

function heldOn({ buttons, axes: [x = 0, y = 0] }: GamepadState): Set<PixelGamepadButton> {
  const held = new Set(BUTTONS.filter((_, index) => (buttons[index] ?? 0) > PRESS_DEPTH));
  if (Math.abs(x) > PRESS_DEPTH) held.add(x < 0 ? "left" : "right");
  if (Math.abs(y) > PRESS_DEPTH) held.add(y < 0 ? "up" : "down");
  return held;
}

function stick(x = 0, y = 0): Point {
  return Math.hypot(x, y) > DEAD_ZONE ? { x, y } : { x: 0, y: 0 };
}
