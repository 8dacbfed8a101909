import { intersection, union, type Matrix, type Point, type Rect, type Size } from "../base/geometry.ts";
import { invert, mapDistance, mapPoint, mapRect, multiply, translation } from "../base/matrix.ts";
import type { Padding } from "../motion/look.ts";
import { matrixOf } from "../style/transform.ts";
import type { Box } from "./box.ts";
import type { Scope } from "./scope.ts";
import type { Tree } from "./tree.ts";

/** The text that a span is part of; any other box itself. */
export function blockOf(box: Box): Box {
  while (box.kind === "span") box = box.parentBox!;
  return box;
}

/** Whether a box is `outer`, or moves and scrolls with it. */
export function isAround(outer: Box, inner: Box | undefined): boolean {
  while (inner && inner !== outer) inner = inner.container;
  return inner === outer;
}

/** Where layout and scrolling have put a box's corner in the window, before any transform. */
export function layoutOrigin(box: Box): Point {
  let { x, y } = box;
  for (let outer = box.container; outer; outer = outer.container) {
    x += outer.x - outer.scrollX;
    y += outer.y - outer.scrollY;
  }
  return { x, y };
}

/**
 * From a box's own coordinates to the window's, or to those of `within`, a box around it. A box's own coordinates start
 * at its top left corner, and are moved, turned and scaled along with it.
 */
export function matrixFrom(box: Box, within?: Box): Matrix {
  let inner: Matrix | undefined;
  let x = 0;
  let y = 0;
  for (let at: Box | undefined = box; at; at = at.container) {
    const scrollX = at === box ? 0 : at.scrollX;
    const scrollY = at === box ? 0 : at.scrollY;
    if (at === within || at.transform) {
      const moved = translation(x - scrollX, y - scrollY);
      inner = inner ? multiply(moved, inner) : moved;
      if (at === within) return inner;
      inner = multiply(matrixOf(at.transform!, at), inner);
      x = at.x;
      y = at.y;
    } else {
      x += at.x - scrollX;
      y += at.y - scrollY;
    }
  }
  return inner ? multiply(translation(x, y), inner) : translation(x, y);
}

/** A point of the window in a box's own coordinates. Undefined while a scale of 0 flattens the box. */
export function pointIn(box: Box, point: Point): Point | undefined {
  const inverse = invert(matrixFrom(box));
  return inverse && mapPoint(inverse, point);
}

/** A distance across the window in a box's own coordinates. */
export function distanceIn(box: Box, distance: Point): Point {
  const inverse = invert(matrixFrom(box));
  return inverse ? mapDistance(inverse, distance) : { x: 0, y: 0 };
}

/** One step of `pointIn`, for a walk down the tree: `x` and `y` count from where the box's own `x` and `y` do. */
export function pointInChild(box: Box, x: number, y: number): Point | undefined {
  const point = { x: x - box.x, y: y - box.y };
  if (!box.transform) return point;
  const inverse = invert(matrixOf(box.transform, box));
  return inverse && mapPoint(inverse, point);
}

/** Around a box, in the coordinates that its `x` and `y` are in. */
export function rectInParent(box: Box): Rect {
  const { x, y, width, height, transform } = box;
  if (!transform) return { x, y, width, height };
  return mapRect(multiply(translation(x, y), matrixOf(transform, box)), { x: 0, y: 0, width, height });
}

/** The area inside the padding, from the box's own corner. */
export function contentRect({ width, height }: Size, layout: Padding): Rect {
  return {
    x: layout.padLeft,
    y: layout.padTop,
    width: Math.max(0, width - layout.padLeft - layout.padRight),
    height: Math.max(0, height - layout.padTop - layout.padBottom),
  };
}

/** What a span covers, from its text's corner: a rectangle for each line. */
export function spanRects(span: Box): Rect[] {
  const block = blockOf(span);
  let start: number | undefined;
  let end = 0;
  let offset = 0;
  for (const run of block.text?.runs ?? []) {
    if (span.contains(run.owner)) [start, end] = [start ?? offset, offset + run.length];
    offset += run.length;
  }
  if (start === undefined || !block.shaped) return [];
  const content = contentRect(block, block.layout);
  return block.shaped
    .layoutAt(content.width)
    .rangeRects(start, end)
    .map((rect) =>
      block.textStyle.vertical
        ? { x: content.width - rect.y - rect.height, y: rect.x, width: rect.height, height: rect.width }
        : rect,
    )
    .map((rect) => ({ ...rect, x: rect.x + content.x, y: rect.y + content.y }));
}

/** What a box covers in its own coordinates, or a span in those of its text. Undefined until it has been laid out. */
export function ownRect(box: Box): Rect | undefined {
  const block = blockOf(box);
  if (block.layoutCache === undefined) return undefined;
  return box === block ? { x: 0, y: 0, width: box.width, height: box.height } : around(spanRects(box));
}

/** Around a box in the window, on screen or not. */
export function windowRect(box: Box): Rect | undefined {
  return rectWithin(box, undefined);
}

/** Around a box, in the coordinates of a box around it or of the window. */
export function rectWithin(box: Box, within: Box | undefined): Rect | undefined {
  const rect = ownRect(box);
  return rect && mapRect(matrixFrom(blockOf(box), within), rect);
}

/** The boxes that a box or a component drew in the last good pass. Its layers count only if it drew nothing else. */
export function placedBoxes(scope: Scope, tree: Tree): Box[] {
  const boxes = scope.outerBoxes(tree.goodPass);
  const inPlace = boxes.filter((box) => !box.layout.layer);
  return inPlace.length > 0 ? inPlace : boxes;
}

/** Around some boxes, in the coordinates of the window or of a box around them all. */
export function rectAround(boxes: readonly Box[], within?: Box): Rect | undefined {
  return around(boxes.flatMap((box) => rectWithin(box, within) ?? []));
}

function around(rects: readonly Rect[]): Rect | undefined {
  return rects.length > 0 ? rects.reduce(union) : undefined;
}

/** The part of the window in which a box can show: what the window and the clips around the box leave. */
export function clipAround(box: Box, root: Box): Rect {
  let clip: Rect = { x: 0, y: 0, width: root.width, height: root.height };
  for (let outer = box.container; outer; outer = outer.container) {
    if (outer.layout.clip) clip = intersection(clip, windowRect(outer) ?? clip);
  }
  return clip;
}

/** Whether the window and the clips around a box leave any of it. One without width or height counts as a line. */
export function isBoxInView(box: Box, root: Box): boolean {
  const rect = windowRect(box);
  if (!rect) return false;
  const clip = clipAround(box, root);
  const overlaps = (start: number, length: number, from: number, room: number): boolean =>
    room > 0 && (length > 0 ? start < from + room && start + length > from : start >= from && start <= from + room);
  return overlaps(rect.x, rect.width, clip.x, clip.width) && overlaps(rect.y, rect.height, clip.y, clip.height);
}

/** The first box in source order that passes a test, layers and spans included. */
export function findBox(box: Box, test: (box: Box) => boolean): Box | undefined {
  if (test(box)) return box;
  for (const child of box.children) {
    const found = findBox(child, test);
    if (found) return found;
  }
  return undefined;
}
