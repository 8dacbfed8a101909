import { inFrame } from "../runtime/current.ts";
import type { Environment, GamepadState, PickFilesOptions } from "../contracts/host.ts";
import type { UserFile } from "../contracts/events.ts";
import { ask, commandIn, type Query } from "./questions.ts";

const ENVIRONMENT: Query<undefined, Environment> = { name: "environment", answer: ({ environment }) => environment };

/** The window's size and pixel ratio, and what the user prefers. A change of any of them runs a frame. */
export function environment(): Environment {
  return ask(ENVIRONMENT, undefined);
}

/** The connected game controllers. One coming or going runs a frame; its buttons don't, so poll with `requestFrame`. */
export function gamepads(): readonly GamepadState[] {
  return commandIn("gamepads").host.gamepads?.() ?? [];
}

/** Puts text on the clipboard. Browsers allow it only in answer to a click or a key. */
export function writeClipboard(text: string): void {
  inFrame("writeClipboard").host.writeClipboard(text);
}

/** Asks the user for files; none if they cancel. Browsers allow it only in answer to a click or a key. */
export function pickFiles(options: PickFilesOptions = {}): Promise<UserFile[]> {
  return inFrame("pickFiles").host.pickFiles(options);
}

/** For writing a widget: adds to `app.warnings`, once, with the component path. Leave out the full stop. */
export function warn(problem: string): void {
  const { diagnostics, builder } = inFrame("warn");
  diagnostics.warn(problem, builder.scope);
}
