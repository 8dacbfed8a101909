import { unzlibSync } from "fflate";
import { viewOf } from "../../core/base/bytes.ts";
import { limits } from "../../core/base/limits.ts";
import { DAMAGED, faceStarts, readerOf, readTableDirectory, tagAt } from "../fonts/table-directory.ts";

/** A font's tables by tag. */
export type Tables = Map<string, Uint8Array>;

/** woff-lib's own types don't resolve under Node's module rules. */
interface Woff2Decoder {
  woff2Decode: (file: Uint8Array) => Promise<Uint8Array>;
}

/** The tables of the first face of a file that `openFontFile` has checked. */
export async function unpackTables(file: Uint8Array): Promise<Tables> {
  if (tagAt(file, 0) !== "wOF2") return readTables(file);
  // Plain JavaScript: the Emscripten builds of the decoder need `eval`, which a strict Content-Security-Policy forbids.
  const decoder: Woff2Decoder = await import("woff-lib/woff2/decode");
  const unpacked = await decoder
    .woff2Decode(file)
    .catch((cause: unknown) => Promise.reject(new Error(DAMAGED, { cause })));
  return readTables(unpacked);
}

function readTables(file: Uint8Array): Tables {
  const read = readerOf(file);
  const tables: Tables = new Map();
  let room = limits.fontBytes;
  for (const { tag, offset, storedLength, length } of readTableDirectory(read, faceStarts(read)[0] ?? 0)) {
    if ((room -= length) < 0) throw new Error(DAMAGED);
    const stored = read(offset, storedLength);
    tables.set(tag, storedLength < length ? inflate(stored, length) : stored);
  }
  return tables;
}

function inflate(packed: Uint8Array, length: number): Uint8Array {
  try {
    return unzlibSync(packed, { out: new Uint8Array(length) });
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
}

/** A file of just these tables, for opentype.js: it needs no checksums, order or padding. */
export function packTables(tables: Tables, tags: readonly string[]): ArrayBuffer {
  const chosen = [...tables].filter(([tag]) => tags.includes(tag));
  let at = 12 + 16 * chosen.length;
  const file = new Uint8Array(chosen.reduce((sum, [, table]) => sum + table.length, at));
  const view = viewOf(file);
  const writeTag = (tag: string, offset: number): void => file.set(new TextEncoder().encode(tag), offset);
  writeTag(tables.has("glyf") ? "true" : "OTTO", 0);
  view.setUint16(4, chosen.length);
  chosen.forEach(([tag, table], index) => {
    writeTag(tag, 12 + 16 * index);
    view.setUint32(20 + 16 * index, at);
    view.setUint32(24 + 16 * index, table.length);
    file.set(table, at);
    at += table.length;
  });
  return file.buffer;
}
