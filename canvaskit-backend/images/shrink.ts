import type { RgbaImage } from "../../core/contracts/backend.ts";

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
