import type { RgbaImage } from "../../core/contracts/backend.ts";
import { need, needOptions } from "../../core/draw/draw-values.ts";
import { checkImage } from "../../core/image/pixels.ts";
import type { Color } from "../../core/base/color.ts";
import { toRgba } from "../../core/base/color-math.ts";
import * as values from "../../core/style/values.ts";
import { premultiplyInPlace, unpremultiplyInPlace } from "../images/alpha.ts";
import { readArguments } from "./arguments.ts";
import { copyImage } from "./image-geometry.ts";

/** The options of `premultiplyImage` and `unpremultiplyImage`. */
export interface PremultiplyOptions {
  /** Keeps the colour of pixels whose alpha is 0, which otherwise turn black. */
  keepHiddenColor?: boolean;
}

/** A copy in which each pixel with exactly this red, green and blue has an alpha of 0. */
export function keyOutColor(image: RgbaImage, color: Color): RgbaImage {
  checkImage("The image", image);
  readArguments("keyOutColor", () => need("color", color, values.color));
  const [red, green, blue] = toRgba(color)!;
  const copy = copyImage(image);
  const { data } = copy;
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] === red && data[at + 1] === green && data[at + 2] === blue) data[at + 3] = 0;
  }
  return copy;
}

/** A copy with each colour multiplied by its alpha, for code that wants that. All of imtsx takes straight alpha. */
export function premultiplyImage(image: RgbaImage, options: PremultiplyOptions = {}): RgbaImage {
  return convert("premultiplyImage", image, options, premultiplyInPlace);
}

/** A copy of a premultiplied image, with straight alpha. */
export function unpremultiplyImage(image: RgbaImage, options: PremultiplyOptions = {}): RgbaImage {
  return convert("unpremultiplyImage", image, options, unpremultiplyInPlace);
}

function convert(
  caller: string,
  image: RgbaImage,
  options: PremultiplyOptions,
  change: (data: RgbaImage["data"]) => void,
): RgbaImage {
  checkImage("The image", image);
  const { keepHiddenColor } = readArguments(caller, () => needOptions(options, { keepHiddenColor: values.flag }));
  const copy = copyImage(image);
  change(copy.data);
  for (let at = 0; at < copy.data.length; at += 4) {
    if (copy.data[at + 3] !== 0) continue;
    for (let channel = at; channel < at + 3; channel++) copy.data[channel] = keepHiddenColor ? image.data[channel]! : 0;
  }
  return copy;
}
