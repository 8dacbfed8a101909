import type { RgbaImage } from "../../core/backend.ts";
import { checkPixelLimit } from "../../core/limits.ts";

/** Throws, with a message that starts "it", unless the size and the data of an image agree. */
export function checkPixels({ width, height, data }: RgbaImage): void {
  if (!Number.isInteger(width) || !Number.isInteger(height) || width < 1 || height < 1) {
    throw new RangeError(`it is ${width}×${height} pixels, and both must be whole numbers from 1 up`);
  }
  checkPixelLimit("it", width, height);
  if (!ArrayBuffer.isView(data) || data.BYTES_PER_ELEMENT !== 1) {
    throw new TypeError("it needs a Uint8Array or a Uint8ClampedArray as its data");
  }
  if (data.length !== 4 * width * height) {
    throw new RangeError(
      `it has ${data.length} bytes, where ${width}×${height} RGBA pixels take ${4 * width * height}`,
    );
  }
}

/** Multiplies each colour by its alpha, in place. */
export function premultiplyInPlace(data: RgbaImage["data"]): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]!;
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) data[channel] = Math.round((data[channel]! * alpha) / 255);
  }
}

/** Divides each colour by its alpha, in place. */
export function unpremultiplyInPlace(data: RgbaImage["data"]): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]!;
    if (alpha === 255 || alpha === 0) continue;
    for (let channel = at; channel < at + 3; channel++) {
      data[channel] = Math.min(255, Math.round((data[channel]! * 255) / alpha));
    }
  }
}

/** Averages each block of `across` × `down` premultiplied pixels into one. Blocks at the far edges may be smaller. */
export function shrink(image: RgbaImage, across: number, down: number): RgbaImage {
  if (across === 1 && down === 1) return image;
  const source = image.data;
  const width = Math.ceil(image.width / across);
  const height = Math.ceil(image.height / down);
  const data = new Uint8Array(4 * width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const rows = Math.min(down, image.height - y * down);
    for (let x = 0; x < width; x++) {
      const columns = Math.min(across, image.width - x * across);
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let row = 0; row < rows; row++) {
        const start = 4 * ((y * down + row) * image.width + x * across);
        for (let at = start; at < start + 4 * columns; at += 4) {
          red += source[at]!;
          green += source[at + 1]!;
          blue += source[at + 2]!;
          alpha += source[at + 3]!;
        }
      }
      const count = rows * columns;
      data[to++] = red / count + 0.5;
      data[to++] = green / count + 0.5;
      data[to++] = blue / count + 0.5;
      data[to++] = alpha / count + 0.5;
    }
  }
  return { width, height, data };
}
