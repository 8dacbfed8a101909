import { expect, test } from "vitest";
import { checkImage, cropImage, pasteImage } from "../../../core/image/pixels.ts";
import { BLACK, CLEAR, picture, WHITE } from "../../testing/images/pictures.ts";

test("a crop that overhangs is transparent there", () => {
  const part = cropImage(picture(4, 4, WHITE, [3, 3, 1, 1, BLACK]), { x: 2, y: 2, width: 3, height: 3 });
  expect(part).toEqual(picture(3, 3, CLEAR, [0, 0, 2, 2, WHITE], [1, 1, 1, 1, BLACK]));
});

test.each([
  [-1, -1],
  [3, 1],
  [9, 1],
  [-9, 1],
  [1, 9],
])("a paste at %i, %i stays inside the target and does not wrap", (x, y) => {
  const target = picture(4, 4);
  pasteImage(target, picture(2, 2, BLACK), x, y);
  expect(target).toEqual(picture(4, 4, WHITE, [x, y, 2, 2, BLACK]));
});

test("an image can be pasted onto itself", () => {
  const image = picture(1, 3, WHITE, [0, 0, 1, 1, BLACK]);
  pasteImage(image, image, 0, 1);
  expect(image).toEqual(picture(1, 3, WHITE, [0, 0, 1, 2, BLACK]));
});

test.each([
  [null, "It must be { width, height, data }"],
  [{ width: 1, height: 1, data: [0, 0, 0, 0] }, "Uint8Array"],
  [{ width: 0, height: 1, data: new Uint8Array() }, "is 0×1 pixels"],
  [{ width: 2, height: 1, data: new Uint8Array(6) }, "has 6 bytes, but 2×1 in RGBA needs 8"],
])("%o is not an image", (value, message) => {
  expect(() => checkImage("It", value)).toThrow(message);
});
