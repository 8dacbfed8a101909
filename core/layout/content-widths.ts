import { lineWidth, setColumnBase } from "./column.ts";
import { breakLines, lineEnd } from "./flex-lines.ts";
import { INDEFINITE, type Item } from "./item.ts";
import { recall, reserve } from "./memo.ts";
import { setRowBase } from "./row.ts";
import { clampWidth, earlyHeight, inside, shrinkOf, specifiedHeight, widthFor, wrapHeight } from "./sizes.ts";

/** Brings the item's content widths up to date for a height of its own, which may be indefinite. */
export function updateContentWidths(item: Item, height: number, baseHeight: number): void {
  if (item.widthFollowsHeight) recallContentWidths(item, height, wrapHeight(item, height, baseHeight));
}

function recallContentWidths(item: Item, height: number, wrapAt: number): void {
  const memo = (item.widthMemo ??= []);
  let at = recall(memo, height, wrapAt, 0);
  if (at < 0) {
    item.placed = false;
    computeContentWidths(item, height, wrapAt);
    at = reserve(memo, height, wrapAt, 0);
    memo[at] = item.maxContent;
    memo[at + 1] = item.minContent;
    memo[at + 2] = item.neededWidth;
    memo[at + 3] = item.brokenWidth;
    memo[at + 4] = item.wordWidth;
  } else {
    item.maxContent = memo[at]!;
    item.minContent = memo[at + 1]!;
    item.neededWidth = memo[at + 2]!;
    item.brokenWidth = memo[at + 3]!;
    item.wordWidth = memo[at + 4]!;
  }
}

/** Sets the item's five content widths from its text, its image or its children. */
export function computeContentWidths(item: Item, height: number, wrapAt: number): void {
  const { shaped, image } = item.node;
  const { padX } = item;
  if (shaped !== undefined) {
    const breaks = shaped.style.wrap && shaped.minWidth > 0;
    item.maxContent = shaped.maxWidth + padX;
    item.minContent = item.neededWidth = shaped.minWidth + padX;
    item.brokenWidth = breaks ? padX : item.minContent;
    item.wordWidth = breaks ? item.minContent : 0;
  } else if (item.first === undefined) {
    item.maxContent = item.minContent = item.neededWidth = item.brokenWidth = (image?.width ?? 0) + padX;
    item.wordWidth = 0;
  } else {
    gatherChildren(item, inside(height, item.padY));
    if (item.style.wrap && !item.style.row) sumColumns(item, inside(height, item.padY), wrapAt - item.padY);
  }
  if (item.style.clip && image === undefined) {
    item.neededWidth = item.brokenWidth = padX;
    item.wordWidth = 0;
  }
}

function gatherChildren(item: Item, baseHeight: number): void {
  const { style, padX } = item;
  const oneLine = style.row && !style.wrap;
  let max = 0;
  let min = 0;
  let needed = 0;
  let broken = 0;
  let word = 0;
  let rigid = 0;
  let gap = 0;
  for (let child = item.first; child !== undefined; child = child.next) {
    const own = child.style;
    let childMax, childMin, childNeeded, childBroken;
    if (typeof own.width === "number") {
      childMax = childMin = childNeeded = childBroken = clampWidth(child, own.width, INDEFINITE);
    } else if (
      child.ratio > 0 ||
      child.widthFollowsHeight ||
      own.minWidth !== undefined ||
      own.maxWidth !== undefined
    ) {
      const height = earlyHeight(style, child, baseHeight);
      updateContentWidths(child, height, baseHeight);
      childMax = widthFor(child, child.maxContent, height, INDEFINITE, baseHeight);
      childMin = widthFor(child, child.minContent, height, INDEFINITE, baseHeight);
      childNeeded = widthFor(child, child.neededWidth, height, INDEFINITE, baseHeight);
      childBroken = widthFor(child, child.brokenWidth, height, INDEFINITE, baseHeight);
    } else {
      childMax = child.maxContent;
      childMin = child.minContent;
      childNeeded = child.neededWidth;
      childBroken = child.brokenWidth;
    }
    const shrinks = shrinkOf(own, true) > 0;
    const isFluid = typeof own.width === "object" || typeof own.maxWidth === "object";
    if (
      isFluid &&
      child.node.image !== undefined &&
      (shrinks || !oneLine || typeof (own.basis ?? own.width) !== "number")
    ) {
      // An image with a percentage width can be as narrow as its parent likes.
      childMin = childNeeded = childBroken = clampWidth(child, 0, INDEFINITE);
    }
    if (style.row) {
      if (!shrinks) childNeeded = childBroken = childMin;
      if (typeof own.basis === "number") {
        // A child that can't flex from its basis towards its content stays at its basis.
        setRowBase(item, child, INDEFINITE, baseHeight);
        const { base, main } = child;
        const grows = own.grow > 0;
        if (base > childMax ? !shrinks : base < childMax && !grows) childMax = main;
        if (oneLine && (base > childMin ? !shrinks : base < childMin && !grows)) {
          childMin = childNeeded = main;
          childBroken = Math.min(childBroken, main);
          if (!shrinks) childBroken = main;
        }
      }
    }

    const margin = child.marginX;
    if (childBroken < childNeeded) word = Math.max(word, Math.min(child.wordWidth, childNeeded) + margin);
    else if (oneLine) rigid += childNeeded + margin + style.columnGap;
    max = style.row ? max + gap + childMax + margin : Math.max(max, childMax + margin);
    if (oneLine) {
      min += gap + childMin + margin;
      needed += gap + childNeeded + margin;
      broken += gap + childBroken + margin;
    } else {
      min = Math.max(min, childMin + margin);
      needed = Math.max(needed, childNeeded + margin);
      broken = Math.max(broken, childBroken + margin);
    }
    gap = style.columnGap;
  }
  item.maxContent = Math.max(0, max, min) + padX;
  item.minContent = Math.max(0, min) + padX;
  item.neededWidth = Math.max(0, needed) + padX;
  item.brokenWidth = Math.max(0, broken) + padX;
  item.wordWidth = word > 0 ? word + rigid + padX : 0;
}

/** A column that wraps is as wide as its lines together, with each child at its widest. */
function sumColumns(item: Item, baseHeight: number, room: number): void {
  const { style } = item;
  for (let child = item.first; child !== undefined; child = child.next) {
    const height = specifiedHeight(child, baseHeight);
    updateContentWidths(child, height, baseHeight);
    child.cross = widthFor(child, child.maxContent, height, INDEFINITE, baseHeight);
    if (room !== Infinity) setColumnBase(item, child, INDEFINITE, baseHeight);
  }
  breakLines(item, room);
  let total = -style.columnGap;
  for (let start = item.first; start !== undefined;) {
    const end = lineEnd(item, start);
    total += lineWidth(item, start, end) + style.columnGap;
    start = end;
  }
  item.maxContent = Math.max(item.minContent, total + item.padX);
}
