import { encode } from "fast-png";
import { canvasFromImage, Palette, paletteFromImage, PixelCanvas } from "imtsx/pixel";
import { expect, test } from "vitest";

const colorsOf = (palette) => Array.from({ length: palette.size }, (_, index) => palette.get(index));
const row = (...pixels) => ({ width: pixels.length, height: 1, data: Uint8Array.from(pixels.flat()) });
const indexedPng = (palette, indices) =>
  encode({ width: indices.length, height: 1, channels: 1, depth: 8, palette, data: Uint8Array.from(indices) });
const greys = (length) => Array.from({ length }, (_, at) => [at, at, at]);
const [RED, BLUE, BLACK] = [
  [255, 0, 0],
  [0, 0, 255],
  [0, 0, 0],
];

test("the default palette has 64 different colours", () => {
  expect(new Set(colorsOf(new Palette())).size).toBe(64);
});

test("the display mapping changes how pixels show, in one palette only", () => {
  const canvas = new PixelCanvas(3, 1, Uint8Array.of(0, 1, 128 + 1));
  const [palette, other] = [new Palette(["red", "blue"]), new Palette(["red", "blue"])];
  const plain = row([...RED, 255], [...BLUE, 255], [...BLUE, 255]);
  palette.remap(1, 63);
  expect(palette.toImage(canvas)).toEqual(row([...RED, 255], [...BLACK, 255], [...BLACK, 255]));
  expect(other.toImage(canvas)).toEqual(plain);
  palette.resetRemap();
  expect(palette.toImage(canvas)).toEqual(plain);
});

test("an indexed PNG keeps its order, with unused and equal entries", () => {
  const png = indexedPng([BLUE, RED, BLACK, RED], [3, 1, 0]);
  expect(colorsOf(paletteFromImage(png))).toEqual(["#0000ff", "#ff0000", "#000000", "#ff0000"]);
  expect([...canvasFromImage(png.slice().buffer).cells]).toEqual([3, 1, 0]);
  expect([...canvasFromImage(png, new Palette(["#e00", "navy"])).cells]).toEqual([0, 0, 1]);
  expect(paletteFromImage(indexedPng(greys(256), [63])).size).toBe(64);
});

test("other images give colours in reading order, and keep colour 0 for what is transparent", () => {
  const image = row([...RED, 255], [...BLACK, 255], [...BLUE, 0], [...RED, 255]);
  for (const source of [image, encode(image)]) {
    const palette = paletteFromImage(source);
    expect(colorsOf(palette)).toEqual(["#000000", "#ff0000", "#000000"]);
    expect([...canvasFromImage(source, palette).cells]).toEqual([1, 2, 0, 1]);
  }
  expect([...canvasFromImage(row([...BLACK, 255], [250, 250, 250, 255])).cells]).toEqual([0, 7]);
});

test("errors name the source and the cause", () => {
  const png = indexedPng(greys(70), [64]);
  expect(() => canvasFromImage(png.subarray(0, 40))).toThrow(/given as 40 bytes.*The PNG is cut short/);
  expect(() => canvasFromImage(new TextEncoder().encode("GIF89a"))).toThrow("The file is not a PNG");
  expect(() => canvasFromImage(png)).toThrow("It uses colour 64 of its palette");
  expect(() => canvasFromImage("hero.png")).toThrow(/must be a PNG's bytes.*"hero.png"/);
  expect(() => canvasFromImage({ ...row([0, 0, 0, 0]), width: 2 })).toThrow("2×1 in RGBA needs 8");
  expect(() => paletteFromImage(row(...greys(65).map((rgb) => [...rgb, 255])))).toThrow("more than 64 colours");
  expect(() => new Palette(["red", "rde"])).toThrow('"rde" is not one');
});
