import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { STRETCH_BY_CLASS } from "../../canvaskit-backend/fonts/stretch-classes.ts";
import { faceStarts, isCollection, readTableDirectory } from "../../canvaskit-backend/fonts/table-directory.ts";
import type { FontOptions } from "../../canvaskit-backend/options.ts";

type ReadBytes = (offset: number, length: number) => Buffer;

/** Describes each face of a TTF, OTF or collection from its small tables. Throws for a damaged file. */
export function readFontHeaders(path: string): FontOptions[] {
  const file = openSync(path, "r");
  try {
    const { size } = fstatSync(file);
    const read: ReadBytes = (offset, length) => {
      if (offset + length > size) throw new RangeError(`${path} is cut short.`);
      const bytes = Buffer.alloc(length);
      readSync(file, bytes, 0, length, offset);
      return bytes;
    };
    if (!isCollection(read)) return readFace(read, 0, { src: path });
    return faceStarts(read).flatMap((start, index) => readFace(read, start, { src: path, index }));
  } finally {
    closeSync(file);
  }
}

function readFace(read: ReadBytes, start: number, source: Pick<FontOptions, "src" | "index">): FontOptions[] {
  const directory = readTableDirectory(read, start);
  const [name, cmap, os2, fvar] = ["name", "cmap", "OS/2", "fvar"].map((tag) => {
    const entry = directory.find((table) => table.tag === tag);
    return entry && read(entry.offset, entry.length);
  });
  const family = name && readFamily(name);
  const unicodeRange = cmap && readCoverage(cmap);
  if (!family || !unicodeRange) return [];
  const weight = readAxis(fvar, "wght") ?? (os2?.readUInt16BE(4) || 400);
  const stretch = readAxis(fvar, "wdth") ?? STRETCH_BY_CLASS[os2?.readUInt16BE(6) ?? 0];
  const italic = ((os2?.readUInt16BE(62) ?? 0) & 0x201) !== 0;
  return [{ ...source, family, weight, stretch, italic, unicodeRange }];
}

/** The typographic family (name 16) gathers all weights; name 1 only four styles. English is preferred. */
function readFamily(table: Buffer): string | undefined {
  const names = records(table, 6, table.readUInt16BE(2), 12);
  for (const id of [16, 1]) {
    const candidates = names.filter((name) => name.readUInt16BE(6) === id);
    const name = candidates.find((name) => [0, 0x409].includes(name.readUInt16BE(4))) ?? candidates[0];
    if (!name) continue;
    const start = table.readUInt16BE(4) + name.readUInt16BE(10);
    const bytes = Buffer.from(table.subarray(start, start + name.readUInt16BE(8)));
    return name.readUInt16BE(0) === 1 ? bytes.toString("latin1") : bytes.swap16().toString("utf16le");
  }
  return undefined;
}

function readAxis(table: Buffer | undefined, tag: string): [number, number] | undefined {
  const axes = table ? records(table, table.readUInt16BE(4), table.readUInt16BE(8), table.readUInt16BE(10)) : [];
  const axis = axes.find((entry) => entry.toString("latin1", 0, 4) === tag);
  // Old Apple fonts have axes on a scale around 1, which CSS's numbers don't fit.
  if (!axis || axis.readInt32BE(12) / 65536 < 10) return undefined;
  return [Math.max(1, axis.readInt32BE(4) / 65536), axis.readInt32BE(12) / 65536];
}

/** From the Unicode character map: format 12 if there is one, else format 4. */
function readCoverage(table: Buffer): string | undefined {
  const maps = records(table, 4, table.readUInt16BE(2), 8)
    .filter((entry) => entry.readUInt16BE(0) !== 1)
    .map((entry) => table.subarray(entry.readUInt32BE(4)));
  const range = (first: number, last: number): string => `U+${first.toString(16)}-${last.toString(16)}`;
  const full = maps.find((map) => map.readUInt16BE(0) === 12);
  if (full) {
    const groups = records(full, 16, full.readUInt32BE(12), 12);
    return groups.map((group) => range(group.readUInt32BE(0), group.readUInt32BE(4))).join();
  }
  const basic = maps.find((map) => map.readUInt16BE(0) === 4);
  if (!basic) return undefined;
  const count = basic.readUInt16BE(6) / 2;
  const ends = records(basic, 14, count, 2);
  return ends.map((end, index) => range(basic.readUInt16BE(16 + 2 * (count + index)), end.readUInt16BE(0))).join();
}

function records(table: Buffer, start: number, count: number, size: number): Buffer[] {
  if (start + count * size > table.length) throw new RangeError("A font table is cut short.");
  return Array.from({ length: count }, (_, index) => table.subarray(start + index * size, start + (index + 1) * size));
}
