import type { RgbaImage } from "../../core/contracts/backend.ts";
import { blankImage, fillImage, imageBounds } from "../../core/image/pixels.ts";

const MARGIN = 12;
const PAPER = [52, 56, 66, 255];
const LETTERING = [240, 242, 246, 255];
const CHECKER_SIZE = 8;
const DOT = 2;

// Captions are dot patterns, so that comparing plain images loads neither CanvasKit nor a font.
const HAVE = ["#.# .#. #.# ###", "#.# #.# #.# #..", "### ### #.# ##.", "#.# #.# #.# #..", "#.# #.# .#. ###"];
const WANT = [
  "#...# .#. #..# ###",
  "#...# #.# ##.# .#.",
  "#.#.# ### #.## .#.",
  "#.#.# #.# #..# .#.",
  ".#.#. #.# #..# .#.",
];
const DELTA = [
  "##. ### #.. ### .#.",
  "#.# #.. #.. .#. #.#",
  "#.# ##. #.. .#. ###",
  "#.# #.. #.. .#. #.#",
  "##. ### ### .#. #.#",
];

/** The three images in a row, each under its caption and on a checkerboard that shows transparency. */
export function drawSheet(have: RgbaImage, want: RgbaImage, delta: RgbaImage): RgbaImage {
  const column = Math.max(delta.width, DELTA[0]!.length * DOT) + MARGIN;
  const top = MARGIN + DELTA.length * DOT + MARGIN / 2;
  const sheet = blankImage(MARGIN + 3 * column, top + delta.height + MARGIN);
  fillImage(sheet, imageBounds(sheet), PAPER);
  [HAVE, WANT, DELTA].forEach((caption, index) => drawCaption(sheet, caption, MARGIN + index * column, MARGIN));
  [have, want, delta].forEach((image, index) => drawOnCheckerboard(sheet, image, MARGIN + index * column, top));
  return sheet;
}

function drawCaption(sheet: RgbaImage, rows: string[], left: number, top: number): void {
  rows.forEach((row, y) => {
    for (const { index: x } of row.matchAll(/#/g)) {
      fillImage(sheet, { x: left + x * DOT, y: top + y * DOT, width: DOT, height: DOT }, LETTERING);
    }
  });
}

function drawOnCheckerboard(sheet: RgbaImage, { width, height, data }: RgbaImage, left: number, top: number): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * 4;
      const to = ((top + y) * sheet.width + left + x) * 4;
      const alpha = data[from + 3]! / 255;
      const checker = (Math.floor(x / CHECKER_SIZE) + Math.floor(y / CHECKER_SIZE)) % 2 ? 170 : 204;
      for (let channel = 0; channel < 3; channel++) {
        sheet.data[to + channel] = Math.round(data[from + channel]! * alpha + checker * (1 - alpha));
      }
    }
  }
}
