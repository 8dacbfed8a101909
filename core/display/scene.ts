import type { PackedColor } from "../base/color.ts";
import { intersection, union, type Matrix, type Rect } from "../base/geometry.ts";
import { multiply } from "../base/matrix.ts";
import type { DisplayList, DisplayOp, DrawOp, GroupOp } from "./display-list.ts";
import { containsRect, inkBounds, isEmpty, pixelBounds, pointBounds } from "./ink-bounds.ts";
import { sameOp } from "./same-op.ts";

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
  /** From the list's coordinates to device pixels. */
  readonly matrix: Matrix;
  /** For each op of the list. The next scene takes over those that still hold. */
  readonly footprints: readonly Footprint[];
}

/** What follows from an op and the matrix that it is drawn with, whatever clips it. */
interface Footprint {
  readonly op: DisplayOp;
  readonly matrix: Matrix;
  /** The device pixels that it can change, or that it lets through. */
  readonly area: Rect;
  /** The matrix of its members. */
  readonly inner: Matrix;
}

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

export function isGroup(op: DrawOp | LayerOp): op is LayerOp {
  return op.op === "clip" || op.op === "clipPath" || op.op === "opacity";
}

/** `before` is the scene of an earlier list. It saves work, and changes nothing in the result. */
export function placeOps(list: DisplayList, before?: Scene): Scene {
  const { scale, background } = list;
  const pixels = (length: number): number => Math.max(1, Math.round(length * scale) || 0);
  const bounds = { x: 0, y: 0, width: pixels(list.width), height: pixels(list.height) };
  const toDevice: Matrix = before?.matrix[0] === scale ? before.matrix : [scale, 0, 0, scale, 0, 0];
  const known = before?.footprints ?? [];
  const footprints: Footprint[] = [];
  const ops: PlacedOp[] = [];
  let parent: PlacedOp | undefined;
  let matrix = toDevice;
  let clip = bounds;
  const open: { parent: PlacedOp | undefined; matrix: Matrix; clip: Rect; start: number }[] = [];

  const close = (): void => {
    const outer = open.pop();
    if (!outer) return;
    if (parent && parent !== outer.parent) closeGroup(parent, ops, outer.start);
    ({ parent, matrix, clip } = outer);
  };

  for (const given of list.ops) {
    // Up to a change an op is as far from the start as it was, and after it as far from the end.
    const index = footprints.length;
    const footprint =
      reuse(known, index, given, matrix) ??
      reuse(known, index + known.length - list.ops.length, given, matrix) ??
      footprintOf(given, matrix);
    footprints.push(footprint);
    const { op, area } = footprint;
    if (op.op === "pop") {
      close();
    } else if (op.op === "transform") {
      open.push({ parent, matrix, clip, start: ops.length });
      matrix = footprint.inner;
    } else if (isGroup(op)) {
      open.push({ parent, matrix, clip, start: ops.length });
      if (op.op === "opacity" && op.opacity >= 1) continue;
      if (op.op !== "opacity" || !(op.opacity > 0)) clip = within(clip, area);
      ops.push((parent = { op, parent, matrix, bounds: clip, end: 0 }));
    } else if (!isEmpty(clip)) {
      const seen = within(clip, area);
      if (!isEmpty(seen)) ops.push({ op, parent, matrix, bounds: seen, end: ops.length + 1 });
    }
  }
  while (open.length > 0) close();
  return { bounds, background, ops, matrix: toDevice, footprints };
}

function reuse(known: readonly Footprint[], index: number, op: DisplayOp, matrix: Matrix): Footprint | undefined {
  const footprint = index >= 0 && index < known.length ? known[index] : undefined;
  return footprint?.matrix === matrix && sameOp(footprint.op, op) ? footprint : undefined;
}

function footprintOf(op: DisplayOp, matrix: Matrix): Footprint {
  return { op, matrix, area: areaOf(op, matrix), inner: op.op === "transform" ? multiply(matrix, op.matrix) : matrix };
}

function areaOf(op: DisplayOp, matrix: Matrix): Rect {
  if (op.op === "pop" || op.op === "transform" || op.op === "opacity") return NOWHERE;
  if (!isGroup(op)) return inkBounds(op, matrix);
  const area = op.op === "clip" ? op.rect : pointBounds(op.path);
  return isEmpty(area) ? NOWHERE : pixelBounds(area, matrix);
}

function within(clip: Rect, area: Rect): Rect {
  return containsRect(clip, area) ? area : intersection(area, clip);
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
