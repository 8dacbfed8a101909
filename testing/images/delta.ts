import type { RgbaImage } from "../../core/contracts/backend.ts";
import { viewOf } from "../../core/base/bytes.ts";
import { containsPoint, union, type Rect } from "../../core/base/geometry.ts";
import { blankImage, cropImage, fillImage, imageBounds } from "../../core/image/pixels.ts";
import { parseColor, type Color } from "../../core/base/color.ts";
import type { CompareOptions } from "./options.ts";

const MASKED = [255, 244, 200, 255];
/** How much of the expected image's contrast shows under the marks. */
const FADE = 0.2;

/**
 * Ink is whatever stands out from the ground, the expected image's commonest colour, so light text on a dark ground
 * counts as well. Each pixel in `differs` gets its mark at full strength: a change of one step is as plain as any.
 */
export function drawDelta(
  actual: RgbaImage,
  expected: RgbaImage,
  differs: Uint8Array,
  masks: readonly Rect[],
  { extraColor = "#f00", missingColor = "#00f" }: CompareOptions,
): RgbaImage {
  const haveArea = imageBounds(actual);
  const wantArea = imageBounds(expected);
  const frame = union(haveArea, wantArea);
  const have = cropImage(actual, frame).data;
  const want = cropImage(expected, frame).data;
  const ink = inkMeter(expected);
  const delta = blankImage(frame.width, frame.height);
  const { data } = delta;

  data.fill(255);
  for (let at = 0; at < data.length; at += 4) {
    const shown = want[at + 3] === 0 ? 0 : ink(want, at);
    data[at] = data[at + 1] = data[at + 2] = 255 - Math.min(255, shown / 3) * FADE;
  }
  for (const mask of masks) fillImage(delta, mask, MASKED);

  const extra = colorBytes(extraColor);
  const missing = colorBytes(missingColor);
  for (let pixel = 0; pixel < differs.length; pixel++) {
    if (!differs[pixel]) continue;
    const x = pixel % frame.width;
    const y = Math.floor(pixel / frame.width);
    const at = pixel * 4;
    const isExtra = containsPoint(haveArea, x, y) && (!containsPoint(wantArea, x, y) || ink(have, at) >= ink(want, at));
    data.set(isExtra ? extra : missing, at);
  }
  return delta;
}

function colorBytes(color: Color): Uint8Array {
  const packed = parseColor(color) ?? 0;
  return Uint8Array.of(packed >>> 24, packed >>> 16, packed >>> 8, packed);
}

/** Makes a function that tells how far the pixel at a byte offset is from the ground of `image`. */
function inkMeter({ data: ground }: RgbaImage): (data: RgbaImage["data"], at: number) => number {
  const groundAt = commonestPixel(ground);
  const groundAlpha = ground[groundAt + 3]!;
  return (data, at) => {
    const alpha = data[at + 3]!;
    let distance = Math.abs(alpha - groundAlpha);
    for (let channel = 0; channel < 3; channel++) {
      distance += Math.abs(data[at + channel]! * alpha - ground[groundAt + channel]! * groundAlpha) / 255;
    }
    return distance;
  };
}

/** The byte offset of a pixel in the commonest colour. A sample is enough, and bounds the work for a photo. */
function commonestPixel(data: RgbaImage["data"]): number {
  const view = viewOf(data);
  const step = (Math.floor(data.length / 4 / 50_000) | 1) * 4;
  const counts = new Map<number, number>();
  let best = 0;
  let bestCount = 0;
  for (let at = 0; at < data.length; at += step) {
    const color = data[at + 3] ? view.getInt32(at) : 0;
    const count = (counts.get(color) ?? 0) + 1;
    counts.set(color, count);
    if (count > bestCount) {
      best = at;
      bestCount = count;
    }
  }
  return best;
}
