import { joinBytes } from "../../core/base/bytes.ts";
import type { Size } from "../../core/base/geometry.ts";
import { crc32 } from "../../core/image/png-chunks.ts";
import { checkPixelLimit } from "../../core/base/limits.ts";

/** What an image file says about itself. The size is as shown: after EXIF orientation. */
export interface ImageHeader extends Size {
  format: "PNG" | "JPEG" | "WebP" | "GIF";
}

/** Reads numbers and tags. Past the end of the file it throws a RangeError. */
class Reader extends DataView<ArrayBufferLike> {
  has(offset: number, tag: string): boolean {
    if (offset + tag.length > this.byteLength) return false;
    return [...tag].every((letter, index) => this.getUint8(offset + index) === letter.charCodeAt(0));
  }

  getUint24(offset: number): number {
    return this.getUint16(offset, true) + this.getUint8(offset + 2) * 0x10000;
  }

  require(length: number): void {
    this.getUint8(length - 1);
  }
}

const JPEG = { sequentialFrames: [0xc0, 0xc1], end: 0xd9, scan: 0xda, exif: 0xe1 };

/** Walks a file to its end, and reports each size that it claims on the way. */
type Walk = (file: Reader, found: (width: number, height: number) => void) => { sideways: boolean } | void;

const FORMATS: [ImageHeader["format"], (file: Reader) => boolean, Walk][] = [
  ["PNG", (file) => file.has(0, "\x89PNG"), walkPng],
  ["JPEG", (file) => file.has(0, "\xff\xd8"), walkJpeg],
  ["WebP", (file) => file.has(0, "RIFF") && file.has(8, "WEBP"), walkWebp],
  ["GIF", (file) => file.has(0, "GIF8"), walkGif],
];

/**
 * Checks an image file without decoding it. Throws, with a message that starts "it", if the file is of another type,
 * is cut off, or is past the pixel limit.
 */
export function readImageHeader(bytes: Uint8Array): ImageHeader {
  const file = new Reader(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const known = FORMATS.find(([, matches]) => matches(file));
  if (!known) throw new Error(`it is ${describeOther(bytes)}`);
  const [format, , walk] = known;
  let [width, height] = [0, 0];
  let walked;
  try {
    walked = walk(file, (across, down) => ([width, height] = [Math.max(width, across), Math.max(height, down)]));
  } catch (cause) {
    checkPixelLimit("it", width, height);
    if (!(cause instanceof RangeError)) throw new Error(`it is a damaged ${format} file`, { cause });
    throw new Error(`it is a ${format} file that is cut off after ${bytes.length} bytes`, { cause });
  }
  checkPixelLimit("it", width, height);
  if (width === 0 || height === 0) throw new Error(`it is a damaged ${format} file, with no size`);
  return walked?.sideways ? { format, width: height, height: width } : { format, width, height };
}

function describeOther(bytes: Uint8Array): string {
  if (bytes.length === 0) return "empty";
  const start = new TextDecoder().decode(bytes.subarray(0, 512)).trimStart().toLowerCase();
  const expected = "not a PNG, JPEG, WebP or GIF file";
  if (!start.startsWith("<")) return expected;
  return `${start.includes("<svg") && !start.includes("<html") ? "SVG" : "an HTML page"}, ${expected}`;
}

function walkPng(file: Reader, found: Parameters<Walk>[1]): void {
  for (let at = 8; !file.has(at + 4, "IEND"); at += 12 + file.getUint32(at)) {
    if (file.has(at + 4, "IHDR")) found(file.getUint32(at + 8), file.getUint32(at + 12));
  }
}

/** For a PNG with a good header. Other chunks' checksums are often wrong in files that browsers show. */
export function hasIntactPngPixels(bytes: Uint8Array): boolean {
  const file = new Reader(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let at = 8; !file.has(at + 4, "IEND"); at += 12 + file.getUint32(at)) {
    const end = at + 8 + file.getUint32(at);
    if (file.has(at + 4, "IDAT") && crc32(bytes.subarray(at + 4, end)) !== file.getUint32(end)) return false;
  }
  return true;
}

/** Each marker that starts a segment, and last the end mark, with its offset. */
function* jpegMarkers(file: Reader): Generator<[marker: number, at: number]> {
  const bytes = new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  for (let at = 2; ;) {
    at = bytes.indexOf(0xff, at);
    const marker = file.getUint8(at < 0 ? bytes.length : ++at);
    // Padding, escaped bytes in the scan and restart markers have no length.
    if (marker === 0xff || marker <= 1 || (marker >= 0xd0 && marker <= 0xd8)) continue;
    yield [marker, at];
    if (marker === JPEG.end) return;
    at += 1 + file.getUint16(at + 1);
  }
}

function walkJpeg(file: Reader, found: Parameters<Walk>[1]): { sideways: boolean } {
  let sideways: boolean | undefined;
  for (const [marker, at] of jpegMarkers(file)) {
    const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) found(file.getUint16(at + 6), file.getUint16(at + 4));
    if (marker === JPEG.exif && file.has(at + 3, "Exif\0")) sideways ??= isSideways(file, at + 9);
  }
  return { sideways: sideways ?? false };
}

/**
 * For a JPEG with a good header. At an early end mark, libjpeg fills the rest with grey; with no mark, it reports that
 * the data ran out. A file of several scans is left as it is, since only the mark says which is the last.
 */
export function withoutJpegEnd(bytes: Uint8Array): Uint8Array {
  const READ_AHEAD = 8;
  const markers = [...jpegMarkers(new Reader(bytes.buffer, bytes.byteOffset, bytes.byteLength))];
  const count = (kinds: number[]): number => markers.filter(([marker]) => kinds.includes(marker)).length;
  if (count(JPEG.sequentialFrames) !== 1 || count([JPEG.scan]) !== 1) return bytes;
  return joinBytes([bytes.subarray(0, markers.at(-1)![1] - 1), new Uint8Array(READ_AHEAD)]);
}

function walkWebp(file: Reader, found: Parameters<Walk>[1]): { sideways: boolean } {
  const end = 8 + file.getUint32(4, true);
  let sideways = false;
  for (let at = 12; at + 8 <= end;) {
    const data = at + 8;
    if (file.has(at, "VP8X")) {
      found(file.getUint24(data + 4) + 1, file.getUint24(data + 7) + 1);
    } else if (file.has(at, "VP8 ")) {
      found(file.getUint16(data + 6, true) & 0x3fff, file.getUint16(data + 8, true) & 0x3fff);
    } else if (file.has(at, "VP8L")) {
      const bits = file.getUint32(data + 1, true);
      found((bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1);
    } else if (file.has(at, "EXIF")) {
      sideways = isSideways(file, data);
    }
    const length = file.getUint32(at + 4, true);
    at = data + length + (length % 2);
  }
  file.require(end);
  return { sideways };
}

/** Only as far as the end of the first frame, which is all that is shown. */
function walkGif(file: Reader, found: Parameters<Walk>[1]): void {
  const EXTENSION = 0x21;
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  const word = (offset: number): number => file.getUint16(offset, true);
  const skipBlocks = (start: number): number => {
    let next = start;
    while (file.getUint8(next) > 0) next += 1 + file.getUint8(next);
    return next + 1;
  };
  const FRAME = 0x2c;
  found(word(6), word(8));
  let at = 13 + paletteBytes(file.getUint8(10));
  while (file.getUint8(at) === EXTENSION) at = skipBlocks(at + 2);
  if (file.getUint8(at) !== FRAME) throw new SyntaxError(`No frame starts at byte ${at}.`);
  // A first frame that sticks out of the screen makes the image bigger.
  found(word(at + 1) + word(at + 5), word(at + 3) + word(at + 7));
  skipBlocks(at + 11 + paletteBytes(file.getUint8(at + 9)));
}

/** Whether the EXIF data at `start` asks for a quarter turn. Damaged data asks for none. */
function isSideways(file: Reader, start: number): boolean {
  const ORIENTATION = 0x112;
  const little = file.has(start, "II");
  try {
    const directory = start + file.getUint32(start + 4, little);
    for (let index = 0; index < file.getUint16(directory, little); index++) {
      const entry = directory + 2 + 12 * index;
      if (file.getUint16(entry, little) === ORIENTATION)
        return [5, 6, 7, 8].includes(file.getUint16(entry + 8, little));
    }
  } catch {
    // The directory points outside the file.
  }
  return false;
}
