import type { CanvasKit, Typeface } from "canvaskit-wasm";
import { faceStarts, readerOf, readTableDirectory } from "./table-directory.ts";

/** From Skia's typeface to its face record, on to FreeType's face, and on to its stream. CanvasKit is pinned. */
const PATH_TO_STREAM = [40, 0, 104];

/**
 * The tables of a typeface that has been asked for a glyph. CanvasKit has no call for them, but FreeType holds the
 * unpacked file, which saves us a decoder for WOFF2. They lie in Wasm's memory, so read them before the next call.
 */
export function unpackedTables(kit: CanvasKit, typeface: Typeface): Map<string, Uint8Array> {
  const { HEAPU8: bytes, HEAPU32: words } = kit as CanvasKit & { HEAPU8: Uint8Array; HEAPU32: Uint32Array };
  const address = (typeface as Typeface & { Fd: { Md: number } }).Fd.Md;
  const stream = PATH_TO_STREAM.reduce((at, offset) => words[(at + offset) / 4]!, address);
  const read = readerOf(readerOf(bytes)(words[stream / 4]!, words[stream / 4 + 1]!));
  return new Map(readTableDirectory(read, faceStarts(read)[0]!).map((at) => [at.tag, read(at.offset, at.length)]));
}
