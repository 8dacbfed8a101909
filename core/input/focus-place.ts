import type { Box } from "../tree/box.ts";

/** Where Tab goes on from: a box, or the gap that a box has left before or after another. */
export interface TabOrigin {
  readonly box: Box;
  readonly side: "on" | "before" | "after";
}

/** A box with the siblings that it and its ancestors had, so that its place can be found after it is gone. */
export class FocusPlace {
  readonly box: Box;
  /** From the inside out. A pass replaces an array of children and never changes it, so these need no copy. */
  private readonly path: { child: Box; parent: Box; siblings: readonly Box[] }[] = [];

  constructor(box: Box) {
    this.box = box;
    for (let child = box; child.parentBox; child = child.parentBox)
      this.path.push({ child, parent: child.parentBox, siblings: child.parentBox.children });
  }

  get origin(): TabOrigin {
    const step = this.box.isAttached ? undefined : this.path.find(({ parent }) => parent.isAttached);
    if (!step) return { box: this.box, side: "on" };
    const { child, parent, siblings } = step;
    const now = new Set(parent.children);
    // Whatever has taken its place comes after the sibling that was before it.
    const previous = siblings.slice(0, siblings.indexOf(child)).findLast((box) => now.has(box));
    if (previous) return { box: previous, side: "after" };
    return parent.children[0] ? { box: parent.children[0], side: "before" } : { box: parent, side: "on" };
  }
}
