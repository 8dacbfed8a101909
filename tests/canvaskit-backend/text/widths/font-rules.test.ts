import { Font, Glyph, Path } from "opentype.js";
import { expect, test } from "vitest";
import { defaultFonts } from "../../../../canvaskit-backend/default-fonts.ts";
import { assemble, collection, unpack, withTables, woff } from "../../fonts/build-fonts.ts";
import { kit } from "../engine-harness.ts";
import { expectShapersWidths, randomTexts, warmEngine } from "./against-shaper.ts";

const inter = await unpack(defaultFonts[0].src);
const plain = withTables(inter, { GSUB: undefined, GPOS: undefined });
const typeface = kit.Typeface.MakeTypefaceFromData(plain);
const [a, b, c, one, space, W, i] = typeface.getGlyphIDs("abc1 Wi");

const counted = (...items) => [items.length, ...items];
const covers = (...glyphs) => [1, ...counted(...glyphs.sort((x, y) => x - y))];
/** Puts each glyph in a class of its own, from 1. */
const classes = (...glyphs) => [
  2,
  glyphs.length,
  ...glyphs
    .map((glyph, index) => [glyph, glyph, index + 1])
    .sort((x, y) => x[0] - y[0])
    .flat(),
];
const lookup = (type, subtable, flags = 0) => [type, flags, 1, subtable];
const swap = (from, to) => lookup(1, [2, covers(from), 1, to]);
const ligature = (result, first, ...rest) => lookup(4, [1, covers(first), 1, [1, [result, rest.length + 1, ...rest]]]);
/** Calls a lookup on the one glyph of the input. */
const chain = (before, input, after, called) => [
  3,
  ...[before, [input], after].flatMap((glyphs) => counted(...glyphs.map((glyph) => covers(glyph)))),
  ...[1, 0, called],
];
const X_ADVANCE = 4;
const kerning = (first, second, flags) => lookup(2, [1, covers(first), X_ADVANCE, 0, 1, [1, second, -300]], flags);

/** A GSUB or GPOS whose one feature has the lookups in `on`. */
function layout(lookups, { tag = "rlig", script = "DFLT", on = [0], varied } = {}) {
  const scripts = [1, script, [[0, 0xffff, 1, 0], 0]];
  const parts = [scripts, [1, tag, [0, ...counted(...on)]], counted(...lookups)];
  if (!varied) return assemble([1, 0, ...parts]);
  const always = [0];
  return assemble([1, 1, ...parts, 0, [1, 0, 0, 1, 0, always, 0, [1, 0, 1, 0, 0, [0, ...counted(...varied)]]]]);
}
const GSUB = (...given) => ({ GSUB: layout(...given) });
const GPOS = (...given) => ({ GPOS: layout(...given) });

const texts = randomTexts([..."aaabbc1 "], 450);

async function measureIn(src, own = {}) {
  const made = await warmEngine([{ family: "Own", src }], { families: ["Own"], ...own });
  const fromTable = expectShapersWidths(made, texts);
  const widths = texts.map((text) => made.engine.shape(text, made.textStyle).maxWidth);
  made.engine.dispose();
  expect(made.warnings).toEqual([]);
  return { count: fromTable.length, widths };
}

const withoutRules = await measureIn(plain);

test.each([
  ["a ligature of three", GSUB([ligature(W, a, b, a)])],
  ["a ligature across a space", GSUB([ligature(W, a, space, b)])],
  ["a ligature in an extension", GSUB([lookup(7, [1, 4, 0, ligature(W, a, b, a)[3]])])],
  ["a ligature of swapped glyphs", GSUB([swap(b, i), ligature(W, a, i, a)], { on: [0, 1] })],
  ["a context of glyphs", GSUB([lookup(5, [1, covers(a), 1, [1, [3, 1, b, a, 0, 1]]]), swap(a, W)])],
  ["a context of classes", GSUB([lookup(5, [2, covers(a), classes(a, b), 2, 0, [1, [3, 1, 0, 2, 0, 1]]]), swap(a, W)])],
  ["a context of coverages", GSUB([lookup(5, [3, 3, 1, covers(a), covers(b), covers(a), 2, 1]), swap(a, W)])],
  ["a chain of glyphs", GSUB([lookup(6, [1, covers(a), 1, [1, [2, b, a, 1, 0, 1, 0, 1]]]), swap(a, W)])],
  [
    "a chain of classes",
    GSUB([
      lookup(6, [2, covers(a), classes(b), classes(a), classes(a, b), 2, 0, [1, [1, 1, 1, 2, 0, 2, 1, 0, 1]]]),
      swap(a, W),
    ]),
  ],
  ["a chain across a space", GSUB([lookup(6, chain([space, b], a, [], 1)), swap(a, W)])],
  [
    "a chain that looks past a ligature",
    GSUB([ligature(i, a, a), lookup(6, chain([], b, [i, b], 2)), swap(b, W)], { on: [0, 1] }),
  ],
  [
    "a chain that looks at the parts of a glyph",
    GSUB([lookup(2, [1, covers(c), 1, [2, i, a]]), lookup(6, chain([], b, [i], 2)), swap(b, W)], { on: [0, 1] }),
  ],
  [
    "a chain that looks at what another has done",
    GSUB([lookup(6, chain([], a, [b], 2)), lookup(6, chain([i], b, [a], 3)), swap(a, i), swap(b, W)], { on: [0, 1] }),
  ],
  ["a ligature that a variable font swaps in", GSUB([ligature(W, a, b, a)], { on: [], varied: [0] })],
  ["a ligature that a style asks for", GSUB([ligature(W, a, b, a)], { tag: "dlig" }), { features: { dlig: 1 } }],
  ["digits that differ beside Latin letters", GSUB([swap(one, W)], { script: "latn" })],
  ["a glyph that is deleted", { ...GSUB([lookup(2, [1, covers(c), 1, [0]])]), ...GPOS([kerning(a, b)]) }],
  ["kerning after a ligature", { ...GSUB([ligature(W, a, b)]), ...GPOS([kerning(W, a)]) }],
  ["kerning with a space", GPOS([kerning(space, a)])],
  ["kerning that takes both glyphs", GPOS([lookup(2, [1, covers(a), X_ADVANCE, X_ADVANCE, 1, [1, a, -300, 100]])])],
  ["kerning in a context", GPOS([lookup(8, chain([b], a, [a, b], 1)), lookup(1, [1, covers(a), X_ADVANCE, 500])])],
  ["cursive joins", GPOS([lookup(3, [1, covers(a), 1, [1, 100, 0], [1, 700, 0]])])],
  [
    "kerning past a letter that is called a mark",
    { ...GPOS([kerning(a, b, 8)]), GDEF: assemble([1, 0, classes(a, b, c), 0, 0, 0]) },
  ],
  ["an old kern table", { kern: assemble([0, 1, 0, 20, 1, 1, 6, 0, 0, a, b, -301]) }],
])("a table gives the shaper's widths in a font with %s", async (_, tables, own) => {
  const { count, widths } = await measureIn(withTables(plain, tables), own);
  expect(widths).not.toEqual(withoutRules.widths);
  expect(count).toBeGreaterThan(50);
});

test.each([
  ["random alternates", GSUB([lookup(3, [1, covers(a), 1, [2, W, i]])], { tag: "rand" })],
  ["a chain that runs backwards", GSUB([lookup(8, [1, covers(a), 0, 1, covers(b), 1, W])])],
  ["kerning that looks past ligatures", GPOS([kerning(a, b, 4)])],
  ["a damaged table", { GSUB: layout([ligature(W, a, b, a)]).subarray(0, 60) }],
  ["rules without end", GSUB([[1, 0, ...counted(...Array(20).fill([1, [2, 1, 0, 0xffff, 0], 0]))]])],
])("a font with %s is left to the shaper", async (_, tables) => {
  expect((await measureIn(withTables(plain, tables))).count).toBeLessThan(3);
});

function cffWithLigature() {
  const glyphs = [..."?abc1 W"].map(
    (text, index) =>
      new Glyph({ name: `g${index}`, unicode: text.charCodeAt(0), advanceWidth: 300 + 71 * index, path: new Path() }),
  );
  const font = new Font({ familyName: "A", styleName: "B", unitsPerEm: 1000, ascender: 800, descender: -200, glyphs });
  return withTables(Buffer.from(font.toArrayBuffer()), GSUB([ligature(6, 1, 2, 1)]));
}

const ligated = withTables(plain, GSUB([ligature(W, a, b, a)]));

test.each([
  ["WOFF", woff(ligated)],
  ["a collection", collection([ligated, plain])],
  ["CFF", cffWithLigature()],
])("the rules are found in %s", async (_, file) => {
  expect((await measureIn(file)).count).toBeGreaterThan(200);
});
