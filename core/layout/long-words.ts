import { EPSILON } from "./constants.ts";
import type { Item } from "./item.ts";
import { shrinkOf } from "./sizes.ts";

/** The least width of an item's content in `room`: words stay whole unless one of them is too wide even alone. */
export function leastWidth(item: Item, room: number): number {
  if (item.wordWidth === 0 || item.wordWidth <= room + EPSILON) return item.neededWidth;
  if (item.node.shaped !== undefined) return Math.max(room, item.padX);
  // What is rigid overflows anyway, and the words aren't to blame.
  if (item.brokenWidth >= room && item.wordWidth - item.brokenWidth <= room) return item.neededWidth;
  return Math.min(item.neededWidth, Math.max(room, item.brokenWidth));
}

function canBreak(child: Item): boolean {
  const { style } = child;
  if (child.wordWidth === 0 || style.minWidth !== undefined || child.ratio > 0) return false;
  return child.brokenWidth < child.min && shrinkOf(style, true) > 0;
}

function isTooWide(child: Item, room: number): boolean {
  return canBreak(child) && Math.min(child.wordWidth, child.min) + child.marginX > room + EPSILON;
}

/**
 * Narrows the children of an overflowing line that hold a word too wide for it. A word is too wide if it would not
 * fit with all the other texts gone, so a row of many short labels overflows instead.
 */
export function breakLongWords(start: Item, end: Item | undefined, room: number, gap: number): void {
  let roomForWords = room;

  for (let child = start; child !== end; child = child.next!) {
    if (!canBreak(child)) roomForWords -= child.main + child.marginX + gap;
  }

  let spare = room + gap;
  let tooWide = 0;
  for (let child = start; child !== end; child = child.next!) {
    const narrows = isTooWide(child, roomForWords);
    if (narrows) tooWide++;
    spare -= (narrows ? child.brokenWidth : child.main) + child.marginX + gap;
  }
  if (tooWide === 0) return;

  const share = spare / tooWide;
  const helps = share > -EPSILON;
  for (let child = start; child !== end; child = child.next!) {
    if (!isTooWide(child, roomForWords)) continue;
    child.main = Math.min(child.main, helps ? child.brokenWidth + share : leastWidth(child, room - child.marginX));
  }
}
