import { readFileSync } from "node:fs";
import { createImage, encodePng, loadDefaultFont, loadFont, loadFonts, Pen } from "imtsx/graphics";
import { expect, test } from "vitest";
import { collection, tableOf, unpack, woff } from "../fonts/build-fonts.ts";
import { area, EMOJI, HEBREW, HEBREW_WOFF, INTER_TWO_AXES, MONO } from "./support.ts";

const [hebrew, mono, inter] = [await unpack(HEBREW), await unpack(MONO), await unpack(INTER_TWO_AXES)];

test("a font gives its family, weight, style, stretch and axes", async () => {
  expect(await loadFont(HEBREW)).toMatchObject({
    // Fontsource cuts this file from a variable font, whose first style stays in the name.
    family: "Noto Sans Hebrew Thin",
    styleName: "Bold",
    weight: 700,
    style: "normal",
    stretch: 100,
    axes: [],
  });
  expect((await loadFont(INTER_TWO_AXES)).axes).toEqual([
    { tag: "opsz", name: "Optical size", min: 14, default: 14, max: 32 },
    { tag: "wght", name: "Weight", min: 100, default: 400, max: 900 },
  ]);
  expect(await loadDefaultFont()).toMatchObject({ family: "Inter", style: "normal" });
  expect(await loadDefaultFont({ italic: true })).toMatchObject({ family: "Inter", style: "italic" });
});

test("a font knows its characters", async () => {
  const font = await loadDefaultFont();
  expect(["Aé\n\u200d", "", "Aא", "😀"].map((text) => font.covers(text))).toEqual([true, true, false, false]);
  expect(font.codePoints).toContain(0xe9);
  const letters = Array.from({ length: 0x2300 }, (_, code) => String.fromCodePoint(code))
    .join("")
    .match(/\p{L}/gu);
  const listed = String.fromCodePoint(...font.codePoints).match(/\p{L}/gu);
  expect(listed).toEqual(letters.filter((letter) => font.covers(letter) && !/\p{DI}/u.test(letter)));
  expect((await loadFont(EMOJI)).codePoints).toContain(0x1f31e);
});

test("one font as TTF, WOFF and WOFF2 has the same widths and outlines", async () => {
  const faces = (await Promise.all([hebrew, woff(hebrew), HEBREW].map((src) => loadFont(src)))).map((font) =>
    font.face(),
  );
  const [first, ...others] = faces.map((face) => [face.advance("שלום"), face.outline("שלום").segments]);
  expect(first[1].length).toBeGreaterThan(20);
  expect(others).toEqual([first, first]);
});

test("a collection gives each font, with its own outlines", async () => {
  const file = collection([hebrew, mono]);
  expect((await loadFonts(file)).map(({ family }) => family)).toEqual(["Noto Sans Hebrew Thin", "JetBrains Mono"]);
  const [second, alone] = [(await loadFont(file, { index: 1 })).face(), (await loadFont(mono)).face()];
  expect(second.advance("mm")).toBeCloseTo(2 * 0.6 * 14, 3);
  expect(second.outline("m").segments).toEqual(alone.outline("m").segments);
  expect(await loadFonts(MONO)).toHaveLength(1);
  await expect(loadFont(file, { index: 2 })).rejects.toThrow("it has 2 faces, so there is none at index 2");
  await expect(loadFont(file, { index: -1 })).rejects.toThrow("index must be 0 or more");
});

test("a font keeps its own copy of the bytes", async () => {
  const bytes = Buffer.from(mono);
  const font = await loadFont(bytes);
  bytes.fill(0);
  expect(font.face().outline("m").segments.length).toBeGreaterThan(10);
});

test("a cut-off font, or a file of another type, gives an error with the source and the cause", async () => {
  for (const bytes of [hebrew, readFileSync(HEBREW), readFileSync(HEBREW_WOFF), collection([hebrew])]) {
    await expect(loadFont(new File([bytes.subarray(0, bytes.length >> 1)], "half.ttf"))).rejects.toThrow(
      'Could not load the font "half.ttf": the file is damaged or cut short.',
    );
  }
  await expect(loadFont(readFileSync(HEBREW).fill(7, 500, 900))).rejects.toThrow(
    /given as \d+ bytes: the file is damaged/,
  );
  await expect(loadFonts(encodePng(createImage(1, 1)))).rejects.toThrow(
    "it is not a TTF, OTF, WOFF, WOFF2 or TTC file",
  );
  await expect(loadFont("none.ttf")).rejects.toThrow(/"none.ttf": ENOENT/);
});

test("a font that opentype.js can't read still measures and draws", async () => {
  // Only opentype.js checks the magic number.
  const file = Buffer.from(mono);
  tableOf(file, "head").writeUInt32BE(0, 12);
  const [odd, sound] = [(await loadFont(file)).face({ size: 20 }), (await loadFont(mono)).face({ size: 20 })];
  expect(() => odd.outline("m")).toThrow(
    /Could not read the outlines of the font given as \d+ bytes: they are damaged/,
  );
  expect(odd.font.family).toBe("JetBrains Mono");
  expect(odd.advance("mix")).toBe(sound.advance("mix"));
  expect(area(odd.mask("m"))).toBe(area(sound.mask("m")));
  expect(Math.abs(odd.bounds("m").width - sound.bounds("m").width)).toBeLessThan(2);
});

test("a colour font draws in its own colours", async () => {
  const face = (await loadFont(EMOJI)).face({ size: 32 });
  const pen = new Pen(createImage(40, 40), face, { color: "blue" }).draw("🌞");
  const [red, , blue, alpha] = pen.image.data.subarray(4 * (14 * 40 + 20));
  expect([red > 200, blue < 120, alpha]).toEqual([true, true, 255]);
  expect(face.font.family).toBe("Noto Color Emoji");
  expect(face.bounds("🌞").width).toBeGreaterThan(30);
});

test("a pen stands where the font's own advances put it, with nothing rounded", async () => {
  const font = await loadFont(inter);
  const face = font.face({ size: 32, dpi: 72, hinting: "none" });
  const [advances, unitsPerEm] = [tableOf(inter, "hmtx"), tableOf(inter, "head").readUInt16BE(18)];
  const widthOf = (text) =>
    [...text].reduce((sum, letter) => sum + advances.readUInt16BE(4 * face.glyphs(letter)[0].id), 0) *
    (32 / unitsPerEm);
  const pen = new Pen(createImage(90, 40), face, { x: 6, y: 28 });
  expect(pen.draw("jel").x).toBe(6 + widthOf("jel"));
  expect(pen.draw("li").x).toBe(6 + widthOf("jelli"));
  expect(pen.x % 1).not.toBe(0);
});
