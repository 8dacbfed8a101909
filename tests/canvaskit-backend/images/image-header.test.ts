import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeImage } from "../../../canvaskit-backend/images/codec.ts";
import { readImageHeader } from "../../../canvaskit-backend/images/image-header.ts";
import { imageOf, kit, RED } from "../painting.ts";
import { changes, changed } from "../../support/changed-bytes.ts";
import { gif, jpeg, png, webp } from "./image-files.ts";

const files = {
  PNG: png(imageOf(16, 8, () => RED)),
  JPEG: jpeg([[10, 200]], { orientation: 3 }),
  WebP: webp(16, 8, RED, { orientation: 1 }),
  GIF: gif(16, 8),
};

test.each(Object.entries(files))("reads the size of a %s, also from the middle of a buffer", (format, bytes) => {
  const inside = Uint8Array.from([1, 2, 3, ...bytes, 4]).subarray(3, -1);
  expect(readImageHeader(inside)).toEqual({ format, width: 16, height: 8 });
});

test.each(Object.entries(files))("a %s is cut off wherever its pixels end early", (format, bytes) => {
  // A GIF's later frames and a PNG's last checksum aren't needed.
  const needed = format === "GIF" ? bytes.length / 2 : bytes.length - (format === "PNG" ? 4 : 0);
  for (let length = 12; length < needed; length++) {
    expect(() => readImageHeader(bytes.slice(0, length))).toThrow(
      `${format} file that is cut off after ${length} bytes`,
    );
  }
});

test("a file that lacks pixels is an error, even with its end mark and its lengths put right", () => {
  const stripes = jpeg([Array.from({ length: 60 }, (_, block) => (block % 2) * 200)]);
  const data = files.GIF.indexOf(0x2c) + 11;
  const short = webp(16, 8, RED).slice(0, 26);
  [short[4], short[16]] = [18, 6];
  const mended = {
    JPEG: [...stripes.subarray(0, -40), 0xff, 0xd9],
    GIF: [...files.GIF.subarray(0, data), 20, ...files.GIF.subarray(data + 1, data + 21), 0, 0x3b],
    WebP: short,
  };
  expect(decodeImage(kit, stripes).data.at(-2)).toBe(200);
  for (const [format, bytes] of Object.entries(mended)) {
    expect(readImageHeader(Uint8Array.from(bytes)).format).toBe(format);
    expect(() => decodeImage(kit, Uint8Array.from(bytes))).toThrow(
      `${format} file whose pixels are damaged or cut off`,
    );
  }
});

test("a translucent WebP keeps its exact colour", () => {
  expect([...decodeImage(kit, webp(1, 1, [201, 33, 97, 3])).data]).toEqual([201, 33, 97, 3]);
});

test.each([
  ["PNG", 16, [0, 0, 0x30, 0, 0, 0, 0x30, 0]],
  ["JPEG", files.JPEG.indexOf(0xc0) + 4, [0x30, 0, 0x30, 0]],
  ["WebP", 24, [0xff, 0x2f, 0, 0xff, 0x2f, 0]],
  ["GIF", 6, [0, 0x30, 0, 0x30]],
  ["GIF", files.GIF.indexOf(0x2c) + 5, [0, 0x30, 0, 0x30]],
])("a %s that claims too many pixels at byte %i is refused before decoding", (format, at, size) => {
  const bytes = files[format].slice();
  bytes.set(size, at);
  expect(() => decodeImage(kit, bytes)).toThrow("12288×12288 pixels, past the limit of 100 megapixels");
});

test("a changed file gives a plain error, or the size that Skia finds", () => {
  let compared = 0;
  const property = fc.property(fc.constantFrom(...Object.values(files)), changes(3), (file, edits) => {
    const bytes = changed(file.slice(), edits);
    let header;
    try {
      header = readImageHeader(bytes);
    } catch (error) {
      return void expect(error.message).toMatch(/^it is /);
    }
    expect(header.width * header.height).toBeLessThanOrEqual(1e8);
    try {
      if (header.width * header.height < 10_000) decodeImage(kit, bytes);
    } catch (error) {
      expect(error.message).toBe(`it is a ${header.format} file whose pixels are damaged or cut off`);
    }
    const image = kit.MakeImageFromEncoded(bytes);
    if (!image) return;
    const sides = [image.width(), image.height()];
    image.delete();
    compared++;
    // The two may differ on whether damaged EXIF data counts.
    expect(sides.sort()).toEqual([header.width, header.height].sort());
  });
  fc.assert(property, { seed: 2, numRuns: 1500 });
  expect(compared).toBeGreaterThan(250);
});
