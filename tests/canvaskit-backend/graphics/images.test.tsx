import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import {
  copyImage,
  createImage,
  cropImage,
  decodeImage,
  dumpImage,
  encodePng,
  flipImage,
  keyOutColor,
  pasteImage,
  premultiplyImage,
  rotateImage,
  unpremultiplyImage,
} from "imtsx/graphics";
import { headless } from "imtsx/node";
import { expect, onTestFinished, test } from "vitest";
import { pixelAt } from "../../support/pixel-at.ts";
import { jpeg, webp } from "../images/image-files.ts";
import { MONO } from "./support.ts";

const seeded = { seed: 7, numRuns: 100 };
const side = fc.integer({ min: 1, max: 7 });
const images = fc
  .tuple(side, side)
  .chain(([width, height]) =>
    fc
      .uint8Array({ minLength: 4 * width * height, maxLength: 4 * width * height })
      .map((data) => ({ width, height, data })),
  );

/** Opaque pixels, told apart by their red. */
const numbered = (rows) => ({
  width: rows[0].length,
  height: rows.length,
  data: Uint8Array.from(rows.flat().flatMap((red) => [red, 0, 0, 255])),
});
const row = (...pixels) => ({ width: pixels.length, height: 1, data: Uint8Array.from(pixels.flat()) });
const six = numbered([
  [1, 2, 3],
  [4, 5, 6],
]);

test("turns go clockwise, and flips mirror", () => {
  expect(rotateImage(six, 1)).toEqual(
    numbered([
      [4, 1],
      [5, 2],
      [6, 3],
    ]),
  );
  expect(rotateImage(six, -1)).toEqual(
    numbered([
      [3, 6],
      [2, 5],
      [1, 4],
    ]),
  );
  expect(flipImage(six, "horizontal")).toEqual(
    numbered([
      [3, 2, 1],
      [6, 5, 4],
    ]),
  );
  expect(flipImage(six, "vertical")).toEqual(
    numbered([
      [4, 5, 6],
      [1, 2, 3],
    ]),
  );
  expect(rotateImage(six, 4).data).not.toBe(six.data);
});

test("four quarter turns and two flips change nothing, and one flip each way is a half turn", () => {
  const property = fc.property(images, fc.constantFrom("horizontal", "vertical"), (image, direction) => {
    expect([1, 1, 1, 1].reduce((turned, turns) => rotateImage(turned, turns), image)).toEqual(image);
    expect(flipImage(flipImage(image, direction), direction)).toEqual(image);
    expect(flipImage(flipImage(image, "horizontal"), "vertical")).toEqual(rotateImage(image, 2));
  });
  fc.assert(property, seeded);
});

test("a paste changes only the pixels under it", () => {
  const place = fc.integer({ min: -8, max: 8 });
  const property = fc.property(images, images, place, place, fc.boolean(), (before, source, x, y, blend) => {
    const after = copyImage(before);
    pasteImage(after, source, x, y, { blend });
    for (let at = 0; at < after.width * after.height; at++) {
      const [column, line] = [at % after.width, Math.floor(at / after.width)];
      const isUnder = column >= x && column < x + source.width && line >= y && line < y + source.height;
      if (!isUnder) expect(pixelAt(after, column, line)).toEqual(pixelAt(before, column, line));
      else if (!blend) expect(pixelAt(after, column, line)).toEqual(pixelAt(source, column - x, line - y));
    }
  });
  fc.assert(property, seeded);
});

test("blending works in straight alpha, also from an image onto itself", () => {
  const target = row([255, 255, 255, 255], [9, 9, 9, 0], [0, 0, 255, 128]);
  pasteImage(target, createImage(3, 1, "#ff000080"), 0, 0, { blend: true });
  expect(dumpImage(target, { format: "hex" })).toBe("ff7f7fff ff000080 aa0055c0");
  const own = numbered([[1, 2, 3]]);
  pasteImage(own, own, 1, 0, { blend: true });
  expect(own).toEqual(numbered([[1, 1, 2]]));
});

test("a copy follows both strides, and leaves the target's gaps alone", () => {
  const right = { width: 2, height: 2, data: six.data.subarray(4), stride: 12 };
  expect(copyImage(right)).toEqual(
    numbered([
      [2, 3],
      [5, 6],
    ]),
  );
  const target = copyImage(right, { width: 2, height: 2, data: new Uint8Array(17).fill(9), stride: 9 });
  expect([...target.data]).toEqual([2, 0, 0, 255, 3, 0, 0, 255, 9, 5, 0, 0, 255, 6, 0, 0, 255]);
});

test("a crop is transparent outside the image", () => {
  expect(cropImage(six, { x: 2, y: 1, width: 2, height: 1 })).toEqual(row([6, 0, 0, 255], [0, 0, 0, 0]));
});

test("a colour key hides only its exact colour", () => {
  const image = row([255, 0, 255, 255], [255, 0, 254, 255]);
  expect(keyOutColor(image, "magenta")).toEqual(row([255, 0, 255, 0], [255, 0, 254, 255]));
  expect(image.data[3]).toBe(255);
});

test("premultiplying and back keeps colour under zero alpha only when asked", () => {
  const image = row([255, 102, 0, 85], [10, 20, 30, 0]);
  const keep = { keepHiddenColor: true };
  expect(premultiplyImage(image)).toEqual(row([85, 34, 0, 85], [0, 0, 0, 0]));
  expect(unpremultiplyImage(premultiplyImage(image, keep), keep)).toEqual(image);
  expect(unpremultiplyImage(premultiplyImage(image, keep))).toEqual(row([255, 102, 0, 85], [0, 0, 0, 0]));
});

test("a dump shades by darkness", () => {
  expect(dumpImage(row([0, 0, 0, 255], [0, 0, 0, 128], [0, 0, 0, 0], [255, 255, 255, 255]))).toBe("#+..");
});

test.each([
  [() => createImage(0, 1), "createImage(): width must be a whole number above 0."],
  [() => createImage(20000, 20000), "past the limit of 100 megapixels"],
  [() => createImage(1, 1, "blurple"), "color must be a CSS colour"],
  [() => rotateImage(six, 0.5), "quarterTurns must be a whole number"],
  [() => flipImage(six, "x"), "direction must be"],
  [() => flipImage({ ...six, width: 4 }, "vertical"), "has 24 bytes, but 4×2 in RGBA needs 32"],
  [() => pasteImage(six, six, 0.5, 0), "x must be a whole number"],
  [() => pasteImage(six, six, 0, 0, { alpha: true }), 'there is no option "alpha"'],
  [() => cropImage(six, { x: 0, y: 0, width: 1.5, height: 1 }), "width must be a whole number"],
  [() => copyImage({ ...six, stride: 8 }), "stride is 8, but a row takes 12 bytes"],
  [() => copyImage({ ...six, stride: 16 }), "has 24 bytes, but its rows need 28"],
  [() => copyImage(six, createImage(2, 3)), "the source is 3×2, but the target 2×3"],
])("a bad argument throws: %#", (call, message) => expect(call).toThrow(message));

test("a file decodes from a path, a URL, bytes or a Blob", async () => {
  const folder = mkdtempSync(join(tmpdir(), "imtsx-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const image = row([1, 2, 3, 255], [200, 100, 50, 7]);
  const [path, png] = [join(folder, "a b.png"), encodePng(image)];
  writeFileSync(path, png);
  const dataUrl = `data:image/png;base64,${Buffer.from(png).toString("base64")}`;
  for (const src of [path, pathToFileURL(path), dataUrl, png, png.slice().buffer, new Blob([png])]) {
    expect(await decodeImage(src)).toEqual(image);
  }
  expect(await decodeImage(webp(2, 1, [9, 8, 7, 255]))).toEqual(createImage(2, 1, "#090807"));
});

test("a cut-off image, or a file of another type, gives an error with the source and the cause", async () => {
  await expect(decodeImage(new File([encodePng(six).subarray(0, 50)], "cut.png"))).rejects.toThrow(
    'Could not load the image "cut.png": it is a PNG file that is cut off after 50 bytes.',
  );
  await expect(decodeImage(jpeg([[0]]).subarray(0, 30))).rejects.toThrow(
    /given as 30 bytes: it is a JPEG file that is cut off/,
  );
  await expect(decodeImage(MONO)).rejects.toThrow(`"${MONO}": it is not a PNG, JPEG, WebP or GIF file.`);
  await expect(decodeImage("none.png")).rejects.toThrow(/"none.png": ENOENT/);
  await expect(decodeImage(undefined)).rejects.toThrow("it is not a URL, a path, bytes or a file");
});

test("an image is a source for <image>", async () => {
  const turned = rotateImage(six, 1);
  const app = await headless(<image src={turned} />, { width: 2, height: 3 });
  expect([...app.image().data]).toEqual([...turned.data]);
  app.dispose();
});
