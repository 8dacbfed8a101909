import type { Point } from "../../core/base/geometry.ts";
import type { Modifiers, PointerKind, UserFile } from "../../core/contracts/events.ts";

/** What an action aims at: an element from a query, the `id` of a box, or a point of the window. */
export type Target = Element | string | Point;

/** How the pointer acts. The modifiers add to those that `keyboard` holds down. */
export interface PointerOptions extends Partial<Modifiers> {
  /** Where in the target, from its top left corner; the middle of what shows of it unless given. */
  at?: Point;
  /** 0 (the default) is the main button, 1 the middle one, 2 the secondary one. */
  button?: number;
  /** "mouse" unless given. */
  kind?: PointerKind;
}

/** The options of `user.drag`. */
export interface DragOptions extends PointerOptions {
  /** How many moves the way takes; 5 unless given. */
  steps?: number;
}

/** The options of `user.wheel`. Positive values scroll right and down. */
export interface WheelOptions extends Partial<Modifiers> {
  dx?: number;
  dy?: number;
  /** The unit of `dx` and `dy`; "pixel" unless given. */
  mode?: "pixel" | "line" | "page";
  /** Where in the target, from its top left corner. */
  at?: Point;
}

/**
 * Operates a UI as a person would, through real hit testing. A target is scrolled into view first, and one that is
 * covered is an error. When an action resolves, its animations have ended.
 */
export interface User {
  /** Moves to the target, presses and releases. Two calls never make a double click. */
  click(this: void, target: Target, options?: PointerOptions): Promise<void>;
  dblClick(this: void, target: Target, options?: PointerOptions): Promise<void>;
  tripleClick(this: void, target: Target, options?: PointerOptions): Promise<void>;
  rightClick(this: void, target: Target, options?: PointerOptions): Promise<void>;
  /** Moves the pointer there. While a button is down, that drags. */
  hover(this: void, target: Target, options?: PointerOptions): Promise<void>;
  /** Takes the pointer out of the window. */
  unhover(this: void, target?: Target): Promise<void>;
  /** Presses and holds. */
  pointerDown(this: void, target: Target, options?: PointerOptions): Promise<void>;
  /** Releases: at the target, or where the pointer is. */
  pointerUp(this: void, target?: Target, options?: PointerOptions): Promise<void>;
  /** Presses, moves to another target or by a distance, and releases. */
  drag(this: void, from: Target, to: Target | { dx?: number; dy?: number }, options?: DragOptions): Promise<void>;
  /** Turns the wheel over the target. Each call is a gesture of its own. */
  wheel(this: void, target: Target, options: WheelOptions): Promise<void>;
  /** Lets files go over the target. */
  drop(this: void, target: Target, files: UserFile | readonly UserFile[]): Promise<void>;

  /** Clicks the target unless it has the focus, goes to the end of its text, and types as `keyboard` does. */
  type(this: void, target: Target, keys: string): Promise<void>;
  /** Focuses a field, selects all and deletes it. */
  clear(this: void, target: Target): Promise<void>;
  /**
   * Presses keys, written as for user-event: `ab{Enter}`, `{Shift>}` holds, `{/Shift}` releases, `{Delete>3/}` repeats,
   * `[KeyA]` names a key's place, `{{` and `[[` type a bracket. `{Mod}` is Cmd in a `mac` app, and Control otherwise.
   */
  keyboard(this: void, keys: string): Promise<void>;
  tab(this: void, options?: { shift?: boolean }): Promise<void>;
  /** Gives what is on the clipboard afterwards. */
  copy(this: void): Promise<string>;
  /** Gives what is on the clipboard afterwards. */
  cut(this: void): Promise<string>;
  /** Pastes a text, or the clipboard, into what has the focus. */
  paste(this: void, text?: string): Promise<void>;
}
