import { readFileSync } from "node:fs";
import opentype from "opentype.js";
import { describe, expect, test, vi } from "vitest";
import { compress } from "woff2-encoder";
import { ink, kit, makeEngine, notoFile, picture, worldFonts } from "../text/engine-harness.ts";
import { collection, unpack } from "./build-fonts.ts";

const latin = (weight, format = "woff2") => notoFile("noto-sans-thai", `latin-${weight}-normal.${format}`);
const hebrew = notoFile("noto-sans-hebrew", "hebrew-400-normal.woff2");
const SAMPLE = "AVATAR waffle";

async function widthIn(fonts, own = {}) {
  const { shape, warnings } = await makeEngine(fonts.map((font) => ({ family: "Test", ...font })));
  const { maxWidth } = shape(SAMPLE, { families: ["test"], ...own });
  expect(warnings).toEqual([]);
  return maxWidth;
}

describe("files", () => {
  test("one font as TTF, WOFF and WOFF2 has the same widths", async () => {
    const sources = [await unpack(latin(400)), latin(400, "woff"), new Uint8Array(readFileSync(latin(400))).buffer];
    const widths = await Promise.all(sources.map((src) => widthIn([{ src }])));
    expect(new Set(widths).size).toBe(1);
    expect(widths[0]).not.toBe((await makeEngine()).shape(SAMPLE).maxWidth);
  });

  test("an OTF with CFF outlines measures as its WOFF2 does", async () => {
    const glyphs = [0, ...new Set(Buffer.from(SAMPLE))].map(
      (unicode) =>
        new opentype.Glyph({
          name: unicode ? `u${unicode}` : ".notdef",
          unicode,
          advanceWidth: 500,
          path: new opentype.Path(),
        }),
    );
    const metrics = { unitsPerEm: 1000, ascender: 800, descender: -200 };
    const otf = new opentype.Font({ familyName: "Test", styleName: "Regular", ...metrics, glyphs }).toArrayBuffer();
    for (const src of [otf, await compress(otf)]) expect(await widthIn([{ src }])).toBeCloseTo(8 * SAMPLE.length, 1);
  });

  test("each face of a collection can be selected, also in WOFF2", async () => {
    const ttc = collection([await unpack(latin(100)), await unpack(latin(900))]);
    for (const src of [ttc, await compress(ttc)]) {
      expect(await widthIn([{ src, index: 1 }])).toBe(await widthIn([{ src: latin(900) }]));
      expect(await widthIn([{ src }])).toBe(await widthIn([{ src: latin(100) }]));
    }
  });

  test("the loaded fonts are listed with their files", async () => {
    const { engine } = await makeEngine([{ family: "Test", src: latin(400) }, ...worldFonts]);
    expect(engine.loadedFonts.map((face) => face.options.family)).toEqual(["Inter", "Test"]);
    expect(readFileSync(latin(400)).equals(engine.loadedFonts[1].font.bytes)).toBe(true);
  });

  test("a variable font has its real weights", async () => {
    const { engine, shape } = await makeEngine();
    const texts = [100, 400, 450, 700, 900].map((weight) => shape("Hamburg", { weight }));
    const amounts = texts.map((text) => ink(picture(engine, text)).amount);
    for (let index = 1; index < texts.length; index++) {
      // A faked bold would keep the advances.
      expect(texts[index].maxWidth).toBeGreaterThan(texts[index - 1].maxWidth);
      expect(amounts[index]).toBeGreaterThan(amounts[index - 1]);
    }
    const src = new URL("../../../canvaskit-backend/assets/inter-latin-wght-normal.woff2", import.meta.url);
    expect(await widthIn([{ src }], { weight: 700 })).toBe(shape(SAMPLE, { weight: 700 }).maxWidth);
    expect(await widthIn([{ src, weight: [300, 500] }], { weight: 100 })).toBe(shape(SAMPLE, { weight: 300 }).maxWidth);
  });

  test.each([
    [{ src: "/no/such/font.ttf" }, /"\/no\/such\/font.ttf": ENOENT/],
    [{ src: readFileSync(latin(400)).subarray(0, 900) }, /"Bad": the file is damaged/],
    [{ src: readFileSync(latin(400)).fill(7, 200) }, /damaged/],
    [{ src: Buffer.from("OTTO") }, /damaged/],
    [{ src: Buffer.from("<!doctype html>") }, /an HTML page/],
    [{ src: Buffer.from("GIF89a") }, /not a TTF, OTF/],
    [{ src: new Uint8Array(0) }, /empty/],
    [{ src: new Uint8Array(64 * 2 ** 20 + 1) }, /limit of 64 MB/],
    [{ src: latin(400), index: 1 }, /one face, so there is none at index 1/],
    [{ src: latin(400), unicodeRange: "latin" }, /unicodeRange has "latin"/],
    [{ src: latin(400), weight: "heavy" }, /weight is "heavy"/],
    [{ src: notoFile("noto-color-emoji", "1-400-normal.woff2") }, /SVG pictures/],
    [{ src: 5 }, /not a URL, a path or bytes/],
  ])("a bad font is named with its cause, and the text goes on in the default (%#)", async (font, message) => {
    const { shape, warnings } = await makeEngine([{ family: "Bad", ...font }], { later: true });
    expect(shape(SAMPLE, { families: ["Bad"] }).maxWidth).toBe(shape(SAMPLE).maxWidth);
    expect(warnings).toEqual([expect.stringMatching(message)]);
  });
});

describe("matching", () => {
  test.each([
    [400, [300, 500, 700], 500],
    [400, [300, 600], 300],
    [500, [400, 600], 400],
    [300, [100, 400], 100],
    [200, [400, 700], 400],
    [600, [500, 900], 900],
    [900, [400, 700], 700],
  ])("weight %i among %j takes %i", async (weight, have, expected) => {
    const fonts = have.map((weight) => ({ src: latin(weight), weight }));
    expect(await widthIn(fonts, { weight })).toBe(await widthIn([{ src: latin(expected) }]));
  });

  test("stretch decides before slant, and slant before weight", async () => {
    const fonts = [
      { src: latin(100), stretch: 75 },
      { src: latin(400), italic: true },
      { src: latin(900), weight: 900 },
    ];
    const [narrow, italic, heavy] = await Promise.all(fonts.map(({ src }) => widthIn([{ src }])));
    expect(await widthIn(fonts, { stretch: 90, italic: true })).toBe(narrow);
    expect(await widthIn(fonts, { italic: true, weight: 900 })).toBe(italic);
    expect(await widthIn(fonts)).toBe(heavy);
  });

  test("bold and italic are faked only for a family that lacks them", async () => {
    const { engine, shape } = await makeEngine([
      { family: "Plain", src: latin(400) },
      { family: "Full", src: latin(400), weight: "bold", italic: true },
    ]);
    const draw = (family, own) => picture(engine, shape("Hill", { families: [family], ...own }));
    expect(ink(draw("Plain", { weight: 700 })).amount).toBeGreaterThan(ink(draw("Plain")).amount * 1.1);
    expect(ink(draw("Plain", { italic: true })).right).toBeGreaterThan(ink(draw("Plain")).right);
    expect(draw("Full", { weight: 700, italic: true }).data.equals(draw("Plain").data)).toBe(true);
  });

  test("generic names mean the default, and an unknown family warns", async () => {
    const { shape, warnings } = await makeEngine();
    for (const family of ["system-ui", "sans-serif", "Inter", "Nope"]) {
      expect(shape(SAMPLE, { families: [family] }).maxWidth).toBe(shape(SAMPLE).maxWidth);
    }
    expect(warnings).toEqual([expect.stringContaining('"Nope" is unknown')]);
  });
});

describe("fallback", () => {
  test("with fallbacks, emoji have colour and kanji have glyphs", async () => {
    const { engine, shape, warnings } = await makeEngine(worldFonts);
    const drawn = picture(engine, shape("Hi 🎉 世界"));
    expect(ink(drawn, (red, _, blue) => Math.abs(red - blue) > 80).amount).toBeGreaterThan(40);
    expect(picture(engine, shape("世")).data.equals(picture(engine, shape("界")).data)).toBe(false);
    expect(warnings).toEqual([]);
  });

  test("without them, one warning names the characters and the fix", async () => {
    const { shape, warnings } = await makeEngine();
    shape("Hi 🎉 世界");
    shape("世界 again\u200b\t\0\ud800");
    expect(warnings).toEqual([expect.stringMatching(/"🎉" \(U\+1F389\), "世" \(U\+4E16\), "界".*fallback: true/)]);
  });

  test("a file is read only when a character or italics needs it", async () => {
    const { shape, reads, warnings } = await makeEngine(worldFonts);
    shape("Hello, wörld\u2009!", { weight: 700 });
    expect(reads.splice(0)).toEqual(["inter-latin-wght-normal.woff2"]);
    shape("Привет αβγ שלום");
    shape("Hello", { italic: true });
    expect(reads).toEqual([
      "inter-cyrillic-wght-normal.woff2",
      "inter-greek-wght-normal.woff2",
      "noto-sans-hebrew-hebrew-400-normal.woff2",
      "inter-latin-wght-italic.woff2",
    ]);
    expect(warnings).toEqual([]);
  });

  test("fonts that come later are tried in turn, with no box and no warning meanwhile", async () => {
    const fonts = [latin(400), "/gone.woff2", hebrew, latin(900)].map((src, index) => ({
      family: `F${index}`,
      src,
      fallback: true,
    }));
    const { engine, shape, loads, reads, warnings } = await makeEngine(fonts, { later: true });
    for (let arrived = 0; arrived < 3; arrived++) {
      const { version } = engine;
      expect(ink(picture(engine, shape("שלום"))).amount).toBe(0);
      await loads[arrived];
      expect(engine.version).toBeGreaterThan(version);
    }
    const atOnce = await makeEngine(fonts);
    expect(picture(engine, shape("שלום")).data.equals(picture(atOnce.engine, atOnce.shape("שלום")).data)).toBe(true);
    expect(reads).toHaveLength(4);
    expect(warnings).toEqual([expect.stringContaining("/gone.woff2")]);
  });

  test("a fallback's other weight serves when the matching one lacks the character", async () => {
    const { shape, warnings } = await makeEngine([
      { family: "F", src: hebrew, unicodeRange: "U+5??", fallback: true },
      { family: "F", src: latin(700), weight: 700, fallback: true },
    ]);
    shape("שלום", { weight: 700 });
    expect(warnings).toEqual([]);
  });

  test("upright letters stand in while the italics load", async () => {
    const { engine, shape, loads } = await makeEngine([], { later: true });
    expect(ink(picture(engine, shape(SAMPLE, { italic: true }))).amount).toBeGreaterThan(100);
    await Promise.all(loads);
    expect(shape(SAMPLE, { italic: true }).maxWidth).toBe(
      (await makeEngine()).shape(SAMPLE, { italic: true }).maxWidth,
    );
  });

  test("a font that arrives after dispose is dropped", async () => {
    const { engine, shape, loads } = await makeEngine([], { later: true });
    shape("Привет");
    engine.dispose();
    await Promise.all(loads);
    expect(engine.wasmObjects).toBe(0);
  });
});

describe("several apps", () => {
  const fonts = [{ family: "Hebrew", src: hebrew, fallback: true }];

  test("a second app decodes nothing, and outlives the first", async () => {
    const first = await makeEngine(fonts);
    const expected = picture(first.engine, first.shape("a שלום"));
    const decodes = vi.spyOn(kit.Typeface, "MakeTypefaceFromData");
    const second = await makeEngine(fonts);
    first.engine.dispose();
    expect(picture(second.engine, second.shape("a שלום")).data.equals(expected.data)).toBe(true);
    expect(decodes).not.toHaveBeenCalled();
    decodes.mockRestore();
  });

  test("one app's fonts never show in another", async () => {
    (await makeEngine(fonts)).shape("של");
    const { engine, shape, warnings } = await makeEngine();
    const draw = (text) => picture(engine, shape(text, { families: ["Hebrew"] })).data;
    expect(draw("ש").equals(draw("ל"))).toBe(true);
    expect(warnings).toHaveLength(3);
  });
});
