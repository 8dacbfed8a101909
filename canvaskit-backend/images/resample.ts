import type { RgbaImage } from "../../core/contracts/backend.ts";
import { clamp, type Rect, type Size } from "../../core/base/geometry.ts";

/** For each new pixel along an axis: the first source pixel that it mixes, and the weights from there on. */
interface Taps {
  readonly count: number;
  readonly first: Int32Array;
  readonly weights: Float32Array;
}

/** A tent that widens with the reduction, so that thin lines keep their weight. Nothing past the span leaks in. */
function tapsFor(start: number, length: number, pixels: number, available: number): Taps {
  const step = length / pixels;
  const radius = Math.max(1, step);
  const lowest = clamp(Math.floor(start), 0, available - 1);
  const span = clamp(Math.ceil(start + length), lowest + 1, available) - lowest;
  const count = Math.min(Math.ceil(2 * radius), span);
  const first = new Int32Array(pixels);
  const weights = new Float32Array(pixels * count);
  for (let pixel = 0; pixel < pixels; pixel++) {
    const center = clamp(start + (pixel + 0.5) * step - 0.5, lowest, lowest + span - 1);
    const from = (first[pixel] = clamp(Math.floor(center - radius) + 1, lowest, lowest + span - count));
    const weightOf = (tap: number): number => Math.max(0, radius - Math.abs(from + tap - center));
    let total = 0;
    for (let tap = 0; tap < count; tap++) total += weightOf(tap);
    for (let tap = 0; tap < count; tap++) weights[pixel * count + tap] = weightOf(tap) / total;
  }
  return { count, first, weights };
}

/** Scales part of a premultiplied image to `size`, smoothly. */
export function resampleSmooth(image: RgbaImage, from: Rect, { width, height }: Size): RgbaImage {
  const across = tapsFor(from.x, from.width, width, image.width);
  const down = tapsFor(from.y, from.height, height, image.height);
  const source = image.data;
  const [left, right] = [4 * across.first[0]!, 4 * (across.first[width - 1]! + across.count)];
  const row = new Float32Array(right);
  const data = new Uint8Array(4 * width * height);
  for (let y = 0, to = 0; y < height; y++) {
    row.fill(0, left);
    for (let tap = 0; tap < down.count; tap++) {
      const weight = down.weights[y * down.count + tap]!;
      const start = 4 * image.width * (down.first[y]! + tap);
      if (weight > 0) for (let at = left; at < right; at++) row[at]! += weight * source[start + at]!;
    }
    for (let x = 0; x < width; x++) {
      let red = 0.5;
      let green = 0.5;
      let blue = 0.5;
      let alpha = 0.5;
      for (let tap = 0, at = 4 * across.first[x]!; tap < across.count; tap++, at += 4) {
        const weight = across.weights[x * across.count + tap]!;
        red += weight * row[at]!;
        green += weight * row[at + 1]!;
        blue += weight * row[at + 2]!;
        alpha += weight * row[at + 3]!;
      }
      data[to++] = red;
      data[to++] = green;
      data[to++] = blue;
      data[to++] = alpha;
    }
  }
  return { width, height, data };
}

/** Scales part of an image to `size` by repeating or dropping pixels. */
export function resampleNearest(image: RgbaImage, from: Rect, { width, height }: Size): RgbaImage {
  const aligned = image.data.byteOffset % 4 === 0 ? image.data : image.data.slice();
  const source = new Uint32Array(aligned.buffer, aligned.byteOffset, image.width * image.height);
  const nearest = (start: number, length: number, pixels: number, available: number): Int32Array =>
    new Int32Array(pixels).map((_, at) => clamp(Math.floor(start + ((at + 0.5) * length) / pixels), 0, available - 1));
  const columns = nearest(from.x, from.width, width, image.width);
  const rows = nearest(from.y, from.height, height, image.height);
  const pixels = new Uint32Array(width * height);
  for (let y = 0, to = 0; y < height; y++, to += width) {
    const start = rows[y]! * image.width;
    if (rows[y] === rows[y - 1]) pixels.copyWithin(to, to - width, to);
    else if (image.width === 1) pixels.fill(source[start]!, to, to + width);
    else for (let x = 0; x < width; x++) pixels[to + x] = source[start + columns[x]!]!;
  }
  return { width, height, data: new Uint8Array(pixels.buffer) };
}
