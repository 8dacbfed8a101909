import { cached } from "./intl-cache.ts";
import { intlTags, type ResolvedLocale } from "./locale.tsx";

const collatorOf = /* @__PURE__ */ cached((tags: string[] | undefined) => new Intl.Collator(tags, { numeric: true }));

/** Puts texts in the locale's order, with "file 9" before "file 10". It is the same function while that order is. */
export function comparerOf({ tag }: ResolvedLocale): (a: string, b: string) => number {
  return collatorOf(intlTags(tag)).compare;
}

/** Letters that Unicode does not take apart into a plain one and a mark. */
const SPELLED: Readonly<Record<string, string>> = {
  ...{ ł: "l", ø: "o", ı: "i", ß: "ss", đ: "d", ð: "d", ħ: "h", ŧ: "t" },
  ...{ æ: "ae", œ: "oe", þ: "th", ς: "σ", "’": "'" },
};

/** A text without case, accents and width, for matching what a person types. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05bd\u064b-\u0655]|\u0640/g, "")
    .replace(/[łøıßđðħŧæœþς’]/g, (letter) => SPELLED[letter]!);
}

/**
 * A text without case by the locale's rules, but with its accents. A match by this goes before one by `fold`: in Turkish
 * "I" is the capital of "ı" and not of "i".
 */
export function lowerCase(text: string, { tag }: ResolvedLocale): string {
  return text.normalize("NFC").toLocaleLowerCase(tag ?? "en-US");
}
