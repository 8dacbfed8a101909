import type { TextLayout } from "../contracts/shaper.ts";
import type { TextLines } from "./text-lines.ts";

/** A range of a text in UTF-16 units: where it was begun, and the end that moves. They are equal for a plain caret. */
export interface TextSelection {
  readonly anchor: number;
  readonly caret: number;
}

/** A text that is being edited. Immutable: `applyEdit` gives the next one. The selection never splits a grapheme. */
export interface EditState extends TextSelection {
  readonly text: string;
  readonly lines: TextLines;
  /** The caret stands with the character before it, which matters at a wrap and in bidi text. */
  readonly upstream: boolean;
  /** The range that an IME is still composing. */
  readonly composition: readonly [start: number, end: number] | undefined;
}

/**
 * Where the caret goes. Left and right are as on screen; backward and forward follow the order of the text. A line ends
 * at a line feed, and wraps into rows.
 */
export type EditMotion =
  | ("left" | "right" | "backward" | "forward" | "wordLeft" | "wordRight" | "wordBackward" | "wordForward")
  | ("up" | "down" | "pageUp" | "pageDown" | "rowLeft" | "rowRight" | "rowStart" | "rowEnd")
  | ("lineStart" | "lineEnd" | "start" | "end");

/** One thing to do to an `EditState`. */
export type EditCommand =
  /** Moves the caret; with `extend`, the anchor stays. */
  | { type: "move"; to: EditMotion; extend?: boolean }
  /** With `unit`, the selection takes in the words or lines that hold the characters at `anchor` and `caret`. */
  | { type: "select"; anchor: number; caret: number; upstream?: boolean; unit?: "word" | "line" }
  /** Replaces the selection. Typing joins the undo step before it, and a paste is a step by itself. */
  | { type: "text" | "paste"; text: string }
  /** Deletes the selection, or without one from the caret to a place. */
  | { type: "delete"; to: EditMotion }
  /** The clipboard is the caller's business: "cut" only deletes the selection, and "copy" changes nothing. */
  | { type: "selectAll" | "cut" | "copy" | "undo" | "redo" }
  /** What a browser did to its own field. A whole composition is one undo step. */
  | { type: "edit"; value?: string; anchor: number; caret: number; composition?: readonly [number, number] }
  /** A text from the program. It ends the undo history, unless it `amends` the last edit, as a formatter does. */
  | { type: "set"; value: string; amends?: boolean };

/** The rules of a field, and how its text is laid out. */
export interface EditOptions {
  /** Lets the text hold line feeds. */
  multiline?: boolean;
  /** Only "set" changes the text. */
  readOnly?: boolean;
  /** Treats the text as one word, so that moves don't give away its spaces. */
  password?: boolean;
  /** In UTF-16 units. What is typed or pasted past it is cut off between two graphemes. */
  maxLength?: number;
  /** The field reads from right to left. */
  rtl?: boolean;
  /** How many rows "pageUp" and "pageDown" move; 10 unless given. */
  pageRows?: number;
  /** Lays out a line as it is drawn. Without it, each line is one row and "left" and "right" go by the text's order. */
  layoutOf?: (line: string) => TextLayout;
}
