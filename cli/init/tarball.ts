import { posix } from "node:path";
import { gzipSync } from "node:zlib";

const BLOCK = 512;
/** Where the fields of a ustar header start. */
const FIELD = { name: 0, mode: 100, size: 124, time: 136, checksum: 148, type: 156, magic: 257, folder: 345 };
const MAX_NAME = 100;
const MAX_FOLDER = 155;

function header(path: string, size: number): Buffer {
  const { dir, base } = posix.parse(path);
  if (Buffer.byteLength(base) > MAX_NAME || Buffer.byteLength(dir) > MAX_FOLDER) {
    throw new Error(`The path ${path} is too long for a tarball.`);
  }
  const block = Buffer.alloc(BLOCK);
  const writeOctal = (value: number, digits: number, at: number): number =>
    block.write(`${value.toString(8).padStart(digits, "0")}\0`, at);
  block.write(base, FIELD.name);
  block.write(dir, FIELD.folder);
  block.write("0", FIELD.type);
  block.write("ustar\u000000", FIELD.magic);
  writeOctal(0o644, 7, FIELD.mode);
  writeOctal(size, 11, FIELD.size);
  writeOctal(0, 11, FIELD.time);
  // The checksum counts its own field as spaces.
  block.fill(" ", FIELD.checksum, FIELD.type);
  const checksum = block.reduce((sum, byte) => sum + byte, 0);
  writeOctal(checksum, 6, FIELD.checksum);
  return block;
}

/** A .tgz of these files. `npm pack` can't stand in: npm 10 runs a package's `prepare` even with --ignore-scripts. */
export function tarball(files: [path: string, content: Uint8Array][]): Uint8Array {
  const blocks = files.flatMap(([path, content]) => {
    const padding = Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK);
    return [header(path, content.length), content, padding];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}
