import type { Length } from "../layout/layout-style.ts";
import { parseColor } from "../base/color.ts";

/** Reads one kind of value. `read` gives undefined for a bad one, and `expected` ends the warning about it. */
export interface Reader<T> {
  readonly expected: string;
  read(value: unknown): T | undefined;
}

export function reader<T>(expected: string, read: (value: unknown) => T | undefined): Reader<T> {
  return { expected, read };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function numberWhere(expected: string, accept: (value: number) => boolean): Reader<number> {
  return reader(expected, (value) =>
    typeof value === "number" && Number.isFinite(value) && accept(value) ? value : undefined,
  );
}

export const anyNumber = numberWhere("a number", () => true);
export const amount = numberWhere("a number of 0 or more", (value) => value >= 0);
export const positive = numberWhere("a number above 0", (value) => value > 0);
/** The bound catches a height in pixels, which would make each line hundreds of pixels tall. */
export const lineHeight = numberWhere(
  "a multiple of the text's size, above 0 and under 10",
  (value) => value > 0 && value < 10,
);
export const count = numberWhere("a whole number above 0", (value) => Number.isInteger(value) && value > 0);
export const share = numberWhere("a number from 0 to 1", (value) => value >= 0 && value <= 1);
export const flag = reader("true or false", (value) => (typeof value === "boolean" ? value : undefined));
export const string = reader("a string", (value) => (typeof value === "string" ? value : undefined));
export const callback = reader("a function", (value) => (typeof value === "function" ? true : undefined));
export const color = reader("a CSS colour or [hue, saturation, lightness, alpha]", parseColor);
export const factor = reader("true, or a number of 0 or more", (value) =>
  amount.read(typeof value === "boolean" ? +value : value),
);

export function oneOf<const Choices extends readonly (string | boolean)[]>(
  ...choices: Choices
): Reader<Choices[number]> {
  const expected = `one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`;
  return reader(expected, (value) => choices.find((choice) => choice === value));
}

function lengthOf(pixels: Reader<number>): Reader<Length> {
  return reader(`${pixels.expected}, or a percentage such as "50%"`, (value) => {
    if (typeof value !== "string") return pixels.read(value);
    const percent = /^\S+%$/.test(value) ? pixels.read(Number(value.slice(0, -1))) : undefined;
    return percent === undefined ? undefined : { fraction: percent / 100 };
  });
}

export const size = lengthOf(amount);
export const offset = lengthOf(anyNumber);

/** Undefined unless all items are good. */
export function readAll<T>(values: readonly unknown[], item: Reader<T>): T[] | undefined {
  const items = Array.from(values, (value) => item.read(value));
  return items.includes(undefined) ? undefined : (items as T[]);
}

/** One value for all four, or a list of one of the given lengths, which repeats. */
export function fourOf<T>(item: Reader<T>, ...lengths: number[]): Reader<[T, T, T, T]> {
  return reader(`${item.expected}, or a list of ${lengths.join(" or ")} of them`, (value) => {
    if (Array.isArray(value) && !lengths.includes(value.length)) return undefined;
    const items = readAll(Array.isArray(value) ? value : [value], item);
    return items && ([0, 1, 2, 3].map((side) => items[side % items.length]) as [T, T, T, T]);
  });
}

/** An object with only these fields, each of them optional. */
export function recordOf<T extends object>(fields: { [Name in keyof T]-?: Reader<T[Name]> }): Reader<Partial<T>> {
  return reader(`an object of ${Object.keys(fields).join(", ")}`, (value) => {
    if (!isRecord(value)) return undefined;
    const record: Partial<T> = {};
    for (const name of Object.keys(value) as (keyof T & string)[]) {
      if (value[name] === undefined) continue;
      record[name] = Object.hasOwn(fields, name) ? fields[name].read(value[name]) : undefined;
      if (record[name] === undefined) return undefined;
    }
    return record;
  });
}
