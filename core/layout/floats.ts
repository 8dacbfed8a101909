import { INDEFINITE } from "./constants.ts";
import type { Item } from "./item.ts";
import type { CrossAlign, FloatInsets, Length, MainAlign, Margin } from "./layout-style.ts";
import { leastWidth } from "./long-words.ts";
import { heightFor } from "./row.ts";
import {
  alignOf,
  clampHeight,
  clampWidth,
  clampWidthByRatio,
  definiteHeight,
  pixels,
  specifiedHeight,
  widthFor,
} from "./sizes.ts";

const NO_INSETS: FloatInsets = { top: undefined, right: undefined, bottom: undefined, left: undefined };
const WINDOW_CORNER: FloatInsets = { top: 0, right: undefined, bottom: undefined, left: 0 };

/** How much of the free space goes before a box. */
function shareBefore(align: MainAlign | CrossAlign | undefined): number {
  if (align === "end") return 1;
  return align === "center" || align === "around" || align === "evenly" ? 0.5 : 0;
}

function inset(length: Length, size: number): number {
  return typeof length === "object" ? length.fraction * size : (length ?? 0);
}

/** The room along an axis. With no inset, it reaches from where the float would stand in the flow to the far edge. */
function roomBetween(low: Length, high: Length, size: number, anchor: number, share: number): number {
  if (low !== undefined || high !== undefined) return Math.max(0, size - inset(low, size) - inset(high, size));
  return share === 0 ? size - anchor : share === 1 ? anchor : 2 * Math.min(anchor, size - anchor);
}

/** Where a float's outer edge stands along an axis with at most one inset. */
function edgeAt(low: Length, high: Length, size: number, outer: number, anchor: number, share: number): number {
  if (low !== undefined) return inset(low, size);
  return high !== undefined ? size - inset(high, size) - outer : anchor - outer * share;
}

/** The part of `free` that goes before a float between two insets. */
function spaceBefore(free: number, before: Margin, after: Margin, share: number): number {
  if (before === "auto") return after === "auto" ? free / 2 : free;
  return after === "auto" ? 0 : free * share;
}

/** An aligned float that overflows the `room` between its insets, which starts at `from`, stays in its parent if it can. */
function keptInside(at: number, outer: number, from: number, room: number, size: number): number {
  return Math.max(Math.min(at, Math.max(size, from + room) - outer), Math.min(0, from));
}

/**
 * Sizes and places a float as `position: absolute`: in the box of its parent, in its area of a grid, or in the window
 * if it has no parent.
 */
export function arrangeFloat(item: Item, parent: Item | undefined, baseWidth: number, baseHeight: number): void {
  const { style, node } = item;
  const { top, right, bottom, left } = style.float ?? (parent === undefined ? WINDOW_CORNER : NO_INSETS);
  const rtl = (parent ?? item).node.rtl;

  // With no inset on an axis, the float stands where it would as its parent's only child.
  let shareX = 0;
  let shareY = 0;
  let anchorX = 0;
  let anchorY = 0;
  const grid = parent?.style.grid;
  const justifySelf = style.cell?.justifySelf;
  if (grid !== undefined) {
    shareX = shareBefore(justifySelf ?? grid.justifyItems);
    shareY = shareBefore(alignOf(parent!.style, style));
    if (rtl) shareX = 1 - shareX;
    anchorX = baseWidth * shareX;
    anchorY = baseHeight * shareY;
  } else if (parent !== undefined) {
    const main = shareBefore(parent.style.mainAlign);
    const cross = shareBefore(alignOf(parent.style, style));
    shareX = parent.style.row ? main : cross;
    shareY = parent.style.row ? cross : main;
    if (rtl) shareX = 1 - shareX;
    anchorX = parent.style.padLeft + (baseWidth - parent.padX) * shareX;
    anchorY = parent.style.padTop + (baseHeight - parent.padY) * shareY;
  }
  const roomX = roomBetween(left, right, baseWidth, anchorX, shareX) - item.marginX;
  const roomY = roomBetween(top, bottom, baseHeight, anchorY, shareY) - item.marginY;
  const pinnedX = left !== undefined && right !== undefined;
  const pinnedY = top !== undefined && bottom !== undefined;

  const isImage = node.image !== undefined;
  const fillsX = pinnedX && style.width === undefined && (justifySelf ? justifySelf === "stretch" : !isImage);
  let fillsY = pinnedY && style.height === undefined;
  if (style.selfAlign !== undefined) fillsY &&= style.selfAlign === "stretch";
  else fillsY &&= !isImage && (item.ratio === 0 || (!fillsX && style.width === undefined));

  let height = fillsY ? clampHeight(item, roomY, baseHeight) : specifiedHeight(item, baseHeight);
  item.updateContentWidths(height, baseHeight);
  let width;
  if (fillsX && (item.ratio === 0 || height < 0 || justifySelf === "stretch")) {
    width = clampWidth(item, item.ratio > 0 ? clampWidthByRatio(item, roomX, baseHeight) : roomX, baseWidth);
  } else {
    // A float may hang out of a small parent, so only the window makes it break words or clip.
    const least = parent === undefined ? leastWidth(item, baseWidth - item.marginX) : item.minContent;
    const content = Math.min(
      item.maxContent,
      Math.max(roomX, least, Math.min(item.minContent, baseWidth - item.marginX)),
    );
    width = widthFor(item, content, height, baseWidth, baseHeight);
  }
  // A ratio wins over filling the space between the insets.
  if (fillsY && item.ratio > 0 && style.selfAlign === undefined) height = INDEFINITE;
  let percentBase = height;
  if (height === INDEFINITE) {
    percentBase = definiteHeight(item, width, baseHeight);
    height = heightFor(item, width, parent === undefined ? baseHeight - item.marginY : Infinity, baseHeight);
  }
  item.arrange(width, height, percentBase);

  let x = edgeAt(left, right, baseWidth, width + item.marginX, anchorX, shareX);
  let y = edgeAt(top, bottom, baseHeight, height + item.marginY, anchorY, shareY);
  const clips = parent?.style.clip;
  if (pinnedX) {
    const free = roomX - width;
    const centred = style.marginLeft === "auto" && style.marginRight === "auto";
    if (rtl) x = edgeAt(undefined, right, baseWidth, roomX + item.marginX, 0, 0);
    const share = rtl ? 1 - shareBefore(justifySelf) : shareBefore(justifySelf);
    x += centred && free < 0 ? (rtl ? free : 0) : spaceBefore(free, style.marginLeft, style.marginRight, share);
    if (justifySelf !== undefined && free < 0 && style.marginLeft !== "auto" && style.marginRight !== "auto") {
      const outer = width + item.marginX;
      const mirrored = (at: number): number => (rtl ? baseWidth - at - outer : at);
      const from = inset(rtl ? right : left, baseWidth);
      x = mirrored(keptInside(mirrored(x), outer, from, roomX + item.marginX, clips ? Infinity : baseWidth));
    }
  }
  if (pinnedY) {
    const free = roomY - height;
    y += spaceBefore(free, style.marginTop, style.marginBottom, shareBefore(style.selfAlign ?? "start"));
    if (style.selfAlign !== undefined && free < 0 && style.marginTop !== "auto" && style.marginBottom !== "auto") {
      y = keptInside(
        y,
        height + item.marginY,
        inset(top, baseHeight),
        roomY + item.marginY,
        clips ? Infinity : baseHeight,
      );
    }
  }
  node.x = x + pixels(style.marginLeft);
  node.y = y + pixels(style.marginTop);
}
