import type { Box } from "../tree/box.ts";
import { clamp, containsPoint, type Rect } from "../base/geometry.ts";
import type { Axis } from "./offsets.ts";
import { headerHeight } from "./sticky.ts";

/** How wide a bar is to the pointer. */
export const BAR_WIDTH = 12;
const END_GAP = 2;
const LEAST_THUMB = 24;

/** A scrollbar, from its box's top left corner. */
export interface Scrollbar {
  readonly box: Box;
  readonly axis: Axis;
  readonly track: Rect;
  /** Along the axis: where the thumb is, and from where and how far it can go. */
  readonly thumbStart: number;
  readonly thumbLength: number;
  readonly travelStart: number;
  readonly travel: number;
}

/** Undefined if the box shows none along that axis. */
export function scrollbarOf(box: Box, axis: Axis): Scrollbar | undefined {
  const { width, height, rtl, style } = box;
  const isUpright = axis === "y";
  const range = isUpright ? box.overflowY : box.overflowX;
  if (range <= 0 || !style.scrollbars) return undefined;

  // The ends keep clear of round corners, of the other bar and of a sticky header.
  const gap = clamp(Math.max(...style.paint.radius) / 2, END_GAP, BAR_WIDTH);
  const corner = (isUpright ? box.overflowX : box.overflowY) > 0 ? BAR_WIDTH : gap;
  const header = isUpright ? headerHeight(box) : 0;
  const start = header > 0 ? header + END_GAP : !isUpright && rtl ? corner : gap;
  const view = isUpright ? height : width;
  const length = view - start - (!isUpright && rtl ? gap : corner);
  if (length < BAR_WIDTH) return undefined;

  const thumbLength = Math.max((length * view) / (view + range), Math.min(LEAST_THUMB, length / 2));
  const share = isUpright ? box.scrollY / range : box.scrollX / range + (rtl ? 1 : 0);
  const track = isUpright
    ? { x: rtl ? 0 : width - BAR_WIDTH, y: start, width: BAR_WIDTH, height: length }
    : { x: start, y: height - BAR_WIDTH, width: length, height: BAR_WIDTH };
  const travel = length - thumbLength;
  return { box, axis, track, thumbStart: start + travel * share, thumbLength, travelStart: start, travel };
}

export function scrollbarsOf(box: Box): Scrollbar[] {
  return [scrollbarOf(box, "y"), scrollbarOf(box, "x")].filter((bar) => bar !== undefined);
}

/** The bar at a point from the box's top left corner. */
export function scrollbarAt(box: Box, x: number, y: number): Scrollbar | undefined {
  return scrollbarsOf(box).find(({ track }) => containsPoint(track, x, y));
}

/** The offset at which the thumb starts at `thumbStart`. */
export function offsetForThumb({ box, axis, travelStart, travel }: Scrollbar, thumbStart: number): number {
  const share = clamp((thumbStart - travelStart) / travel, 0, 1);
  return axis === "y" ? share * box.overflowY : (share - (box.rtl ? 1 : 0)) * box.overflowX;
}
