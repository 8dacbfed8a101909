import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { decompress } from "woff2-encoder";

export async function unpack(woff2Path) {
  return Buffer.from(await decompress(readFileSync(woff2Path)));
}

/** A TTC of these TTF files. */
export function collection(fonts) {
  const header = Buffer.alloc(12 + 4 * fonts.length);
  header.write("ttcf\0\x01\0\0", "latin1");
  header.writeUInt32BE(fonts.length, 8);
  let start = header.length;
  const moved = fonts.map((font, index) => {
    const copy = Buffer.concat([font], Math.ceil(font.length / 4) * 4);
    header.writeUInt32BE(start, 12 + 4 * index);
    for (let table = 0; table < font.readUInt16BE(4); table++) {
      copy.writeUInt32BE(font.readUInt32BE(20 + 16 * table) + start, 20 + 16 * table);
    }
    start += copy.length;
    return copy;
  });
  return Buffer.concat([header, ...moved]);
}

export const tagsOf = (font) =>
  Array.from({ length: font.readUInt16BE(4) }, (_, table) => font.toString("latin1", 12 + 16 * table, 16 + 16 * table));

/** The bytes of a TTF's table, not copied. */
export function tableOf(font, tag) {
  const entry = 12 + 16 * tagsOf(font).indexOf(tag);
  return font.subarray(font.readUInt32BE(entry + 8)).subarray(0, font.readUInt32BE(entry + 12));
}

/** A WOFF of a TTF file. */
export function woff(font) {
  const tags = tagsOf(font);
  const padded = (length) => Math.ceil(length / 4) * 4;
  const header = Buffer.alloc(44 + 20 * tags.length);
  let [end, unpackedEnd] = [header.length, 12 + 16 * tags.length];
  const tables = tags.map((tag, index) => {
    const table = tableOf(font, tag);
    const [stored] = [table, deflateSync(table)].sort((a, b) => a.length - b.length);
    header.write(tag, 44 + 20 * index, "latin1");
    [end, stored.length, table.length].forEach((field, at) => header.writeUInt32BE(field, 48 + 20 * index + 4 * at));
    end += padded(stored.length);
    unpackedEnd += padded(table.length);
    return Buffer.concat([stored], padded(stored.length));
  });
  header.write("wOFF\0\x01\0\0", "latin1");
  header.writeUInt32BE(end, 8);
  header.writeUInt16BE(tags.length, 12);
  header.writeUInt32BE(unpackedEnd, 16);
  return Buffer.concat([header, ...tables]);
}

/** A TTF with some tables replaced or added, and without those that are undefined. */
export function withTables(font, changes) {
  const all = { ...Object.fromEntries(tagsOf(font).map((tag) => [tag, tableOf(font, tag)])), ...changes };
  const tags = Object.keys(all).filter((tag) => all[tag]);
  const header = Buffer.concat([font.subarray(0, 4)], 12 + 16 * tags.length);
  header.writeUInt16BE(tags.length, 4);
  let end = header.length;
  const tables = tags.sort().map((tag, index) => {
    header.write(tag, 12 + 16 * index, "latin1");
    header.writeUInt32BE(end, 20 + 16 * index);
    header.writeUInt32BE(all[tag].length, 24 + 16 * index);
    const padded = Buffer.concat([all[tag]], Math.ceil(all[tag].length / 4) * 4);
    end += padded.length;
    return padded;
  });
  return Buffer.concat([header, ...tables]);
}

/** A table of 16-bit numbers. A string is a tag, and an array is a part that follows, with its offset in its place. */
export function assemble(fields) {
  const own = fields.flatMap((field) =>
    typeof field === "string" ? [0, 2].map((at) => Buffer.from(field).readUInt16BE(at)) : [field],
  );
  let table = Buffer.alloc(2 * own.length);
  own.forEach((field, index) => {
    table.writeUInt16BE(Array.isArray(field) ? table.length : field & 0xffff, 2 * index);
    if (Array.isArray(field)) table = Buffer.concat([table, assemble(field)]);
  });
  return table;
}
