import type { Matrix, Point, Size } from "../base/geometry.ts";
import type { Length } from "../layout/layout-style.ts";
import { anyNumber, fourOf, isRecord, offset, readAll, reader, recordOf } from "./values.ts";

/** A matrix, or a move to `x`, `y`, then a clockwise turn in radians and a scale about that point. */
export type DrawTransform =
  Matrix | { x?: number; y?: number; rotate?: number; scale?: number | readonly [x: number, y: number] };

/** A transform as the numbers that ease. Easing a matrix itself would shrink a box on its way through a turn. */
export type PoseParts = readonly [x: number, y: number, rotate: number, skew: number, scaleX: number, scaleY: number];

/** A `DrawTransform`, parsed. */
export interface Pose {
  readonly matrix: Matrix;
  readonly parts: PoseParts;
  /** It was given as a matrix, which says nothing of whole turns. */
  readonly isMatrix: boolean;
}

export type Origin = readonly [x: Length, y: Length];

/** The props `transform` and `origin`, parsed. */
export interface BoxTransform extends Pose {
  readonly origin: Origin;
}

export const CENTER: Origin = [{ fraction: 0.5 }, { fraction: 0.5 }];
export const AT_REST = poseOf([0, 0, 0, 0, 1, 1]);

export function poseOf(parts: PoseParts): Pose {
  const [x, y, rotate, skew, across, down] = parts;
  const [cos, sin] = [Math.cos(rotate), Math.sin(rotate)];
  const matrix = [across * cos, across * sin, down * (skew * cos - sin), down * (skew * sin + cos), x, y] as const;
  return { matrix, parts, isMatrix: false };
}

function partsOf([a, b, c, d, x, y]: Matrix): PoseParts {
  const area = a * d - b * c;
  // As in CSS, a mirror image flips the axis that leaves the smaller turn.
  const across = Math.hypot(a, b) * (area < 0 && a < d ? -1 : 1);
  if (across === 0) return [x, y, Math.atan2(-c, d), 0, 0, Math.hypot(c, d)];
  return [x, y, Math.atan2(b / across, a / across), area === 0 ? 0 : (a * c + b * d) / area, across, area / across];
}

const poseFields = recordOf({ x: anyNumber, y: anyNumber, rotate: anyNumber, scale: fourOf(anyNumber, 2) });

export const pose = reader<Pose>("{ x, y, rotate, scale } or a matrix of six, all numbers", (value) => {
  if (Array.isArray(value)) {
    const matrix = value.length === 6 ? (readAll(value, anyNumber) as Matrix | undefined) : undefined;
    return matrix && { matrix, parts: partsOf(matrix), isMatrix: true };
  }
  const given = poseFields.read(value);
  if (!given) return undefined;
  const { x = 0, y = 0, rotate = 0, scale: [across, down] = [1, 1] } = given;
  return poseOf([x, y, rotate, 0, across, down]);
});

export const origin = reader<Origin>('[x, y] or { x, y }, in pixels or percentages such as "50%"', (value) => {
  const pair: unknown = isRecord(value) ? [value.x, value.y] : value;
  return Array.isArray(pair) && pair.length === 2 ? (readAll(pair, offset) as Origin | undefined) : undefined;
});

export function originIn([x, y]: Origin, { width, height }: Size): Point {
  const pixels = (length: Length, size: number): number =>
    typeof length === "object" ? length.fraction * size : (length ?? 0);
  return { x: pixels(x, width), y: pixels(y, height) };
}

/** From the coordinates of a box of this size to where they are drawn, both counted from the corner that layout gave it. */
export function matrixOf({ matrix, origin }: BoxTransform, size: Size): Matrix {
  // The cosine of a right angle is not quite 0, which would keep a turned box's edges off the pixels.
  const [a, b, c, d] = matrix.map((value) => (Math.abs(value) < 1e-12 ? 0 : value)) as [...Matrix];
  const { x, y } = originIn(origin, size);
  return [a, b, c, d, matrix[4] + (x - a * x - c * y), matrix[5] + (y - b * x - d * y)];
}

export function sameTransform(a: BoxTransform | undefined, b: BoxTransform | undefined): boolean {
  if (!a || !b) return a === b;
  const sameLength = (one: Length, other: Length): boolean =>
    typeof one === "object" && typeof other === "object" ? one.fraction === other.fraction : one === other;
  return (
    a.matrix.every((value, index) => value === b.matrix[index]) &&
    a.parts[2] === b.parts[2] &&
    a.origin.every((length, axis) => sameLength(length, b.origin[axis]))
  );
}
