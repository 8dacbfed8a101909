import type { Box } from "../tree/box.ts";
import { clamp, type Point } from "../base/geometry.ts";

export type Axis = "x" | "y";

export function isScroller({ layout }: Box): boolean {
  return layout.scrollX || layout.scrollY;
}

export function overflows(box: Box): boolean {
  return box.overflowX > 0 || box.overflowY > 0;
}

/** The nearest offset that a box can have. */
export function clampedScroll(box: Box, x: number, y: number): Point {
  const rangeX = box.layout.scrollX ? box.overflowX : 0;
  // Adding 0 turns -0 into 0.
  return {
    x: (box.rtl ? clamp(x, -rangeX, 0) : clamp(x, 0, rangeX)) + 0,
    y: clamp(y, 0, box.layout.scrollY ? box.overflowY : 0),
  };
}

export function canScrollBy(box: Box, by: Point): boolean {
  const to = clampedScroll(box, box.scrollX + by.x, box.scrollY + by.y);
  return to.x !== box.scrollX || to.y !== box.scrollY;
}

/** The innermost box that passes a test, of one and those that it scrolls with. */
export function closest(box: Box | undefined, test: (box: Box) => boolean): Box | undefined {
  while (box && !test(box)) box = box.container;
  return box;
}

export function along(axis: Axis, distance: number): Point {
  return axis === "x" ? { x: distance, y: 0 } : { x: 0, y: distance };
}
