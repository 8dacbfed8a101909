import type { Box } from "../../core/tree/box.ts";
import { contentRect } from "../../core/tree/placement.ts";
import type { FieldState } from "../../core/style/semantic-props.ts";
import type { TextShaper } from "../../core/contracts/shaper.ts";
import { applyToWhole, excerptOf, toExcerpt, type Excerpt } from "./excerpt.ts";

export type FieldElement = HTMLInputElement | HTMLTextAreaElement;
export type FieldContent = Pick<FieldState, "value" | "anchor" | "caret">;

const excerpts = new WeakMap<FieldElement, Excerpt | undefined>();

/** Writes only what differs: setting a value or a selection resets a phone keyboard's suggestions. */
export function writeField(element: FieldElement, field: FieldContent, isFocused: boolean, isWhole = false): void {
  const { anchor, caret } = field;
  const range = anchor < caret ? ([anchor, caret] as const) : ([caret, anchor] as const);
  const excerpt = isWhole ? undefined : excerptOf(field.value, ...range, excerpts.get(element));
  excerpts.set(element, excerpt);
  const value = excerpt?.text ?? field.value;
  if (element.value !== value) element.value = value;
  // Safari moves the focus to a field whose selection is set.
  if (!isFocused) return;
  const [start, end] = range.map((offset) => (excerpt ? toExcerpt(excerpt, offset) : offset)) as [number, number];
  const isBackward = caret < anchor;
  const isSame = element.selectionStart === start && element.selectionEnd === end;
  if (isSame && (start === end || (element.selectionDirection === "backward") === isBackward)) return;
  element.setSelectionRange(start, end, isBackward ? "backward" : "forward");
}

/** What a field holds now. Read it through this: the element of a very long one has only the part around the caret. */
export function readField(element: FieldElement): FieldContent {
  const range = [element.selectionStart ?? 0, element.selectionEnd ?? 0];
  if (element.selectionDirection === "backward") range.reverse();
  const excerpt = excerpts.get(element);
  const { value, offsets } = excerpt
    ? applyToWhole(excerpt, element.value, range)
    : { value: element.value, offsets: range };
  return { value, anchor: offsets[0]!, caret: offsets[1]! };
}

/** Scrolls a field's element so that its own caret, at which an IME opens its candidates, is on the drawn one. */
export function alignCaret(element: FieldElement, box: Box, shaper: TextShaper): void {
  const { caretRect, multiline } = box.style.semantics!.field!;
  if (!caretRect || box.rtl) return;
  const content = contentRect(box, box.layout);
  const shaped = shaper.shape(element.value, box.textStyle);
  const own = shaped.layoutAt(multiline ? content.width : shaped.maxWidth).caretRect(element.selectionEnd ?? 0);
  if (multiline) element.scrollTop = content.y + own.y - caretRect.y;
  else element.scrollLeft = content.x + own.x - caretRect.x;
}
