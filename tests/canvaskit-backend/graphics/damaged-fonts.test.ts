import { readFileSync } from "node:fs";
import fc from "fast-check";
import { createImage, loadFont, loadFonts, Pen } from "imtsx/graphics";
import { expect, test } from "vitest";
import { mentionedCodePoints } from "../../../canvaskit-backend/graphics/character-map.ts";
import { changed, changes } from "../../support/changed-bytes.ts";
import { collection, tableOf, tagsOf, unpack } from "../fonts/build-fonts.ts";
import { HEBREW, HEBREW_WOFF, MONO } from "./support.ts";

const [hebrew, mono] = [await unpack(HEBREW), await unpack(MONO)];
const TEXT = "Aéש";

/** Uses all that a font offers, and says how far that got. Any error must be one of ours. */
async function tryFont(bytes) {
  let font;
  try {
    [font] = await loadFonts(new File([bytes], "odd.ttf"));
  } catch (error) {
    expect(error.message).toMatch(/^Could not load the font "odd.ttf": (the file is|it is|it has|it holds) /);
    return "refused";
  }
  const face = font.face({ variations: Object.fromEntries(font.axes.map(({ tag, max }) => [tag, max])) });
  const pen = new Pen(createImage(8, 8), face).draw(TEXT);
  const numbers = [pen.x, ...Object.values(face.metrics), ...Object.values(face.bounds(TEXT))];
  expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
  try {
    face.outline(TEXT);
    return "whole";
  } catch (error) {
    expect(error.message).toMatch(/^Could not read the outlines of the font "odd.ttf": they are damaged/);
    return "no outlines";
  }
}

test("a font with a changed header or directory works, or its error names the source and the cause", async () => {
  const files = [hebrew, collection([hebrew]), readFileSync(HEBREW_WOFF), readFileSync(HEBREW)];
  const outcomes = new Set();
  const reach = fc.constantFrom(24, 300);
  const property = fc.asyncProperty(fc.constantFrom(0, 1, 2, 3), reach, changes(3), async (kind, length, edits) => {
    const bytes = Buffer.from(files[kind]);
    changed(bytes.subarray(0, length), edits);
    outcomes.add(await tryFont(bytes));
  });
  await fc.assert(property, { seed: 5, numRuns: 150, endOnFailure: true });
  expect([...outcomes]).toEqual(expect.arrayContaining(["refused", "whole"]));
});

test("so does a font with a changed table", async () => {
  const outcomes = new Set();
  const reach = fc.constantFrom(40, Infinity);
  const property = fc.asyncProperty(fc.constantFrom(...tagsOf(mono)), reach, changes(9), async (tag, length, edits) => {
    const bytes = Buffer.from(mono);
    changed(tableOf(bytes, tag).subarray(0, length), edits);
    outcomes.add(await tryFont(bytes));
  });
  await fc.assert(property, { seed: 6, numRuns: 100, endOnFailure: true });
  expect(outcomes.size).toBe(3);
});

test("a character map that claims four billion characters, many times, lists each of Unicode once", () => {
  const ranges = Array(1000).fill([0, 2 ** 32 - 1, 1]);
  const words = [1, 0x3000a, 12, 12 << 16, 0, 0, ranges.length, ...ranges.flat()];
  const cmap = Buffer.alloc(4 * words.length);
  words.forEach((word, at) => cmap.writeUInt32BE(word, 4 * at));
  expect(mentionedCodePoints(cmap).length).toBe(0x110000 - 0x800);
});

test("a font with no glyphs is refused", async () => {
  const bytes = Buffer.from(hebrew);
  bytes.writeUInt32BE(4, 24 + 16 * tagsOf(bytes).indexOf("maxp"));
  await expect(loadFont(bytes)).rejects.toThrow("the file is damaged");
});
