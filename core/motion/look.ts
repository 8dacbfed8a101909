import type { Rect } from "../base/geometry.ts";
import type { LayoutStyle } from "../layout/layout-style.ts";
import { packPremultiplied, premultiplied } from "../base/color-math.ts";
import type { PackedColor } from "../base/color.ts";
import { PaintStyle } from "../style/paint-style.ts";

export type Padding = Pick<LayoutStyle, "padTop" | "padRight" | "padBottom" | "padLeft">;

/** How a box appears in one frame: all that can ease. The position is from its parent, so scrolling is no change. */
export interface Look extends Rect {
  padding: Padding;
  paint: PaintStyle;
  /** Its own or the one that it inherits. */
  color: PackedColor;
}

/** The position, size and padding come first in a vector. */
export const GEOMETRY_LENGTH = 8;

export function toVector({ x, y, width, height, padding, paint, color }: Look): number[] {
  const { padTop, padRight, padBottom, padLeft } = padding;
  const colors = [paint.bg, paint.borderColor ?? color, color].flatMap(premultiplied);
  return [
    x,
    y,
    width,
    height,
    padTop,
    padRight,
    padBottom,
    padLeft,
    ...paint.radius,
    ...paint.border,
    paint.opacity,
    ...colors,
  ];
}

/** `rest` gives the paint that doesn't ease. */
export function fromVector(vector: readonly number[], rest: PaintStyle): Look {
  const four = (at: number): [number, number, number, number] =>
    vector.slice(at, at + 4) as [number, number, number, number];
  const [x, y, width, height] = four(0);
  const [padTop, padRight, padBottom, padLeft] = four(4);
  const paint = Object.assign(new PaintStyle(), rest, {
    radius: four(8),
    border: four(12),
    opacity: vector[16],
    bg: packPremultiplied(vector, 17),
    borderColor: packPremultiplied(vector, 21),
  });
  const padding = { padTop, padRight, padBottom, padLeft };
  return { x, y, width, height, padding, paint, color: packPremultiplied(vector, 25) };
}

export function sameLook(a: Look, b: Look): boolean {
  const isSameRect = a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
  return isSameRect && a.padding === b.padding && a.paint === b.paint && a.color === b.color;
}
