import { readFileSync } from "node:fs";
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
