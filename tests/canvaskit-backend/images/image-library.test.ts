import { decode } from "fast-png";
import { expect, test, vi } from "vitest";
import { decodeImage, encodePng } from "../../../canvaskit-backend/images/codec.ts";
import { ImageLibrary } from "../../../canvaskit-backend/images/image-library.ts";
import { BLUE, box, imageOf, kit, makeBackend, RED, WHITE } from "../painting.ts";
import { gif, jpeg, png, webp } from "./image-files.ts";

const redPng = png(imageOf(8, 8, () => RED));
const grey = (level) => [level, level, level, 255];

test.each([
  ["PNG", redPng, RED],
  ["JPEG", jpeg([[60]]), grey(60)],
  ["WebP", webp(8, 8, BLUE), BLUE],
  ["GIF's first frame", gif(8, 8), RED],
  ["file in an ArrayBuffer", redPng.slice().buffer, RED],
  ["plain image", imageOf(8, 8, () => [255, 0, 0, 128]), [255, 127, 127, 255]],
])("draws a %s", async (_, source, color) => {
  const { paint, imageOp, warnings } = await makeBackend();
  const { at } = paint([imageOp(source)]);
  expect([at(0, 0), at(7, 7), at(8, 8), warnings]).toEqual([color, color, WHITE, []]);
});

test.each([false, true])("a JPEG with EXIF orientation 6 is measured and drawn upright (%#)", async (littleEndian) => {
  const { paint, imageOp } = await makeBackend();
  const op = imageOp(jpeg([[20, 100, 200]], { orientation: 6, littleEndian }));
  const { at } = paint([op]);
  expect(op.image).toMatchObject({ width: 8, height: 24 });
  expect([at(4, 4), at(4, 12), at(4, 20), at(12, 4)]).toEqual([grey(20), grey(100), grey(200), WHITE]);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])("the measured size is the decoded one in orientation %i", async (orientation) => {
  const { backend } = await makeBackend();
  for (const bytes of [jpeg([[20, 100]], { orientation }), webp(16, 8, RED, { orientation })]) {
    const { width, height } = decodeImage(kit, bytes);
    expect(backend.images.get(bytes, 0)).toMatchObject({ width, height });
  }
});

test("a file that arrives later is read once, and tracked as a load", async () => {
  const read = vi.fn(async () => redPng);
  const { backend, loads } = await makeBackend(read);
  const url = () => new URL("file:///a.png");
  expect([backend.images.get(url(), 0), backend.images.get(url(), 0)]).toEqual([undefined, undefined]);
  expect(loads.map(({ what }) => what)).toEqual(['the image "file:///a.png"']);
  await loads[0].work;
  expect(backend.images.get(url(), 0)).toMatchObject({ width: 8, height: 8 });
  expect(read).toHaveBeenCalledOnce();
});

const text = (content) => () => new TextEncoder().encode(content);
test.each([
  [() => redPng.slice(0, 50), "it is a PNG file that is cut off after 50 bytes"],
  [text("%PDF-1.7"), "it is not a PNG, JPEG, WebP or GIF file"],
  [text("<!doctype html>"), "it is an HTML page, not a PNG, JPEG, WebP or GIF file"],
  [text("<svg/>"), "it is SVG, not a PNG, JPEG, WebP or GIF file"],
  [text(""), "it is empty"],
  [() => Promise.reject(new Error("status 404")), "status 404"],
  [() => JSON.parse("null").x, "Cannot read properties of null (reading 'x')"],
])("a bad file warns once, with its source and the cause (%#)", async (read, cause) => {
  const { backend, paint, warnings, loads } = await makeBackend(read);
  for (let frame = 0; frame < 3; frame++) {
    expect(backend.images.get("a.png", 0)).toBeUndefined();
    paint([]);
    await Promise.all(loads.map(({ work }) => work));
  }
  expect(warnings).toEqual([`The image "a.png" could not be loaded: ${cause}.`]);
});

test("a file whose pixels are damaged warns once, and draws nothing", async () => {
  const { paint, imageOp, warnings } = await makeBackend(() => redPng.slice().fill(7, 43, 50));
  for (const x of [0, 1]) expect(paint([imageOp("a.png", box(x, 0, 8, 8))]).at(4, 4)).toEqual(WHITE);
  expect(warnings).toEqual([
    'The image "a.png" could not be loaded: it is a PNG file whose pixels are damaged or cut off.',
  ]);
});

test("plain pixels of the wrong length warn once", async () => {
  const { backend, warnings } = await makeBackend();
  const source = { width: 2, height: 2, data: new Uint8Array(12) };
  expect([backend.images.get(source, 0), backend.images.get(source, 0)]).toEqual([undefined, undefined]);
  expect(warnings).toEqual([expect.stringContaining("12 bytes")]);
});

test("plain pixels are copied for each version, and old versions are freed", async () => {
  const { backend, paint, imageOp } = await makeBackend();
  const source = imageOf(1, 1, () => RED);
  const show = (version) => paint([imageOp(source, box(0, 0, 9, 9), { version })]).at(4, 4);
  show(0);
  const objects = backend.wasmObjects;
  source.data.set(BLUE);
  expect([show(0), show(1), show(2), backend.wasmObjects]).toEqual([RED, BLUE, BLUE, objects]);
});

test("more images than the caches hold are read and decoded once while they show, and dropped after", () => {
  const read = vi.fn(() => redPng);
  const decodes = vi.spyOn(kit, "MakeImageFromEncoded");
  const images = new ImageLibrary(kit, read, {}, { files: 3000, decoded: 40_000 });
  for (let frame = 0; frame < 3; frame++) {
    for (let index = 0; index < 20; index++) images.pixelsOf(images.get(`${index}.png`, 0), 1, 1);
    images.endFrame();
  }
  expect([read.mock.calls.length, decodes.mock.calls.length, images.wasmObjects]).toEqual([20, 20, 20]);
  images.endFrame();
  expect([images.wasmObjects, images.cacheStats.imageFiles.entries]).toEqual([2, 2]);
  decodes.mockRestore();
  images.dispose();
});

test.each([7, 30, 45.5])("fine stripes average out when scaled down to %d", async (size) => {
  const { paint, imageOp } = await makeBackend();
  const { at } = paint([
    imageOp(
      imageOf(300, 300, (x) => grey(x % 2 ? 255 : 0)),
      box(0, 0, size, size),
    ),
  ]);
  for (let x = 0; x < Math.floor(size); x++) expect(Math.abs(at(x, 3)[0] - 128)).toBeLessThan(3);
});

test("a scaled part takes nothing from its neighbours, and can be pixelated", async () => {
  const { paint, imageOp } = await makeBackend();
  const source = imageOf(3, 1, (x) => [RED, BLUE, grey(0)][x]);
  const part = (smooth) => ({ ...imageOp(source, box(0, 0, 40, 10), { smooth }), from: box(0, 0, 2, 1) });
  const sharp = paint([part(false)]);
  expect([sharp.at(19, 5), sharp.at(20, 5), sharp.at(39, 9)]).toEqual([RED, BLUE, BLUE]);
  const smooth = paint([part(true)]);
  expect([smooth.at(0, 5), smooth.at(19, 5), smooth.at(39, 9)]).toEqual([RED, [134, 0, 121, 255], BLUE]);
});

test("a PNG keeps straight alpha exactly, out and back", () => {
  const image = imageOf(16, 16, (x, y) => [x * 16, y * 16, 77, x * y]);
  const bytes = encodePng(kit, image);
  expect([decode(bytes).data, decodeImage(kit, bytes)]).toEqual([image.data, image]);
});
