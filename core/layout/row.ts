import { breakLines, flexLine, lineEnd, lineLength } from "./flex-lines.ts";
import { EPSILON, INDEFINITE, MAX_HEIGHT_LINKS } from "./constants.ts";
import type { Item } from "./item.ts";

import { breakLongWords } from "./long-words.ts";
import {
  alignsByBaseline,
  clampHeight,
  clampWidth,
  clampWidthByRatio,
  earlyHeight,
  definiteHeight,
  outgrowsRatio,
  pixels,
  resolve,
  widthFromHeight,
  wrapHeight,
} from "./sizes.ts";

/** Sets the flex base size of a row's child, its limits, and in `main` its width before flexing. */
export function setRowBase(parent: Item, child: Item, baseWidth: number, baseHeight: number): void {
  const { style } = child;
  const specified = resolve(style.width, baseWidth);
  const keepsContent = parent.style.scrollX && !style.scrollX;
  let height = INDEFINITE;
  if (child.ratio > 0 || child.widthFollowsHeight) {
    height = earlyHeight(parent.style, child, baseHeight);
    child.updateContentWidths(height, baseHeight);
  }
  let content = child.maxContent;
  let least = keepsContent ? child.minContent : child.neededWidth;
  if (child.ratio > 0) {
    content = height < 0 ? clampWidthByRatio(child, content, baseHeight) : widthFromHeight(child, height);
    if (height < 0) least = clampWidthByRatio(child, least, baseHeight);
    else least = outgrowsRatio(child) ? Math.max(least, content) : content;
  }
  if (style.minWidth !== undefined || (style.clip && !keepsContent)) least = 0;
  else if (specified >= 0 && specified < least) least = specified;

  const basis = style.basis === undefined ? specified : resolve(style.basis, baseWidth);
  child.base = basis < 0 ? content : Math.max(basis, child.padX);
  child.min = clampWidth(child, least, baseWidth);
  child.max = clampWidth(child, Infinity, baseWidth);
  child.main = Math.max(child.min, Math.min(child.max, child.base));
}

/** Breaks a row's children into lines and gives each its final width, in `main`. */
export function flexRow(item: Item, width: number, baseHeight: number): void {
  if (item.flexedWidth === width && !item.widthFollowsHeight && item.heightLinks <= MAX_HEIGHT_LINKS) return;
  item.flexedWidth = width;
  const { style } = item;
  const room = width - item.padX;
  let length = -style.columnGap;
  let grows = false;
  for (let child = item.first; child !== undefined; child = child.next) {
    setRowBase(item, child, room, baseHeight);
    length += style.columnGap + child.main + child.marginX;
    if (child.style.grow > 0) grows = true;
  }
  if (style.wrap) breakLines(item, room);
  else if (length <= room + EPSILON && !grows) return;

  for (let start = item.first; start !== undefined;) {
    const end = lineEnd(item, start);
    flexLine(item, start, end, room);
    const overflows = length > room + EPSILON && lineLength(item, start, end) > room + EPSILON;
    if (overflows && !style.scrollX) breakLongWords(start, end, room, style.columnGap);
    start = end;
  }
}

/** The height of an item that neither flexes nor stretches. With less `room`, what clips inside it gives way. */
export function heightFor(item: Item, width: number, room: number, baseHeight: number): number {
  const { style } = item;
  const definite = definiteHeight(item, width, baseHeight);
  if (definite >= 0 && (style.height !== undefined || style.minHeight !== undefined || !outgrowsRatio(item)))
    return definite;
  item.measureHeight(width, definite, wrapHeight(item, definite, baseHeight));
  const content = Math.min(item.contentHeight, Math.max(item.neededHeight, room));
  return clampHeight(item, Math.max(definite, content), baseHeight);
}

/** How far the shared baseline of a line lies below its top; -Infinity if it has none. */
export function lineAscent(parent: Item, start: Item, end: Item | undefined, baseHeight: number): number {
  let ascent = -Infinity;
  for (let child = start; child !== end; child = child.next!) {
    if (!alignsByBaseline(parent.style, child.style)) continue;
    child.arrange(child.main, child.cross, definiteHeight(child, child.main, baseHeight));
    ascent = Math.max(ascent, pixels(child.style.marginTop) + child.baseline);
  }
  return ascent;
}

/** The height of a line whose children have their heights in `cross`. */
export function lineHeight(parent: Item, start: Item, end: Item | undefined, baseHeight: number): number {
  const ascent = lineAscent(parent, start, end, baseHeight);
  let height = 0;
  for (let child = start; child !== end; child = child.next!) {
    const shift = alignsByBaseline(parent.style, child.style)
      ? ascent - pixels(child.style.marginTop) - child.baseline
      : 0;
    height = Math.max(height, shift + child.cross + child.marginY);
  }
  return height;
}

/** Sets the `contentHeight` and `neededHeight` of a row. */
export function measureRow(item: Item, width: number, baseHeight: number): void {
  const { style } = item;
  flexRow(item, width, baseHeight);
  let content = 0;
  let needed = 0;
  let hasBaseline = false;
  for (let child = item.first; child !== undefined; child = child.next) {
    const early = earlyHeight(style, child, baseHeight);
    let least = (child.cross = early >= 0 ? early : heightFor(child, child.main, Infinity, baseHeight));
    if (alignsByBaseline(style, child.style)) hasBaseline = true;
    else if (early < 0 && child.neededHeight < child.contentHeight) least = heightFor(child, child.main, 0, baseHeight);
    content = Math.max(content, child.cross + child.marginY);
    needed = Math.max(needed, least + child.marginY);
  }
  if (style.wrap || hasBaseline) {
    const givesWay = needed < content && !style.wrap;
    content = -style.rowGap;
    for (let start = item.first; start !== undefined;) {
      const end = lineEnd(item, start);
      content += style.rowGap + lineHeight(item, start, end, baseHeight);
      start = end;
    }
    if (!givesWay) needed = content;
  }
  item.contentHeight = content + item.padY;
  item.neededHeight = needed + item.padY;
}
