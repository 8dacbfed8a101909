import { zlibSync } from "fflate";
import type { RgbaImage } from "../contracts/backend.ts";
import { viewOf } from "../base/bytes.ts";
import type { Size } from "../base/geometry.ts";
import { checkImage } from "./pixels.ts";
import { writePngChunks, type PngChunk } from "./png-chunks.ts";

const BIT_DEPTH = 8;
const COLOR_TYPE_INDEXED = 3;
const COLOR_TYPE_RGBA = 6;

/**
 * An 8-bit RGBA PNG with no metadata. The same pixels give the same bytes on every machine, which a native zlib
 * does not promise.
 */
export function encodePng(image: RgbaImage): Uint8Array<ArrayBuffer> {
  checkImage("The image", image);
  return writePngChunks([headerChunk(image, COLOR_TYPE_RGBA), pixelChunk(image.data, image.height, 6)]);
}

/** A small PNG of up to 256 colours. `palette` has RGB triples, and `indices` an entry's number for each pixel. */
export function encodeIndexedPng(size: Size, palette: Uint8Array, indices: Uint8Array): Uint8Array<ArrayBuffer> {
  const header = headerChunk(size, COLOR_TYPE_INDEXED);
  return writePngChunks([header, { type: "PLTE", data: palette }, pixelChunk(indices, size.height, 9)]);
}

function headerChunk({ width, height }: Size, colorType: number): PngChunk {
  const data = new Uint8Array(13);
  viewOf(data).setUint32(0, width);
  viewOf(data).setUint32(4, height);
  data.set([BIT_DEPTH, colorType], 8);
  return { type: "IHDR", data };
}

function pixelChunk(samples: RgbaImage["data"], height: number, level: 6 | 9): PngChunk {
  // Each row keeps filter 0: flat colours and text pack well unfiltered, and reading them back is a plain copy.
  const stride = samples.length / height;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) rows.set(samples.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  return { type: "IDAT", data: zlibSync(rows, { level }) };
}
