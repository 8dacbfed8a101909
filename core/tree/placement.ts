import type { Padding } from "../motion/look.ts";
import type { Box } from "./box.ts";
import type { Scope } from "./scope.ts";
import type { Tree } from "./tree.ts";
import { intersection, union, type Point, type Rect, type Size } from "../base/geometry.ts";

/** The text that a span is part of; any other box itself. */
export function blockOf(box: Box): Box {
  while (box.kind === "span") box = box.parentBox!;
  return box;
}

/** Where a box's top left corner is in the window, scrolling included. */
export function windowOrigin(box: Box): Point {
  let { x, y } = box;
  for (let outer = box.container; outer; outer = outer.container) {
    x += outer.x - outer.scrollX;
    y += outer.y - outer.scrollY;
  }
  return { x, y };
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

/** In window coordinates, on screen or not. Undefined until the box has been laid out. */
export function windowRect(box: Box): Rect | undefined {
  const block = blockOf(box);
  if (block.layoutCache === undefined) return undefined;
  const { x, y } = windowOrigin(block);
  if (box === block) return { x, y, width: box.width, height: box.height };
  const rects = spanRects(box);
  const around = rects.length > 0 ? rects.reduce(union) : undefined;
  return around && { ...around, x: around.x + x, y: around.y + y };
}

/** Around all that a box or a component drew in the last good pass. Its layers count only if it drew nothing else. */
export function scopeRect(scope: Scope, tree: Tree): Rect | undefined {
  const boxes = scope.outerBoxes(tree.goodPass);
  const inPlace = boxes.filter((box) => !box.layout.layer);
  const rects = (inPlace.length > 0 ? inPlace : boxes).flatMap((box) => windowRect(box) ?? []);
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

/** The first box in source order that passes a test, layers and spans included. */
export function findBox(box: Box, test: (box: Box) => boolean): Box | undefined {
  if (test(box)) return box;
  for (const child of box.children) {
    const found = findBox(child, test);
    if (found) return found;
  }
  return undefined;
}
