import { zlibSync } from "fflate";
import type { RgbaImage } from "../contracts/backend.ts";
import { viewOf } from "../base/bytes.ts";
import { checkImage } from "./pixels.ts";
import { writePngChunks } from "./png-chunks.ts";

const BIT_DEPTH = 8;
const COLOR_TYPE_RGBA = 6;

/**
 * An 8-bit RGBA PNG with no metadata. The same pixels give the same bytes on every machine, which a native zlib
 * does not promise.
 */
export function encodePng(image: RgbaImage): Uint8Array<ArrayBuffer> {
  checkImage("The image", image);
  const { width, height, data } = image;
  const header = new Uint8Array(13);
  viewOf(header).setUint32(0, width);
  viewOf(header).setUint32(4, height);
  header.set([BIT_DEPTH, COLOR_TYPE_RGBA], 8);

  // Each row keeps filter 0: flat colours and text pack well unfiltered, and reading them back is a plain copy.
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);

  return writePngChunks([
    { type: "IHDR", data: header },
    { type: "IDAT", data: zlibSync(rows, { level: 6 }) },
  ]);
}
