import type { Rect, RgbaImage } from "imtsx";
import { encodeIndexedPng } from "../../core/image/png-encode.ts";

/** A file's name without its ending, and its pixels. */
export type Picture = [name: string, image: RgbaImage];

/** Device pixels to a CSS pixel: sharp enough for dense screens, at about half the bytes of 2. */
export const SCALE = 1.5;

/** Cuts the same rectangle, in CSS pixels, out of each image, and sets the cuttings side by side. */
export function cutOut(images: readonly RgbaImage[], rect: Rect): RgbaImage {
  const scaled = (length: number): number => Math.round(length * SCALE);
  const [x, y, width, height] = [scaled(rect.x), scaled(rect.y), scaled(rect.width), scaled(rect.height)];
  const data = new Uint8Array(width * height * images.length * 4);
  images.forEach((image, place) => {
    for (let row = 0; row < height; row++) {
      const start = ((y + row) * image.width + x) * 4;
      data.set(image.data.subarray(start, start + width * 4), (row * images.length + place) * width * 4);
    }
  });
  return { width: width * images.length, height, data };
}

type Rgb = [red: number, green: number, blue: number];

const PALETTE_SIZE = 256;

const distance = (a: Rgb, b: Rgb): number => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;

/** An opaque image as a PNG of 256 colours. Each colour that it adds is the one that is then missed most. */
export function palettePng({ width, height, data }: RgbaImage): Uint8Array {
  const colors = new Map<number, { rgb: Rgb; count: number; miss: number; index: number }>();
  const pixels = Array.from({ length: width * height }, (_, at) => {
    const rgb: Rgb = [data[at * 4]!, data[at * 4 + 1]!, data[at * 4 + 2]!];
    const key = (rgb[0] << 16) | (rgb[1] << 8) | rgb[2];
    const color = colors.get(key) ?? { rgb, count: 0, miss: Number.MAX_SAFE_INTEGER, index: 0 };
    colors.set(key, color);
    color.count++;
    return color;
  });
  const all = [...colors.values()];
  const palette: Rgb[] = [];
  while (palette.length < Math.min(PALETTE_SIZE, all.length)) {
    const { rgb } = all.reduce((a, b) => (b.miss * b.count > a.miss * a.count ? b : a));
    for (const color of all) {
      const miss = distance(color.rgb, rgb);
      if (miss < color.miss) Object.assign(color, { miss, index: palette.length });
    }
    palette.push(rgb);
  }
  const indices = Uint8Array.from(pixels, ({ index }) => index);
  return encodeIndexedPng({ width, height }, Uint8Array.from(palette.flat()), indices);
}
