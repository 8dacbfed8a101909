import { comparerOf } from "../locale/collation.ts";
import type { ResolvedLocale } from "../locale/locale.tsx";
import { plainText } from "../locale/plain-text.ts";
import { writeNumber } from "../locale/write-number.ts";

/** What can be put in order. */
export type SortValue = string | number | bigint | boolean | Date | null | undefined;

/** A value made ready for comparing: a number, a text, or a text with the number that it holds or starts with. */
export type Rank = number | bigint | string | { readonly number: number; readonly text: string };

/** Digits and marks, perhaps with a sign, a currency or a percent sign. */
const NUMERAL = /^([+-]?) ?\p{Sc}? ?([+-]?)([.,]?\d[\d.,' ]*?)(e[+-]?\d+)? ?[\p{Sc}%]?$/iu;
/** What the digits must look like, by their decimal mark. */
const SHAPES = {
  ".": /^(?:[1-9]\d{0,2}(?:[,' ]\d{2,3})*[,' ]\d{3}|\d*)(?:\.\d*)?$/,
  ",": /^(?:[1-9]\d{0,2}(?:[.' ]\d{2,3})*[.' ]\d{3}|\d*)(?:,\d*)?$/,
};
/** Spares most words the patterns above. */
const MAY_BE_NUMERAL = /^[^\p{L}]*?\p{Nd}/u;
const LONGEST_NUMERAL = 100;

export type DecimalMark = keyof typeof SHAPES;

export function decimalMarkOf({ tag }: ResolvedLocale): DecimalMark {
  return writeNumber(1.5, { tag }).includes(",") ? "," : ".";
}

function numeralOf(value: SortValue): string | undefined {
  if (typeof value !== "string" || !MAY_BE_NUMERAL.test(value)) return undefined;
  const start = value.slice(0, LONGEST_NUMERAL);
  return /^[!-~]*$/.test(start) ? start : plainText(start);
}

/**
 * The decimal mark of the numbers that these strings hold: the locale's, unless only the other fits them all.
 * Undefined where the dots are no decimal marks, as in the versions 1.9, 1.10 and 1.10.2.
 */
function findDecimalMark(values: readonly SortValue[], usual: DecimalMark): DecimalMark | undefined {
  const numerals = values.flatMap((value) => NUMERAL.exec(numeralOf(value) ?? "")?.[3] ?? []);
  const marks: DecimalMark[] = [usual, usual === "." ? "," : "."];
  const fitting = marks.find((mark) => numerals.every((digits) => SHAPES[mark].test(digits)));
  const isDotted = (digits: string): boolean => /\..*\./.test(digits) && !SHAPES[","].test(digits);
  return fitting ?? (numerals.some(isDotted) ? undefined : usual);
}

/** The order of a set of values: numbers by size, also where strings hold them, and then words as the locale has them. */
export class ValueOrder {
  private readonly mark: DecimalMark | undefined;
  private readonly compareTexts: (a: string, b: string) => number;

  constructor(values: readonly SortValue[], locale: ResolvedLocale) {
    this.mark = findDecimalMark(values, decimalMarkOf(locale));
    this.compareTexts = comparerOf(locale);
  }

  /** Undefined for an empty value. */
  rank(value: SortValue): Rank | undefined {
    const plain = value instanceof Date || typeof value === "boolean" ? Number(value) : value;
    if (plain === null || plain === "" || Number.isNaN(plain)) return undefined;
    if (typeof plain !== "string") return plain;
    const number = this.numberIn(plain);
    return number === undefined ? plain : { number, text: plain };
  }

  compare(a: Rank, b: Rank): number {
    if (typeof a === "string") return typeof b === "string" ? this.compareTexts(a, b) : 1;
    if (typeof b === "string") return -1;
    const first = typeof a === "object" ? a.number : a;
    const second = typeof b === "object" ? b.number : b;
    if (first < second || first > second) return first < second ? -1 : 1;
    if (typeof a === "object" && typeof b === "object") return this.compareTexts(a.text, b.text);
    return Number(typeof a === "object") - Number(typeof b === "object");
  }

  private numberIn(text: string): number | undefined {
    const { mark } = this;
    const numeral = numeralOf(text);
    if (numeral === undefined) return undefined;
    const [, outerSign, innerSign, digits, exponent = ""] = NUMERAL.exec(numeral) ?? [];
    if (digits !== undefined && mark && SHAPES[mark].test(digits)) {
      const [whole = "", fraction = ""] = digits.split(mark);
      return Number(`${outerSign || innerSign}${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
    }
    // This puts "12a" between 12 and 13.
    const start = /^[+-]?\d+/.exec(numeral);
    return start ? Number(start[0]) : undefined;
  }
}
