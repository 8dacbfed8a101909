import { unzlibSync } from "fflate";
import type { RgbaImage } from "../contracts/backend.ts";
import { joinBytes, viewOf } from "../base/bytes.ts";
import { checkPixelLimit } from "../base/limits.ts";
import { blankImage } from "./pixels.ts";
import { readPngChunks, type PngChunk } from "./png-chunks.ts";

/** Unpacks a zlib stream that should hold `size` bytes, without ever holding many more. */
export type Inflate = (packed: Uint8Array, size: number) => Uint8Array;

interface Format {
  width: number;
  height: number;
  depth: number;
  channels: number;
  interlaced: boolean;
  /** RGB triples, in an indexed image only. */
  palette: Uint8Array | undefined;
  /** An alpha for each palette entry, or else the one 16-bit grey or RGB value that is transparent. */
  transparency: Uint8Array | undefined;
}

const INDEXED = 3;
const COLOR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

type Grid = readonly [left: number, top: number, stepX: number, stepY: number];
const EVERY_PIXEL: Grid[] = [[0, 0, 1, 1]];
const ADAM7: Grid[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const portableInflate: Inflate = (packed, size) => unzlibSync(packed, { out: new Uint8Array(size + 1) });

/** The pixels of a PNG, and how an indexed one stores them. */
export interface PngImage extends RgbaImage {
  /** `palette` has RGB triples in the file's order, and `indices` has an entry's number for each pixel. */
  indexed?: { palette: Uint8Array; indices: Uint8Array };
}

/**
 * The pixels of any PNG file, at once and as they are stored: gamma and colour profiles are not applied, and 16 bits
 * round to 8. Throws, saying what is wrong, for a damaged file.
 */
export function decodePng(file: Uint8Array): PngImage {
  return decodePngWith(portableInflate, file);
}

/** `decodePng` for a host that has a faster `inflate`. */
export function decodePngWith(inflate: Inflate, file: Uint8Array): PngImage {
  const chunks = readPngChunks(file);
  const format = readFormat(chunks);
  const image = decodePixels(chunks, format, inflate);
  if (!format.palette) return image;
  // Entries may share a colour, so their numbers come from decoding with a palette of those numbers.
  const numbers = format.palette.map((_, at) => Math.floor(at / 3));
  const { data } = decodePixels(chunks, { ...format, palette: numbers }, inflate);
  const indices = new Uint8Array(data.length / 4).map((_, pixel) => data[pixel * 4]!);
  return { ...image, indexed: { palette: Uint8Array.from(format.palette), indices } };
}

function decodePixels(chunks: PngChunk[], format: Format, inflate: Inflate): RgbaImage {
  const { width, height } = format;
  const bitsPerPixel = format.depth * format.channels;
  const passes = (format.interlaced ? ADAM7 : EVERY_PIXEL)
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, stepX, stepY]) => {
      const columns = Math.ceil((width - left) / stepX);
      const rows = Math.ceil((height - top) / stepY);
      return { left, top, stepX, stepY, columns, rows, rowBytes: Math.ceil((columns * bitsPerPixel) / 8) };
    });
  const size = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (rowBytes + 1), 0);
  const stream = unpackPixelData(chunks, size, inflate);

  const image = blankImage(width, height);
  const writeRow = rowWriter(format, image.data);
  let offset = 0;
  for (const { left, top, stepX, stepY, columns, rows, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes);
    for (let index = 0; index < rows; index++, offset += rowBytes + 1) {
      const row = stream.subarray(offset + 1, offset + 1 + rowBytes);
      unfilter(stream[offset]!, row, above, Math.ceil(bitsPerPixel / 8));
      writeRow(row, columns, ((top + index * stepY) * width + left) * 4, stepX * 4);
      above = row;
    }
  }
  return image;
}

function readFormat(chunks: PngChunk[]): Format {
  const find = (type: string): Uint8Array | undefined => chunks.find((chunk) => chunk.type === type)?.data;
  const header = find("IHDR");
  if (header?.length !== 13) throw new Error("The PNG has no header.");
  const width = viewOf(header).getUint32(0);
  const height = viewOf(header).getUint32(4);
  const [depth = 0, colorType = 0, compression, filtering, interlacing = 0] = header.subarray(8);
  const kind = COLOR_TYPES[colorType];
  if (!width || !height || !kind?.depths.includes(depth) || compression || filtering || interlacing > 1) {
    throw new Error("The PNG's header is not valid.");
  }
  checkPixelLimit("The PNG", width, height);
  const palette = colorType === INDEXED ? (find("PLTE") ?? new Uint8Array()) : undefined;
  const { channels } = kind;
  return { width, height, depth, channels, interlaced: interlacing === 1, palette, transparency: find("tRNS") };
}

function unpackPixelData(chunks: PngChunk[], size: number, inflate: Inflate): Uint8Array {
  let stream;
  try {
    stream = inflate(joinBytes(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data)), size);
  } catch (cause) {
    throw new Error("The PNG's pixel data can't be unpacked.", { cause });
  }
  if (stream.length !== size) throw new Error("The PNG's pixel data does not fit its size.");
  // A plain Uint8Array, since rows of a Node Buffer are slow to slice.
  return new Uint8Array(stream.buffer, stream.byteOffset, size);
}

/** Undoes a row's filter in place. `back` is the distance in bytes to the pixel on the left. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, back: number): void {
  const { length } = row;
  switch (filter) {
    case 0:
      return;
    case 1:
      for (let i = back; i < length; i++) row[i]! += row[i - back]!;
      return;
    case 2:
      for (let i = 0; i < length; i++) row[i]! += above[i]!;
      return;
    case 3:
      for (let i = 0; i < length; i++) row[i]! += ((i < back ? 0 : row[i - back]!) + above[i]!) >> 1;
      return;
    case 4:
      for (let i = 0; i < length; i++) {
        row[i]! += i < back ? above[i]! : paeth(row[i - back]!, above[i]!, above[i - back]!);
      }
      return;
    default:
      throw new Error(`The PNG has a row with the unknown filter ${filter}.`);
  }
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

/** Writes `columns` pixels as RGBA, the first at byte `start` and each further one `step` bytes on. */
type RowWriter = (row: Uint8Array, columns: number, start: number, step: number) => void;

function rowWriter(format: Format, out: RgbaImage["data"]): RowWriter {
  const { depth, channels, palette, transparency } = format;
  if (depth === 8 && channels === 4 && !format.interlaced) return (row, _, start) => out.set(row, start);

  const largest = 2 ** depth - 1;
  const sample = (row: Uint8Array, index: number): number => {
    if (depth === 8) return row[index]!;
    if (depth === 16) return (row[index * 2]! << 8) | row[index * 2 + 1]!;
    return (row[(index * depth) >> 3]! >> (8 - depth - ((index * depth) & 7))) & largest;
  };

  if (palette) {
    return (row, columns, start, step) => {
      for (let column = 0, at = start; column < columns; column++, at += step) {
        const entry = sample(row, column);
        if (entry * 3 + 3 > palette.length) throw new Error("The PNG uses a colour that its palette lacks.");
        for (let channel = 0; channel < 3; channel++) out[at + channel] = palette[entry * 3 + channel]!;
        out[at + 3] = transparency?.[entry] ?? 255;
      }
    };
  }

  const isGrey = channels <= 2;
  const hasAlpha = channels % 2 === 0;
  const [keyRed, keyGreen, keyBlue] = [0, 1, 2].map((channel) =>
    transparency?.length === channels * 2 ? viewOf(transparency).getUint16(isGrey ? 0 : channel * 2) : -1,
  );
  const toByte = Uint8Array.from({ length: largest + 1 }, (_, value) => Math.round((value * 255) / largest));
  return (row, columns, start, step) => {
    for (let first = 0, at = start; first < columns * channels; first += channels, at += step) {
      const red = sample(row, first);
      const green = isGrey ? red : sample(row, first + 1);
      const blue = isGrey ? red : sample(row, first + 2);
      out[at] = toByte[red]!;
      out[at + 1] = toByte[green]!;
      out[at + 2] = toByte[blue]!;
      if (hasAlpha) out[at + 3] = toByte[sample(row, first + channels - 1)]!;
      else out[at + 3] = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : 255;
    }
  };
}
