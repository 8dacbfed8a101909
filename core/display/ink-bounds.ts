import type { Matrix, Rect } from "../base/geometry.ts";
import type { Corners, DrawOp, PathData, RoundRect, Stroke } from "./display-list.ts";

/** How many half widths a mitred corner may stick out, as in SVG. */
export const MITER_LIMIT = 4;

export function inflate({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

/** Also true of a size that is NaN. */
export function isEmpty(rect: Rect): boolean {
  return !(rect.width > 0 && rect.height > 0);
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function containsRect(outer: Rect, inner: Rect): boolean {
  const holdsCorner = outer.x <= inner.x && outer.y <= inner.y;
  return (
    holdsCorner && inner.x + inner.width <= outer.x + outer.width && inner.y + inner.height <= outer.y + outer.height
  );
}

export function isSquare({ radii }: RoundRect): boolean {
  return radii[0] <= 0 && radii[1] <= 0 && radii[2] <= 0 && radii[3] <= 0;
}

/** The radii, shrunk together until they fit. */
export function fittedRadii(rect: RoundRect): Corners {
  const { radii } = rect;
  const smallest = Math.min(radii[0], radii[1], radii[2], radii[3]);
  const largest = Math.max(radii[0], radii[1], radii[2], radii[3]);
  if (largest <= 0 || (smallest >= 0 && 2 * largest <= Math.min(rect.width, rect.height))) return radii;
  // Infinity makes a pill, like any other radius that is too big.
  const [a, b, c, d] = rect.radii.map((radius) => Math.min(Math.max(radius, 0), 1e9)) as [...Corners];
  const fit = Math.min(1, rect.width / Math.max(a + b, c + d), rect.height / Math.max(a + d, b + c));
  return [a * fit, b * fit, c * fit, d * fit];
}

/** The whole pixels that a rectangle touches after a transform. Rounding errors don't count as touching. */
export function pixelBounds(rect: Rect, matrix: Matrix): Rect {
  const slack = 1 / 1024;
  const a = matrix[0] * rect.width;
  const b = matrix[1] * rect.width;
  const c = matrix[2] * rect.height;
  const d = matrix[3] * rect.height;
  const originX = matrix[0] * rect.x + matrix[2] * rect.y + matrix[4];
  const originY = matrix[1] * rect.x + matrix[3] * rect.y + matrix[5];
  const x = Math.floor(originX + Math.min(a, 0) + Math.min(c, 0) + slack);
  const y = Math.floor(originY + Math.min(b, 0) + Math.min(d, 0) + slack);
  const right = Math.ceil(originX + Math.max(a, 0) + Math.max(c, 0) - slack);
  const bottom = Math.ceil(originY + Math.max(b, 0) + Math.max(d, 0) - slack);
  return { x, y, width: right - x, height: bottom - y };
}

/** Around all of a path's points, control points included. */
export function pointBounds({ points }: Pick<PathData, "points">): Rect {
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let index = 0; index < points.length; index += 2) {
    left = Math.min(left, points[index]!);
    right = Math.max(right, points[index]!);
    top = Math.min(top, points[index + 1]!);
    bottom = Math.max(bottom, points[index + 1]!);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** A blur fades out within three sigmas. */
export function blurReach(blur: number): number {
  return 1.5 * blur;
}

/** The device pixels that an op can change. */
export function inkBounds(op: DrawOp, matrix: Matrix): Rect {
  switch (op.op) {
    case "fill":
    case "border":
      return pixelBounds(op.rect, matrix);
    case "image":
      return pixelBounds(op.to, matrix);
    case "text":
      return pixelBounds(textInk(op), matrix);
    case "path":
      // Thin lines are smoothed into the pixels next to them.
      return inflate(pixelBounds(inflate(pointBounds(op.path), strokeReach(op.stroke)), matrix), 1);
    case "shadow": {
      if (op.inset) return pixelBounds(op.rect, matrix);
      const { x, y, width, height } = inflate(op.rect, op.spread + blurReach(op.blur));
      return inflate(pixelBounds({ x: x + op.x, y: y + op.y, width, height }, matrix), 1);
    }
  }
}

function strokeReach(stroke: Stroke | undefined): number {
  if (!stroke) return 0;
  return (stroke.width / 2) * (stroke.join === "miter" ? MITER_LIMIT : Math.SQRT2);
}

/** The size of the largest letters. */
export function largestSize({ text }: Extract<DrawOp, { op: "text" }>): number {
  return text.runs?.reduce((size, run) => Math.max(size, run.style.size), text.style.size) ?? text.style.size;
}

/** Italics, swashes and stacked accents overhang a text's box. They get an em on each side. */
function textInk(op: Extract<DrawOp, { op: "text" }>): Rect {
  const { text, x, y } = op;
  const { align, rtl, wrap, vertical } = text.style;
  const room = Number.isFinite(op.width) ? op.width : text.maxWidth;
  const overflow = Math.max(0, (wrap ? text.minWidth : text.maxWidth) - room);
  const startsAtOrigin = !rtl && (align === "start" || align === "left");
  const before = startsAtOrigin ? 0 : overflow;
  const along = before + (startsAtOrigin ? Math.min(room, text.maxWidth) : room) + overflow;
  const across = text.heightAt(op.width);
  const box = vertical
    ? { x, y: y - before, width: across, height: along }
    : { x: x - before, y, width: along, height: across };
  return inflate(box, largestSize(op));
}
