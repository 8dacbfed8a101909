import type { Rect } from "../base/geometry.ts";
import { mapRect } from "../base/matrix.ts";
import { inflate } from "../display/ink-bounds.ts";
import { matrixOf } from "../style/transform.ts";
import type { Box } from "./box.ts";

type Bounds = Pick<Box, "boundsLeft" | "boundsTop" | "boundsRight" | "boundsBottom">;

function boundsRect({ boundsLeft, boundsTop, boundsRight, boundsBottom }: Bounds): Rect {
  return { x: boundsLeft, y: boundsTop, width: boundsRight - boundsLeft, height: boundsBottom - boundsTop };
}

/**
 * Culling and hit testing skip a subtree by its bounds, which layout works out with no regard to transforms. This
 * makes them cover what is really drawn, and puts layout's own back before it runs again.
 */
export class TransformedBounds {
  private readonly laidOut = new Map<Box, Bounds>();

  release(): void {
    for (const [box, bounds] of this.laidOut) Object.assign(box, bounds);
    this.laidOut.clear();
  }

  /** `transformed` has inner boxes first. `inkReach` is how far a shadow can reach, which grows with its box. */
  apply(transformed: readonly Box[], inkReach: number): void {
    for (const box of transformed) {
      const { x, y, width, height } = mapRect(matrixOf(box.transform!, box), inflate(boundsRect(box), inkReach));
      if (!Number.isFinite(x + y + width + height)) continue;
      this.set(box, x, y, x + width, y + height);
      for (let inner: Box | undefined = box; inner;) inner = this.widenAround(inner);
    }
  }

  /** Gives the box around `inner`, if that has grown and the one around it must follow now. */
  private widenAround(inner: Box): Box | undefined {
    const outer = inner.container;
    if (!outer || outer.layout.clip) return undefined;
    const { boundsLeft, boundsTop, boundsRight, boundsBottom } = outer;
    const left = Math.min(boundsLeft, inner.x + inner.boundsLeft);
    const top = Math.min(boundsTop, inner.y + inner.boundsTop);
    const right = Math.max(boundsRight, inner.x + inner.boundsRight);
    const bottom = Math.max(boundsBottom, inner.y + inner.boundsBottom);
    if (left === boundsLeft && top === boundsTop && right === boundsRight && bottom === boundsBottom) return undefined;
    this.set(outer, left, top, right, bottom);
    return outer.transform ? undefined : outer;
  }

  private set(box: Box, left: number, top: number, right: number, bottom: number): void {
    const { boundsLeft, boundsTop, boundsRight, boundsBottom } = box;
    if (!this.laidOut.has(box)) this.laidOut.set(box, { boundsLeft, boundsTop, boundsRight, boundsBottom });
    box.boundsLeft = left;
    box.boundsTop = top;
    box.boundsRight = right;
    box.boundsBottom = bottom;
  }
}
