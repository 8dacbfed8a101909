import { environment, input, type KeyPress } from "imtsx";

/** A pause this long starts a new word. */
const PAUSE_MS = 700;

/** A text without case and accents, for matching what a person types. */
export function fold(text: string): string {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return plain.toLowerCase();
}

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
  find(key: KeyPress, items: readonly { label: string; disabled?: boolean }[], current: number): number {
    const letter = fold(key.key);
    this.word += letter;
    this.typedAt = input().time;
    const isOneLetter = this.word.replaceAll(letter, "") === "";
    const wanted = isOneLetter ? letter : this.word;
    const from = Math.max(0, isOneLetter ? current + 1 : current);
    for (let step = 0; step < items.length; step++) {
      const index = (from + step) % items.length;
      if (!items[index]!.disabled && fold(items[index]!.label).startsWith(wanted)) return index;
    }
    return -1;
  }

  reset(): void {
    this.word = "";
  }
}
