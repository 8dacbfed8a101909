import { breakLines, flexLine, lineEnd, lineLength } from "./flex-lines.ts";
import { FLEXED, INDEFINITE, MAX_HEIGHT_LINKS } from "./constants.ts";
import type { Item } from "./item.ts";
import { leastWidth } from "./long-words.ts";
import {
  alignsByBaseline,
  clampHeight,
  clampHeightByRatio,
  clampWidth,
  definiteHeight,
  heightFromWidth,
  outgrowsRatio,
  pixels,
  resolve,
  shrinkOf,
  stretches,
  widthFor,
  widthFromHeight,
  wrapHeight,
} from "./sizes.ts";

/** The width of a column's child in a line `space` wide. Its `height` may be indefinite. */
export function childWidth(
  parent: Item,
  child: Item,
  space: number,
  height: number,
  baseWidth: number,
  baseHeight: number,
): number {
  const room = space - child.marginX;
  if (!parent.style.wrap && stretches(parent.style, child.style)) return clampWidth(child, room, baseWidth);
  if (child.ratio > 0 && height >= 0 && child.style.height === undefined && child.style.width === undefined) {
    // Content holds a box open against its ratio only if the height is the box's own, not one that it flexed to.
    return clampWidth(child, widthFromHeight(child, height), baseWidth);
  }
  child.updateContentWidths(height, baseHeight);
  let content = child.maxContent;
  if (content > room) {
    const keepsContent = parent.style.scrollX && !child.style.scrollX;
    content = Math.max(room, keepsContent ? child.minContent : leastWidth(child, room));
  }
  return widthFor(child, content, height, baseWidth, baseHeight);
}

/** The basis of a column's child, if its content has no say in it. */
function definiteBasis(child: Item, baseHeight: number): number {
  return resolve(child.style.basis ?? child.style.height, baseHeight);
}

/**
 * Sets the flex base size of a column's child, whose width is in `cross`, its limits, and in `main` its height
 * before flexing. Returns the height that the child would have if all that clips in it asked for nothing.
 */
export function setColumnBase(parent: Item, child: Item, baseWidth: number, baseHeight: number): number {
  const { style } = child;
  const specified = resolve(style.height, baseHeight);
  const basis = definiteBasis(child, baseHeight);
  const shrinks = shrinkOf(style, false) > 0;
  const keepsContent = parent.style.scrollY && !style.scrollY;
  const belowSpecified = shrinks || specified < 0 || basis < specified;
  const hasAutoMin = style.minHeight === undefined && (keepsContent || !style.clip) && belowSpecified;

  let content = 0;
  let whole = 0;
  let needed = 0;
  if (basis < 0 || hasAutoMin) {
    if (child.ratio === 0 || outgrowsRatio(child)) {
      const wrapAt = wrapHeight(child, definiteHeight(child, child.cross, INDEFINITE), INDEFINITE);
      child.measureHeight(child.cross, INDEFINITE, wrapAt);
      content = whole = child.contentHeight;
      needed = child.neededHeight;
    }
    if (child.ratio > 0) {
      content = heightFromWidth(child, ratioWidth(parent, child, baseWidth));
      whole = Math.max(content, clampHeightByRatio(child, whole, baseWidth));
      needed = style.clip ? 0 : Math.max(content, clampHeightByRatio(child, needed, baseWidth));
    }
  }
  let least = !hasAutoMin ? 0 : keepsContent ? whole : needed;
  if (style.height !== undefined) least = Math.min(least, specified < 0 ? content : specified);

  child.base = basis < 0 ? content : Math.max(basis, child.padY);
  child.min = clampHeight(child, least, baseHeight);
  child.max = clampHeight(child, Infinity, baseHeight);
  child.main = Math.max(child.min, Math.min(child.max, child.base));
  return basis < 0 && shrinks ? Math.min(child.main, clampHeight(child, needed, baseHeight)) : child.main;
}

/** The width that gives a child with a ratio its content height. The limits on an image's height have no say in it. */
function ratioWidth(parent: Item, child: Item, baseWidth: number): number {
  if (baseWidth < 0 || child.node.image === undefined || child.style.width !== undefined) return child.cross;
  if (!parent.style.wrap && stretches(parent.style, child.style)) return child.cross;
  return clampWidth(child, child.maxContent, baseWidth);
}

/** Puts in `cross` the width at which each child's height is measured. */
function setTrialWidths(item: Item, baseWidth: number): void {
  const { style } = item;
  for (let child = item.first; child !== undefined; child = child.next) {
    child.cross = childWidth(item, child, baseWidth, INDEFINITE, baseWidth, INDEFINITE);
  }
  if (!style.wrap || item.heightLinks <= MAX_HEIGHT_LINKS) return;
  // A child that is too deep to measure twice stretches now, as if there were one line.
  const line = Math.max(lineWidth(item, item.first!, undefined), style.lineAlign === "stretch" ? baseWidth : 0);
  for (let child = item.first; child !== undefined; child = child.next) {
    if (child.heightLinks <= MAX_HEIGHT_LINKS || !stretches(style, child.style)) continue;
    child.cross = clampWidth(child, line - child.marginX, baseWidth);
  }
}

/** Sets the `contentHeight` and `neededHeight` of a column. */
export function measureColumn(item: Item, width: number, baseHeight: number, wrapAt: number): void {
  const { rowGap } = item.style;
  let content = -rowGap;
  let needed = -rowGap;
  setTrialWidths(item, width - item.padX);
  for (let child = item.first; child !== undefined; child = child.next) {
    needed += rowGap + setColumnBase(item, child, width - item.padX, baseHeight) + child.marginY;
    content += rowGap + child.main + child.marginY + withheldHeight(child, baseHeight);
  }
  if (wrapAt !== Infinity) {
    breakLines(item, wrapAt - item.padY);
    content = 0;
    for (let start = item.first; start !== undefined;) {
      const end = lineEnd(item, start);
      content = Math.max(content, lineLength(item, start, end));
      start = end;
    }
    needed = content;
  }
  item.contentHeight = Math.max(0, content) + item.padY;
  item.neededHeight = Math.max(0, needed) + item.padY;
}

/** What clips inside a child with a small basis does not hold it open, but it can grow to that if there is room. */
function withheldHeight(child: Item, baseHeight: number): number {
  const { style } = child;
  if (style.basis === undefined || style.grow === 0 || style.clip || child.ratio > 0) return 0;
  if (style.height !== undefined || style.minHeight !== undefined) return 0;
  return Math.max(0, clampHeight(child, child.contentHeight, baseHeight) - child.main);
}

/** What percentages inside a column's child refer to, once it is flexed. */
export function flexedBase(child: Item, baseHeight: number): number {
  return baseHeight >= 0 || child.ratio > 0 || definiteBasis(child, baseHeight) >= 0 ? child.main : FLEXED;
}

/** Breaks a column's children into lines, and gives each its final height in `main` and its width in `cross`. */
export function flexColumn(item: Item, width: number, height: number, wrapAt: number, baseHeight: number): void {
  const baseWidth = width - item.padX;
  const room = height - item.padY;

  let heightMatters = false;
  setTrialWidths(item, baseWidth);
  for (let child = item.first; child !== undefined; child = child.next) {
    setColumnBase(item, child, baseWidth, baseHeight);
    if (child.ratio > 0 || child.widthFollowsHeight) heightMatters = true;
  }
  if (item.style.wrap) breakLines(item, wrapAt - item.padY);
  for (let start = item.first; start !== undefined;) {
    const end = lineEnd(item, start);
    flexLine(item, start, end, room);
    start = end;
  }
  if (!heightMatters) return;
  for (let child = item.first; child !== undefined; child = child.next) {
    if ((child.ratio === 0 && !child.widthFollowsHeight) || child.heightLinks > MAX_HEIGHT_LINKS) continue;
    child.cross = childWidth(item, child, baseWidth, flexedBase(child, baseHeight), baseWidth, baseHeight);
  }
}

/** How far the side that a child of a column has for a baseline, its left one, is from the start of its margin. */
export function sideBaseline(child: Item, rtl: boolean): number {
  return rtl ? pixels(child.style.marginRight) + child.cross : pixels(child.style.marginLeft);
}

/** How far the shared baseline of a line lies from its start; -Infinity if it has none. */
export function lineIndent(parent: Item, start: Item, end: Item | undefined): number {
  let indent = -Infinity;
  for (let child = start; child !== end; child = child.next!) {
    if (alignsByBaseline(parent.style, child.style)) indent = Math.max(indent, sideBaseline(child, parent.node.rtl));
  }
  return indent;
}

/** The width of a line whose children have their widths in `cross`. */
export function lineWidth(parent: Item, start: Item, end: Item | undefined): number {
  const indent = lineIndent(parent, start, end);
  let width = 0;
  for (let child = start; child !== end; child = child.next!) {
    const shift = alignsByBaseline(parent.style, child.style) ? indent - sideBaseline(child, parent.node.rtl) : 0;
    width = Math.max(width, shift + child.cross + child.marginX);
  }
  return width;
}
