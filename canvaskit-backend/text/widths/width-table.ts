import type { CanvasKit, Paragraph } from "canvaskit-wasm";
import type { FontChain } from "../../fonts/font-chain.ts";
import type { Charge, FontRules } from "../../fonts/font-rules.ts";
import type { FontFace } from "../../fonts/font-face.ts";
import type { ParagraphFactory } from "../paragraph-factory.ts";
import { FRAGMENT_LENGTH } from "../split.ts";
import { COMMON, describeCharacter, isComplex, scriptOf, type Character, type Unit } from "./character.ts";
import { CutText, RUN, RUN_KINDS } from "./cut-text.ts";
import { findBreaks } from "./line-breaks.ts";

/** The shaper's advances are whole numbers of these to a pixel. */
const PIXEL = 65536;
/** Skia's 32-bit floats hold sums of advances exactly up to here. */
const EXACT_WIDTH = 256;
/** An advance that starts further along may end where it is not exact. */
const LESSON_WIDTH = 160;
const LESSON_LENGTH = 40;
/** Above the ids of characters. */
const FIRST_UNIT_ID = 0x10000;

/** What the tables of one engine share. */
export interface TableContext {
  readonly kit: CanvasKit;
  readonly factory: ParagraphFactory;
  readonly charge: Charge;
  rulesOf(face: FontFace, features: readonly string[]): FontRules;
}

const advances = new Int32Array(FRAGMENT_LENGTH);
const breaks = new Uint8Array(FRAGMENT_LENGTH);

/**
 * Measures text in one size of one font setting without a paragraph, and gives the shaper's widths to the last bit. A
 * unit's advance depends only on its run's script and direction and on the next unit, so it is learned from the first
 * paragraph that has it.
 */
export class WidthTable {
  /** The results of the last `measure`. */
  minWidth = 0;
  maxWidth = 0;
  /** After a `measure` that failed, a text whose paragraph has an advance that it lacked; often the same text. */
  lesson: string | undefined;
  readonly #context: TableContext;
  readonly #chain: FontChain;
  readonly #features: readonly string[];
  /** Null for one that is left to the shaper. */
  readonly #characters: (Character | null)[] = [];
  readonly #cutText = new CutText();
  readonly #units = new Map<string, Unit>();

  constructor(context: TableContext, chain: FontChain, features: readonly string[]) {
    this.#context = context;
    this.#chain = chain;
    this.#features = features;
  }

  /** False if the table can't be sure of this text. */
  measure(text: string, rtl: boolean): boolean {
    this.lesson = undefined;
    if (!this.#cut(text, rtl)) return false;
    const known = this.#findAdvances(text, undefined);
    if (known === text.length) return findBreaks(this.#context.kit, text, this.#cutText, breaks) && this.#addUp();
    if (advances.subarray(0, known).reduce((sum, advance) => sum + advance, 0) < LESSON_WIDTH * PIXEL) {
      this.lesson = text;
    } else if (this.#cutText.isInOrder) {
      // A letter in front gives signs and digits their script.
      const letter = this.#cutText.characters.slice(0, known).findLastIndex(({ script }) => script !== COMMON);
      this.lesson = `${text[letter] ?? ""} ${text.slice(known, known + LESSON_LENGTH)}`.trim();
    }
    return false;
  }

  /** Keeps the advances that it lacks of a text, from its paragraph. */
  learn(text: string, rtl: boolean, paragraph: Paragraph): void {
    if (this.#cut(text, rtl) && (this.#cutText.isInOrder || paragraph.getMaxIntrinsicWidth() < EXACT_WIDTH)) {
      this.#findAdvances(text, paragraph);
    }
  }

  #cut(text: string, rtl: boolean): boolean {
    const { characters } = this.#cutText;
    let hasRtl = false;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      let character = this.#characters[code];
      if (character === undefined) character = this.#characters[code] = this.#describe(text[at]!);
      if (!character) return false;
      characters[at] = character;
      hasRtl ||= character.direction === "rtl";
    }
    // Skia sets spaces at the ends of a line apart.
    return (
      !characters[0]!.isSpace && !characters[text.length - 1]!.isSpace && this.#cutText.cut(text.length, rtl, hasRtl)
    );
  }

  #describe(text: string): Character | null {
    this.#context.charge(400);
    const script = scriptOf(text);
    if (script < 0) return null;
    const { face, waiting } = this.#chain.choose(text);
    return (
      (face && !waiting && describeCharacter(text, script, face, this.#context.rulesOf(face, this.#features))) || null
    );
  }

  /** Fills `advances` from the table, and the table from a paragraph. Returns how many characters it got through. */
  #findAdvances(text: string, paragraph: Paragraph | undefined): number {
    const { characters, starts, length } = this.#cutText;
    let run = RUN;
    let start = 0;
    let end = this.#unitEnd(0);
    let unit = this.#unitOf(text, 0, end);
    while (start < length) {
      const nextEnd = end < length ? this.#unitEnd(end) : end;
      const next = end < length ? this.#unitOf(text, end, nextEnd) : unit;
      if (starts[start]! >= RUN) run = starts[start]!;
      const isWord = isComplex((run - RUN) >> 1);
      const kerns = starts[end]! < RUN && (isWord || characters[end - 1]!.kerns);
      const key = (kerns ? next.id : 0) * RUN_KINDS + run;
      let known = unit.advances.get(key);
      if (!known) {
        const own = paragraph && this.#readAdvances(paragraph, start, end, isWord);
        if (!own) break;
        unit.advances.set(key, (known = own.length > 1 ? own : own[0]!));
        this.#context.charge(100 + 8 * own.length);
      }
      for (let at = start; at < end; at++) advances[at] = typeof known === "number" ? known : known[at - start]!;
      start = end;
      end = nextEnd;
      unit = next;
    }
    return start;
  }

  /** Undefined if they may not be exact. Characters that may share a glyph are read as one, since Skia divides it. */
  #readAdvances(paragraph: Paragraph, start: number, end: number, isWord: boolean): number[] | undefined {
    const { characters } = this.#cutText;
    const own: number[] = [];
    for (let from = start, to = start + 1; from < end; from = to++) {
      while (to < end && (isWord || (characters[to - 1]!.merges && characters[to]!.merges))) to++;
      const edges = this.#context.factory.edges(paragraph, from, to);
      if (!edges || edges.right <= edges.left || edges.right >= EXACT_WIDTH) return undefined;
      for (let at = from; at < to; at++) own.push(at === from ? ((edges.right - edges.left) * PIXEL) | 0 : 0);
    }
    return own;
  }

  #unitEnd(start: number): number {
    let end = start + 1;
    while (!this.#cutText.starts[end]) end++;
    return end;
  }

  #unitOf(text: string, start: number, end: number): Unit {
    if (end === start + 1) return this.#cutText.characters[start]!;
    const part = text.slice(start, end);
    let unit = this.#units.get(part);
    if (!unit) {
      this.#units.set(part, (unit = { id: FIRST_UNIT_ID + this.#units.size, advances: new Map() }));
      // The key may keep all of the text alive.
      this.#context.charge(300 + 2 * text.length);
    }
    return unit;
  }

  /** Rounds where Skia does, which matters from `EXACT_WIDTH` on. */
  #addUp(): boolean {
    const { characters, starts, length } = this.#cutText;
    let inRun = 0;
    let word = 0;
    let trimmed = 0;
    this.minWidth = this.maxWidth = 0;
    for (let at = 0; at < length; at++) {
      const advance = advances[at]! / PIXEL;
      const { isSpace } = characters[at]!;
      if (starts[at]! >= RUN) inRun = 0;
      if (advance > 0) {
        const width = Math.fround(inRun + advance) - inRun;
        inRun += width;
        word += width;
      } else if (breaks[at] || isSpace || inRun >= EXACT_WIDTH) {
        return false;
      }
      if (!isSpace) trimmed = word;
      if (at + 1 < length && !breaks[at + 1]) continue;
      if (word >= EXACT_WIDTH) return false;
      this.minWidth = Math.max(this.minWidth, trimmed);
      this.maxWidth = Math.fround(this.maxWidth + word);
      word = trimmed = 0;
    }
    return this.#cutText.isInOrder || this.maxWidth < EXACT_WIDTH;
  }
}
