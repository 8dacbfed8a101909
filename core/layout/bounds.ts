import { measureLeaf } from "./content-height.ts";
import { EPSILON } from "./constants.ts";
import type { Item } from "./item.ts";
import type { LayoutNode } from "./layout-node.ts";
import { pixels } from "./sizes.ts";

/** Sets the bounds and the overflow of an item whose children are in place. */
export function setBounds(item: Item): void {
  const { node, style } = item;
  node.boundsLeft = node.boundsTop = node.overflowX = node.overflowY = 0;
  node.boundsRight = node.width;
  node.boundsBottom = node.height;
  const scrolls = style.scrollX || style.scrollY;
  if (style.clip && !scrolls) return;

  if (node.shaped !== undefined) includeText(item, scrolls);
  for (let child = item.first; child !== undefined; child = child.next) include(node, child.node);
  for (let child = item.firstFloat; child !== undefined; child = child.next) include(node, child.node);
  if (scrolls) turnBoundsIntoOverflow(item);
}

function include(node: LayoutNode, child: LayoutNode): void {
  const { x, y } = child;
  if (x + child.boundsLeft < node.boundsLeft) node.boundsLeft = x + child.boundsLeft;
  if (y + child.boundsTop < node.boundsTop) node.boundsTop = y + child.boundsTop;
  if (x + child.boundsRight > node.boundsRight) node.boundsRight = x + child.boundsRight;
  if (y + child.boundsBottom > node.boundsBottom) node.boundsBottom = y + child.boundsBottom;
}

function includeText(item: Item, withEndPadding: boolean): void {
  const { node, style } = item;
  measureLeaf(item, node.width);
  const bottom = item.contentHeight - (withEndPadding ? 0 : style.padBottom);
  if (bottom > node.height) node.boundsBottom = bottom;
  // Only a text that doesn't wrap can be wider than its box.
  if (node.shaped!.style.wrap || item.minContent <= node.width) return;
  const excess = item.minContent - node.width - (withEndPadding ? 0 : node.rtl ? style.padLeft : style.padRight);
  if (excess <= 0) return;
  if (node.rtl) node.boundsLeft = -excess;
  else node.boundsRight += excess;
}

function turnBoundsIntoOverflow(item: Item): void {
  const { node, style } = item;
  let { boundsLeft: left, boundsRight: right, boundsBottom: bottom } = node;
  if (item.gridState !== undefined) {
    // A grid scrolls to the end of its tracks, also of those that are empty.
    const { columns, rows } = item.gridState;
    const reach = columns.end + item.padX;
    left = Math.min(left, node.width - reach);
    right = Math.max(right, reach);
    bottom = Math.max(bottom, rows.end + item.padY);
  }
  for (let child = item.gridState ? undefined : item.first; child !== undefined; child = child.next) {
    const { x, y, width, height } = child.node;
    left = Math.min(left, x - pixels(child.style.marginLeft) - style.padLeft);
    right = Math.max(right, x + width + pixels(child.style.marginRight) + style.padRight);
    bottom = Math.max(bottom, y + height + pixels(child.style.marginBottom) + style.padBottom);
  }
  const overflowX = node.rtl ? -left : right - node.width;
  const overflowY = bottom - node.height;
  if (style.scrollX && overflowX > EPSILON) node.overflowX = overflowX;
  if (style.scrollY && overflowY > EPSILON) node.overflowY = overflowY;
  node.boundsLeft = node.boundsTop = 0;
  node.boundsRight = node.width;
  node.boundsBottom = node.height;
}
