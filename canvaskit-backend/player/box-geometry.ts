import { sameRect, type Matrix, type Point, type Rect } from "../../core/base/geometry.ts";
import type { Corners, DrawOp, Ink, RoundRect, Sides } from "../../core/display/display-list.ts";
import { blurReach, fittedRadii, inflate, isEmpty, isSquare, overlaps } from "../../core/display/ink-bounds.ts";

export type OpOf<Name extends DrawOp["op"]> = Extract<DrawOp, { op: Name }>;
/** The ops whose shape is a rectangle. */
export type BoxOp = OpOf<"fill" | "border" | "shadow" | "image">;

/** Whether a matrix only moves and zooms, so that boxes keep their shape. */
export function isUpright(matrix: Matrix): boolean {
  return matrix[1] === 0 && matrix[2] === 0 && matrix[0] === matrix[3] && matrix[0] > 0;
}

export function isOnPixels({ x, y, width, height }: Rect): boolean {
  return Number.isInteger(x) && Number.isInteger(y) && Number.isInteger(width) && Number.isInteger(height);
}

/** Whether an image's pixels go to the canvas as they are. */
export function isOneToOne({ from, to }: OpOf<"image">): boolean {
  return from.width === to.width && from.height === to.height && isOnPixels(from) && isOnPixels(to);
}

/** Takes out rounding errors, so that an edge meant for a whole pixel is on it. */
function tidy(value: number): number {
  return Math.round(value * 256) / 256;
}

function mapPoint({ x, y }: Point, matrix: Matrix): Point {
  return { x: tidy(x * matrix[0] + matrix[4]), y: tidy(y * matrix[0] + matrix[5]) };
}

function mapRect(rect: Rect, matrix: Matrix): Rect {
  const { x, y } = mapPoint(rect, matrix);
  const far = mapPoint({ x: rect.x + rect.width, y: rect.y + rect.height }, matrix);
  return { x, y, width: far.x - x, height: far.y - y };
}

function scaleFour(values: Corners | Sides, scale: number): Corners {
  return [tidy(values[0] * scale), tidy(values[1] * scale), tidy(values[2] * scale), tidy(values[3] * scale)];
}

/** For an upright matrix. */
export function mapRoundRect(rect: RoundRect, matrix: Matrix): RoundRect {
  const { x, y, width, height } = mapRect(rect, matrix);
  return { x, y, width, height, radii: isSquare(rect) ? rect.radii : scaleFour(fittedRadii(rect), matrix[0]) };
}

function mapInk(ink: Ink, matrix: Matrix): Ink {
  if (typeof ink === "number") return ink;
  if (ink.kind === "linear") return { ...ink, from: mapPoint(ink.from, matrix), to: mapPoint(ink.to, matrix) };
  return { ...ink, center: mapPoint(ink.center, matrix), radius: tidy(ink.radius * matrix[0]) };
}

/** The op with an upright matrix worked into it. */
export function mapBoxOp(op: BoxOp, matrix: Matrix): BoxOp {
  const scale = matrix[0];
  if (op.op === "image") return { ...op, to: mapRect(op.to, matrix) };
  const rect = mapRoundRect(op.rect, matrix);
  if (op.op === "fill") return { op: "fill", rect, ink: mapInk(op.ink, matrix) };
  if (op.op === "border") return { op: "border", rect, widths: scaleFour(op.widths, scale), color: op.color };
  const [x, y, blur, spread] = scaleFour([op.x, op.y, op.blur, op.spread], scale);
  return { ...op, rect, x, y, blur, spread };
}

/** Whether `area` meets one of the squares that hold the curves. */
export function touchesCorner(rect: RoundRect, area: Rect): boolean {
  return rect.radii.some((radius, corner) => {
    const x = corner === 1 || corner === 2 ? rect.x + rect.width - radius : rect.x;
    const y = corner >= 2 ? rect.y + rect.height - radius : rect.y;
    return radius > 0 && overlaps(area, { x, y, width: radius, height: radius });
  });
}

/** A rectangle that is well within the rounded one, and `inset` further in. */
export function interior(rect: RoundRect, inset: number): Rect {
  // A corner's curve cuts 1 - 1/√2 of its radius from the diagonal.
  return inflate(rect, -(inset + 0.3 * Math.max(...rect.radii) + 2));
}

/** An area where a border or a shadow leaves no ink. It may be empty. */
export function holeOf(op: OpOf<"border" | "shadow">): Rect {
  if (op.op === "border") return interior(op.rect, Math.max(...op.widths));
  const depth = Math.abs(op.spread) + Math.max(Math.abs(op.x), Math.abs(op.y)) + blurReach(op.blur) + 1;
  return interior(op.rect, op.inset ? depth : 0);
}

/** What is left of `outer` without `inner`, which lies within it. */
export function ringOf(outer: Rect, inner: Rect): Rect[] {
  if (sameRect(outer, inner)) return [];
  const right = inner.x + inner.width;
  const bottom = inner.y + inner.height;
  return [
    { ...outer, height: inner.y - outer.y },
    { ...outer, y: bottom, height: outer.y + outer.height - bottom },
    { ...inner, x: outer.x, width: inner.x - outer.x },
    { ...inner, x: right, width: outer.x + outer.width - right },
  ].filter((side) => !isEmpty(side));
}
