import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { decode as decodeElsewhere } from "fast-png";
import { describe, expect, test } from "vitest";
import { writePngChunks } from "../../../core/image/png-chunks.ts";
import { decodePng } from "../../../core/image/png-decode.ts";
import { encodeIndexedPng, encodePng } from "../../../core/image/png-encode.ts";
import { decodePng as decodeInNode } from "../../../testing/images/decode.ts";
import { changed, changes } from "../../support/changed-bytes.ts";
import { grey, picture, WHITE } from "../../testing/images/pictures.ts";

const sample = picture(40, 30, WHITE, [5, 5, 20, 10, grey(0x33)], [10, 12, 25, 9, [200, 30, 90, 128]]);

function header(width, height, depth, colorType, interlaced = false) {
  const data = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, colorType, 0, 0, Number(interlaced)]);
  data.writeUInt32BE(width, 0);
  data.writeUInt32BE(height, 4);
  return { type: "IHDR", data };
}

const pixelData = (bytes) => ({ type: "IDAT", data: deflateSync(Buffer.from(bytes)) });

/** Which pass of an interlaced PNG holds each pixel of an 8×8 tile. */
const PASSES = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];

function predict(filter, left, up, corner) {
  const distance = (value) => Math.abs(left + up - corner - value);
  const nearest = [left, up, corner].sort((a, b) => distance(a) - distance(b))[0];
  return [0, left, up, (left + up) >> 1, nearest][filter];
}

/** Rows of pixels, each a list of samples, as filtered scanlines. The filters take turns. */
function scanlines(rows, depth, interlaced) {
  const back = Math.ceil((rows[0][0].length * depth) / 8);
  return [...(interlaced ? "1234567" : "1")].flatMap((pass) =>
    rows
      .map((row, y) => row.filter((_, x) => !interlaced || PASSES[y % 8][x % 8] === pass).flat())
      .filter((samples) => samples.length > 0)
      .map((samples) => samples.map((value) => value.toString(2).padStart(depth, "0")).join(""))
      .map((bits) => bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, "0"), 2)))
      .flatMap((line, y, lines) => {
        const filter = (y + Number(pass)) % 5;
        const at = (row, index) => lines[row]?.[index] ?? 0;
        return [
          filter,
          ...line.map((byte, i) => byte - predict(filter, at(y, i - back), at(y - 1, i), at(y - 1, i - back))),
        ];
      }),
  );
}

test("encoding gives these very bytes, which another decoder reads", () => {
  const png = encodePng(sample);
  expect(createHash("sha256").update(png).digest("hex")).toBe(
    "8cfe23d8ff3a62387e6d8df9f585ed28e763d5c163d34579dc98f7400842767a",
  );
  expect(decodeElsewhere(png).data).toEqual(sample.data);
});

test("an indexed PNG has its palette and its indices, for another decoder too", () => {
  const indices = Uint8Array.of(0, 1, 1, 1, 0, 0);
  const png = encodeIndexedPng({ width: 3, height: 2 }, Uint8Array.of(1, 2, 3, 4, 5, 6), indices);
  const { width, data, palette } = decodeElsewhere(png);
  expect([width, data, palette.flat()]).toEqual([3, indices, [1, 2, 3, 4, 5, 6]]);
});

describe.each([
  ["anywhere", decodePng],
  ["in Node", decodeInNode],
])("decoding %s", (_, decode) => {
  const kinds = [
    ...[1, 2, 4, 8, 16].map((depth) => ["grey", depth, 0, 1]),
    ...[1, 2, 4, 8].map((depth) => ["palette", depth, 3, 1]),
    ...[8, 16].flatMap((depth) => [
      ["RGB", depth, 2, 3],
      ["grey and alpha", depth, 4, 2],
      ["RGBA", depth, 6, 4],
    ]),
  ];

  test.each(kinds)(
    "reads %s at %i bits, with every filter, interlacing and tRNS",
    (kind, depth, colorType, channels) => {
      const largest = 2 ** depth - 1;
      const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });
      const grids = fc
        .tuple(fc.integer({ min: 1, max: 11 }), fc.integer({ min: 1, max: 11 }))
        .chain(([width, height]) => exactly(exactly(exactly(fc.nat(largest), channels), width), height));
      const entry = (index) => [index, 255 - index, (index * 7) % 256];

      const readsBack = (rows, interlaced, isKeyed) => {
        const key = isKeyed && channels % 2 === 1 ? rows[0][0] : undefined;
        const chunks = [header(rows[0].length, rows.length, depth, colorType, interlaced)];
        chunks.push({ type: "gAMA", data: [0, 1, 134, 160] });
        if (kind === "palette") chunks.push({ type: "PLTE", data: [...Array(largest + 1).keys()].flatMap(entry) });
        if (key)
          chunks.push({ type: "tRNS", data: kind === "palette" ? [77] : key.flatMap((value) => [value >> 8, value]) });
        const { data } = pixelData(scanlines(rows, depth, interlaced));
        chunks.push({ type: "IDAT", data: data.subarray(0, 3) }, { type: "IDAT", data: data.subarray(3) });

        const expected = rows.flat().flatMap((samples) => {
          if (kind === "palette") return [...entry(samples[0]), key && samples[0] === 0 ? 77 : 255];
          const bytes = samples.map((value) => Math.round((value / largest) * 255));
          const alpha = channels % 2 === 0 ? bytes.at(-1) : String(samples) === String(key) ? 0 : 255;
          return [...(channels < 3 ? Array(3).fill(bytes[0]) : bytes.slice(0, 3)), alpha];
        });
        expect([...decode(writePngChunks(chunks)).data]).toEqual(expected);
      };
      fc.assert(fc.property(grids, fc.boolean(), fc.boolean(), readsBack), { seed: 1, numRuns: 20 });
    },
  );

  test("any flipped byte and any cut is an error, never other pixels", () => {
    const png = encodePng(sample);
    expect(decode(png)).toEqual(sample);
    for (let index = 0; index < png.length; index++) {
      expect(() => decode(png.with(index, png[index] ^ 16))).toThrow(/PNG/);
      expect(() => decode(png.subarray(0, index))).toThrow(/cut short|empty|not a PNG/);
    }
  });

  test("changed chunks with good checksums give whole pixels, or an error about the PNG", () => {
    const outcomes = new Set();
    const property = fc.property(fc.constantFrom(0, 2, 3, 4, 6), fc.nat(4), changes(2), (colorType, part, edits) => {
      const rows = new Uint8Array(2 * (1 + 3 * { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }[colorType]));
      if (part === 4) changed(rows, edits);
      const [palette, clear] = ["PLTE", "tRNS"].map((type) => ({ type, data: new Uint8Array(6) }));
      const chunks = [header(3, 2, 8, colorType), palette, clear, pixelData(rows)];
      if (part < 4)
        chunks[part].data = changed(chunks[part].data, edits).subarray(part % 3 === 0 ? 0 : edits[0][0] % 7);
      let image;
      try {
        image = decodePng(writePngChunks(chunks));
      } catch (error) {
        outcomes.add("error");
        return void expect(error.message).toMatch(/^The PNG/);
      }
      outcomes.add("pixels");
      expect(image.data).toHaveLength(4 * image.width * image.height);
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
    expect(outcomes.size).toBe(2);
  });

  test.each([
    ["past the limit of 100 megapixels", [header(50_000, 50_000, 8, 6)]],
    ["has no header", [pixelData([0, 0])]],
    ["header is not valid", [header(1, 1, 4, 6)]],
    ["does not fit its size", [header(2, 2, 8, 0), pixelData([0, 0, 0])]],
    ["pixel data", [header(1, 1, 8, 0), pixelData(new Uint8Array(100_000))]],
    ["unknown filter 9", [header(1, 1, 8, 0), pixelData([9, 0])]],
    ["palette lacks", [header(1, 1, 8, 3), { type: "PLTE", data: [1, 2, 3] }, pixelData([0, 1])]],
  ])("says: %s", (message, chunks) => {
    expect(() => decode(writePngChunks(chunks))).toThrow(message);
  });

  test("names converted line ends", () => {
    expect(() => decode(encodePng(sample).filter((byte) => byte !== 13))).toThrow("line ends were converted");
  });
});
