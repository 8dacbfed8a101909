import type { PackedColor } from "../base/color.ts";
import type { Matrix, Point, Rect } from "../base/geometry.ts";
import type { Corners, Ink, PathData, Shader, Stroke } from "../display/display-list.ts";
import { readStops } from "../style/paint-props.ts";
import { pose } from "../style/transform.ts";
import * as values from "../style/values.ts";
import { anyNumber, isRecord, reader, type Reader } from "../style/values.ts";
import { OUTLINE, type Shape } from "./shape.ts";

/** A fault in an argument of a drawing call. It becomes a warning, and the call draws nothing. */
export class BadValue extends Error {}

/** What `value` reads as. The result shares nothing that the caller can change later. */
export function need<T>(name: string, value: unknown, kind: Reader<T>): T {
  const read = kind.read(value);
  if (read === undefined) throw new BadValue(`${name} must be ${kind.expected}`);
  return read;
}

export function needNumbers(numbers: Record<string, number>): void {
  for (const name in numbers) need(name, numbers[name], anyNumber);
}

export type Fields<T> = { [Name in keyof T]-?: Reader<T[Name]> };

/** Like `values.recordOf`, but it names the field at fault. */
export function needOptions<T extends object>(options: unknown, fields: Fields<T>): Partial<T> {
  if (!isRecord(options)) throw new BadValue(`the options must be an object of ${Object.keys(fields).join(", ")}`);
  const read: Partial<T> = {};
  for (const name of Object.keys(options) as (keyof T & string)[]) {
    if (!Object.hasOwn(fields, name)) throw new BadValue(`there is no option "${name}"`);
    if (options[name] !== undefined) read[name] = need(name, options[name], fields[name]);
  }
  return read;
}

function listOf<T>(expected: string, item: Reader<T>): Reader<T[]> {
  return reader(expected, (value) => (Array.isArray(value) ? values.readAll(value, item) : undefined));
}

export const point = reader<Point>("[x, y] or { x, y }", (value) => {
  const [x, y] = Array.isArray(value) ? (value as unknown[]) : isRecord(value) ? [value.x, value.y] : [];
  return Number.isFinite(x) && Number.isFinite(y) ? { x: x as number, y: y as number } : undefined;
});

export const points = listOf("a list of [x, y] or { x, y }, all numbers", point);

export const rect = reader<Rect>("{ x, y, width, height }, with a size of 0 or more", (value) => {
  if (!isRecord(value)) return undefined;
  const [corner, width, height] = [
    point.read(value),
    values.amount.read(value.width),
    values.amount.read(value.height),
  ];
  return corner && width !== undefined && height !== undefined ? { ...corner, width, height } : undefined;
});

export const corners: Reader<Corners> = values.fourOf(values.amount, 4);

export const outline = reader<PathData>("a Shape whose coordinates are all numbers", (value) => {
  const path = (value as Partial<Shape> | undefined)?.[OUTLINE];
  return path?.points.every(Number.isFinite) ? path : undefined;
});

const gradientFields = values.recordOf({
  type: values.oneOf("linear", "radial"),
  from: point,
  to: point,
  radius: values.amount,
  stops: reader("", readStops),
});

function readGradient(value: unknown): Shader | undefined {
  const { type, from, to, radius, stops } = gradientFields.read(value) ?? {};
  if (!from || !stops) return undefined;
  if (type === "linear" && to) return { kind: type, from, to, ...stops };
  return type === "radial" && radius !== undefined ? { kind: type, center: from, radius, ...stops } : undefined;
}

export const CURRENT = "currentColor";

export function isCurrent(value: unknown): boolean {
  return typeof value === "string" && value.toLowerCase() === "currentcolor";
}

const ink = reader<Ink | typeof CURRENT>(
  'a colour, { type: "linear", from, to, stops } or { type: "radial", from, radius, stops }',
  (value) => (isCurrent(value) ? CURRENT : isRecord(value) ? readGradient(value) : values.color.read(value)),
);

interface ReadStyle extends Omit<Stroke, "width"> {
  fill: Ink | typeof CURRENT;
  stroke: Ink | typeof CURRENT;
  strokeWidth: number;
}

const styleFields: Fields<ReadStyle> = {
  fill: ink,
  stroke: ink,
  strokeWidth: values.amount,
  cap: values.oneOf("butt", "round", "square"),
  join: values.oneOf("miter", "round", "bevel"),
  dash: listOf("a list of numbers of 0 or more", values.amount),
};

/** A DrawStyle with its defaults. `usual` is what the `current` colour does when the style names no ink. */
export function needStyle(
  given: unknown,
  current: PackedColor,
  usual: "fill" | "stroke",
): { fill: Ink | undefined; stroke: Ink | undefined; pen: Stroke } {
  const style = needOptions(given ?? {}, styleFields);
  if (style.stroke === undefined && style.strokeWidth !== undefined) style.stroke = CURRENT;
  if (style.stroke === undefined && style.fill === undefined) style[usual] = CURRENT;
  const [fill, stroke] = [style.fill, style.stroke].map((ink) => (ink === CURRENT ? current : ink));
  const { strokeWidth: width = 1, cap = "butt", join = "miter", dash = [] } = style;
  return { fill, stroke, pen: { width, cap, join, dash } };
}

export const imageFields = {
  width: values.amount,
  height: values.amount,
  crop: rect,
  pixelated: values.flag,
  version: anyNumber,
};

export const transform = reader<Matrix>(pose.expected, (value) => pose.read(value)?.matrix);
