import { clamp, type Point } from "../base/geometry.ts";
import type { Box } from "../tree/box.ts";
import { layoutOrigin } from "../tree/placement.ts";
import type { Tree } from "../tree/tree.ts";
import { closest, type Axis } from "./offsets.ts";

function axisOf({ style }: Box): Axis {
  return style.sticky === "x" ? "x" : "y";
}

function scrollerOf(box: Box): Box | undefined {
  const axis = axisOf(box);
  return closest(box.container, ({ layout }) => (axis === "x" ? layout.scrollX : layout.scrollY));
}

/** How far a sticky box must move to stay in its scroller's view, without leaving its parent. */
function shiftOf(box: Box, scroller: Box): number {
  const parent = box.container!;
  const [at, view] = [layoutOrigin(box), layoutOrigin(scroller)];
  const within = (hidden: number, room: number): number => clamp(hidden, 0, parent === scroller ? Infinity : room);
  if (axisOf(box) === "y") return within(view.y - at.y, parent.height - parent.layout.padBottom - box.y - box.height);
  if (scroller.rtl) return -within(at.x + box.width - view.x - scroller.width, box.x - parent.layout.padLeft);
  return within(view.x - at.x, parent.width - parent.layout.padRight - box.x - box.width);
}

/** Moves sticky boxes from where layout put them, and back before the next layout. */
export class Stickies {
  private readonly moved = new Map<Box, Point>();
  private readonly tree: Tree;

  constructor(tree: Tree) {
    this.tree = tree;
  }

  release(): void {
    for (const [box, rest] of this.moved) Object.assign(box, rest);
    this.moved.clear();
  }

  stick(): void {
    this.release();
    for (const box of this.tree.registry.stickies) {
      const scroller = scrollerOf(box);
      const shift = scroller ? shiftOf(box, scroller) : 0;
      if (shift === 0) continue;
      this.moved.set(box, { x: box.x, y: box.y });
      box[axisOf(box)] += shift;
    }
  }

  /** How much of a scroller's start sticky boxes can cover while `target`, a box inside it, is there. */
  cover(scroller: Box, target: Box): Point {
    const cover = { x: 0, y: 0 };
    for (const box of this.tree.registry.stickies) {
      if (!box.container?.contains(target) || box.contains(target) || scrollerOf(box) !== scroller) continue;
      const axis = axisOf(box);
      cover[axis] = Math.max(cover[axis], axis === "x" ? box.width : box.height);
    }
    return cover;
  }
}

/** The height of a sticky header that stays for the whole of a scroller's way. */
export function headerHeight(scroller: Box): number {
  const first = scroller.children[0];
  return first?.style.sticky && axisOf(first) === "y" ? first.height : 0;
}
