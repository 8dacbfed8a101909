import { applyEdit, warn, type EditOptions, type EditState } from "imtsx";

/** How many letters a formatter may add or drop, such as a country code, and still be known by its result. */
const MOST_CHANGED_LETTERS = 3;

export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null) return "";
  warn(`A text field's value must be a string, not of type ${typeof value}. NumberInput edits numbers`);
  return typeof value === "number" ? String(value) : "";
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}\p{M}]+/gu, "").toLowerCase();
}

/** Whether a text could be a formatter's version of one that was typed. */
export function isFormatOf(typed: string, text: string): boolean {
  const [short = "", long = ""] = [lettersOf(typed), lettersOf(text)].sort((a, b) => a.length - b.length);
  if (short === "") return long === "";
  return long.length - short.length <= MOST_CHANGED_LETTERS && (long.startsWith(short) || long.endsWith(short));
}

/**
 * The state to show when the caller keeps its text. A formatter that puts a deleted separator back looks just the same,
 * so the caret steps over that, and the next key reaches the digit.
 */
export function turnedDown(before: EditState, typed: EditState, options: EditOptions): EditState {
  const length = before.text.length - typed.text.length;
  const [start, end] = [typed.caret, typed.caret + length];
  const isAtCaret = length > 0 && before.anchor === before.caret && (before.caret === start || before.caret === end);
  if (!isAtCaret || lettersOf(before.text.slice(start, end)) !== "") return before;
  const caret = before.caret === end ? start : end;
  return applyEdit(before, { type: "select", anchor: caret, caret }, options);
}
