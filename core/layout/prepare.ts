import { computeContentWidths } from "./content-widths.ts";
import { INDEFINITE, LINKS_OF_GRID, MAX_HEIGHT_LINKS } from "./constants.ts";
import { followsRows } from "./grid-cell-sizes.ts";
import { repeatsToFill } from "./grid-style.ts";
import { updateInPlace } from "./in-place.ts";
import { Item } from "./item.ts";
import type { LayoutNode } from "./layout-node.ts";
import type { LayoutStyle } from "./layout-style.ts";
import { hasPercentHeight, pixels, stretches } from "./sizes.ts";

/** The node's item. For a dirty node, forgets what was measured and works out the content widths, bottom up. */
export function prepare(node: LayoutNode): Item {
  let item = node.layoutCache as Item | undefined;
  if (item === undefined) {
    node.layoutCache = item = new Item(node);
    readStyle(item, node.layout);
  } else if (!node.dirty) {
    return item;
  } else if (item.style !== node.layout) {
    readStyle(item, node.layout);
  } else if (updateInPlace(item, prepare)) {
    node.dirty = false;
    return item;
  }
  node.dirty = false;
  item.children = node.children;
  item.rtl = node.rtl;
  item.measuredWidth = item.flexedWidth = INDEFINITE;
  item.placed = false;
  if (item.heightMemo !== undefined) item.heightMemo.length = 0;
  if (item.widthMemo !== undefined) item.widthMemo.length = 0;

  const { image, shaped } = node;
  const hasRatio = image !== undefined && image.width > 0 && image.height > 0;
  item.ratio = item.style.aspect ?? (hasRatio ? image.width / image.height : 0);
  item.first = item.firstFloat = item.gridState = undefined;
  item.widthFollowsHeight = false;
  item.heightLinks = 0;
  if (node.children.length > 0) {
    if (shaped === undefined) linkChildren(item);
    else clearSpans(node);
  }
  if (!item.widthFollowsHeight) computeContentWidths(item, INDEFINITE, Infinity);
  return item;
}

function readStyle(item: Item, style: LayoutStyle): void {
  item.style = style;
  item.padX = style.padLeft + style.padRight;
  item.padY = style.padTop + style.padBottom;
  item.marginX = pixels(style.marginLeft) + pixels(style.marginRight);
  item.marginY = pixels(style.marginTop) + pixels(style.marginBottom);
}

function linkChildren(item: Item): void {
  const { style } = item;
  const { children } = item.node;
  let last: Item | undefined;
  let byRows = false;
  let byStretching = false;
  let byPercentage = false;
  let links = 0;
  for (let index = 0; index < children.length; index++) {
    const node = children[index]!;
    if (node.layout.layer) continue;
    const child = prepare(node);
    if (child.style.float !== undefined) {
      child.next = item.firstFloat;
      item.firstFloat = child;
      continue;
    }
    child.next = undefined;
    if (last === undefined) item.first = child;
    else last.next = child;
    last = child;
    if (child.heightLinks > links) links = child.heightLinks;
    if (child.ratio > 0 || child.widthFollowsHeight) {
      byRows ||= style.grid !== undefined && followsRows(item, child);
      byStretching ||= style.row && style.grid === undefined && stretches(style, child.style);
      byPercentage ||= hasPercentHeight(child.style);
    }
  }
  // The height of a grid can also decide the count of its rows, and with that the count of its columns.
  const { grid } = style;
  const isLink = grid ? byRows || repeatsToFill(grid.rows) : byPercentage || (style.wrap && !style.row);
  item.heightLinks = links + (grid && isLink ? LINKS_OF_GRID : isLink || item.ratio > 0 ? 1 : 0);
  item.widthFollowsHeight = (isLink || byStretching) && item.heightLinks <= MAX_HEIGHT_LINKS;
}

function clearSpans(text: LayoutNode): void {
  for (const span of text.children) {
    span.dirty = false;
    clearSpans(span);
  }
}
