import { limits } from "../base/limits.ts";

/** A caught error counts as this many components, for each boundary around it. */
const CATCH_COST = 25;
const HINT = "Does a component draw more than one of itself?";

/** No boundary contains this error: every frame would take seconds to run into it again. */
export class ComponentLimitError extends RangeError {}

/** Counts the components, lists and function children of a pass, to stop a recursion that branches. */
export class ComponentCount {
  private total = 0;
  /** The deep ones since the last box, which is known by the pass's count of boxes. */
  private boxless = 0;
  private lastBox = 0;

  reset(): void {
    this.total = this.boxless = this.lastBox = 0;
  }

  /** `depth` is how many stand between it and the box around it. */
  add(depth: number, boxCount: number): void {
    this.spend(1);
    // A flat list may well have a great many rows that draw nothing.
    if (depth <= limits.flatComponentDepth) return;
    if (boxCount !== this.lastBox) this.boxless = 0;
    this.lastBox = boxCount;
    if (++this.boxless > limits.boxlessComponents) {
      throw new ComponentLimitError(`The UI is past the limit of 500,000 nested components that draw no box. ${HINT}`);
    }
  }

  /** A fallback that tries again doubles the work on each level, and builds few components for all its errors. */
  addCatch(boundaries: number): void {
    this.spend(boundaries * CATCH_COST);
  }

  private spend(cost: number): void {
    if ((this.total += cost) > limits.components) {
      throw new ComponentLimitError(`The UI is past the limit of 5,000,000 components in a pass. ${HINT}`);
    }
  }
}
