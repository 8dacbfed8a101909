import type { RgbaImage } from "../../core/contracts/backend.ts";
import type { Rect } from "../../core/base/geometry.ts";

/**
 * How much of each pixel is covered. `x` and `y` are the whole pixels from the origin to its top left corner. With
 * nothing to cover, its size is 0.
 */
export interface Mask extends Rect {
  /** A byte for each pixel, in rows from the top: 0 for none of it, 255 for all. */
  data: Uint8Array;
}

/** The alpha of an image whose corner is at `x`, `y`, without its empty edges. */
export function maskOf({ width, height, data }: RgbaImage, x: number, y: number): Mask {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      if (data[4 * (row * width + column) + 3] === 0) continue;
      left = Math.min(left, column);
      right = Math.max(right, column + 1);
      top = Math.min(top, row);
      bottom = row + 1;
    }
  }
  if (right === 0) return emptyMask();
  const alphas = new Uint8Array((right - left) * (bottom - top));
  for (let row = top, at = 0; row < bottom; row++) {
    for (let column = left; column < right; column++) alphas[at++] = data[4 * (row * width + column) + 3]!;
  }
  return { x: x + left, y: y + top, width: right - left, height: bottom - top, data: alphas };
}

export function emptyMask(): Mask {
  return { x: 0, y: 0, width: 0, height: 0, data: new Uint8Array(0) };
}
