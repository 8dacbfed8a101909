import type { RgbaImage } from "../../core/contracts/backend.ts";
import { need, needOptions, rect } from "../../core/draw/draw-values.ts";
import { intersection, type Rect } from "../../core/base/geometry.ts";
import * as pixels from "../../core/image/pixels.ts";
import { checkPixelLimit } from "../../core/base/limits.ts";
import type { Color } from "../../core/base/color.ts";
import { toRgba } from "../../core/base/color-math.ts";
import * as values from "../../core/style/values.ts";
import { readArguments, wholeNumber } from "./arguments.ts";
import { blendPixel } from "./blend.ts";

/** An image whose rows may have bytes between them, as a video frame's or a part of a larger image's do. */
export interface StridedImage extends RgbaImage {
  /** Bytes from the start of a row to the start of the next; `4 * width` unless given. */
  stride?: number;
}

/** A new image, transparent unless a colour is given. */
export function createImage(width: number, height: number, color: Color = "transparent"): RgbaImage {
  checkSize("createImage", width, height);
  readArguments("createImage", () => need("color", color, values.color));
  const image = pixels.blankImage(width, height);
  new Uint32Array(image.data.buffer).fill(new Uint32Array(Uint8Array.from(toRgba(color)!).buffer)[0]!);
  return image;
}

/**
 * Copies the pixels to a new image with no gaps between its rows, or to a `target` of the same size, whose gaps are
 * left alone. Returns the copy.
 */
export function copyImage(source: StridedImage): RgbaImage;
export function copyImage<Target extends StridedImage>(source: StridedImage, target: Target): Target;
export function copyImage(source: StridedImage, target?: StridedImage): StridedImage {
  const from = strideOf("source", source);
  const { width, height } = source;
  const copy = target ?? pixels.blankImage(width, height);
  const to = strideOf("target", copy);
  if (copy.width !== width || copy.height !== height) {
    throw new RangeError(`copyImage(): the source is ${width}×${height}, but the target ${copy.width}×${copy.height}.`);
  }
  const data = readableWhileWriting(source, copy);
  for (let y = 0; y < height; y++) copy.data.set(data.subarray(y * from, y * from + 4 * width), y * to);
  return copy;
}

/** A copy of an area in whole pixels. What lies outside the image is transparent. */
export function cropImage(image: RgbaImage, area: Rect): RgbaImage {
  pixels.checkImage("The image to crop", image);
  const { x, y, width, height } = readArguments("cropImage", () => need("the area", area, rect));
  checkCorner("cropImage", x, y);
  checkSize("cropImage", width, height);
  return pixels.cropImage(image, area);
}

/**
 * Changes `target`: puts `source` on it, with its corner at whole pixels `x`, `y`. It replaces what is there, alpha
 * too, unless `blend` lets that show through. What overhangs is left out.
 */
export function pasteImage(
  target: RgbaImage,
  source: RgbaImage,
  x: number,
  y: number,
  options: { blend?: boolean } = {},
): void {
  pixels.checkImage("The image to paste on", target);
  pixels.checkImage("The image to paste", source);
  checkCorner("pasteImage", x, y);
  const { blend } = readArguments("pasteImage", () => needOptions(options, { blend: values.flag }));
  if (!blend) return pixels.pasteImage(target, source, x, y);
  const area = intersection(pixels.imageBounds(target), { ...pixels.imageBounds(source), x, y });
  const data = readableWhileWriting(source, target);
  for (let row = area.y; row < area.y + area.height; row++) {
    for (let column = area.x; column < area.x + area.width; column++) {
      const from = 4 * ((row - y) * source.width + column - x);
      blendPixel(target.data, 4 * (row * target.width + column), data, from, data[from + 3]! / 255);
    }
  }
}

/** A mirrored copy: "horizontal" swaps left and right, "vertical" top and bottom. */
export function flipImage(image: RgbaImage, direction: "horizontal" | "vertical"): RgbaImage {
  pixels.checkImage("The image to flip", image);
  readArguments("flipImage", () => need("direction", direction, values.oneOf("horizontal", "vertical")));
  const { width, height } = image;
  return direction === "horizontal"
    ? walk(image, width, height, width - 1, -1, width)
    : walk(image, width, height, (height - 1) * width, 1, -width);
}

/** A copy, turned clockwise by a number of quarter turns; anticlockwise by a negative one. */
export function rotateImage(image: RgbaImage, quarterTurns: number): RgbaImage {
  pixels.checkImage("The image to rotate", image);
  const turns = readArguments("rotateImage", () => need("quarterTurns", quarterTurns, wholeNumber)) & 3;
  const { width, height } = image;
  if (turns === 1) return walk(image, height, width, (height - 1) * width, -width, 1);
  if (turns === 2) return walk(image, width, height, height * width - 1, -1, -width);
  if (turns === 3) return walk(image, height, width, width - 1, width, -1);
  return copyImage(image);
}

/** A new image that starts at the source's pixel number `first`, and moves by these steps across and down. */
function walk(
  source: RgbaImage,
  width: number,
  height: number,
  first: number,
  across: number,
  down: number,
): RgbaImage {
  const image = pixels.blankImage(width, height);
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = 4 * (first + y * down); x < width; x++, from += 4 * across) {
      for (let channel = 0; channel < 4; channel++) image.data[to++] = source.data[from + channel]!;
    }
  }
  return image;
}

function readableWhileWriting(source: RgbaImage, target: RgbaImage): RgbaImage["data"] {
  return source.data.buffer === target.data.buffer ? Uint8Array.from(source.data) : source.data;
}

function checkCorner(caller: string, x: number, y: number): void {
  readArguments(caller, () => [need("x", x, wholeNumber), need("y", y, wholeNumber)]);
}

function checkSize(caller: string, width: number, height: number): void {
  readArguments(caller, () => [need("width", width, values.count), need("height", height, values.count)]);
  checkPixelLimit(`${caller}(): the image`, width, height);
}

function strideOf(name: string, image: StridedImage): number {
  if (image?.stride === undefined || !ArrayBuffer.isView(image.data) || image.data.BYTES_PER_ELEMENT !== 1) {
    pixels.checkImage(`The ${name} of a copy`, image);
    return 4 * image.width;
  }
  const { width, height, data, stride } = image;
  checkSize("copyImage", width, height);
  if (!Number.isInteger(stride) || stride < 4 * width) {
    throw new RangeError(`copyImage(): the ${name}'s stride is ${stride}, but a row takes ${4 * width} bytes.`);
  }
  const needed = (height - 1) * stride + 4 * width;
  if (data.length < needed) {
    throw new RangeError(`copyImage(): the ${name} has ${data.length} bytes, but its rows need ${needed}.`);
  }
  return stride;
}
