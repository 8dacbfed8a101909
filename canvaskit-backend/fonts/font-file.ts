import { viewOf } from "../../core/base/bytes.ts";
import { limits } from "../../core/base/limits.ts";
import { DAMAGED, faceStarts, readerOf, readTableDirectory, tagAt } from "./table-directory.ts";

/** One face of a font file. */
export interface FontFile {
  /** With the face first, since Skia opens no other. */
  bytes: Uint8Array;
  variable: boolean;
  color: boolean;
  /** How many the whole file has. */
  faces: number;
}

type Table = readonly [tag: string, length: number];

interface Face {
  bytes: Uint8Array;
  tables: Table[];
  faces?: number;
}

const COLOR_TABLES = ["COLR", "CBDT", "sbix"];
// WOFF2 writes common tags as numbers. These are the ones that matter here.
const WOFF2_TAGS: Record<number, string> = {
  10: "glyf",
  11: "loca",
  13: "CFF ",
  32: "CBDT",
  34: "COLR",
  36: "SVG ",
  37: "sbix",
  47: "fvar",
};
/** An outline table smaller than this holds no more than the missing-glyph box. */
const NO_OUTLINES = 256;

/** Checks a TTF, OTF, WOFF, WOFF2 or collection and picks a face. An error's message gives the cause. */
export function openFontFile(file: Uint8Array, index: number): FontFile {
  checkFontSize(file.length);
  let face: Face;
  try {
    face = readFace(file, index);
  } catch (error) {
    // A DataView throws this for a read past the end.
    throw error instanceof RangeError ? new Error(DAMAGED) : error;
  }
  const lengths = new Map(face.tables);
  const color = COLOR_TABLES.some((tag) => lengths.has(tag));
  if (lengths.has("SVG ") && !color && (lengths.get("glyf") ?? lengths.get("CFF ") ?? 0) < NO_OUTLINES) {
    throw new Error(
      "its glyphs are SVG pictures, which CanvasKit can't draw; use a COLR or bitmap version (of a Fontsource emoji subset, the .woff file)",
    );
  }
  return { bytes: face.bytes, variable: lengths.has("fvar"), color, faces: face.faces ?? 1 };
}

function readFace(file: Uint8Array, index: number): Face {
  if (file.length === 0) throw new Error("the file is empty");
  const view = viewOf(file);
  const signature = tagAt(file, 0);
  if (signature === "wOF2" || signature === "wOFF") {
    if (view.getUint32(8) > file.length) throw new Error(DAMAGED);
    checkFontSize(view.getUint32(16));
  }
  if (signature === "wOF2") return readWoff2(file, index);
  if (!["ttcf", "wOFF", "\0\x01\0\0", "OTTO", "true"].includes(signature)) {
    const page = /^\s*</.test(new TextDecoder().decode(file.subarray(0, 64)));
    throw new Error(
      page ? "it is an HTML page, not a font; check the URL" : "it is not a TTF, OTF, WOFF, WOFF2 or TTC file",
    );
  }
  const read = readerOf(file);
  const starts = faceStarts(read);
  checkIndex(index, starts.length);
  const entries = readTableDirectory(read, starts[index]!);
  if (entries.some(({ offset, storedLength }) => offset + storedLength > file.length)) throw new Error(DAMAGED);
  const bytes = index === 0 ? file : new Uint8Array(file);
  if (index > 0) viewOf(bytes).setUint32(12, starts[index]!);
  return { bytes, faces: starts.length, tables: entries.map(({ tag, length }) => [tag, length]) };
}

/** WOFF2 compresses its tables but not their directory, so a face can be moved to the front without unpacking. */
function readWoff2(file: Uint8Array, index: number): Face {
  const view = viewOf(file);
  let at = 48;
  const byte = (): number => view.getUint8(at++);
  const base128 = (): number => {
    let value = 0;
    for (let digit = 128; digit & 128; value = value * 128 + (digit & 127)) digit = byte();
    return value;
  };
  const short = (): number => {
    const code = byte();
    return code < 253 ? code : code === 253 ? byte() * 256 + byte() : byte() + (code === 254 ? 506 : 253);
  };

  const tables = Array.from({ length: view.getUint16(12) }, (): Table => {
    const flags = byte();
    const tag = (flags & 63) === 63 ? tagAt(file, (at += 4) - 4) : (WOFF2_TAGS[flags & 63] ?? "");
    const untransformed = tag === "glyf" || tag === "loca" ? 3 : 0;
    const length = base128();
    if (flags >> 6 !== untransformed) base128();
    return [tag, length];
  });
  if (tagAt(file, 4) !== "ttcf") {
    checkIndex(index, 1);
    return { bytes: file, tables };
  }

  at += 4;
  const faces = short();
  checkIndex(index, faces);
  const first = at;
  let start = at;
  let own: Table[] = [];
  for (let face = 0; face <= index; face++) {
    start = at;
    const count = short();
    at += 4;
    own = Array.from({ length: count }, () => tables[short()] ?? ["", 0]);
  }
  const bytes = new Uint8Array(file);
  bytes.set(file.subarray(start, at), first);
  bytes.set(file.subarray(first, start), first + at - start);
  return { bytes, faces, tables: own };
}

export function checkFontSize(bytes: number): void {
  if (bytes > limits.fontBytes) throw new Error("it is past the limit of 64 MB");
}

function checkIndex(index: number, faces: number): void {
  if (index >= faces) {
    throw new Error(`it has ${faces === 1 ? "one face" : `${faces} faces`}, so there is none at index ${index}`);
  }
}
