import { sameRect, union, type Rect } from "../base/geometry.ts";
import { inflate, overlaps } from "./ink-bounds.ts";
import { sameNumbers, sameOp } from "./same-op.ts";
import { isGroup, type PlacedOp, type Scene } from "./scene.ts";

/** Each rectangle costs a walk over the scene, so more than this many are merged. */
const MAX_RECTS = 8;
/** How many ops may come or go in one place before the rest counts as changed. */
const LOOK_AHEAD = 32;

/** The device pixels that may differ between two scenes: no rectangles, a few that don't overlap, or one for all. */
export function findDamage(before: Scene | undefined, after: Scene): Rect[] {
  if (!before || before.background !== after.background || !sameRect(before.bounds, after.bounds)) {
    return [after.bounds];
  }
  const rects: Rect[] = [];
  forEachUnmatched(before.ops, after.ops, (placed) => {
    // A group's members never match when it doesn't, so they stand for it.
    if (!isGroup(placed.op)) addRect(rects, placed.bounds);
  });
  const damaged = rects.reduce((sum, rect) => sum + areaOf(rect), 0);
  return damaged > 0.6 * areaOf(after.bounds) ? [after.bounds] : rects;
}

/** Pairs equal ops in order. A pixel that no op without a partner touches gets the same ink from both lists. */
function forEachUnmatched(
  before: readonly PlacedOp[],
  after: readonly PlacedOp[],
  visit: (placed: PlacedOp) => void,
): void {
  const partners = new Map<PlacedOp, PlacedOp>();
  const matches = (a: PlacedOp | undefined, b: PlacedOp | undefined): boolean =>
    a !== undefined &&
    b !== undefined &&
    (a.bounds === b.bounds || sameRect(a.bounds, b.bounds)) &&
    (a.parent ? b.parent !== undefined && partners.get(a.parent) === b.parent : !b.parent) &&
    sameNumbers(a.matrix, b.matrix) &&
    sameOp(a.op, b.op);

  let i = 0;
  let j = 0;
  while (i < before.length && j < after.length) {
    const a = before[i]!;
    const b = after[j]!;
    if (matches(a, b)) {
      if (isGroup(a.op)) partners.set(a, b);
      i++;
      j++;
      continue;
    }
    // If this is the only change, the lists go on together at the same distance from their ends.
    const surplus = before.length - i - (after.length - j);
    let [gone, added] = [1, 1];
    for (let skip = 1; skip <= LOOK_AHEAD + 1; skip++) {
      const distance = skip > LOOK_AHEAD ? Math.abs(surplus) : skip;
      if (matches(before[i + distance], b)) [gone, added] = [distance, 0];
      else if (matches(a, after[j + distance])) [gone, added] = [0, distance];
      else continue;
      break;
    }
    while (gone-- > 0) visit(before[i++]!);
    while (added-- > 0) visit(after[j++]!);
  }
  before.slice(i).forEach(visit);
  after.slice(j).forEach(visit);
}

function areaOf(rect: Rect): number {
  return rect.width * rect.height;
}

/** Keeps `rects` few, and apart from each other. */
function addRect(rects: Rect[], added: Rect): void {
  const reach = inflate(added, 1);
  let index = rects.findIndex((rect) => overlaps(rect, reach));
  if (index < 0 && rects.length === MAX_RECTS) {
    const growth = rects.map((rect) => areaOf(union(rect, added)) - areaOf(rect));
    index = growth.indexOf(Math.min(...growth));
  }
  if (index < 0) rects.push(added);
  else addRect(rects, union(rects.splice(index, 1)[0]!, added));
}
