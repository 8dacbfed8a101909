import { EPSILON } from "./constants.ts";
import type { Item } from "./item.ts";
import { shrinkOf } from "./sizes.ts";

// A line is the children from `start` up to `end`, which is the start of the next line or undefined.

/** Marks the children that start a line of a wrapping parent, from their unflexed `main` sizes. */
export function breakLines(parent: Item, room: number): void {
  const { row, columnGap, rowGap } = parent.style;
  const gap = row ? columnGap : rowGap;
  let used = 0;
  for (let child = parent.first; child !== undefined; child = child.next) {
    const size = child.main + (row ? child.marginX : child.marginY);
    child.startsLine = child === parent.first || used + gap + size > room + EPSILON;
    used = child.startsLine ? size : used + gap + size;
  }
}

export function lineEnd(parent: Item, start: Item): Item | undefined {
  if (!parent.style.wrap) return undefined;
  let end = start.next;
  while (end !== undefined && !end.startsLine) end = end.next;
  return end;
}

/** The length of a line, with its margins and gaps. */
export function lineLength(parent: Item, start: Item, end: Item | undefined): number {
  const { row, columnGap, rowGap } = parent.style;
  const gap = row ? columnGap : rowGap;
  let length = -gap;
  for (let child = start; child !== end; child = child.next!) {
    length += gap + child.main + (row ? child.marginX : child.marginY);
  }
  return length;
}

/** Grows or shrinks the `main` sizes of a line to fill `room`: "Resolving Flexible Lengths" in CSS Flexbox. */
export function flexLine(parent: Item, start: Item, end: Item | undefined, room: number): void {
  const { row } = parent.style;
  let free = room - lineLength(parent, start, end);
  if (Math.abs(free) < EPSILON) return;
  const growing = free > 0;

  let flexing = 0;
  for (let child = start; child !== end; child = child.next!) {
    child.frozen = growing
      ? child.style.grow === 0 || child.base > child.main
      : shrinkOf(child.style, row) === 0 || child.base < child.main;
    if (child.frozen) continue;
    free += child.main - child.base;
    flexing++;
  }

  const initialFree = free;
  while (flexing > 0) {
    let factors = 0;
    let weights = 0;
    for (let child = start; child !== end; child = child.next!) {
      if (child.frozen) continue;
      factors += growing ? child.style.grow : shrinkOf(child.style, row);
      weights += weightOf(child, growing, row);
    }
    // Factors that add up to less than 1 take only that share of the space.
    const shared = factors < 1 && Math.abs(initialFree * factors) < Math.abs(free) ? initialFree * factors : free;
    const unit = weights > 0 && shared > 0 === growing ? shared / weights : 0;

    let violation = 0;
    for (let child = start; child !== end; child = child.next!) {
      if (child.frozen) continue;
      const target = child.base + unit * weightOf(child, growing, row);
      child.main = Math.max(child.min, Math.min(child.max, target));
      violation += child.main - target;
    }
    if (Math.abs(violation) < EPSILON) return;

    const before = flexing;
    for (let child = start; child !== end; child = child.next!) {
      if (child.frozen) continue;
      const target = child.base + unit * weightOf(child, growing, row);
      if (!((child.main - target) * Math.sign(violation) > EPSILON)) continue;
      child.frozen = true;
      free -= child.main - child.base;
      flexing--;
    }
    // Sizes that overflow to infinity compare as unequal, and would never freeze.
    if (flexing === before) return;
  }
}

function weightOf(child: Item, growing: boolean, row: boolean): number {
  return growing ? child.style.grow : shrinkOf(child.style, row) * (child.base - (row ? child.padX : child.padY));
}
