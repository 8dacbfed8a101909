/** Skia's time grows faster than a paragraph's length, so no paragraph holds more than this. */
export const FRAGMENT_LENGTH = 1000;

/** How far back from the limit a cut looks for a better place. */
const CUT_SEARCH = 100;

/** All that Skia would end a line at. */
const HARD_BREAK = /\r\n|[\n\v\f\r\x85\u2028\u2029]/;
const HARD_BREAKS = new RegExp(HARD_BREAK, "g");

export interface TextRange {
  readonly start: number;
  readonly end: number;
}

let segmenter: Intl.Segmenter | undefined;

export function isOneFragment(text: string): boolean {
  return text.length <= FRAGMENT_LENGTH && !HARD_BREAK.test(text);
}

/** What lies between the line feeds: at least one range, and at most `limit`. */
export function hardLines(text: string, limit: number): TextRange[] {
  const lines: TextRange[] = [];
  let start = 0;
  for (const match of text.matchAll(HARD_BREAKS)) {
    if (lines.push({ start, end: match.index }) === limit) return lines;
    start = match.index + match[0].length;
  }
  lines.push({ start, end: text.length });
  return lines;
}

/** Where the fragment that begins at `start` ends: at `end`, after a space, or else between two graphemes. */
export function fragmentEnd(text: string, start: number, end: number): number {
  if (end - start <= FRAGMENT_LENGTH) return end;
  const from = start + FRAGMENT_LENGTH - CUT_SEARCH;
  const space = text.slice(from, from + CUT_SEARCH).search(/ [^ \p{M}][^ ]*$/u);
  if (space >= 0) return from + space + 1;
  // Flags pair up from the start of their run, so the segmenter needs all of the fragment.
  const last = segment(text.slice(start, start + FRAGMENT_LENGTH + 2)).containing(FRAGMENT_LENGTH)!;
  return start + (last.index || FRAGMENT_LENGTH);
}

/** The offset after each grapheme. */
export function graphemeEnds(text: string): number[] {
  if (/^[ -~]*$/.test(text)) return Array.from(text, (_, index) => index + 1);
  return Array.from(segment(text), ({ index, segment }) => index + segment.length);
}

function segment(text: string): Intl.Segments {
  return (segmenter ??= new Intl.Segmenter("en")).segment(text);
}
