import { clamp } from "../base/geometry.ts";
import { lineAround, type LineBlocks, type TextLines } from "./text-lines.ts";

type Granularity = "grapheme" | "word";

interface Segment {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const segmenters: Partial<Record<Granularity, Intl.Segmenter>> = {};

const EMOJI = /[\p{Extended_Pictographic}\p{Regional_Indicator}\u20e3]/u;
const LAST_CODE_POINT = /.\p{Variation_Selector}*$/su;
const BETWEEN_WORDS = /^[\s\p{P}\p{Sm}]+$/u;

/** The grapheme or word that holds the character at an offset. A line feed is one by itself, and the end an empty one. */
export function segmentAt(lines: LineBlocks, offset: number, granularity: Granularity): Segment {
  const line = lineAround(lines, offset);
  const segmenter = (segmenters[granularity] ??= new Intl.Segmenter("en", { granularity }));
  const found = segmenter.segment(line.text).containing(offset - line.start);
  const start = found ? line.start + found.index : line.end;
  const text = found?.segment ?? (line.end < lines.text.length ? "\n" : "");
  return { start, end: start + text.length, text };
}

/** The grapheme boundary at an offset; from inside a grapheme, its start or its end. */
export function snap(lines: LineBlocks, wanted: number, side: "start" | "end" = "start"): number {
  const offset = clamp(Math.trunc(wanted) || 0, 0, lines.text.length);
  const grapheme = segmentAt(lines, offset, "grapheme");
  return grapheme.start === offset ? offset : grapheme[side];
}

/** The next grapheme boundary, or the offset itself at the edge of the text. */
export function stepGrapheme(lines: LineBlocks, offset: number, isForward: boolean): number {
  return isForward ? segmentAt(lines, offset, "grapheme").end : snap(lines, offset - 1);
}

export function isWord(text: string): boolean {
  return !BETWEEN_WORDS.test(text);
}

/** The far edge of the next word. */
export function stepWord(lines: LineBlocks, from: number, isForward: boolean): number {
  const side = isForward ? "end" : "start";
  const step = isForward ? 1 : -1;
  let line = lineAround(lines, from);
  for (let offset = isForward ? from : from - 1; offset >= 0 && offset < lines.text.length; offset += step) {
    if (offset < line.start || offset > line.end) line = lineAround(lines, offset);
    if (isWord(line.text[offset - line.start] ?? "\n"))
      return snap(lines, segmentAt(lines, offset, "word")[side], side);
  }
  return isForward ? lines.text.length : 0;
}

/** Where Backspace deletes to. An emoji goes whole, but a letter loses its marks one by one, as they were typed. */
export function backspaceStart(lines: LineBlocks, offset: number): number {
  const grapheme = lines.slice(stepGrapheme(lines, offset, false), offset);
  const deleted = EMOJI.test(grapheme) ? grapheme : (LAST_CODE_POINT.exec(grapheme)?.[0] ?? "");
  return offset - deleted.length;
}

/** What a double or triple click on the character at an offset selects. */
export function unitAt(lines: LineBlocks, wanted: number, unit: "word" | "line"): [start: number, end: number] {
  const offset = snap(lines, wanted);
  const { start, end } = lineAround(lines, offset);
  if (unit === "line" || start === end) return [start, end];
  const word = segmentAt(lines, Math.min(offset, end - 1), "word");
  return [snap(lines, word.start), snap(lines, word.end, "end")];
}

/** Scripts that run from right to left, and the controls that turn others around. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export function hasRightToLeft(lines: TextLines, offset: number): boolean {
  return RIGHT_TO_LEFT.test(lines.at(lines.indexAt(offset)));
}
