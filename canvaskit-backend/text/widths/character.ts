import type { FontFace } from "../../fonts/font-face.ts";
import type { FontRules, GlyphFacts } from "../../fonts/font-rules.ts";

/** Signs and digits, which take the script of the letters around them. */
export const COMMON = 0;
export const HEBREW = 1;
/** From here on, the shaper has rules of its own for joining and ordering the letters of a word. */
export const ARABIC = 2;
const FIRST_INDIC = 3;
const FIRST_PLAIN = 13;

/** The shaper starts anew where one of these follows another. */
const PLAIN_SCRIPTS = ["Latn", "Grek", "Cyrl", "Armn", "Geor", "Hani", "Hira", "Kana"]
  .map((name) => new RegExp(`\\p{sc=${name}}`, "u"))
  .concat(/[가-힣]/);
/** Without the fraction slash, which the shaper treats specially, and what has a direction or joins a grapheme. */
const SIGN =
  /(?![\u0600-\u060b\u0640\u2044\ufffc\ufffd\uff9e\uff9f])(?=\p{sc=Zyyy})[\p{L}\p{N}\p{P}\p{S} \xa0\u202f\u3000]/u;
/** Breaks lines as an ideograph does, which small kana don't. */
const IDEOGRAPH = /(?![ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ])[ぁ-ゔァ-ヴ一-鿿가-힣]/;

/** How a character takes part in ordering the directions of a text. A separator joins the digits on both its sides. */
export type Direction = "ltr" | "rtl" | "digit" | "separator" | "neutral" | undefined;

/** What is measured as one: a character, or several that the font may shape together. */
export interface Unit {
  readonly id: number;
  /**
   * By what comes next, the advance of one character or those of several, in 65,536ths of a pixel. 0 for a character
   * that is counted with the one before it.
   */
  readonly advances: Map<number, number | readonly number[]>;
}

/** A character in the font that a style gives it. */
export interface Character extends Unit, GlyphFacts {
  readonly face: FontFace;
  readonly rules: FontRules;
  readonly script: number;
  readonly direction: Direction;
  /** A letter or digit that breaks lines just as this one does; "" for a sign. */
  readonly breaksLike: string;
  readonly isMark: boolean;
  readonly isSpace: boolean;
  /** A space that none of the font's rules looks at. */
  readonly partsWords: boolean;
}

export function isComplex(script: number): boolean {
  return script >= ARABIC && script < FIRST_PLAIN;
}

/** -1 for a character that is left to the shaper. */
export function scriptOf(text: string): number {
  if (SIGN.test(text)) return COMMON;
  if (/[\u05d0-\u05ea]/.test(text)) return HEBREW;
  if (/[\u0620-\u063f\u0641-\u065f\u066e-\u06d3]/.test(text)) return ARABIC;
  // Each of these scripts has a block of 128. Malayalam's dot reph makes a grapheme even with a space.
  if (/(?=[\u0900-\u0d4d\u0d4f-\u0dff])[\p{L}\p{M}]/u.test(text))
    return FIRST_INDIC + ((text.charCodeAt(0) - 0x900) >> 7);
  const plain = /[\p{M}\p{Cn}]/u.test(text) ? -1 : PLAIN_SCRIPTS.findIndex((script) => script.test(text));
  return plain < 0 ? -1 : FIRST_PLAIN + plain;
}

export function describeCharacter(
  text: string,
  script: number,
  face: FontFace,
  rules: FontRules,
): Character | undefined {
  const glyph = rules.factsOf(text);
  const isMark = /\p{M}/u.test(text);
  // Only a word that is measured whole may have marks in it.
  if (!glyph || (glyph.isIrregular && !isComplex(script))) return undefined;
  const isSpace = text === " " || text === "\u3000";
  return Object.assign(glyph, {
    advances: new Map(),
    face,
    rules,
    script,
    direction: directionOf(text, script),
    breaksLike: breaksLike(text, script),
    isMark,
    isSpace,
    partsWords: isSpace && rules.isInNoRule(glyph),
  });
}

/** Undefined for signs with further rules, such as brackets. They are measured only in text of one direction. */
function directionOf(text: string, script: number): Direction {
  if (script === HEBREW || script === ARABIC || /[؛؟]/.test(text)) return "rtl";
  if (script !== COMMON) return /\p{L}|\p{M}/u.test(text) ? "ltr" : undefined;
  if (/\d/.test(text)) return "digit";
  if (/[,./:\xa0\u202f،]/.test(text)) return "separator";
  return /[ !"&'*;?@_|·–—•…]/.test(text) ? "neutral" : undefined;
}

function breaksLike(text: string, script: number): string {
  if (/\d/.test(text)) return "0";
  if (IDEOGRAPH.test(text)) return "一";
  if (script === HEBREW) return "א";
  return script !== COMMON && /(?=[^\u2000-\uffff])[\p{L}\p{M}]/u.test(text) ? "a" : "";
}
