import type { Matrix, Point } from "../base/geometry.ts";
import { invert, mapPoint } from "../base/matrix.ts";

/** Steps this much finer than a pixel move no edge that anyone could see. */
const FINE_STEPS = 64;

/** The coordinates that a transformed box is recorded in. */
export interface TransformedGrid {
  /** To the coordinates around it. It has no move, so that whole steps still land on whole pixels. */
  readonly matrix: Matrix;
  /** Where the box's corner is, which is how the move is made. */
  readonly corner: Point;
  /** The steps in a unit of length that edges snap to. */
  readonly scale: number;
}

/**
 * A zoomed box is recorded as it would be on a screen of that density, so its edges and text stay sharp. One that
 * stands askew has no pixels to snap to. Undefined for one that is flattened.
 */
export function transformedGrid(
  [a, b, c, d, e, f]: Matrix,
  x: number,
  y: number,
  scale: number,
): TransformedGrid | undefined {
  const matrix = [a, b, c, d, 0, 0] as const;
  const inverse = invert(matrix);
  if (!inverse) return undefined;
  const isOnAxes = (b === 0 && c === 0) || (a === 0 && d === 0);
  const zoom = Math.max(Math.hypot(a, b), Math.hypot(c, d));
  return {
    matrix,
    corner: mapPoint(inverse, { x: x + e, y: y + f }),
    scale: scale * zoom * (isOnAxes ? 1 : FINE_STEPS),
  };
}
