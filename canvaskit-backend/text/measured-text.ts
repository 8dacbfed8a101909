import type { ShapedText, TextRun, TextStyle } from "../../core/contracts/shaper.ts";
import { TOLERANCE, type Extent } from "./content.ts";
import { FlowLayout } from "./flow-layout.ts";
import { Fragment, type TextContext } from "./fragment.ts";
import { nextContentId } from "./paragraph-cache.ts";
import { FRAGMENT_LENGTH, isOneFragment } from "./split.ts";
import { TextSource, widthOf, type HardLine } from "./text-source.ts";

/** A longer text has a cache of its own, where it can't push out the labels. */
export const LONG_TEXT = 4 * FRAGMENT_LENGTH;

/** A text's sizes, and its last few layouts. For a label, nothing but the sizes is made until it wraps or has a caret. */
export class MeasuredText implements ShapedText {
  readonly id = nextContentId();
  readonly text: string;
  readonly style: TextStyle;
  readonly runs: readonly TextRun[] | undefined;
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly baseline: number;
  readonly isOneFragment: boolean;
  bytes: number;
  readonly context: TextContext;
  readonly #unwrappedHeight: number;
  #source: TextSource | undefined;
  #layouts: Map<number, FlowLayout> | undefined;

  constructor(context: TextContext, text: string, style: TextStyle, runs: readonly TextRun[] | undefined) {
    this.context = context;
    this.text = text;
    this.style = style;
    this.runs = runs;
    this.isOneFragment = isOneFragment(text);
    this.#source = this.isOneFragment ? undefined : new TextSource(context, this);
    const extent = this.#source ? measureLines(this.#source) : context.measurer.measure(this);
    this.maxWidth = extent.maxWidth;
    this.minWidth = style.maxLines > 0 ? 0 : style.wrap ? extent.minWidth : extent.maxWidth;
    this.baseline = extent.baseline;
    this.#unwrappedHeight = extent.height;
    // A long text pays for its layouts in advance, since its cache can't follow growth.
    const perCharacter = text.length > LONG_TEXT ? 24 : 2;
    this.bytes = 220 + perCharacter * text.length + 50 * (runs?.length ?? 0) + 500 * (this.#source?.lines.length ?? 0);
  }

  heightAt(width: number): number {
    return this.style.wrap && width + TOLERANCE < this.maxWidth ? this.layoutAt(width).height : this.#unwrappedHeight;
  }

  boxWidthFor(wanted: number): number {
    return wanted < Infinity ? Math.max(0, wanted) : this.maxWidth;
  }

  layoutAt(wanted: number): FlowLayout {
    const width = this.boxWidthFor(wanted);
    this.#layouts ??= new Map();
    let layout = this.#layouts.get(width);
    if (!layout) {
      const { context, minWidth, maxWidth, baseline } = this;
      const height = this.#unwrappedHeight;
      this.#source ??= new TextSource(
        context,
        this,
        new Fragment(context, this, { minWidth, maxWidth, baseline, height }),
      );
      layout = new FlowLayout(this.#source, width, (bytes) => this.#grow(bytes));
      if (this.#layouts.size >= (this.text.length > LONG_TEXT ? 4 : 16))
        this.#layouts.delete(this.#layouts.keys().next().value!);
      else this.#grow(1000 + 500 * layout.lines.length);
      this.#layouts.set(width, layout);
    }
    return layout;
  }

  #grow(bytes: number): void {
    if (this.text.length > LONG_TEXT) return;
    this.bytes += bytes;
    this.context.chargeText(bytes);
  }
}

function measureLines(source: TextSource): Extent {
  const { text } = source.content;
  let minWidth = 0;
  let maxWidth = 0;
  let height = 0;
  for (const line of source.lines) {
    minWidth = Math.max(minWidth, longestWord(line, text));
    maxWidth = Math.max(maxWidth, line.width);
    height +=
      ascentOf(line) + Math.max(...line.pieces.map(({ fragment: { extent } }) => extent.height - extent.baseline));
  }
  const { pieces, end } = source.lines.at(-1)!;
  if (end < text.length) {
    const withEllipsis = source.piece(pieces.at(-1)!.start, end, true);
    maxWidth = Math.max(maxWidth, widthOf([...pieces.slice(0, -1), withEllipsis]));
  }
  return { minWidth, maxWidth, height, baseline: ascentOf(source.lines[0]!) };
}

function ascentOf(line: HardLine): number {
  return Math.max(...line.pieces.map((piece) => piece.fragment.extent.baseline));
}

/** A word that fills whole pieces counts as their sum. */
function longestWord(line: HardLine, text: string): number {
  let longest = 0;
  let word = 0;
  for (const { fragment, end } of line.pieces) {
    const { minWidth, maxWidth } = fragment.extent;
    const unbroken = maxWidth - minWidth < 1 && text[end - 1] !== " ";
    longest = Math.max(longest, unbroken ? word + maxWidth : minWidth);
    word = unbroken ? word + maxWidth : 0;
  }
  return longest;
}
