import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { TEXTS_BEFORE_TABLE } from "../../../canvaskit-backend/text/measurer.ts";
import { kit, makeEngine, notoFile, style } from "./engine-harness.ts";

const printable = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const tricky = [
  ..."0019xxAVTLafry    ()[]{}-<>=:.,/*+@%$!?\"'é–…×\u00a0",
  "->",
  "<=>",
  "3x4",
  "12:30",
  ":-)",
  " (",
  ") ",
];
const labels = fc.oneof(
  fc.string({ unit: fc.constantFrom(...printable), minLength: 1, maxLength: 16 }),
  fc.string({ unit: fc.constantFrom(...tricky), minLength: 1, maxLength: 10 }),
  fc.string({ unit: fc.constantFrom(..."01x aA()-:"), minLength: 1, maxLength: 10 }),
);

async function warmEngine(own, fonts) {
  const made = await makeEngine(fonts);
  for (let count = 0; count < TEXTS_BEFORE_TABLE; count++) made.shape(`warm ${count}`, own);
  return made;
}

/** A text with runs always goes to the shaper. */
function expectShapersWidths(shape, text, own) {
  const fast = shape(text, own);
  const slow = shape(text, own, [{ length: text.length, style: style(own) }]);
  expect(fast.maxWidth, text).toBeCloseTo(slow.maxWidth, 3);
  expect(fast.minWidth, text).toBeCloseTo(slow.minWidth, 3);
  expect([fast.baseline, fast.heightAt(Infinity)]).toEqual([slow.baseline, slow.heightAt(Infinity)]);
}

test.each([{ size: 14 }, { size: 13.3, weight: 650, italic: true }, { features: { tnum: 1 } }])(
  "the table gives the shaper's widths for %j",
  async (own) => {
    const { shape } = await warmEngine(own);
    for (const text of [
      "a -> b",
      "10x4",
      "0x4",
      "1 x 2",
      "12:30",
      "(Ab)",
      "A-B",
      "f(12) a",
      "(12) a",
      "AV",
      ")0",
      "a(aA (1)",
      "(a) 1)) A",
    ]) {
      expectShapersWidths(shape, text, own);
    }
    fc.assert(
      fc.property(labels, (text) => expectShapersWidths(shape, text, own)),
      { seed: 7, numRuns: 600 },
    );
  },
);

test("letter spacing counts in a style that has measured enough texts for a table", async () => {
  const own = { letterSpacing: 3 };
  const { shape } = await warmEngine(own);
  // The table for plain text of this size is filled first, and must not answer for the spaced one.
  for (let count = 0; count < TEXTS_BEFORE_TABLE; count++) shape(`plain ${count}`);
  const plain = shape("minimum").maxWidth;
  expect(shape("minimum", own).maxWidth).toBeCloseTo(plain + 7 * 3, 1);
  expectShapersWidths(shape, "minimum", own);
});

test("a font with ligatures is left to the shaper", async () => {
  const own = { families: ["Noto"] };
  const { shape } = await warmEngine(own, [
    { family: "Noto", src: notoFile("noto-sans-jp", "latin-400-normal.woff2") },
  ]);
  expectShapersWidths(shape, "official waffle", own);
});

test("labels made of known steps need no paragraph", async () => {
  const { shape } = await warmEngine();
  const label = (count) => `Row ${count}: ${(count % 97) / 10} ms (${count})`;
  for (let count = 0; count < 1000; count++) shape(label(count));
  const builders = vi.spyOn(kit.ParagraphBuilder, "MakeFromFontCollection");
  for (let count = 1000; count < 2000; count++) shape(label(count)).heightAt(500);
  expect(builders).not.toHaveBeenCalled();
  builders.mockRestore();
});
