import { createImage, loadDefaultFont, loadFont, Pen, rasterizeShape } from "imtsx/graphics";
import { headless } from "imtsx/node";
import { expect, test } from "vitest";
import { pixelAt } from "../../support/pixel-at.ts";
import { area, centre, HEBREW, INTER_TWO_AXES, largestDifference, MONO } from "./support.ts";

const inter = await loadDefaultFont();
const hebrew = await loadFont(HEBREW);

/** What an app draws and measures for a text whose baseline starts at 6, 30. */
async function drawn(text, props, fonts = []) {
  const view = <canvas grow expand draw={(g) => g.text(text, 6, 30, { color: "black", ...props })} />;
  const size = { width: 300, height: 70, fonts };
  const [canvas, tag] = [
    await headless(view, size),
    await headless(
      <text id="text" noWrap {...props}>
        {text}
      </text>,
      size,
    ),
  ];
  const result = { image: canvas.image(), width: tag.rect("text").width };
  expect([...canvas.warnings, ...tag.warnings]).toEqual([]);
  for (const app of [canvas, tag]) app.dispose();
  return result;
}

test.each([
  ["kerning and ligatures", inter, "AVATAR -> To\tx ", { size: 13 }, {}],
  ["a weight", inter, "AVATAR Åé", { size: 21.5, weight: 750 }, { variations: { wght: 750 } }],
  ["two lines", inter, "One\nand two", { size: 18, lineHeight: 1.3 }, { lineHeight: 1.3 }],
  ["a loaded font, right to left with marks", hebrew, "שָלום עולם", { size: 24, font: hebrew.family }, {}],
])("a face measures and draws as <text> does: %s", async (_, font, text, props, options) => {
  const { image, width } = await drawn(text, props, font === inter ? [] : [font.options]);
  const face = font.face({ size: props.size, hinting: "vertical", ...options });
  expect(face.advance(text)).toBeCloseTo(width, 3);
  const pen = new Pen(createImage(300, 70, "white"), face, { x: 6, y: 30 }).draw(text);
  // Where glyphs overlap, the two round their blends differently.
  expect(
    pen.image.data.reduce((most, byte, at) => Math.max(most, Math.abs(byte - image.data[at])), 0),
  ).toBeLessThanOrEqual(1);
});

test("kerning of A and V in the default font is negative, as drawn", async () => {
  const [pair, a, v] = await Promise.all(["AV", "A", "V"].map((text) => drawn(text, { size: 32 })));
  const face = inter.face({ size: 32 });
  expect(face.kern("A", "V")).toBeLessThan(-1);
  expect(face.kern("A", "V")).toBeCloseTo(pair.width - a.width - v.width, 3);
  expect(inter.face({ size: 13.3 }).kern("H", "H")).toBe(0);
});

test("metrics follow the size, the dpi and the line height", () => {
  // Inter has 2048 units to the em.
  const units = { ascent: 1984, descent: 494, lineHeight: 2478, xHeight: 1118, capHeight: 1490 };
  const face = inter.face({ size: 16, dpi: 144 });
  expect(face.pixelSize).toBe(32);
  for (const name in units) expect(face.metrics[name], name).toBeCloseTo(units[name] / 64, 3);
  expect(inter.face({ size: 15, lineHeight: 1.5 }).metrics.lineHeight).toBe(23);
});

test("bounds hold the ink of a glyph, and of several lines", () => {
  const face = inter.face({ size: 32, lineHeight: 1.25 });
  expect(face.bounds("H")).toMatchObject({ y: -face.metrics.capHeight, height: face.metrics.capHeight });
  expect(face.bounds(face.glyphs("H")[0].id)).toEqual(face.bounds("H"));
  const [block, wide] = [face.bounds("H\n\nHHH"), face.bounds("HHH")];
  expect(block).toEqual({ ...wide, height: wide.height + 80 });
  expect(face.outline("H\n\nHHH").bounds).toEqual(block);
  for (const blank of ["", " ", "\n"]) expect(face.bounds(blank)).toEqual({ x: 0, y: 0, width: 0, height: 0 });
});

test.each([
  [INTER_TWO_AXES, { wght: 900, opsz: 32 }],
  [INTER_TWO_AXES, { wght: 170, opsz: 20 }],
  [MONO, { wght: 650 }],
  [HEBREW, {}],
])("every outline is the glyph that Skia draws: %#", async (src, variations) => {
  const font = await loadFont(src);
  const face = font.face({ size: 64, variations });
  const ids = Array.from({ length: font.glyphCount }, (_, id) => id);
  // The two cut curves into lines differently, but no edge may be half a pixel off.
  expect(ids.filter((id) => largestDifference(face.mask(id), rasterizeShape(face.outline(id))) > 127)).toEqual([]);
});

test("variations change widths and ink, and are held to their axes", () => {
  const [thin, usual, black] = [0, undefined, 2000].map((wght) => inter.face({ size: 40, variations: { wght } }));
  expect([thin, usual, black].map((face) => face.variations)).toEqual([{ wght: 100 }, { wght: 400 }, { wght: 900 }]);
  expect(black.advance("mm")).toBeGreaterThan(usual.advance("mm"));
  expect(area(black.mask("l"))).toBeGreaterThan(4 * area(thin.mask("l")));
});

test("a mask moves by quarters of a pixel", () => {
  const face = inter.face({ size: 24 });
  const [still, moved] = [centre(face.mask("o")), centre(face.mask("o", [10.26, -3.5]))];
  expect(moved.x - still.x).toBeCloseTo(10.25, 1);
  expect(moved.y - still.y).toBeCloseTo(-3.5, 1);
  expect(face.mask(" ")).toMatchObject({ width: 0, height: 0 });
  expect(face.mask("א")).toEqual(face.mask(0));
});

test("hinting puts heights, and then advances, on whole pixels", () => {
  const [none, vertical, full] = ["none", "vertical", "full"].map((hinting) => inter.face({ size: 13, hinting }));
  const topOfBar = (face) => Math.max(...face.mask("T").data.subarray(0, face.mask("T").width));
  expect(topOfBar(none)).toBeLessThan(160);
  expect(topOfBar(vertical)).toBeGreaterThan(240);
  expect(Object.values(vertical.metrics).every(Number.isInteger)).toBe(true);
  expect(vertical.mask("T", [0, 0.4])).toEqual(vertical.mask("T"));
  expect(vertical.advance("AVow")).toBe(none.advance("AVow"));
  expect(Number.isInteger(none.advance("AVow"))).toBe(false);
  expect([full.advance("AVow"), ...full.glyphs("AVow").map(({ x }) => x)].every(Number.isInteger)).toBe(true);
  expect(full.kern("A", "V")).toBe(-1);
  expect(full.mask("T", [0.4, 0])).toEqual(full.mask("T"));
});

test("a pen advances, starts new lines, and takes a new colour", () => {
  const face = inter.face({ size: 60, lineHeight: 1 });
  const pen = new Pen(createImage(80, 130), face, { x: 6, y: 50 }).draw("jel");
  expect([pen.x, pen.y]).toEqual([6 + face.advance("jel"), 50]);
  pen.color = "#ff000080";
  pen.draw("off the edge\nl");
  expect([pen.x, pen.y]).toEqual([6 + face.advance("l"), 110]);
  expect(pixelAt(pen.image, 13, 90)).toEqual([255, 0, 0, 128]);
});

test("a long text is measured in parts", () => {
  const face = inter.face({ size: 16 });
  expect(face.advance("n".repeat(30_000))).toBeCloseTo(30_000 * face.advance("n"), 0);
});

test.each([
  [() => inter.face({ size: NaN }), "font.face(): size must be a number above 0."],
  [() => inter.face({ size: 1e6 }), "past the limit of 8192"],
  [() => inter.face({ hinting: true }), "hinting must be"],
  [() => inter.face({ weight: 700 }), 'there is no option "weight"'],
  [() => inter.face({ variations: { wdth: 80 } }), '"Inter" has no axis "wdth"; it has wght'],
  [() => inter.face({ cache: {} }), "cache must be an object with get and set"],
  [() => inter.face().advance(12), "face.advance(): the text must be a string"],
  [() => inter.face().mask("ab"), '"ab" makes 2'],
  [() => inter.face().outline(9999), /has glyphs 0 to \d+, not 9999/],
  [() => new Pen(createImage(1, 1), inter), "it needs a face"],
  [() => new Pen(createImage(1, 1), inter.face(), { color: "nope" }), "color must be a CSS colour"],
])("a bad argument throws: %#", (call, message) => expect(call).toThrow(message));
