import { viewOf } from "../../core/base/bytes.ts";

/** Gives a part of a font file, which need not be in memory. Throws for a part that lies past its end. */
export type ReadBytes = (offset: number, length: number) => Uint8Array;

/** Where one table lies in a font file. */
export interface TableEntry {
  tag: string;
  offset: number;
  /** Less than `length` for a table that a WOFF file has compressed. */
  storedLength: number;
  length: number;
}

export const DAMAGED = "the file is damaged or cut short";

/** Where the header has the count of tables, where the entries start, their size, and where each has its offset. */
const SFNT = { countAt: 4, entriesAt: 12, entrySize: 16, offsetAt: 8 };
const WOFF = { countAt: 12, entriesAt: 44, entrySize: 20, offsetAt: 4 };

export function tagAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

export function readerOf(file: Uint8Array): ReadBytes {
  return (offset, length) => {
    if (offset + length > file.length) throw new Error(DAMAGED);
    return file.subarray(offset, offset + length);
  };
}

export function isCollection(read: ReadBytes): boolean {
  return tagAt(read(0, 4), 0) === "ttcf";
}

/** Where each face of a file starts: only a collection has more than one. */
export function faceStarts(read: ReadBytes): number[] {
  if (!isCollection(read)) return [0];
  const count = viewOf(read(8, 4)).getUint32(0);
  const starts = viewOf(read(12, 4 * count));
  return Array.from({ length: count }, (_, face) => starts.getUint32(4 * face));
}

/** The tables of the face at `start` in a TTF, OTF, WOFF or collection. */
export function readTableDirectory(read: ReadBytes, start: number): TableEntry[] {
  const { countAt, entriesAt, entrySize, offsetAt } = tagAt(read(0, 4), 0) === "wOFF" ? WOFF : SFNT;
  const count = viewOf(read(start + countAt, 2)).getUint16(0);
  const entries = read(start + entriesAt, count * entrySize);
  const view = viewOf(entries);
  return Array.from({ length: count }, (_, index) => {
    const at = index * entrySize;
    return {
      tag: tagAt(entries, at),
      offset: view.getUint32(at + offsetAt),
      storedLength: view.getUint32(at + offsetAt + 4),
      length: view.getUint32(at + 12),
    };
  });
}
