import { alignedOffset, leadingSpace, spaceBetween } from "./alignment.ts";
import { setBounds } from "./bounds.ts";
import { childWidth, flexColumn, flexedBase, lineIndent, sideBaseline, lineWidth } from "./column.ts";
import { lineEnd } from "./flex-lines.ts";
import { arrangeFloat } from "./floats.ts";
import { INDEFINITE, MAX_HEIGHT_LINKS } from "./constants.ts";
import { arrangeGrid } from "./grid-arrange.ts";
import type { Item } from "./item.ts";
import { flexRow, heightFor, lineAscent, lineHeight } from "./row.ts";
import { alignOf, alignsByBaseline, clampHeight, clampWidth, definiteHeight, inside, stretches } from "./sizes.ts";

/**
 * Gives an item its final size, and lays out all that is inside it.
 * Percentages of its height refer to `percentBase`: as a rule the height itself, or indefinite.
 */
export function arrange(item: Item, width: number, height: number, percentBase: number): void {
  const { node } = item;
  if (item.placed && node.width === width && node.height === height && item.placedBase === percentBase) return;
  node.width = width;
  node.height = height;
  if (item.style.grid !== undefined) arrangeGrid(item, percentBase);
  else arrangeFlexbox(item, percentBase);
  if (item.style.clip) item.baseline = Math.max(0, Math.min(item.baseline, height));
  setBounds(item);
  item.placed = true;
  item.placedBase = percentBase;
}

function arrangeFlexbox(item: Item, percentBase: number): void {
  const { width, height, shaped } = item.node;
  if (item.first !== undefined) arrangeLines(item, percentBase);
  else item.baseline = shaped === undefined ? height : item.style.padTop + shaped.baseline;
  for (let float = item.firstFloat; float !== undefined; float = float.next) arrangeFloat(float, item, width, height);
}

function arrangeLines(item: Item, percentBase: number): void {
  const baseHeight = inside(percentBase, item.padY);
  const { style, node } = item;
  const { row } = style;
  const room = row ? node.height - item.padY : node.width - item.padX;
  if (row) {
    flexRow(item, node.width, baseHeight);
    setRowHeights(item, room, baseHeight);
  } else {
    const fitsContent = percentBase === INDEFINITE && style.maxHeight === undefined;
    flexColumn(item, node.width, node.height, fitsContent ? Infinity : node.height, baseHeight);
  }
  let position = row ? style.padTop : node.rtl ? style.padRight : style.padLeft;
  if (!style.wrap) return arrangeLine(item, item.first!, undefined, position, room, baseHeight);

  const gap = row ? style.rowGap : style.columnGap;
  let free = room + gap;
  let count = 0;
  for (let start = item.first; start !== undefined; count++) {
    const end = lineEnd(item, start);
    free -= gap + (row ? lineHeight(item, start, end, baseHeight) : lineWidth(item, start, end));
    start = end;
  }
  const extra = style.lineAlign === "stretch" && free > 0 ? free / count : 0;
  const between = gap + spaceBetween(style.lineAlign, free, count);
  position += leadingSpace(style.lineAlign, free, count);
  for (let start = item.first; start !== undefined;) {
    const end = lineEnd(item, start);
    const size = extra + (row ? lineHeight(item, start, end, baseHeight) : lineWidth(item, start, end));
    arrangeLine(item, start, end, position, size, baseHeight);
    position += size + between;
    start = end;
  }
}

/** Puts in `cross` the height of each child of a row, except those that will simply get the row's. */
function setRowHeights(item: Item, room: number, baseHeight: number): void {
  const { style } = item;
  for (let child = item.first; child !== undefined; child = child.next) {
    if (!style.wrap && stretches(style, child.style)) continue;
    const keepsContent = style.wrap || (style.scrollY && !child.style.scrollY) || alignsByBaseline(style, child.style);
    child.cross = heightFor(child, child.main, keepsContent ? Infinity : room - child.marginY, baseHeight);
  }
}

/** Places a line that starts at `position` across the parent and is `size` thick. */
function arrangeLine(
  parent: Item,
  start: Item,
  end: Item | undefined,
  position: number,
  size: number,
  baseHeight: number,
): void {
  const { style } = parent;
  const { row } = style;
  const { rtl, width, height } = parent.node;
  const gap = row ? style.columnGap : style.rowGap;

  let free = gap + (row ? width - parent.padX : height - parent.padY);
  let count = 0;
  let autoMargins = 0;
  let hasBaseline = false;
  for (let child = start; child !== end; child = child.next!) {
    const own = child.style;
    free -= gap + child.main + (row ? child.marginX : child.marginY);
    count++;
    if (typeof (row ? own.marginLeft : own.marginTop) !== "number") autoMargins++;
    if (typeof (row ? own.marginRight : own.marginBottom) !== "number") autoMargins++;
    if (alignsByBaseline(style, own)) hasBaseline = true;
  }
  const autoMargin = autoMargins > 0 && free > 0 ? free / autoMargins : 0;
  if (autoMargin > 0) free = 0;
  const ascent = !hasBaseline ? 0 : row ? lineAscent(parent, start, end, baseHeight) : lineIndent(parent, start, end);
  const between = gap + spaceBetween(style.mainAlign, free, count);

  // Horizontal distances run from the side where the parent's text starts.
  let along =
    (row ? (rtl ? style.padRight : style.padLeft) : style.padTop) + leadingSpace(style.mainAlign, free, count);
  for (let child = start; child !== end; child = child.next!) {
    const { node, style: own, main } = child;
    const marginStart = rtl ? own.marginRight : own.marginLeft;
    const marginEnd = rtl ? own.marginLeft : own.marginRight;
    const before = row ? marginStart : own.marginTop;
    const after = row ? marginEnd : own.marginBottom;
    const align = alignOf(style, own);
    const stretched = stretches(style, own);
    along += typeof before === "number" ? before : autoMargin;
    let x = along;
    if (row) {
      const cross = stretched ? clampHeight(child, size - child.marginY, baseHeight) : child.cross;
      arrange(child, main, cross, stretched ? cross : definiteHeight(child, main, baseHeight));
      node.y =
        hasBaseline && alignsByBaseline(style, own)
          ? position + ascent - child.baseline
          : position + alignedOffset(align, size - cross - child.marginY, own.marginTop, own.marginBottom);
    } else {
      const percentBase = flexedBase(child, baseHeight);
      const baseWidth = width - parent.padX;
      if (style.wrap && child.heightLinks <= MAX_HEIGHT_LINKS) {
        if (stretched) child.cross = clampWidth(child, size - child.marginX, baseWidth);
        else if (size > baseWidth) child.cross = childWidth(parent, child, size, percentBase, baseWidth, baseHeight);
      }
      arrange(child, child.cross, main, percentBase);
      x = position + alignedOffset(align, size - child.cross - child.marginX, marginStart, marginEnd);
      if (hasBaseline && alignsByBaseline(style, own)) x += ascent - sideBaseline(child, rtl);
      node.y = along;
    }
    node.x = rtl ? width - x - node.width : x;
    along += main + between + (typeof after === "number" ? after : autoMargin);
  }
  if (start === parent.first) parent.baseline = row && hasBaseline ? position + ascent : start.node.y + start.baseline;
}
