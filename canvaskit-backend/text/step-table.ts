import type { TextStyle } from "../../core/contracts/shaper.ts";
import { UNBOUNDED, type ParagraphFactory } from "./paragraph-factory.ts";

const LONGEST_TEXT = 200;
const LONGEST_STEP = 8;
const STEPS_KEPT = 8192;

/** In Inter's Latin subset, left to right, and never part of a cluster. */
const PLAIN = /^[ -~¡-¬®-ÿ–—‘’“”•…€]+$/;
/** A closing bracket copies the form of an opening one up to seven characters back. */
const NEAR_BRACKETS = /[([{].{2,6}[)\]}]/;
/** After one like this, the closing bracket gets the form that its own neighbours ask for anyway. */
const SAFE_OPENING = /(?<=^| )\((?=([\dA-Z]+|[a-z]+)\)($| (?!.{0,4}\))))/g;
/** A word longer than any step, so that Skia never has to break inside one, and then a sure place to break. */
const GUARD = `${"o".repeat(32)}\u200b`;

const SPACE = 32;
const ZERO = 48;
const X = 120;

/** From one anchor up to the next, with what lies between. */
interface Step {
  readonly advance: number;
  /** If a line may break inside: the widths of the first word's end, the longest whole word, and the last word's start. */
  readonly words: { readonly head: number; readonly longest: number; readonly tail: number } | undefined;
}

/**
 * Measures Latin text in Inter without a paragraph. Letters and digits are anchors: they keep their glyph wherever
 * they stand, and Inter's rules for kerning, arrows and raised punctuation look no further than the next one. So a
 * text's width is the sum of its steps from anchor to anchor, and the shaper is asked about each step once.
 */
export class StepTable {
  static readonly bytes = 128 * 128 * 8 + STEPS_KEPT * 150;

  /** The results of the last `measure`. */
  minWidth = 0;
  maxWidth = 0;
  private readonly factory: ParagraphFactory;
  private readonly style: TextStyle;
  /** Steps between two anchors that touch; 0 until known. */
  private readonly pairs = new Float64Array(128 * 128);
  private readonly steps = new Map<string, Step>();

  constructor(factory: ParagraphFactory, style: TextStyle) {
    this.factory = factory;
    this.style = style;
  }

  /** False if the table can't be sure of this text. */
  measure(text: string): boolean {
    if (text.length > LONGEST_TEXT || text.charCodeAt(0) === SPACE) return false;
    if (NEAR_BRACKETS.test(text) && NEAR_BRACKETS.test(text.replace(SAFE_OPENING, "_"))) return false;
    let width = 0;
    let word = 0;
    let longest = 0;
    let from = 0;
    let fromAnchor = isAnchor(text, 0);
    for (let to = 1; to <= text.length; to++) {
      const inside = to < text.length;
      if (inside && !isAnchor(text, to)) continue;
      if (inside && fromAnchor && to === from + 1) {
        const pair = text.charCodeAt(from) * 128 + text.charCodeAt(to);
        const advance = (this.pairs[pair] ||= this.learn(text.slice(from, to + 1)).advance);
        width += advance;
        word += advance;
      } else {
        const step = to - from <= LONGEST_STEP ? this.step(text.slice(from, to + 1)) : undefined;
        if (!step) return false;
        width += step.advance;
        if (step.words) longest = Math.max(longest, word + step.words.head, step.words.longest);
        word = step.words ? step.words.tail : word + step.advance;
      }
      from = to;
      fromAnchor = true;
    }
    this.maxWidth = width;
    this.minWidth = Math.max(longest, word);
    return true;
  }

  private step(text: string): Step | undefined {
    let step = this.steps.get(text);
    if (!step && PLAIN.test(text)) {
      if (this.steps.size >= STEPS_KEPT) this.steps.clear();
      this.steps.set(text, (step = this.learn(text)));
    }
    return step;
  }

  private learn(text: string): Step {
    const last = text.length - 1;
    const nextStep = last > 0 && isAnchor(text, last) ? this.step(text[last]!)!.advance : 0;
    const breaks = /^[\da-z]+$/i.test(text) ? [] : this.findBreaks(text);
    return this.factory.read({ text, style: this.style, runs: undefined }, UNBOUNDED, (paragraph) => {
      const advance = paragraph.getMaxIntrinsicWidth() - nextStep;
      if (breaks.length === 0) return { advance, words: undefined };
      const x = (offset: number): number => this.factory.edges(paragraph, 0, offset)?.right ?? 0;
      const [head = 0, ...whole] = breaks.map(
        (end, index) => x(text.slice(0, end).trimEnd().length) - x(breaks[index - 1] ?? 0),
      );
      return { advance, words: { head, longest: Math.max(0, ...whole), tail: advance - x(breaks.at(-1)!) } };
    });
  }

  /** Skia doesn't tell where a line may break, but shows it when the line is made a little too narrow. */
  private findBreaks(text: string): number[] {
    return this.factory.read({ text: GUARD + text, style: this.style, runs: undefined }, UNBOUNDED, (paragraph) => {
      const breaks: number[] = [];
      let line = paragraph.getLineMetricsAt(0)!;
      if (text.endsWith(" ")) breaks.push(text.length);
      for (;;) {
        paragraph.layout(line.width - 0.05);
        line = paragraph.getLineMetrics()[0]!;
        if (line.endIndex <= GUARD.length) return breaks;
        breaks.unshift(line.endIndex - GUARD.length);
      }
    });
  }
}

/** An x between digits turns into ×, and after a 0 that depends on the character before the 0. */
function isAnchor(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code === ZERO) {
    const next = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
    return next !== X && !(next === SPACE && text[at + 2] === "x");
  }
  return (code > ZERO && code <= 57) || (code >= 65 && code <= 90) || (code >= 97 && code <= 122 && code !== X);
}
