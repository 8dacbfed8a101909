import { FRAGMENT_LENGTH } from "../split.ts";
import { ARABIC, COMMON, HEBREW, isComplex, type Character } from "./character.ts";

const UNIT = 1;
/** A run's start has this, plus twice its script, plus one if it goes from right to left. That stays under `RUN_KINDS`. */
export const RUN = 2;
export const RUN_KINDS = 64;

const LTR = 0;
const RTL = 1;
/** Digits after right-to-left letters, which make a run of their own in left-to-right text. */
const NUMBER = 2;

/**
 * A text cut as Skia cuts it, into runs of one direction, font and script, and those into units between which no rule
 * of the font can reach. One serves all of a table's texts in turn, so that cutting allocates nothing.
 */
export class CutText {
  readonly characters: Character[] = [];
  length = 0;
  /** What each character starts: nothing, a `UNIT` or a `RUN`. The end of the text counts as a run. */
  readonly starts = new Uint8Array(FRAGMENT_LENGTH + 1);
  /** Whether Skia adds up one advance to a character at most, in the order of the text. */
  isInOrder = true;
  readonly #levels = new Uint8Array(FRAGMENT_LENGTH);

  /** Cuts the first `length` characters. False for a text that must go to the shaper. */
  cut(length: number, rtl: boolean, hasRtl: boolean): boolean {
    const { characters, starts } = this;
    const levels = this.#levels;
    this.length = length;
    const isBidi = rtl || hasRtl;
    this.isInOrder = !isBidi;
    if (isBidi && !this.#resolveLevels(rtl ? RTL : LTR)) return false;
    starts[length] = RUN;
    for (let start = 0, end = 0; start < length; start = end) {
      const { face } = characters[start]!;
      let script = COMMON;
      for (; end < length; end++) {
        const next = characters[end]!;
        if (next.face !== face || (isBidi && levels[end] !== levels[start])) break;
        if (next.script !== COMMON && next.script !== (script ||= next.script)) break;
        starts[end] = UNIT;
      }
      if (start > 0 && this.#isJoined(start)) return false;
      const isRtl = isBidi && levels[start] === RTL;
      starts[start] = RUN + 2 * script + Number(isRtl);
      // The shaper turns a run of signs around before it kerns them.
      if (isRtl && script !== HEBREW && script !== ARABIC) starts.fill(0, start + 1, end);
      else if (!isComplex(script)) this.#joinByRules(start, end);
      else if (!this.#joinWords(start, end)) return false;
    }
    return true;
  }

  /** Letters join across a change of font, and Skia may take two entries for one file as one font. */
  #isJoined(at: number): boolean {
    const before = this.characters[at - 1]!;
    const { face, rules, script } = this.characters[at]!;
    return before.face !== face && (before.rules === rules || (isComplex(script) && before.script === script));
  }

  #joinByRules(start: number, end: number): void {
    const { characters, starts } = this;
    for (let at = start; at < end; at++) {
      const character = characters[at]!;
      const { triggers, rules } = character;
      if (triggers.length === 0) continue;
      const before = at > start ? characters[at - 1] : undefined;
      for (const rule of rules.rulesAt(before, character, at + 1 < end ? characters[at + 1] : undefined)) {
        const last = rules.reach(rule, characters, at, end);
        const first = last < 0 ? -1 : rules.reach(rule, characters, at, start - 1);
        if (first >= 0) starts.fill(0, first + 1, last + 1);
      }
    }
  }

  /** False if a mark has no letter to sit on. */
  #joinWords(start: number, end: number): boolean {
    const { characters, starts } = this;
    this.isInOrder = false;
    for (let at = start; at < end; at++) {
      const character = characters[at]!;
      const before = at > start ? characters[at - 1] : undefined;
      if (character.isMark && before?.script !== character.script) return false;
      if (before && !before.partsWords && !character.partsWords) starts[at] = 0;
    }
    return true;
  }

  /** Unicode's bidirectional algorithm, for letters, digits and the signs that have a `direction`. */
  #resolveLevels(base: number): boolean {
    const { characters, length } = this;
    const levels = this.#levels;
    let strong = base;
    let settled = 0;
    for (let at = 0; at < length; at++) {
      const { direction } = characters[at]!;
      if (!direction) return false;
      if (direction === "neutral" || direction === "separator") continue;
      const before = strong;
      if (direction !== "digit") strong = direction === "rtl" ? RTL : LTR;
      const level = direction !== "digit" || strong === LTR ? strong : base === RTL ? LTR : NUMBER;
      const isInNumber =
        direction === "digit" &&
        characters[at - 1]?.direction === "separator" &&
        characters[at - 2]?.direction === "digit";
      levels.fill(isInNumber ? level : before === strong ? strong : base, settled, at);
      levels[at] = level;
      settled = at + 1;
    }
    levels.fill(base, settled, length);
    return true;
  }
}
