/** Puts `text` in the place of a range. */
export interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Comparing slices of this length is far quicker than comparing their characters in turn. */
const STRIDE = 1024;

function matchingLength(limit: number, matches: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [STRIDE, 1]) {
    while (length + stride <= limit && matches(length, length + stride)) length += stride;
  }
  return length;
}

/** The smallest change from one text to another. Where letters repeat, it is the one that ends at `caret` in the new text. */
export function changeBetween(before: string, after: string, caret = after.length): Change {
  const shorter = Math.min(before.length, after.length);
  const sameFromEnd = (from: number, to: number): boolean =>
    before.slice(before.length - to, before.length - from) === after.slice(after.length - to, after.length - from);
  const sameFromStart = (from: number, to: number): boolean => before.slice(from, to) === after.slice(from, to);
  const afterCaret = matchingLength(Math.min(shorter, after.length - caret), sameFromEnd);
  const start = matchingLength(shorter - afterCaret, sameFromStart);
  const kept = matchingLength(shorter - start, sameFromEnd);
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

/** How much longer a change makes the text. */
export function growthOf({ start, end, text }: Change): number {
  return text.length - (end - start);
}
