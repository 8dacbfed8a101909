import { lineWidth, setColumnBase } from "./column.ts";
import { breakLines, lineEnd } from "./flex-lines.ts";
import { INDEFINITE } from "./constants.ts";
import { measureGridWidths } from "./grid-measure.ts";
import type { Item } from "./item.ts";
import { recall, reserve } from "./memo.ts";
import { setRowBase } from "./row.ts";
import {
  clampWidth,
  earlyHeight,
  inside,
  isFluidImage,
  shrinkOf,
  specifiedHeight,
  widthFor,
  wrapHeight,
} from "./sizes.ts";

/** The content widths of one child, with its own props applied. Shared, so that asking allocates nothing. */
const asked = { max: 0, min: 0, needed: 0, broken: 0 };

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
    item.brokenWidth = breaks ? Math.min(shaped.minWidth, shaped.style.size) + padX : item.minContent;
    item.wordWidth = breaks ? item.minContent : 0;
  } else if (item.style.grid !== undefined) {
    measureGridWidths(item, inside(height, item.padY));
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
    setAsked(item, child, baseHeight);
    const margin = child.marginX;
    if (asked.broken < asked.needed) word = Math.max(word, Math.min(child.wordWidth, asked.needed) + margin);
    else if (oneLine) rigid += asked.needed + margin + style.columnGap;
    max = style.row ? max + gap + asked.max + margin : Math.max(max, asked.max + margin);
    if (oneLine) {
      min += gap + asked.min + margin;
      needed += gap + asked.needed + margin;
      broken += gap + asked.broken + margin;
    } else {
      min = Math.max(min, asked.min + margin);
      needed = Math.max(needed, asked.needed + margin);
      broken = Math.max(broken, asked.broken + margin);
    }
    gap = style.columnGap;
  }
  item.maxContent = Math.max(0, max, min) + padX;
  item.minContent = Math.max(0, min) + padX;
  item.neededWidth = Math.max(0, needed) + padX;
  item.brokenWidth = Math.max(0, broken) + padX;
  item.wordWidth = word > 0 ? word + rigid + padX : 0;
}

/** Sets `asked` to what a child's props and content make it ask of its parent's width. */
function setAsked(parent: Item, child: Item, baseHeight: number): void {
  const { style } = child;
  const isLimited = style.minWidth !== undefined || style.maxWidth !== undefined;
  if (child.ratio > 0 || child.widthFollowsHeight || isLimited || typeof style.basis === "number") {
    return setAskedInFull(parent, child, baseHeight);
  }
  if (typeof style.width === "number") {
    asked.max = asked.min = asked.needed = asked.broken = Math.max(style.width, child.padX);
    return;
  }
  const isRigid = parent.style.row && style.shrink === 0;
  asked.max = child.maxContent;
  asked.min = child.minContent;
  asked.needed = isRigid ? child.minContent : child.neededWidth;
  asked.broken = isRigid ? child.minContent : child.brokenWidth;
}

function setAskedInFull(parent: Item, child: Item, baseHeight: number): void {
  const { style } = child;
  const { row, wrap } = parent.style;
  const shrinks = shrinkOf(style, true) > 0;
  const height = earlyHeight(parent.style, child, baseHeight);
  updateContentWidths(child, height, baseHeight);
  asked.max = widthFor(child, child.maxContent, height, INDEFINITE, baseHeight);
  asked.min = widthFor(child, child.minContent, height, INDEFINITE, baseHeight);
  asked.needed = widthFor(child, child.neededWidth, height, INDEFINITE, baseHeight);
  asked.broken = widthFor(child, child.brokenWidth, height, INDEFINITE, baseHeight);

  const isFixed = row && !wrap && !shrinks && typeof (style.basis ?? style.width) === "number";
  if (isFluidImage(child) && !isFixed) asked.min = asked.needed = asked.broken = clampWidth(child, 0, INDEFINITE);
  if (!row) return;
  if (!shrinks) asked.needed = asked.broken = asked.min;
  if (typeof style.basis !== "number") return;

  // A child that can't flex from its basis towards its content stays at its basis.
  setRowBase(parent, child, INDEFINITE, baseHeight);
  if (staysAtBasis(child, asked.max)) asked.max = child.main;
  if (wrap || !staysAtBasis(child, asked.min)) return;
  asked.min = asked.needed = child.main;
  asked.broken = shrinks ? Math.min(asked.broken, child.main) : child.main;
}

function staysAtBasis(child: Item, content: number): boolean {
  return child.base > content ? shrinkOf(child.style, true) === 0 : child.base < content && child.style.grow === 0;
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
