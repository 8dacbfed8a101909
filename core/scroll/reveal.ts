import { clamp, type Point, type Rect } from "../base/geometry.ts";
import { DEFAULT_FOCUS_RING } from "../style/paint-style.ts";
import type { Box } from "../tree/box.ts";

/** Where something ends up in a scroller. "nearest" moves as little as will show it. */
export type ScrollAlign = "nearest" | "start" | "center" | "end";

/** The options of `scrollIntoView`. */
export interface ScrollIntoViewOptions {
  /** "nearest" unless given. "start" is the right side in right-to-left. */
  alignX?: ScrollAlign;
  /** "nearest" unless given. */
  alignY?: ScrollAlign;
  /** Pixels to show around it. Unless given, a focusable box gets room for its ring. */
  margin?: number;
}

export const SCROLL_ALIGNS: readonly ScrollAlign[] = ["nearest", "start", "center", "end"];

export function ringRoom({ style }: Box): number {
  if (!(style.focusable ?? (style.clickable || style.semantics?.field))) return 0;
  // A widget that turns its ring off draws one of its own, often on a box around the focusable one.
  const { offset, width } = style.focusRing || DEFAULT_FOCUS_RING;
  return Math.max(0, offset + width);
}

function distance(toStart: number, length: number, viewLength: number, align: ScrollAlign): number {
  const toEnd = toStart + length - viewLength;
  if (align === "nearest") return clamp(0, Math.min(toStart, toEnd), Math.max(toStart, toEnd));
  return align === "start" ? toStart : align === "end" ? toEnd : (toStart + toEnd) / 2;
}

/** How far a scroller must move to show `rect` in the part of `view` that `cover` leaves. */
export function distanceToShow(
  rect: Rect,
  view: Rect,
  cover: Point,
  rtl: boolean,
  { alignX = "nearest", alignY = "nearest" }: ScrollIntoViewOptions,
): Point {
  const fromSide = rtl ? view.x + view.width - rect.x - rect.width : rect.x - view.x;
  const x = distance(fromSide - cover.x, rect.width, view.width - cover.x, alignX);
  const y = distance(rect.y - view.y - cover.y, rect.height, view.height - cover.y, alignY);
  return { x: rtl ? -x : x, y };
}
