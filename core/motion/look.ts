import type { PackedColor } from "../base/color.ts";
import { packPremultiplied, premultiplied } from "../base/color-math.ts";
import type { Rect } from "../base/geometry.ts";
import type { LayoutStyle } from "../layout/layout-style.ts";
import { PaintStyle } from "../style/paint-style.ts";
import { AT_REST, CENTER, originIn, poseOf, type BoxTransform, type PoseParts } from "../style/transform.ts";

export type Padding = Pick<LayoutStyle, "padTop" | "padRight" | "padBottom" | "padLeft">;

/** How a box appears in one frame: all that can ease. The position is from its parent, so scrolling is no change. */
export interface Look extends Rect {
  padding: Padding;
  paint: PaintStyle;
  /** Its own or the one that it inherits. */
  color: PackedColor;
  transform: BoxTransform | undefined;
}

/** A vector holds the position, size and padding, then the paint, then the transform if there is one. */
const PAINT_START = 8;
const TRANSFORM_START = 29;
export const ROTATE_INDEX = TRANSFORM_START + 2;

export function isGeometry(index: number): boolean {
  return index < PAINT_START || index >= TRANSFORM_START;
}

function transformNumbers(look: Look): number[] {
  const { x, y } = originIn(look.transform?.origin ?? CENTER, look);
  return [...(look.transform ?? AT_REST).parts, x, y];
}

export function toVector(look: Look, withTransform: boolean): number[] {
  const { x, y, width, height, padding, paint, color } = look;
  const { padTop, padRight, padBottom, padLeft } = padding;
  const colors = [paint.bg, paint.borderColor ?? color, color].flatMap(premultiplied);
  const vector = [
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
  if (withTransform) vector.push(...transformNumbers(look));
  return vector;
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
  const transform = vector.length > TRANSFORM_START ? transformFrom(vector.slice(TRANSFORM_START)) : undefined;
  return { x, y, width, height, padding, paint, color: packPremultiplied(vector, 25), transform };
}

function transformFrom(numbers: readonly number[]): BoxTransform {
  return { ...poseOf(numbers.slice(0, 6) as [...PoseParts]), origin: [numbers[6], numbers[7]] };
}

export function sameLook(a: Look, b: Look): boolean {
  const isSameRect = a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
  return (
    isSameRect && a.padding === b.padding && a.paint === b.paint && a.color === b.color && a.transform === b.transform
  );
}
