// How large a child is in its area, and what it asks of its tracks. An `areaHeight` may be indefinite.

import { INDEFINITE, MAX_HEIGHT_LINKS } from "./constants.ts";
import type { Item } from "./item.ts";
import { leastWidth } from "./long-words.ts";
import { heightFor } from "./row.ts";
import {
  clampHeight,
  clampWidth,
  clampWidthByRatio,
  definiteHeight,
  hasPercentHeight,
  isFluidImage,
  specifiedHeight,
  widthFor,
} from "./sizes.ts";
import type { Cell, Span } from "./grid-cell.ts";

/** Which of a child's content widths holds its columns open. */
export type WidthFloor = "minContent" | "neededWidth" | "brokenWidth";

/** Unless told to stretch, a child with a ratio takes the height of its area only to find a width that `isWidthFree`. */
function stretchesDown({ item, alignY }: Cell, isWidthFree: boolean): boolean {
  const { style, ratio, node } = item;
  if (style.height !== undefined) return false;
  if (alignY !== undefined) return alignY === "stretch";
  return node.image === undefined && (ratio === 0 || (isWidthFree && style.width === undefined));
}

function stretchesAcross({ item, alignX }: Cell): boolean {
  if (item.style.width !== undefined) return false;
  return alignX === undefined ? item.node.image === undefined : alignX === "stretch";
}

/** The height of a child, if it is known before its width. */
function earlyHeight(cell: Cell, areaHeight: number, isWidthFree = !stretchesAcross(cell)): number {
  const { item } = cell;
  if (areaHeight < 0 || !stretchesDown(cell, isWidthFree)) return specifiedHeight(item, areaHeight);
  return clampHeight(item, areaHeight - item.marginY, areaHeight);
}

/** Whether the width that a child asks for can depend on the height of its area. */
export function followsRows(parent: Item, child: Item): boolean {
  const { style, node } = child;
  if ((child.ratio === 0 && !child.widthFollowsHeight) || typeof style.width === "number") return false;
  if (hasPercentHeight(style)) return true;
  const align = style.selfAlign ?? parent.style.crossAlign;
  return style.height === undefined && (align === undefined ? node.image === undefined : align === "stretch");
}

/** Along the axis that a grid scrolls, its children keep the size of their content, unless they scroll that way too. */
export function keepsWidth(parent: Item, child: Item): boolean {
  return parent.style.scrollX && !child.style.scrollX;
}

function keepsHeight(parent: Item, child: Item): boolean {
  return parent.style.scrollY && !child.style.scrollY;
}

export function widthInArea(parent: Item, cell: Cell, areaWidth: number, areaHeight: number): number {
  const { item, alignX } = cell;
  if (item.heightLinks > MAX_HEIGHT_LINKS) areaHeight = INDEFINITE;
  const room = areaWidth - item.marginX;
  const height = earlyHeight(cell, areaHeight);
  if (stretchesAcross(cell)) {
    if (alignX === "stretch" || item.ratio === 0) return clampWidth(item, room, areaWidth);
    if (height < 0) return clampWidth(item, clampWidthByRatio(item, room, areaHeight), areaWidth);
  }
  item.updateContentWidths(height, areaHeight);
  let content = item.maxContent;
  if (content > room) content = Math.max(room, keepsWidth(parent, item) ? item.minContent : leastWidth(item, room));
  return widthFor(item, content, height, areaWidth, areaHeight);
}

/** Gives a child its final size, and lays out what is inside it. */
export function arrangeInArea(parent: Item, cell: Cell, width: number, areaHeight: number): void {
  const { item } = cell;
  if (stretchesDown(cell, false)) {
    const height = earlyHeight(cell, areaHeight);
    return item.arrange(width, height, height);
  }
  const room = keepsHeight(parent, item) || hasBaseline(cell) ? Infinity : areaHeight - item.marginY;
  item.arrange(width, heightFor(item, width, room, areaHeight), definiteHeight(item, width, areaHeight));
}

/**
 * Whether a child shares the baseline of its first row. An empty one has its bottom edge for a baseline, so a
 * percentage of the row's height would be circular.
 */
export function hasBaseline({ item, alignY, row }: Cell): boolean {
  if (alignY !== "baseline") return false;
  const isEmpty = item.first === undefined && item.node.shaped === undefined;
  return !(isEmpty && hasPercentHeight(item.style) && (row.hasContentTrack || row.hasFlexTrack));
}

/** "Automatic Minimum Size of Grid Items": whether content holds the tracks of a span open. */
function holdsOpen(span: Span): boolean {
  return span.hasAutoMinimum && !(span.hasFlexTrack && span.length > 1);
}

/** Sets a child's contributions to its columns. */
export function askForWidth(parent: Item, cell: Cell, areaHeight: number, floor: WidthFloor): void {
  const { item, column } = cell;
  const { style, marginX } = item;
  const height = earlyHeight(cell, areaHeight, true);
  item.updateContentWidths(height, areaHeight);
  const isFluid = isFluidImage(item);
  const smallest = clampWidth(item, 0, INDEFINITE);
  const min = isFluid ? smallest : widthFor(item, item.minContent, height, INDEFINITE, areaHeight);

  let least = smallest;
  const keeps = keepsWidth(parent, item);
  if (typeof style.width === "number") least = min;
  else if (style.minWidth === undefined && (keeps || !style.clip) && holdsOpen(column)) {
    least = keeps || isFluid ? min : widthFor(item, item[floor], height, INDEFINITE, areaHeight);
    least = Math.min(least, Math.max(column.fixedSize - marginX, item.padX));
  }
  column.least = least + marginX;
  column.min = min + marginX;
  column.max = widthFor(item, item.maxContent, height, INDEFINITE, areaHeight) + marginX;
}

/** The height of a child if all that clips inside it gives way. */
function neededHeight(parent: Item, cell: Cell): number {
  const { item } = cell;
  const isRigid = keepsHeight(parent, item) || hasBaseline(cell);
  return isRigid ? cell.height : heightFor(item, cell.width, 0, INDEFINITE);
}

/** Sets the contributions to its rows of a child that has been measured. With `givesWay` it asks only what it needs. */
export function askForHeight(parent: Item, cell: Cell, givesWay: boolean): void {
  const { item, row } = cell;
  const { style } = item;
  const around = item.marginY + cell.drop;
  const needed = neededHeight(parent, cell);

  row.least = clampHeight(item, 0, INDEFINITE) + item.marginY;
  if (typeof style.height === "number") row.least = cell.height + around;
  else if (style.minHeight === undefined && (keepsHeight(parent, item) || !style.clip) && holdsOpen(row)) {
    row.least = Math.min(needed + around, Math.max(row.fixedSize, item.padY + around));
  }
  row.min = row.max = (givesWay && !row.hasContentMinimum ? needed : cell.height) + around;
}
