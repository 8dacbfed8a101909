import type { RgbaImage } from "../../core/contracts/backend.ts";
import { intersection, union, type Rect } from "../../core/base/geometry.ts";
import { checkImage, cropImage, imageBounds, pasteImage } from "../../core/image/pixels.ts";
import { checkPixelLimit } from "../../core/base/limits.ts";
import { drawDelta } from "./delta.ts";
import { loadPixelmatch } from "./load-pixelmatch.ts";
import { checkCompareOptions, type CompareOptions } from "./options.ts";

/** What `compareImages` found. Masked pixels count in none of the figures. */
export interface ImageComparison {
  /** Whether the sizes are the same and no more pixels differ than the options allow. */
  pass: boolean;
  /** Whether the images have the same width and height. */
  sameSize: boolean;
  /** How many pixels differ. One that only one of the images covers always does. */
  diffPixels: number;
  /** `diffPixels` as a share of all pixels, from 0 to 1. */
  diffRatio: number;
  /** The smallest rectangle around the pixels that differ. */
  diffBounds: Rect | undefined;
  /** The sum of the absolute differences of all RGBA bytes, whatever the threshold. */
  sumDistance: number;
  /** The sum of the squared differences of all RGBA bytes, whatever the threshold. */
  squaredSumDistance: number;
  /** Draws the differences over a faded copy of the expected image: extra ink in red, missing ink in blue. */
  delta(): RgbaImage;
}

/**
 * Compares two images, exactly unless the options say otherwise. Fully transparent pixels are all the same, and
 * images of different sizes are laid corner to corner. It needs no test runner.
 *
 * @example
 * const { pass, diffPixels } = compareImages(app.image(), decodePng(readFileSync("before.png")));
 */
export function compareImages(actual: RgbaImage, expected: RgbaImage, options: CompareOptions = {}): ImageComparison {
  checkImage("The actual image", actual);
  checkImage("The expected image", expected);
  checkCompareOptions(options);
  const { threshold = 0, maxDiffPixels, maxDiffRatio } = options;
  // Loaded even for equal images, so that a missing package shows at once and not on the day of a change.
  const pixelmatch = threshold > 0 ? loadPixelmatch() : undefined;
  const sameSize = actual.width === expected.width && actual.height === expected.height;
  const frame = union(imageBounds(actual), imageBounds(expected));
  const { width, height } = frame;
  const masks = (options.mask ?? []).map((mask) => touchedPixels(mask, frame));

  if (sameSize && Buffer.compare(bytesOf(actual), bytesOf(expected)) === 0) {
    const zeros = { diffPixels: 0, diffRatio: 0, sumDistance: 0, squaredSumDistance: 0 };
    const delta = (): RgbaImage => drawDelta(actual, expected, new Uint8Array(width * height), masks, options);
    return { pass: true, sameSize, ...zeros, diffBounds: undefined, delta };
  }

  checkPixelLimit("The area that the two images span", width, height);
  const have = cropImage(actual, frame);
  const want = cropImage(expected, frame);
  for (const mask of masks) pasteImage(have, cropImage(want, mask), mask.x, mask.y);
  const { differs, ...distances } = measure(have, want);
  if (pixelmatch) {
    const marks = new Uint8Array(have.data.length);
    pixelmatch(have.data, want.data, marks, width, height, { threshold, diffMask: true });
    for (let pixel = 0; pixel < differs.length; pixel++) if (marks[pixel * 4 + 3] === 0) differs[pixel] = 0;
  }
  const covered = sameSize ? width * height : markOverhang(differs, width, actual, expected);
  const { diffPixels, diffBounds } = locate(differs, width);
  const diffRatio = diffPixels / covered;
  const tolerated =
    maxDiffPixels === undefined && maxDiffRatio === undefined
      ? diffPixels === 0
      : diffPixels <= (maxDiffPixels ?? Infinity) && diffRatio <= (maxDiffRatio ?? 1);
  const delta = (): RgbaImage => drawDelta(actual, expected, differs, masks, options);
  return { pass: sameSize && tolerated, sameSize, diffPixels, diffRatio, diffBounds, ...distances, delta };
}

function bytesOf({ data }: RgbaImage): Uint8Array {
  return new Uint8Array(data.buffer, data.byteOffset, data.length);
}

/** The whole pixels of `frame` that a rectangle touches. */
export function touchedPixels(rect: Rect, frame: Rect): Rect {
  const x = Math.floor(rect.x);
  const y = Math.floor(rect.y);
  const width = rect.width && Math.ceil(rect.x + rect.width) - x;
  const height = rect.height && Math.ceil(rect.y + rect.height) - y;
  return intersection(frame, { x, y, width, height });
}

/** `differs` has a 1 for each pixel that does. */
function measure(
  { data: have }: RgbaImage,
  { data: want }: RgbaImage,
): { differs: Uint8Array; sumDistance: number; squaredSumDistance: number } {
  const havePixels = new Int32Array(have.buffer);
  const wantPixels = new Int32Array(want.buffer);
  const differs = new Uint8Array(havePixels.length);
  let sumDistance = 0;
  let squaredSumDistance = 0;
  for (let pixel = 0; pixel < differs.length; pixel++) {
    if (havePixels[pixel] === wantPixels[pixel]) continue;
    const at = pixel * 4;
    for (let channel = at; channel < at + 4; channel++) {
      // PNG optimisers rewrite the colour under alpha 0, where it can't be seen.
      const step = Math.abs((have[at + 3] ? have[channel]! : 0) - (want[at + 3] ? want[channel]! : 0));
      if (step > 0) differs[pixel] = 1;
      sumDistance += step;
      squaredSumDistance += step * step;
    }
  }
  return { differs, sumDistance, squaredSumDistance };
}

/** Marks the pixels that only one image covers. Returns how many pixels either covers. */
function markOverhang(differs: Uint8Array, width: number, a: RgbaImage, b: RgbaImage): number {
  let covered = 0;
  for (let y = 0; y * width < differs.length; y++) {
    const ends = [a, b].map((image) => (y < image.height ? image.width : 0));
    differs.fill(1, y * width + Math.min(...ends), y * width + Math.max(...ends));
    covered += Math.max(...ends);
  }
  return covered;
}

function locate(differs: Uint8Array, width: number): Pick<ImageComparison, "diffPixels" | "diffBounds"> {
  const first = differs.indexOf(1);
  if (first < 0) return { diffPixels: 0, diffBounds: undefined };
  const last = differs.lastIndexOf(1);
  let diffPixels = 0;
  let left = width;
  let right = 0;
  for (let pixel = first; pixel <= last; pixel++) {
    if (!differs[pixel]) continue;
    diffPixels++;
    left = Math.min(left, pixel % width);
    right = Math.max(right, pixel % width);
  }
  const top = Math.floor(first / width);
  const bottom = Math.floor(last / width);
  return { diffPixels, diffBounds: { x: left, y: top, width: right - left + 1, height: bottom - top + 1 } };
}
