import { checkImage, decodePng, type PngImage, type RgbaImage } from "imtsx";
import { COLOR_COUNT } from "./color-table.ts";
import { hexColor, Palette } from "./palette.ts";
import { PixelCanvas } from "./pixel-canvas.ts";

/** The bytes of a PNG file, or plain pixels. */
export type PixelSource = Uint8Array | ArrayBuffer | RgbaImage;

/** Stands for any pixel that is less than half opaque. */
const CLEAR = -1;

/**
 * The palette of an indexed PNG, in the file's order. Of any other image, its colours in reading order, after a black
 * colour 0 if it has transparent pixels. Throws if the image uses more than 64 colours.
 *
 * @example
 * const palette = paletteFromImage(await (await fetch("sprites.png")).arrayBuffer());
 */
export function paletteFromImage(source: PixelSource): Palette {
  return withImage(source, (image) => {
    if (image.indexed) {
      const { palette, indices } = image.indexed;
      checkIndices(indices);
      const length = Math.min(COLOR_COUNT, Math.floor(palette.length / 3));
      return new Palette(Array.from({ length }, (_, index) => hexColor(palette.subarray(index * 3, index * 3 + 3))));
    }
    const colors = new Set<number>();
    for (const color of packedColors(image)) {
      if (colors.add(color).size > COLOR_COUNT) throw new RangeError("It has more than 64 colours.");
    }
    const clear = colors.delete(CLEAR) ? ["black"] : [];
    return new Palette([...clear, ...Array.from(colors, unpack)]);
  });
}

/**
 * A canvas in which each pixel has the nearest colour of the palette. Transparent pixels become colour 0, and then no
 * others do. With no palette, an indexed PNG keeps its own numbers, and any other image gets the default palette's.
 *
 * @example
 * const sheet = canvasFromImage(await (await fetch("sprites.png")).arrayBuffer());
 */
export function canvasFromImage(source: PixelSource, palette?: Palette): PixelCanvas {
  return withImage(source, (image) => {
    const { width, height, indexed } = image;
    if (indexed && !palette) return new PixelCanvas(width, height, checkIndices(indexed.indices));
    const choices = palette ?? new Palette();
    const colors = packedColors(image);
    const first = colors.includes(CLEAR) ? 1 : 0;
    const known = new Map([[CLEAR, 0]]);
    const cells = Uint8Array.from(colors, (color) => {
      if (!known.has(color)) known.set(color, choices.nearest(unpack(color), first));
      return known.get(color)!;
    });
    return new PixelCanvas(width, height, cells);
  });
}

function withImage<Result>(source: PixelSource, convert: (image: PngImage) => Result): Result {
  if (typeof source !== "object" || source === null || source instanceof URL) {
    throw new TypeError(`An image must be a PNG's bytes or { width, height, data }, not "${String(source)}".`);
  }
  try {
    if ("byteLength" in source) return convert(decodePng(new Uint8Array(source)));
    checkImage("It", source);
    return convert(source);
  } catch (cause) {
    const given = "byteLength" in source ? `${source.byteLength} bytes` : "{ width, height, data }";
    throw new Error(`The image given as ${given} can't be used. ${(cause as Error).message}`, { cause });
  }
}

function checkIndices(indices: Uint8Array): Uint8Array {
  const beyond = indices.find((index) => index >= COLOR_COUNT);
  if (beyond !== undefined) throw new RangeError(`It uses colour ${beyond} of its palette, and the last is 63.`);
  return indices;
}

function packedColors({ data }: RgbaImage): Int32Array {
  return new Int32Array(data.length / 4).map((_, pixel) => {
    const at = pixel * 4;
    return data[at + 3]! < 128 ? CLEAR : (data[at]! << 16) | (data[at + 1]! << 8) | data[at + 2]!;
  });
}

function unpack(color: number): string {
  return hexColor([color >> 16, (color >> 8) & 255, color & 255]);
}
