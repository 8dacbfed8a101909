import { environment, toLocal, type Drag, type Point } from "imtsx";

/** Takes out rounding errors, so that a whole number of pixels stays one. */
function tidy(value: number): number {
  return Math.round(value * 1e9) / 1e9 + 0;
}

/** A distance across the window in a box's own coordinates. */
export function localDistance(distance: Point, id?: string): Point {
  const [from, to] = [toLocal({ x: 0, y: 0 }, id), toLocal(distance, id)];
  return from && to ? { x: tidy(to.x - from.x), y: tidy(to.y - from.y) } : { x: 0, y: 0 };
}

/** How far a drag has gone in a box's own coordinates. */
export function localTravel({ dx, dy }: Drag, id?: string): Point {
  return localDistance({ x: dx, y: dy }, id);
}

/** Where the window starts along a box's own y axis, and how far it reaches from there. */
export function windowSpan(id: string): { top: number; height: number } {
  const { width, height } = environment();
  const ys = [0, width].flatMap((x) => [0, height].flatMap((y) => toLocal({ x, y }, id)?.y ?? []));
  if (ys.length === 0) return { top: 0, height };
  return { top: Math.min(...ys), height: tidy(Math.max(...ys) - Math.min(...ys)) };
}
