import { packColor, type PackedColor } from "../base/color.ts";
import type { Point } from "../base/geometry.ts";
import { overflows } from "../scroll/offsets.ts";
import { BAR_WIDTH, scrollbarsOf, type Scrollbar } from "../scroll/scrollbar-geometry.ts";
import type { Box } from "../tree/box.ts";
import { snapRect } from "./box-ops.ts";
import type { Recording } from "./recording.ts";

const EDGE_GAP = 2;
const THIN = 5;
const THICK = 8;

/** A middle grey shows on light and dark grounds alike. */
function grey(alpha: number): PackedColor {
  return packColor(0.5, 0.52, 0.56, alpha);
}

/** Draws a box's scrollbars over its content. `corner` is its top left corner. */
export function addScrollbars({ parts: { pointer, scrolling }, ops, scale }: Recording, box: Box, corner: Point): void {
  if (!overflows(box)) return;
  for (const bar of scrollbarsOf(box)) {
    const isThis = (other: Pick<Scrollbar, "box" | "axis"> | undefined): boolean =>
      other?.box === box && other.axis === bar.axis;
    const isHeld = isThis(scrolling.bars.held);
    const isLit = isHeld || isThis(pointer.hoveredBar);
    const thickness = isLit ? THICK : THIN;
    const add = (start: number, length: number, ink: PackedColor): void => {
      const inset = bar.axis === "y" && box.rtl ? EDGE_GAP : BAR_WIDTH - EDGE_GAP - thickness;
      const [x, y, width, height] =
        bar.axis === "y"
          ? [bar.track.x + inset, start, thickness, length]
          : [start, bar.track.y + inset, length, thickness];
      const radius = thickness / 2;
      const rect = snapRect(corner.x + x, corner.y + y, width, height, [radius, radius, radius, radius], scale);
      ops.push({ op: "fill", rect, ink });
    };
    if (isLit) add(bar.travelStart, bar.travel + bar.thumbLength, grey(0.18));
    add(bar.thumbStart, bar.thumbLength, grey(isHeld ? 1 : isLit ? 0.85 : 0.6));
  }
}
