import { joinBytes, viewOf } from "../base/bytes.ts";

export const PNG_SIGNATURE: readonly number[] = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

/** The length, the type and the checksum around a chunk's data. */
const CHUNK_FRAME_BYTES = 12;

export interface PngChunk {
  type: string;
  data: Uint8Array;
}

let crcTable: Int32Array | undefined;

/** The checksum that ends a chunk, over its type and data. */
export function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, (_, value) => {
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  }));
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = table[(crc ^ bytes[index]!) & 255]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** A whole PNG file: the signature, these chunks and the end mark. */
export function writePngChunks(chunks: readonly PngChunk[]): Uint8Array<ArrayBuffer> {
  const framed = [...chunks, { type: "IEND", data: new Uint8Array() }].map(({ type, data }) => {
    const typeBytes = Array.from(type, (letter) => letter.charCodeAt(0));
    const bytes = joinBytes([new Uint8Array(4), typeBytes, data, new Uint8Array(4)]);
    viewOf(bytes).setUint32(0, data.length);
    viewOf(bytes).setUint32(bytes.length - 4, crc32(bytes.subarray(4, -4)));
    return bytes;
  });
  return joinBytes([PNG_SIGNATURE, ...framed]);
}

/** The chunks before the end mark. Throws, saying what is wrong, unless all are whole. */
export function readPngChunks(file: Uint8Array): PngChunk[] {
  if (file.length === 0) throw new Error("The file is empty.");
  if (PNG_SIGNATURE.some((byte, index) => file[index] !== byte)) {
    const startsAsPng = PNG_SIGNATURE.slice(1, 4).every((byte, index) => file[index + 1] === byte);
    if (!startsAsPng) throw new Error("The file is not a PNG.");
    if (file.length >= PNG_SIGNATURE.length) throw new Error("The PNG's line ends were converted as if it were text.");
  }
  const view = viewOf(file);
  const chunks: PngChunk[] = [];
  for (let start = PNG_SIGNATURE.length; start + CHUNK_FRAME_BYTES <= file.length;) {
    const end = start + CHUNK_FRAME_BYTES + view.getUint32(start);
    if (end > file.length) break;
    if (crc32(file.subarray(start + 4, end - 4)) !== view.getUint32(end - 4)) {
      throw new Error(`The PNG's chunk at byte ${start} fails its checksum.`);
    }
    const type = String.fromCharCode(...file.subarray(start + 4, start + 8));
    if (type === "IEND") return chunks;
    chunks.push({ type, data: file.subarray(start + 8, end - 4) });
    start = end;
  }
  throw new Error("The PNG is cut short.");
}
