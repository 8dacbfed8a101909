import { EPSILON, INDEFINITE } from "./constants.ts";
import { computeContentWidths } from "./content-widths.ts";
import type { Item } from "./item.ts";
import type { LayoutNode } from "./layout-node.ts";
import { stretches } from "./sizes.ts";

/** Below this many children, laying out the whole column is as quick. */
const LEAST_CHILDREN = 32;
/** Past this many changed children, one of them is likely to change its height. */
const MOST_CHANGED = 1 / 4;

/** Whether what a parent made of an item rests only on its content widths and on its heights at its present width. */
function isPlain(item: Item): boolean {
  const { node, measuredWidth } = item;
  const isMeasuredOnce = !item.heightMemo?.length && (measuredWidth === INDEFINITE || measuredWidth === node.width);
  const isSame = item.style === node.layout && item.rtl === node.rtl;
  return isSame && item.placed && isMeasuredOnce && item.heightLinks === 0 && !item.widthFollowsHeight;
}

function contentWidths({ maxContent, minContent, neededWidth, brokenWidth, wordWidth }: Item): number[] {
  return [maxContent, minContent, neededWidth, brokenWidth, wordWidth];
}

function outline({ node, baseline }: Item): number[] {
  return [baseline, node.boundsLeft, node.boundsTop, node.boundsRight, node.boundsBottom];
}

function areEqual(a: readonly number[], b: readonly number[]): boolean {
  return a.every((value, index) => value === b[index]);
}

/** A column is as wide as its widest child, so one that was narrower and still is changes nothing. */
function mayChangeWidths(column: Item, child: Item, before: readonly number[]): boolean {
  const [now, widest] = [contentWidths(child), contentWidths(column)];
  const isNarrower = (width: number, kind: number): boolean =>
    width + child.marginX + column.padX < widest[kind]! - EPSILON;
  // Only the first two kinds are plain maxima. The others don't depend on the content of a box that clips.
  const isHarmless = (kind: number): boolean =>
    kind < 2 ? isNarrower(Math.max(before[kind]!, now[kind]!), kind) : column.style.clip;
  return now.some((width, kind) => width !== before[kind] && !isHarmless(kind));
}

/** Lays out a changed child at the size that it has. False if its parent would give it another, or would change itself. */
function refit(parent: Item, child: Item, prepare: (node: LayoutNode) => Item): boolean {
  const { node, measuredWidth, contentHeight, neededHeight, placedBase } = child;
  if (!isPlain(child) || child.style.float !== undefined) return false;
  const [widths, before] = [contentWidths(child), outline(child)];
  prepare(node);
  if (child.heightLinks > 0 || child.widthFollowsHeight) return false;
  const isWidthGiven = stretches(parent.style, child.style) || typeof child.style.width === "number";
  if (!isWidthGiven && !areEqual(widths, contentWidths(child))) return false;
  if (measuredWidth !== INDEFINITE) {
    child.measureHeight(measuredWidth, INDEFINITE, Infinity);
    if (child.contentHeight !== contentHeight || child.neededHeight !== neededHeight) return false;
  }
  child.arrange(node.width, node.height, placedBase);
  return areEqual(before, outline(child));
}

/**
 * For a long column in which only the insides of a few children have changed: lays those out where they stand, and leaves
 * the rest unread. False if that is not enough, and the column has to be laid out anew.
 */
export function updateInPlace(item: Item, prepare: (node: LayoutNode) => Item): boolean {
  const { node, style } = item;
  const { children } = node;
  if (children.length < LEAST_CHILDREN || children !== item.children || node.shaped !== undefined) return false;
  if (style.row || style.wrap || style.grid !== undefined || !isPlain(item)) return false;
  const changed = children.filter((child) => child.dirty);
  if (changed.length > children.length * MOST_CHANGED) return false;

  let widthsMayDiffer = false;
  for (const { layoutCache, layout } of changed) {
    const child = layoutCache as Item | undefined;
    if (!child || layout.layer) return false;
    const before = contentWidths(child);
    if (!refit(item, child, prepare)) return false;
    widthsMayDiffer ||= mayChangeWidths(item, child, before);
  }
  if (widthsMayDiffer) computeContentWidths(item, INDEFINITE, Infinity);
  return true;
}
