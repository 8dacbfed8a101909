import { BadValue, need, needOptions } from "../../core/draw/draw-values.ts";
import { flag, string } from "../../core/style/values.ts";
import { defaultFonts } from "../default-fonts.ts";
import { openFontFile, type FontFile } from "../fonts/font-file.ts";
import { loadKit } from "../platform.ts";
import { readArguments, wholeNumber } from "./arguments.ts";
import { readFaceOptions } from "./face-options.ts";
import { SizedFace } from "./face.ts";
import { FontTables } from "./font-tables.ts";
import type { Font } from "./font-types.ts";
import { SkiaFont } from "./skia-font.ts";
import { openSource, type GraphicsSource } from "./source.ts";

const NEEDS_NO_GLYPH = /[\p{Default_Ignorable_Code_Point}\t-\r\x85\u2028\u2029]/gu;

const fontsInUse = /* @__PURE__ */ new FinalizationRegistry<SkiaFont>((skia) => skia.dispose());

/**
 * Loads a TTF, OTF, WOFF or WOFF2 file, or the font at `index` of a collection. Rejects, naming the source and the
 * cause, for a file that is missing, cut off, too big or of another type.
 *
 * @example
 * const font = await loadFont("Lora.ttf");
 * const width = font.face({ size: 32 }).advance("Hello");
 */
export async function loadFont(src: GraphicsSource, options: { index?: number } = {}): Promise<Font> {
  const index = readArguments("loadFont", () => {
    const { index = 0 } = needOptions(options, { index: wholeNumber });
    if (index < 0) throw new BadValue("index must be 0 or more");
    return index;
  });
  return openSource("font", src, (bytes, subject) => createFont(openFontFile(bytes, index), subject));
}

/** Loads every font of a collection, in order. Any other font file gives a list of one. */
export function loadFonts(src: GraphicsSource): Promise<Font[]> {
  return openSource("font", src, async (bytes, subject) => {
    const { faces } = openFontFile(bytes, 0);
    const fonts: Font[] = [];
    while (fonts.length < faces) fonts.push(await createFont(openFontFile(bytes, fonts.length), subject));
    return fonts;
  });
}

/** Loads the Latin part of Inter, the variable font that `<text>` draws in unless it names another. */
export async function loadDefaultFont(options: { italic?: boolean } = {}): Promise<Font> {
  const { italic = false } = readArguments("loadDefaultFont", () => needOptions(options, { italic: flag }));
  return loadFont(defaultFonts.find((font) => font.italic === italic)!.src);
}

async function createFont(file: FontFile, subject: string): Promise<Font> {
  // Skia goes first, since it refuses a WOFF2 that unpacks to more than its header says, and the decoder does not.
  const skia = new SkiaFont(await loadKit(), file);
  const tables = await FontTables.read(file.bytes, subject).catch((error: unknown) => {
    skia.dispose();
    throw error;
  });
  const info = tables.info(skia.family || "Unnamed");
  const possible = tables.possibleCodePoints();
  const ids = skia.glyphIds(possible.map((codePoint) => String.fromCodePoint(codePoint)).join(""));
  const codePoints = possible.filter((_, at) => ids[at]! > 0);
  skia.sample += String.fromCodePoint(...codePoints.slice(-4));
  const span = (tag: string): [number, number] | undefined =>
    info.axes.filter((axis) => axis.tag === tag).map(({ min, max }): [number, number] => [Math.max(1, min), max])[0];
  const font: Font = {
    ...info,
    codePoints,
    options: {
      family: info.family,
      src: file.bytes,
      weight: span("wght") ?? info.weight,
      stretch: span("wdth") ?? info.stretch,
      italic: info.style !== "normal",
    },
    covers(text) {
      readArguments("covers", () => need("the text", text, string));
      return !skia.glyphIds(text.replace(NEEDS_NO_GLYPH, "")).includes(0);
    },
    face: (options = {}) => new SizedFace(font, skia, tables, readFaceOptions(font, options)),
  };
  fontsInUse.register(font, skia);
  return font;
}
