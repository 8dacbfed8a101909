/** A browser takes a third of a second over each key in a field of 100,000 lines, so a field this long gets an excerpt. */
const LONG_VALUE = 20_000;
/** How much of the text an excerpt has on each side of the selection's ends. */
const MARGIN = 2000;

/** The part of a field's value that its element holds: a range, without the middle of a long selection. */
export interface Excerpt {
  readonly whole: string;
  readonly text: string;
  readonly start: number;
  /** Where in `text` the middle is left out, and how long that is. */
  readonly gapAt: number;
  readonly gap: number;
}

function endOf({ start, text, gap }: Excerpt): number {
  return start + text.length + gap;
}

function betweenCodePoints(text: string, offset: number): number {
  const at = Math.max(0, Math.min(text.length, offset));
  return (text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at;
}

/** Undefined for a short value. While it can, it keeps the bounds of the last one, so that typing rewrites nothing. */
export function excerptOf(whole: string, from: number, to: number, last: Excerpt | undefined): Excerpt | undefined {
  if (whole.length < LONG_VALUE) return undefined;
  if (last?.gap === 0) {
    const { start } = last;
    const end = endOf(last) + whole.length - last.whole.length;
    const hasRoom = start <= Math.max(0, from - MARGIN / 2) && end >= Math.min(whole.length, to + MARGIN / 2);
    if (hasRoom && end - start < LONG_VALUE) return { whole, text: whole.slice(start, end), start, gapAt: 0, gap: 0 };
  }
  const cut = (offset: number): number => betweenCodePoints(whole, offset);
  const [start, end] = [cut(from - MARGIN), cut(to + MARGIN)];
  const [gapStart, gapEnd] = to - from > 3 * MARGIN ? [cut(from + MARGIN), cut(to - MARGIN)] : [start, start];
  const text = whole.slice(start, gapStart) + whole.slice(gapEnd, end);
  return { whole, text, start, gapAt: gapStart - start, gap: gapEnd - gapStart };
}

export function toExcerpt({ start, gapAt, gap }: Excerpt, offset: number): number {
  return offset - start - (offset - start > gapAt ? gap : 0);
}

function toWhole({ start, gapAt, gap }: Excerpt, offset: number): number {
  return start + offset + (offset > gapAt ? gap : 0);
}

/** The whole value and the offsets in it, given what the browser has made of an excerpt. */
export function applyToWhole(
  excerpt: Excerpt,
  edited: string,
  offsets: number[],
): { value: string; offsets: number[] } {
  const { whole, text } = excerpt;
  if (edited === text) {
    const isAllSelected = offsets.includes(0) && offsets.includes(text.length);
    return { value: whole, offsets: offsets.map((at) => (isAllSelected ? at && whole.length : toWhole(excerpt, at))) };
  }
  const shorter = Math.min(text.length, edited.length);
  let head = 0;
  let tail = 0;
  // An edit ends at the caret. That tells which of several equal characters went.
  const afterCaret = edited.length - Math.max(...offsets);
  while (tail < Math.min(shorter, afterCaret) && text.at(-1 - tail) === edited.at(-1 - tail)) tail++;
  while (head < shorter - tail && text[head] === edited[head]) head++;
  const before = whole.slice(0, toWhole(excerpt, head));
  const value = before + edited.slice(head, edited.length - tail) + whole.slice(toWhole(excerpt, text.length - tail));
  return { value, offsets: offsets.map((at) => (at <= head ? toWhole(excerpt, at) : before.length + at - head)) };
}
