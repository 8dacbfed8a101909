import type { RgbaImage } from "../contracts/backend.ts";
import { intersection, sameRect, type Rect } from "../base/geometry.ts";

/** A transparent image. */
export function blankImage(width: number, height: number): RgbaImage {
  return { width, height, data: new Uint8Array(width * height * 4) };
}

export function imageBounds({ width, height }: RgbaImage): Rect {
  return { x: 0, y: 0, width, height };
}

/** Throws unless `value` has a size in whole pixels and four bytes for each. `subject` starts the message. */
export function checkImage(subject: string, value: unknown): asserts value is RgbaImage {
  const { width = NaN, height = NaN, data } = (value ?? {}) as Partial<RgbaImage>;
  // Not instanceof: test runners make typed arrays in other realms.
  if (!ArrayBuffer.isView(data) || data.BYTES_PER_ELEMENT !== 1) {
    throw new TypeError(`${subject} must be { width, height, data }, with RGBA bytes in a Uint8Array as data.`);
  }
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    throw new RangeError(`${subject} is ${width}×${height} pixels; each side must be a whole number above 0.`);
  }
  if (data.length !== width * height * 4) {
    throw new RangeError(
      `${subject} has ${data.length} bytes, but ${width}×${height} in RGBA needs ${width * height * 4}.`,
    );
  }
}

/** Overwrites pixels of `target` with `source`, whose corner goes at whole pixels `x`, `y`. What overhangs is left out. */
export function pasteImage(target: RgbaImage, source: RgbaImage, x: number, y: number): void {
  const area = intersection(imageBounds(target), { ...imageBounds(source), x, y });
  if (area.width === 0) return;
  const pixels = target.data;
  const data = source.data.buffer === pixels.buffer ? Uint8Array.from(source.data) : source.data;
  for (let row = area.y; row < area.y + area.height; row++) {
    const from = ((row - y) * source.width + area.x - x) * 4;
    pixels.set(data.subarray(from, from + area.width * 4), (row * target.width + area.x) * 4);
  }
}

/** A copy of an area in whole pixels. What lies outside the image is transparent. */
export function cropImage(image: RgbaImage, area: Rect): RgbaImage {
  const { width, height } = area;
  if (sameRect(area, imageBounds(image))) return { width, height, data: new Uint8Array(image.data) };
  const part = blankImage(width, height);
  pasteImage(part, image, -area.x, -area.y);
  return part;
}

/** Overwrites an area in whole pixels with four RGBA bytes. */
export function fillImage(image: RgbaImage, area: Rect, rgba: ArrayLike<number>): void {
  const { x, y, width, height } = intersection(imageBounds(image), area);
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) image.data.set(rgba, (row * image.width + column) * 4);
  }
}
