import type { Box } from "../../core/build/box.ts";
import type { FieldState } from "../../core/semantics/props.ts";
import type { PageFonts } from "./fonts.ts";
import { important } from "./style-sheet.ts";

export type FieldElement = HTMLInputElement | HTMLTextAreaElement;

/** Writes only what differs: setting a value or a selection resets a phone keyboard's suggestions. */
export function writeField(element: FieldElement, { value, anchor, caret }: FieldState, isFocused: boolean): void {
  if (element.value !== value) element.value = value;
  // Safari moves the focus to a field whose selection is set.
  if (!isFocused) return;
  const [start, end] = anchor < caret ? [anchor, caret] : [caret, anchor];
  const isBackward = caret < anchor;
  const isSame = element.selectionStart === start && element.selectionEnd === end;
  if (isSame && (start === end || (element.selectionDirection === "backward") === isBackward)) return;
  element.setSelectionRange(start, end, isBackward ? "backward" : "forward");
}

export function fieldCss({ layout, textStyle }: Box, fonts: PageFonts): string {
  const { padTop, padRight, padBottom, padLeft } = layout;
  return fonts.cssOf(textStyle) + important(`padding:${padTop}px ${padRight}px ${padBottom}px ${padLeft}px;`);
}
