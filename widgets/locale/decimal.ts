import { clamp } from "imtsx";

/** `toFixed` throws for more. */
const MOST_DECIMALS = 100;
/** A number with up to this many digits was typed or stored so. One with more is the result of a calculation. */
const EXACT_DIGITS = 13;

function partsOf(value: number): { digits: string; exponent: number } {
  const [mantissa = "", exponent] = Math.abs(value).toExponential().split("e");
  return { digits: mantissa.replace(".", ""), exponent: Number(exponent) };
}

export function decimalsOf(value: number): number {
  const { digits, exponent } = partsOf(value);
  return Math.max(0, digits.length - 1 - exponent);
}

/** Times a power of ten, by way of text: 7.1 / 100 is not 0.071. */
export function shift(value: number, places: number): number {
  if (places === 0 || !Number.isFinite(value)) return value;
  const [mantissa, exponent] = value.toExponential().split("e");
  return Number(`${mantissa}e${Number(exponent) + places}`);
}

/** Rounds the digits that people see, halves away from zero: 1.005 gives 1.01, though its binary form is a little less. */
export function roundTo(value: number, decimals: number): number {
  const places = clamp(Math.trunc(decimals) || 0, 0, MOST_DECIMALS);
  // Adding 0 turns -0 into 0.
  if (!(decimalsOf(value) > places)) return value + 0;
  return Math.sign(value) * shift(Math.round(shift(Math.abs(value), places)), -places) + 0;
}

/** The number without the noise of binary fractions, so 0.3 for 0.1 + 0.2. Undefined if it has too many digits even so. */
export function exactly(value: number): number | undefined {
  if (Number.isInteger(value)) return value;
  const tidy = Number(value.toPrecision(15));
  return partsOf(tidy).digits.length <= EXACT_DIGITS ? tidy : undefined;
}

/** How many decimals show the first `digits` digits of a number. */
export function decimalsFor(value: number, digits: number): number {
  return Math.max(0, digits - 1 - partsOf(value).exponent);
}

/** With a point, and with just `decimals` decimals if given. */
export function decimalText(value: number, decimals?: number): string {
  if (decimals === undefined) return String(exactly(value) ?? value);
  const rounded = roundTo(value, decimals);
  const places = clamp(Math.trunc(decimals) || 0, 0, MOST_DECIMALS);
  const text = String(rounded);
  // Past the digits that a number has, `toFixed` shows those of its binary form.
  if (text.includes("e") || places === 0) return rounded.toFixed(places);
  const [whole, fraction = ""] = text.split(".");
  return `${whole}.${fraction.padEnd(places, "0")}`;
}
