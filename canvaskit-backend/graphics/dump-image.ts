import type { RgbaImage } from "../../core/contracts/backend.ts";
import { needOptions } from "../../core/draw/draw-values.ts";
import { checkImage } from "../../core/image/pixels.ts";
import { oneOf } from "../../core/style/values.ts";
import { readArguments } from "./arguments.ts";
import type { Mask } from "./mask.ts";

const SHADES = ".:-=+*%#";

/**
 * An image or a mask as text, with a line for each row. "shades" (the default) gives a character for each pixel, from
 * "." for white or transparent to "#" for black. "hex" gives the exact bytes, such as `ff000080`.
 */
export function dumpImage(image: RgbaImage | Mask, options: { format?: "shades" | "hex" } = {}): string {
  const isMask = ArrayBuffer.isView(image?.data) && image.data.length === image.width * image.height;
  if (!isMask) checkImage("The image to dump", image);
  const { format } = readArguments("dumpImage", () => needOptions(options, { format: oneOf("shades", "hex") }));
  const { width, height, data } = image;
  const channels = isMask ? 1 : 4;
  const [describe, gap] = format === "hex" ? [hexOf, " "] : [shadeOf, ""];
  const pixelAt = (index: number): string => describe([...data.subarray(index * channels, (index + 1) * channels)]);
  const rowAt = (y: number): string => Array.from({ length: width }, (_, x) => pixelAt(y * width + x)).join(gap);
  return Array.from({ length: height }, (_, y) => rowAt(y)).join("\n");
}

function hexOf(pixel: number[]): string {
  return pixel.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

function shadeOf(pixel: number[]): string {
  const [red = 0, green = 0, blue = 0] = pixel.slice(0, -1);
  const darkness = 1 - (0.2126 * red + 0.7152 * green + 0.0722 * blue) / 255;
  return SHADES[Math.round(darkness * (pixel.at(-1)! / 255) * (SHADES.length - 1))]!;
}
