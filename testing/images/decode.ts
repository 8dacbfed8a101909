import { inflateSync } from "node:zlib";
import { decodePngWith, type Inflate, type PngImage } from "../../core/image/png-decode.ts";

// One output chunk of the final size spares zlib from joining many small ones.
const nativeInflate: Inflate = (packed, size) =>
  inflateSync(packed, { chunkSize: Math.max(size + 1, 64), maxOutputLength: size });

/**
 * The pixels of any PNG file, as they are stored: the `decodePng` of `imtsx`, made faster by Node's zlib.
 * Throws, saying what is wrong, for a damaged file.
 */
export function decodePng(file: Uint8Array): PngImage {
  return decodePngWith(nativeInflate, file);
}
