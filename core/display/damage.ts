import type { PackedColor } from "../base/color.ts";
import { intersection, sameRect, union, type Matrix, type Rect } from "../base/geometry.ts";
import { multiply } from "../base/matrix.ts";
import type { DisplayList, DrawOp, GroupOp } from "./display-list.ts";
import { inflate, inkBounds, isEmpty, overlaps, pixelBounds, pointBounds } from "./ink-bounds.ts";
import { sameNumbers, sameOp } from "./same-op.ts";

/** A group that is still one after transforms are worked into its members. */
export type LayerOp = Exclude<GroupOp, { op: "transform" }>;

/** An op that shows, and where. */
export interface PlacedOp {
  readonly op: DrawOp | LayerOp;
  readonly parent: PlacedOp | undefined;
  /** From the op's coordinates to device pixels. */
  readonly matrix: Matrix;
  /** The whole device pixels that it can change, within its clips. Never empty. */
  bounds: Rect;
  /** The index after it and all of its members. */
  end: number;
}

/** A display list laid on device pixels, without the ops that can't be seen. */
export interface Scene {
  /** All of the picture. */
  readonly bounds: Rect;
  readonly background: PackedColor;
  readonly ops: readonly PlacedOp[];
}

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };
/** Each rectangle costs a walk over the scene, so more than this many are merged. */
const MAX_RECTS = 8;
/** How many ops may come or go in one place before the rest counts as changed. */
const LOOK_AHEAD = 32;

export function isGroup(op: DrawOp | LayerOp): op is LayerOp {
  return op.op === "clip" || op.op === "clipPath" || op.op === "opacity";
}

export function placeOps(list: DisplayList): Scene {
  const pixels = (length: number): number => Math.max(1, Math.round(length * list.scale) || 0);
  const bounds = { x: 0, y: 0, width: pixels(list.width), height: pixels(list.height) };
  const ops: PlacedOp[] = [];
  let parent: PlacedOp | undefined;
  let matrix: Matrix = [list.scale, 0, 0, list.scale, 0, 0];
  let clip = bounds;
  const open: { parent: PlacedOp | undefined; matrix: Matrix; clip: Rect; start: number }[] = [];

  const close = (): void => {
    const outer = open.pop();
    if (!outer) return;
    if (parent && parent !== outer.parent) closeGroup(parent, ops, outer.start);
    ({ parent, matrix, clip } = outer);
  };

  for (const op of list.ops) {
    if (op.op === "pop") {
      close();
    } else if (op.op === "transform") {
      open.push({ parent, matrix, clip, start: ops.length });
      matrix = multiply(matrix, op.matrix);
    } else if (isGroup(op)) {
      open.push({ parent, matrix, clip, start: ops.length });
      if (op.op === "opacity" && op.opacity >= 1) continue;
      clip = clipWithin(op, matrix, clip);
      ops.push((parent = { op, parent, matrix, bounds: clip, end: 0 }));
    } else if (!isEmpty(clip)) {
      const seen = intersection(inkBounds(op, matrix), clip);
      if (!isEmpty(seen)) ops.push({ op, parent, matrix, bounds: seen, end: ops.length + 1 });
    }
  }
  while (open.length > 0) close();
  return { bounds, background: list.background, ops };
}

function clipWithin(op: LayerOp, matrix: Matrix, clip: Rect): Rect {
  if (op.op === "opacity") return op.opacity > 0 ? clip : NOWHERE;
  const area = op.op === "clip" ? op.rect : pointBounds(op.path);
  return isEmpty(area) ? NOWHERE : intersection(pixelBounds(area, matrix), clip);
}

/** Drops a group with nothing to show, and fits a translucent one to its members. */
function closeGroup(group: PlacedOp, ops: PlacedOp[], start: number): void {
  group.end = ops.length;
  if (ops.length === start + 1) {
    ops.pop();
  } else if (group.op.op === "opacity") {
    group.bounds = ops
      .slice(start + 1)
      .filter((member) => !isGroup(member.op))
      .map((member) => member.bounds)
      .reduce(union);
  }
}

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
    sameRect(a.bounds, b.bounds) &&
    (a.parent ? b.parent !== undefined && partners.get(a.parent) === b.parent : !b.parent) &&
    sameNumbers(a.matrix, b.matrix) &&
    sameOp(a.op, b.op);

  let [i, j] = [0, 0];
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
