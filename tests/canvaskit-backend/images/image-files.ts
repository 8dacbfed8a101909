import { encode } from "fast-png";

const ascii = (text) => [...text].map((letter) => letter.charCodeAt(0));
const big16 = (value) => [value >> 8, value & 255];
const little16 = (value) => big16(value).reverse();
const little32 = (value) => [...little16(value & 0xffff), ...little16(value >>> 16)];
const binary = (value, length) => value.toString(2).padStart(length, "0");

/** Packs [value, length] fields from the lowest bit up, as GIF and WebP do. */
function packBits(fields) {
  const bits = fields.map(([value, length]) => [...binary(value, length)].reverse().join("")).join("");
  return bits.match(/.{1,8}/g).map((byte) => parseInt([...byte].reverse().join(""), 2));
}

export const png = (image) => encode(image);

function exif(orientation, littleEndian) {
  const word = littleEndian ? little16 : big16;
  const long = (value) => (littleEndian ? little32(value) : little32(value).reverse());
  const entry = [...word(0x112), ...word(3), ...long(1), ...word(orientation), 0, 0];
  return [...ascii(littleEndian ? "II" : "MM"), ...word(42), ...long(8), ...word(1), ...entry, ...long(0)];
}

/** A grey JPEG of flat 8×8 blocks, given in rows. */
export function jpeg(blocks, { orientation = 0, littleEndian = false } = {}) {
  const segment = (marker, body) => [0xff, marker, ...big16(body.length + 2), ...body];
  const counts = (length, count) => Array.from({ length: 16 }, (_, at) => (at + 1 === length ? count : 0));
  let previous = 128;
  // Each block is the size of its step from the last in four bits, the step, and one bit for "no detail".
  const bits = blocks.flat().map((grey) => {
    const step = grey - previous;
    const size = step === 0 ? 0 : Math.abs(step).toString(2).length;
    previous = grey;
    return `${binary(size, 4)}${size ? binary(step > 0 ? step : step + 2 ** size - 1, size) : ""}0`;
  });
  const scan = bits
    .join("")
    .match(/.{1,8}/g)
    .map((byte) => parseInt(byte.padEnd(8, "1"), 2));
  return Uint8Array.from([
    ...[0xff, 0xd8],
    ...(orientation ? segment(0xe1, [...ascii("Exif\0\0"), ...exif(orientation, littleEndian)]) : []),
    ...segment(0xdb, [0, ...Array(64).fill(8)]),
    ...segment(0xc0, [8, ...big16(8 * blocks.length), ...big16(8 * blocks[0].length), 1, 1, 0x11, 0]),
    ...segment(0xc4, [0x00, ...counts(4, 12), ...Array(12).keys()]),
    ...segment(0xc4, [0x10, ...counts(1, 1), 0]),
    ...segment(0xda, [1, 1, 0, 0, 63, 0]),
    ...scan.flatMap((byte) => (byte === 0xff ? [byte, 0] : [byte])),
    ...[0xff, 0xd9],
  ]);
}

/** A lossless WebP of one colour. */
export function webp(width, height, [red, green, blue, alpha], { orientation = 0 } = {}) {
  const chunk = (tag, body) => [...ascii(tag), ...little32(body.length), ...body, ...(body.length % 2 ? [0] : [])];
  const onlySymbols = [green, red, blue, alpha, 0].map((symbol) => [0b101 | (symbol << 3), 11]);
  let chunks = chunk("VP8L", packBits([[0x2f, 8], [width - 1, 14], [height - 1, 14], [1, 7], ...onlySymbols]));
  if (orientation) {
    const header = chunk(
      "VP8X",
      packBits([
        [0x18, 32],
        [width - 1, 24],
        [height - 1, 24],
      ]),
    );
    chunks = [...header, ...chunks, ...chunk("EXIF", exif(orientation, true))];
  }
  return Uint8Array.from(chunk("RIFF", [...ascii("WEBP"), ...chunks]));
}

/** A small GIF with a red frame and then a blue one. */
export function gif(width, height) {
  const size = [...little16(width), ...little16(height)];
  const [CLEAR, END] = [4, 5];
  const frame = (color) => {
    const codes = [
      ...Array(width * height)
        .fill([CLEAR, color])
        .flat(),
      END,
    ];
    const data = packBits(codes.map((code) => [code, 3]));
    return [0x21, 0xf9, 4, 0, 10, 0, 0, 0, 0x2c, 0, 0, 0, 0, ...size, 0, 2, data.length, ...data, 0];
  };
  return Uint8Array.from([
    ...ascii("GIF89a"),
    ...size,
    0x80,
    0,
    0,
    255,
    0,
    0,
    0,
    0,
    255,
    ...frame(0),
    ...frame(1),
    0x3b,
  ]);
}
