import { shift } from "./decimal.ts";
import { cached } from "./intl-cache.ts";
import { plainText } from "./plain-text.ts";
import type { Texts } from "./texts.ts";
import { formatterOf, placesOf, writeNumber, type NumberStyle } from "./write-number.ts";

/** A number, or why a text is none. Undefined for a text that says nothing yet, such as "" or "-". */
export type NumberReading = { value: number } | { problem: string } | undefined;

/** A locale's marks and a format's words, as `plainText` gives them. */
interface Notation {
  /** Undefined with no locale, where either mark may be either. */
  readonly decimal?: string;
  readonly group?: string;
  /** What may stand around the digits, in lower case, longest first. Undefined if the format names nothing. */
  readonly words?: readonly string[];
}

/** What may stand around a number whose field names no currency or unit: "US$", "CHF", "kr. ", and "%", "km/h". */
const ANY_PREFIX = /^(?:\p{L}{1,3}(?:\. )?)? *\p{Sc}? *$/u;
const ANY_SUFFIX = /^(?:[\p{Sc}%°]|°?\p{L}[\p{L}\p{M}\p{Sc}/²³.]*)?$/u;
/** Words that would change the number if they were dropped. */
const MULTIPLIER =
  /^(?:[kmbte]|bn|mn|md|mio|mrd|tsd|mil|mille|thousands?|hundreds?|tausend|dozen|lakhs?|crores?)\p{Sc}?\.?$|^(?:[mb]ill|trill|[十百千万萬億亿兆만천억]|ألف|آلاف|ملي)/iu;

const SHAPE = /^([+-]?) *([^\d.,+-]+(?:\. +)?|)([+-]?) *([.,]?\d(?:[\d.,' ]*\d)?[.,]?)(e[+-]?\d+)? *(\D*)$/i;
/** Far more than any number needs, and few enough that no pattern here takes long. */
const LONGEST = 500;

const notationOf = /* @__PURE__ */ cached((tag: NumberStyle["tag"], format: NumberStyle["format"]): Notation => {
  if (tag === undefined && !format) return {};
  const marks = formatterOf({ tag, format }, { useGrouping: true, minimumFractionDigits: 1 }).formatToParts(1234567.5);
  const mark = (type: string): string => plainText(marks.find((part) => part.type === type)?.value ?? "") || " ";
  const notation = { decimal: mark("decimal"), group: mark("group") };
  if ((format?.style ?? "decimal") === "decimal") return notation;
  const displays: Intl.NumberFormatOptions[] = [
    { currencyDisplay: "symbol", unitDisplay: "short" },
    { currencyDisplay: "narrowSymbol", unitDisplay: "narrow" },
    { currencyDisplay: "name", unitDisplay: "long" },
    { currencyDisplay: "code" },
  ];
  const words = displays
    // These meet each plural form.
    .flatMap((display) => [0, 1, 2, 3, 11, 100, 1.5, 1e6].map((n) => ({ display, n })))
    .flatMap(({ display, n }) =>
      formatterOf({ tag, format }, { ...display, minimumFractionDigits: 0 }).formatToParts(n),
    )
    .filter(({ type }) => type === "currency" || type === "unit" || type === "percentSign" || type === "literal")
    .map(({ value }) => plainText(value).toLowerCase())
    .filter(Boolean);
  return { ...notation, words: [...new Set(words)].sort((a, b) => b.length - a.length) };
});

/** The mark between thousands in what `writeNumber` gives, if there is one. */
export function groupMarkOf({ tag, format }: NumberStyle): string | undefined {
  return notationOf(tag, format).group;
}

/** Groups of three, or of two before the last as in India. */
function isGrouped(whole: string, mark: string): boolean {
  const [first = "", ...groups] = whole.split(mark);
  const isEven = (size: number): boolean => groups.slice(0, -1).every((group) => group.length === size);
  return /^[1-9]\d{0,2}$/.test(first) && /^\d{3}$/.test(groups.at(-1) ?? "") && (isEven(3) || isEven(2));
}

/** The digits with a point and no groups, taking `decimal` for the decimal mark; undefined if that can't be. */
function withDecimalMark(digits: string, decimal: string): string | undefined {
  const [whole = "", fraction = "", ...more] = digits.split(decimal);
  if (more.length > 0 || !/^\d*$|^(?:\d{3} )+\d{1,3}$/.test(fraction)) return undefined;
  const [mark, ...others] = new Set(whole.match(/\D/g));
  if (mark !== undefined && (others.length > 0 || !isGrouped(whole, mark))) return undefined;
  return `${whole.replace(/\D/g, "")}.${fraction.replaceAll(" ", "")}`;
}

/** What the digits can mean: nothing, one number, or a whole number and a fraction. */
function meaningsOf(
  digits: string,
  { decimal, group }: Notation,
  decimals: number | undefined,
  isMoney: boolean,
): string[] {
  const meanings = [...new Set([".", ","].flatMap((mark) => withDecimalMark(digits, mark) ?? []))];
  if (meanings.length < 2) return meanings;
  // One mark before three digits, as in 1,234.
  const mark = digits.at(-4)!;
  const [whole, fraction] = [digits.replace(mark, ""), digits.replace(mark, ".")];
  if (mark === decimal) return [fraction];
  if (mark === group) return [whole];
  const hasRoom = decimals === undefined || decimals >= 3 || (mark === "." && decimals > 0);
  return decimal === undefined && hasRoom && !isMoney ? [fraction] : [whole, fraction];
}

/** Whether a number holds these digits. Decimals past its precision may go, but not whole ones, nor all of them. */
function holds(value: number, digits: string): boolean {
  const significant = (text: string): string => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  if (value === 0) return significant(digits) === "";
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return true;
  return Number.isFinite(value) && significant(value.toExponential().split("e")[0]!) === significant(digits);
}

/** Takes a format's own words from both ends, so that 1€50 stays no number. */
function withoutWords(text: string, words: readonly string[]): string {
  const [, sign = "", rest = ""] = /^([+-]?) *(.*)$/s.exec(text.toLowerCase())!;
  const first = words.find((word) => rest.startsWith(word));
  const last = words.find((word) => rest.endsWith(word));
  if (first === undefined && last === undefined) return sign + rest;
  const inner = first === undefined ? rest.slice(0, -last!.length) : rest.slice(first.length);
  return withoutWords(sign + inner.trim(), words);
}

/** Reads one number as people type and paste it, and refuses to guess. docs/locale.md has the rules. */
export function readNumber(text: string, style: NumberStyle, texts: Readonly<Texts>): NumberReading {
  const notation = notationOf(style.tag, style.format);
  const { words } = notation;
  let plain = plainText(text);
  if (plain.length > LONGEST) return { problem: texts.notANumber };
  if (words) plain = withoutWords(plain, words);
  if (/^[+\-., ]*$/.test(plain)) return undefined;

  const [, outerSign, prefix = "", innerSign, digits, exponent = "", suffix = ""] = SHAPE.exec(plain) ?? [];
  const isPlain = words ? prefix + suffix === "" : isHarmless(prefix, suffix, plain);
  // In kr.12 the point may belong to either.
  const isTangled = /\p{L}[.,]\d/u.test(plain);
  if (digits === undefined || isTangled || (outerSign && innerSign) || !isPlain) return { problem: texts.notANumber };
  const isMoney = /\p{Sc}/u.test(plain) || prefix !== "" || /^[A-Z]{3}$/.test(suffix);
  const meanings = meaningsOf(digits, notation, style.decimals, isMoney);
  const values = meanings.map((meaning) => Number(`${outerSign}${innerSign}${meaning}${exponent}`) + 0);
  const [value, other] = values;
  if (value === undefined) return { problem: texts.notANumber };
  if (other !== undefined) {
    const write = (number: number): string => writeNumber(number, { tag: style.tag, format: { useGrouping: false } });
    // A fourth decimal keeps the fraction from being just as ambiguous.
    const pad = /\D\d{3}$/.test(write(other)) ? "0" : "";
    return { problem: texts.ambiguousNumber(write(value), write(other) + pad) };
  }
  return holds(value, meanings[0]!) ? { value: shift(value, -placesOf(style)) } : { problem: texts.tooManyDigits };
}

function isHarmless(prefix: string, suffix: string, whole: string): boolean {
  return !/[\t\n]/.test(whole) && ANY_PREFIX.test(prefix) && ANY_SUFFIX.test(suffix) && !MULTIPLIER.test(suffix);
}
