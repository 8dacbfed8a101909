import { clamp } from "imtsx";

/** `toFixed` throws for more. */
const MOST_DECIMALS = 100;
/** The zeros of the digits that Arabic, Persian, Devanagari, Bengali and Thai keyboards type. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

function toAscii(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Nd}/gu, (digit) => {
      const code = digit.charCodeAt(0);
      const zero = ZEROS.find((zero) => code >= zero && code < zero + 10);
      return zero ? String(code - zero) : digit;
    })
    .replace(/[\u2212\u30fc]/g, "-")
    .replace(/[\u066b\u3002]/g, ".")
    .replace(/[\s'’\u066c]/g, "");
}

/** Whether a text is a number, or could become one as typing goes on. */
export function isNumberDraft(text: string): boolean {
  return /^[+-]?(?:[.,]*\d[\d.,]*(?:e[+-]?\d*)?|[.,]?)$/i.test(toAscii(text));
}

/**
 * Reads a number with a decimal point or comma. Where both occur, the last is the decimal one, and a mark that occurs
 * twice groups thousands: "1,5", "1.234,5" and "1,234,567" all work.
 */
export function parseNumber(text: string): number | undefined {
  const grouped = /^[+-]?\d{1,3}([.,])(?:\d{2,3}\1)*\d{3}(?:(?!\1)[.,]\d*)?$/;
  let plain = toAscii(text);
  if (/[.,].*[.,]/.test(plain)) {
    const mark = grouped.exec(plain)?.[1];
    if (!mark) return undefined;
    plain = plain.replaceAll(mark, "");
  }
  const number = /\d/.test(plain) ? Number(plain.replace(",", ".")) : NaN;
  // Adding 0 turns -0 into 0.
  return Number.isFinite(number) ? number + 0 : undefined;
}

/** Without the noise that adding binary fractions leaves: 0.1 + 0.2 gives 0.3. */
export function roundTo(value: number, decimals: number): number {
  return Number(value.toFixed(clamp(decimals, 0, MOST_DECIMALS))) + 0;
}

export function decimalsOf(value: number): number {
  const [digits = "", exponent] = value.toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
}

/** Empty for what is not a number. */
export function formatNumber(value: number | undefined, decimals: number | undefined, mark: string): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return "";
  const text =
    decimals === undefined
      ? String(Number.isInteger(value) ? value : Number(value.toPrecision(15)))
      : roundTo(value, decimals).toFixed(clamp(decimals, 0, MOST_DECIMALS));
  return text.replace(".", mark);
}
