// Layout in three steps, each of which remembers its answers in the node's `Item` until the node is dirty again:
//   1. prepare.ts, content-widths.ts: how narrow and how wide the content of each box can be, bottom up.
//   2. content-height.ts: how high it is at a width, when a parent asks.
//   3. arrange.ts: final sizes and positions, top down; then floats.ts and bounds.ts.
// Steps 2 and 3 share row.ts, column.ts and flex-lines.ts, which hand out a box's room to its children.
// For a grid, each step hands over to the files named grid-*.

import { arrange } from "./arrange.ts";
import { arrangeFloat } from "./floats.ts";
import { overfullGrids } from "./grid-state.ts";
import type { LayoutNode } from "./layout-node.ts";
import { prepare } from "./prepare.ts";

/** Lays out a tree whose root is exactly the size of the window. Layers inside it are passed over. */
export function layoutRoot(root: LayoutNode, width: number, height: number): void {
  root.x = root.y = 0;
  arrange(prepare(root), width, height, height);
}

/** Lays out a layer as a float in the window. Along an axis with no inset it stands at 0. */
export function layoutLayer(node: LayoutNode, windowWidth: number, windowHeight: number): void {
  arrangeFloat(prepare(node), undefined, windowWidth, windowHeight);
}

/** What layout has had to cut short since the last call, each as the start of a warning about a node. */
export function takeLayoutProblems(): [node: LayoutNode, problem: string][] {
  const problems = [...overfullGrids];
  overfullGrids.clear();
  return problems;
}
