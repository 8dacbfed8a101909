import { inflateSync } from "node:zlib";
import type { RgbaImage } from "../../core/backend.ts";
import { decodePng as decodeWith, type Inflate } from "../../core/image/png-decode.ts";

// One output chunk of the final size spares zlib from joining many small ones.
const nativeInflate: Inflate = (packed, size) =>
  inflateSync(packed, { chunkSize: Math.max(size + 1, 64), maxOutputLength: size });

/**
 * The pixels of a PNG file of any kind, as they are stored: gamma and colour profiles are not applied.
 * Throws, saying what is wrong, for a damaged file.
 */
export function decodePng(file: Uint8Array): RgbaImage {
  return decodeWith(file, nativeInflate);
}
