import { FLEXED, INDEFINITE } from "./constants.ts";
import type { Item } from "./item.ts";
import type { CrossAlign, LayoutStyle, Length, Margin } from "./layout-style.ts";

// A `baseWidth` or `baseHeight` is what the item's percentages refer to, and may be indefinite.

export function resolve(length: Length, base: number): number {
  if (length === undefined) return INDEFINITE;
  if (typeof length === "number") return length;
  return base < 0 ? INDEFINITE : length.fraction * base;
}

export function pixels(margin: Margin): number {
  return typeof margin === "number" ? margin : 0;
}

/** What is left of a size, which may be indefinite, inside its padding. */
export function inside(size: number, pad: number): number {
  return size < 0 ? INDEFINITE : Math.max(0, size - pad);
}

export function clampWidth(item: Item, width: number, baseWidth: number): number {
  const { minWidth, maxWidth } = item.style;
  if (minWidth !== undefined || maxWidth !== undefined) width = clamp(width, minWidth, maxWidth, baseWidth);
  return width > item.padX ? width : item.padX;
}

export function clampHeight(item: Item, height: number, baseHeight: number): number {
  const { minHeight, maxHeight } = item.style;
  if (minHeight !== undefined || maxHeight !== undefined) height = clamp(height, minHeight, maxHeight, baseHeight);
  return height > item.padY ? height : item.padY;
}

function clamp(size: number, min: Length, max: Length, base: number): number {
  const upper = resolve(max, base);
  return Math.max(upper >= 0 && size > upper ? upper : size, resolve(min, base));
}

export function shrinkOf(style: LayoutStyle, inRow: boolean): number {
  return style.shrink ?? (typeof (inRow ? style.width : style.height) === "number" ? 0 : 1);
}

export function alignOf(parent: LayoutStyle, style: LayoutStyle): CrossAlign {
  return style.selfAlign ?? parent.crossAlign ?? "start";
}

/** Whether a child fills its line across. */
export function stretches(parent: LayoutStyle, style: LayoutStyle): boolean {
  if (alignOf(parent, style) !== "stretch") return false;
  return (parent.row ? style.height : style.width) === undefined && !hasAutoCrossMargin(parent, style);
}

export function alignsByBaseline(parent: LayoutStyle, style: LayoutStyle): boolean {
  return alignOf(parent, style) === "baseline" && !hasAutoCrossMargin(parent, style);
}

function hasAutoCrossMargin(parent: LayoutStyle, style: LayoutStyle): boolean {
  return parent.row
    ? typeof style.marginTop !== "number" || typeof style.marginBottom !== "number"
    : typeof style.marginLeft !== "number" || typeof style.marginRight !== "number";
}

export function hasPercentHeight(style: LayoutStyle): boolean {
  return typeof style.height === "object" || typeof style.minHeight === "object" || typeof style.maxHeight === "object";
}

/** An image with a percentage width can be as narrow as its parent likes. */
export function isFluidImage({ node, style }: Item): boolean {
  return node.image !== undefined && (typeof style.width === "object" || typeof style.maxWidth === "object");
}

/** The height that the item's props give it, whatever its content. */
export function specifiedHeight(item: Item, baseHeight: number): number {
  const height = resolve(item.style.height, baseHeight);
  return height < 0 ? INDEFINITE : clampHeight(item, height, baseHeight);
}

/** The height that an item has at a width whatever its content: from its props or its ratio. May be indefinite. */
export function definiteHeight(item: Item, width: number, baseHeight: number): number {
  const height = specifiedHeight(item, baseHeight);
  return height >= 0 || item.ratio === 0 ? height : clampHeight(item, heightFromWidth(item, width), baseHeight);
}

/** The height of a child, if it is known before its width: from its props, or from stretching in a definite row. */
export function earlyHeight(parent: LayoutStyle, item: Item, baseHeight: number): number {
  if (baseHeight >= 0 && parent.row && !parent.wrap && stretches(parent, item.style)) {
    return clampHeight(item, baseHeight - item.marginY, baseHeight);
  }
  return specifiedHeight(item, baseHeight);
}

/** The height at which a wrapping column starts a new line. Infinite for any other item. */
export function wrapHeight(item: Item, height: number, baseHeight: number): number {
  if (item.style.row || !item.style.wrap || item.style.grid !== undefined) return Infinity;
  if (height === FLEXED) return item.main;
  return height >= 0 ? height : clampHeight(item, Infinity, baseHeight);
}

// `aspect` is the ratio of the whole box; an image's own ratio is that of what its padding surrounds.

export function widthFromHeight(item: Item, height: number): number {
  if (item.style.aspect === undefined) return (height - item.padY) * item.ratio + item.padX;
  return Math.max(height * item.ratio, item.padX);
}

export function heightFromWidth(item: Item, width: number): number {
  if (item.style.aspect === undefined) return (width - item.padX) / item.ratio + item.padY;
  return Math.max(width / item.ratio, item.padY);
}

/** Clamps a width by the limits on the height, carried over by the item's ratio. */
export function clampWidthByRatio(item: Item, width: number, baseHeight: number): number {
  const min = widthFromHeight(item, clampHeight(item, 0, baseHeight));
  return Math.max(min, Math.min(width, widthFromHeight(item, clampHeight(item, Infinity, baseHeight))));
}

/** Clamps a height by the limits on the width, carried over by the item's ratio. */
export function clampHeightByRatio(item: Item, height: number, baseWidth: number): number {
  const min = heightFromWidth(item, clampWidth(item, 0, baseWidth));
  return Math.max(min, Math.min(height, heightFromWidth(item, clampWidth(item, Infinity, baseWidth))));
}

/** Whether content that is larger than the ratio allows makes the item larger. */
export function outgrowsRatio(item: Item): boolean {
  return !item.style.clip && item.node.image === undefined;
}

/**
 * The width of an item that neither flexes nor stretches, if its content would like `content`.
 * `height` is the item's own, and may be indefinite. The item's content widths must be up to date.
 */
export function widthFor(item: Item, content: number, height: number, baseWidth: number, baseHeight: number): number {
  let width = resolve(item.style.width, baseWidth);
  if (width < 0) width = item.ratio > 0 ? widthWithRatio(item, content, height, baseHeight) : content;
  return clampWidth(item, width, baseWidth);
}

function widthWithRatio(item: Item, content: number, height: number, baseHeight: number): number {
  if (height < 0) return clampWidthByRatio(item, content, baseHeight);
  const width = widthFromHeight(item, height);
  if (item.style.minWidth !== undefined || !outgrowsRatio(item)) return width;
  return Math.max(width, Math.min(content, item.neededWidth));
}
