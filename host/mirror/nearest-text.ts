import { clamp } from "../../core/base/geometry.ts";
import type { Box } from "../../core/tree/box.ts";
import { contentRect, pointInChild, rectInParent } from "../../core/tree/placement.ts";

export interface TextPlace {
  readonly box: Box;
  readonly offset: number;
}

function gap(position: number, start: number, length: number): number {
  return Math.abs(position - clamp(position, start, start + length));
}

function offsetAt(box: Box, x: number, y: number): number {
  const content = contentRect(box, box.layout);
  const layout = box.shaped!.layoutAt(content.width);
  const [along, across] = box.textStyle.vertical
    ? [y - content.y, content.x + content.width - x]
    : [x - content.x, y - content.y];
  if (across < 0) return 0;
  return across > layout.height ? box.text!.value.length : layout.positionAt(along, across).offset;
}

/**
 * The place in a text that a point, given in the box's own coordinates, stands for. As in a page, that is in the nearest
 * child along each row or column on the way down, so a drag between two paragraphs stays in their column.
 */
export function nearestText(box: Box, x: number, y: number, accepts: (text: Box) => boolean): TextPlace | undefined {
  if (box.kind === "text") return accepts(box) ? { box, offset: offsetAt(box, x, y) } : undefined;
  const { clip, row, wrap } = box.layout;
  const innerX = (clip ? clamp(x, 0, box.width) : x) + box.scrollX;
  const innerY = (clip ? clamp(y, 0, box.height) : y) + box.scrollY;
  const ranked = box.paintOrder.toReversed().map((child) => {
    const rect = rectInParent(child);
    const gaps = [gap(innerY, rect.y, rect.height), gap(innerX, rect.x, rect.width)];
    const [main, cross] = (row === wrap ? gaps : gaps.reverse()) as [number, number];
    return { child, main, cross };
  });
  for (const { child } of ranked.sort((a, b) => a.main - b.main || a.cross - b.cross)) {
    const at = pointInChild(child, innerX, innerY);
    const place = at && nearestText(child, at.x, at.y, accepts);
    if (place) return place;
  }
  return undefined;
}
