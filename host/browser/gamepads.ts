import type { GamepadState } from "../../core/contracts/host.ts";
import type { Cleanup } from "./cleanup.ts";

export function readGamepads(): GamepadState[] {
  try {
    return navigator
      .getGamepads()
      .filter((pad): pad is Gamepad => pad?.connected === true)
      .map(({ index, buttons, axes }) => ({ index, buttons: buttons.map(({ value }) => value), axes: [...axes] }));
  } catch {
    // Firefox has no getGamepads on an insecure page, and Chromium throws in a frame whose policy forbids it.
    return [];
  }
}

export function watchGamepads(cleanup: Cleanup, onChange: () => void): void {
  for (const type of ["gamepadconnected", "gamepaddisconnected"]) cleanup.listen(window, type, onChange);
}
