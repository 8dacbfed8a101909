import { sameRect } from "../base/geometry.ts";
import type { DisplayOp, RoundRect } from "./display-list.ts";

export function sameNumbers(a: readonly number[], b: readonly number[]): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

function sameRoundRect(a: RoundRect, b: RoundRect): boolean {
  return sameRect(a, b) && sameNumbers(a.radii, b.radii);
}

/** Ops are plain data, but for shaped texts and loaded images, which are compared by identity. */
function sameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => sameData(item, b[index]));
  }
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  for (const key in left) {
    if (left[key] === right[key]) continue;
    if (key === "image" || !sameData(left[key], right[key])) return false;
  }
  return true;
}

/** Every frame compares every op, so the common kinds are written out. */
export function sameOp(a: DisplayOp, b: DisplayOp): boolean {
  if (a === b) return true;
  switch (a.op) {
    case "fill":
      return b.op === a.op && sameRoundRect(a.rect, b.rect) && sameData(a.ink, b.ink);
    case "border":
      return b.op === a.op && a.color === b.color && sameRoundRect(a.rect, b.rect) && sameNumbers(a.widths, b.widths);
    case "text":
      if (b.op !== a.op || a.text !== b.text) return false;
      return a.x === b.x && a.y === b.y && a.width === b.width && sameData(a.colors, b.colors);
    case "path":
      if (b.op !== a.op || !sameNumbers(a.path.points, b.path.points)) return false;
      return sameData(a.path.verbs, b.path.verbs) && sameData(a.ink, b.ink) && sameData(a.stroke, b.stroke);
    case "clip":
      return b.op === a.op && sameRoundRect(a.rect, b.rect);
    case "transform":
      return b.op === a.op && sameNumbers(a.matrix, b.matrix);
    default:
      return b.op === a.op && sameData(a, b);
  }
}
