import { clamp, type Rect, type Size } from "imtsx";

/** A side of an anchor. "start" and "end" follow the reading direction. */
export type PopupSide = "top" | "bottom" | "left" | "right" | "start" | "end";

/** Which edges of a popup and its anchor line up. */
export type PopupAlign = "start" | "center" | "end";

export interface PlacementRequest {
  anchor: Rect;
  /** As it was last laid out, so within the last `maxHeight`. */
  size: Size;
  view: Size;
  side: PopupSide;
  align: PopupAlign;
  gap: number;
  rtl: boolean;
}

export interface Placement {
  x: number;
  y: number;
  maxWidth: number;
  maxHeight: number;
}

/** Kept free along the window's edges. */
const EDGE = 4;
/** Rather than get lower than this, a popup covers its anchor. */
const LEAST_HEIGHT = 80;

interface Span {
  start: number;
  length: number;
}

/** Beside the anchor along one axis: on the wanted side if it fits there, else on the one with more room. */
function beside(anchor: Span, length: number, limit: number, gap: number, wantsAfter: boolean): Span {
  const after = anchor.start + anchor.length + gap;
  const [roomBefore, roomAfter] = [anchor.start - gap - EDGE, limit - EDGE - after];
  // One that fills its room exactly has been cut down to it.
  const fits = length < (wantsAfter ? roomAfter : roomBefore) - 0.5;
  const isAfter = fits || roomAfter === roomBefore ? wantsAfter : roomAfter > roomBefore;
  return isAfter ? { start: after, length: roomAfter } : { start: anchor.start - gap - length, length: roomBefore };
}

function along(anchor: Span, length: number, share: number): number {
  return anchor.start + (anchor.length - length) * share;
}

/** Where a popup goes, and how big it may get there. */
export function place({ anchor, size, view, side, align, gap, rtl }: PlacementRequest): Placement {
  const across: Span = { start: anchor.x, length: anchor.width };
  const down: Span = { start: anchor.y, length: anchor.height };
  const share = align === "center" ? 0.5 : align === "end" ? 1 : 0;
  const maxWidth = Math.max(0, view.width - 2 * EDGE);
  let maxHeight = Math.max(0, view.height - 2 * EDGE);
  let x: number;
  let y: number;
  if (side === "top" || side === "bottom") {
    const room = beside(down, size.height, view.height, gap, side === "bottom");
    x = along(across, size.width, rtl ? 1 - share : share);
    y = room.start;
    // A point has nothing that a popup could hide.
    if (anchor.height > 0) maxHeight = Math.min(maxHeight, Math.max(room.length, LEAST_HEIGHT));
  } else {
    const wantsRight = side === "right" || side === (rtl ? "start" : "end");
    x = beside(across, size.width, view.width, gap, wantsRight).start;
    y = along(down, size.height, share);
  }
  return {
    x: Math.round(clamp(x, EDGE, view.width - EDGE - size.width)),
    y: Math.round(clamp(y, EDGE, view.height - EDGE - Math.min(size.height, maxHeight))),
    maxWidth,
    maxHeight,
  };
}
