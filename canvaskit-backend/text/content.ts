import type { TextRun, TextStyle } from "../../core/contracts/shaper.ts";

/** A text with its styles. */
export interface TextContent {
  readonly text: string;
  readonly style: TextStyle;
  readonly runs: readonly TextRun[] | undefined;
}

/** How much room a text takes on one line. */
export interface Extent {
  /** Of the longest word. */
  readonly minWidth: number;
  /** With trailing spaces. */
  readonly maxWidth: number;
  readonly height: number;
  readonly baseline: number;
}

/** How a paragraph is laid out. */
export interface Setting {
  readonly width: number;
  readonly align: TextStyle["align"];
  /** 0 for no limit. */
  readonly maxLines: number;
  readonly ellipsis: boolean;
}

export const ELLIPSIS = "…";

/** Widths pass through 32-bit floats in Skia. A text that is too wide by less than this still fits. */
export const TOLERANCE = 0.01;

export function lineHeightOf({ size, lineHeight }: TextStyle): number {
  return Math.max(1, Math.round(size * lineHeight));
}

/** Whether a span may make a line taller than the text's own line height. */
export function hasTallRuns({ style, runs }: TextContent): boolean {
  return runs?.some((run) => run.style.size > style.size || lineHeightOf(run.style) > lineHeightOf(style)) ?? false;
}

/** Equal for equal styles and runs. */
export function styleKeyOf(style: TextStyle, runs: readonly TextRun[] | undefined): string {
  return runs ? [style.key, ...runs.map((run) => `${run.length} ${run.style.key}`)].join("\n") : style.key;
}

/** The last item whose `position` is at or before `target`; the first if there is none. Positions must not decrease. */
export function indexAt<Item>(items: readonly Item[], target: number, position: (item: Item) => number): number {
  let low = 0;
  let high = items.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (position(items[middle]!) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}
