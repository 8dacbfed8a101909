import { inspect } from "node:util";
import type { Rect } from "../../core/base/geometry.ts";
import { parseColor, type Color } from "../../core/base/color.ts";

/** How two images are compared. With none of these, every pixel must be the same, alpha included. */
export interface CompareOptions {
  /**
   * From 0 (exact, the default) to 1: how far apart two colours may look and still count as the same. Above 0 it
   * needs the `pixelmatch` package, which also forgives anti-aliased edges.
   */
  threshold?: number;
  /** How many pixels may differ. */
  maxDiffPixels?: number;
  /** What share of the image's pixels may differ, from 0 to 1. */
  maxDiffRatio?: number;
  /** Areas to leave out, in the image's pixels. */
  mask?: readonly Rect[];
  /** In the delta, the colour of ink that only the actual image has. Red by default. */
  extraColor?: Color;
  /** In the delta, the colour of ink that only the expected image has. Blue by default. */
  missingColor?: Color;
}

export function isRect(value: unknown): value is Rect {
  const { x, y, width = NaN, height = NaN } = (value ?? {}) as Partial<Rect>;
  return [x, y, width, height].every(Number.isFinite) && width >= 0 && height >= 0;
}

/** A value on one short line, for an error message. */
export function brief(value: unknown): string {
  return inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 5, maxStringLength: 80 }).slice(0, 200);
}

type Rule = [wanted: string, accepts: (value: unknown) => boolean];

const fraction: Rule = ["a number from 0 to 1", (value) => typeof value === "number" && value >= 0 && value <= 1];
const color: Rule = ["a colour", (value) => parseColor(value) !== undefined];
const rules: Record<keyof CompareOptions, Rule> = {
  threshold: fraction,
  maxDiffPixels: ["a whole number, 0 or more", (value) => Number.isInteger(value) && (value as number) >= 0],
  maxDiffRatio: fraction,
  mask: ["an array of { x, y, width, height }", (value) => Array.isArray(value) && value.every(isRect)],
  extraColor: color,
  missingColor: color,
};

/** Throws for an unknown option or a bad value, either of which could otherwise let a difference pass. */
export function checkCompareOptions(options: CompareOptions): void {
  if (typeof options !== "object" || !options)
    throw new TypeError(`The options must be an object, not ${brief(options)}.`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`There is no option "${name}". The options are ${Object.keys(rules).join(", ")}.`);
    }
    const [wanted, accepts] = rules[name as keyof CompareOptions];
    if (value !== undefined && !accepts(value)) throw new TypeError(`${name} must be ${wanted}, not ${brief(value)}.`);
  }
}
