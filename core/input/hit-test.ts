import { containsPoint } from "../base/geometry.ts";
import { overflows } from "../scroll/offsets.ts";
import { scrollbarAt } from "../scroll/scrollbar-geometry.ts";
import type { Box } from "../tree/box.ts";
import { pointInChild, spanRects } from "../tree/placement.ts";
import type { Tree } from "../tree/tree.ts";

/**
 * The topmost box at a point of the window, as the last good pass laid it out. Never the root. With `bars`, a
 * scrollbar covers the content under it, and counts as its scroller.
 */
export function hitTest({ root, registry }: Tree, x: number, y: number, bars = true): Box | undefined {
  if (x < 0 || y < 0 || x >= root.width || y >= root.height) return undefined;
  return hitAny(registry.layers, x, y, false, bars) ?? hitAny(root.paintOrder, x, y, false, bars);
}

function hitAny(boxes: readonly Box[], x: number, y: number, clickThrough: boolean, bars: boolean): Box | undefined {
  for (let index = boxes.length - 1; index >= 0; index--) {
    const box = boxes[index]!;
    const fromTop = y - box.y;
    if (fromTop < box.boundsTop || fromTop >= box.boundsBottom) continue;
    const fromLeft = x - box.x;
    if (fromLeft < box.boundsLeft || fromLeft >= box.boundsRight) continue;
    const own = pointInChild(box, x, y);
    const hit = own && hitBox(box, own.x, own.y, box.style.clickThrough ?? clickThrough, bars);
    if (hit) return hit;
  }
  return undefined;
}

function hitBox(box: Box, x: number, y: number, clickThrough: boolean, bars: boolean): Box | undefined {
  const isInside = isInShape(box, x, y);
  if (box.layout.clip && !isInside) return undefined;
  if (bars && !clickThrough && overflows(box) && scrollbarAt(box, x, y)) return box;
  const inner = hitAny(box.paintOrder, x + box.scrollX, y + box.scrollY, clickThrough, bars);
  if (inner || !isInside || clickThrough) return inner;
  return hitSpan(box, x, y);
}

function hitSpan(box: Box, x: number, y: number): Box {
  if (box.kind === "box") return box;
  const span = box.children.find((child) => spanRects(child).some((rect) => containsPoint(rect, x, y)));
  return span ? hitSpan(span, x, y) : box;
}

/** As in CSS, what a rounded corner cuts off is not part of the box. */
function isInShape({ width, height, style }: Box, x: number, y: number): boolean {
  if (x < 0 || y < 0 || x >= width || y >= height) return false;
  const isRight = x > width / 2;
  const isBottom = y > height / 2;
  const corner = isBottom ? (isRight ? 2 : 3) : isRight ? 1 : 0;
  const radius = Math.min(style.paint.radius[corner], width / 2, height / 2);
  const dx = radius - (isRight ? width - x : x);
  const dy = radius - (isBottom ? height - y : y);
  return dx <= 0 || dy <= 0 || dx * dx + dy * dy <= radius * radius;
}
