import { environment, input, type KeyPress } from "imtsx";
import { fold } from "../locale/collation.ts";
import { bestMatch, MATCH, type LabelledList } from "./matching.ts";

/** A pause this long starts a new word. */
const PAUSE_MS = 700;

/** Whether a key types a character. Windows reports AltGr as Ctrl with Alt, and Option types characters on a Mac. */
export function typesCharacter({ key, ctrl, alt, meta }: KeyPress): boolean {
  return [...key].length === 1 && !meta && (ctrl === alt || (alt && environment().mac));
}

/** Finds an item by the first letters of its label. */
export class Typeahead {
  private word = "";
  private typedAt = -Infinity;

  /** Whether the key is a letter of a word. A space is one only in the middle. */
  accepts(press: KeyPress): boolean {
    if (input().time - this.typedAt > PAUSE_MS) this.word = "";
    return typesCharacter(press) && (press.key !== " " || this.word !== "");
  }

  /** The index that the word leads to, or -1. One letter, also when repeated, steps through all that start with it. */
  find({ key }: KeyPress, list: LabelledList, current: number): number {
    const word = (this.word += key);
    this.typedAt = input().time;
    const letter = fold(key);
    const from = Math.max(0, current);
    if (fold(word).replaceAll(letter, "") !== "") return bestMatch(list, word, { from });
    const whole = word === key ? -1 : bestMatch(list, word, { from, worst: MATCH.folded });
    if (whole >= 0) return whole;
    for (let step = 1; step <= list.count; step++) {
      const index = (Math.max(-1, current) + step) % list.count;
      const label = list.isSkipped?.(index) ? "" : fold(list.labelAt(index));
      if (!label.startsWith(letter)) continue;
      // Of labels that are this one letter in several spellings, the one that was typed comes first.
      const exact = label === letter && word === key ? bestMatch(list, key, { from: index }) : index;
      return exact < 0 || exact === current ? index : exact;
    }
    return -1;
  }

  reset(): void {
    this.word = "";
  }
}
