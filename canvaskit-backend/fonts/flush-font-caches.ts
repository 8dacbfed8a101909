import type { CanvasKit } from "canvaskit-wasm";
import { blankFont, blankParagraph, openBlankFont } from "./blank-font.ts";

/** The typefaces that Skia keeps for HarfBuzz. */
const SHAPER_FACES = 100;
/** The sizes of typefaces that Skia keeps glyphs for. */
const STRIKES = 2048;

/**
 * Frees deleted typefaces. Two global caches in Skia hold on to them, bounded by count however large the files are, and
 * CanvasKit has no call to empty either. So this fills both with a tiny font. Fonts in use are cached anew.
 */
export function flushFontCaches(kit: CanvasKit): void {
  for (let face = 0; face < SHAPER_FACES; face++) {
    const fonts = openBlankFont(kit);
    blankParagraph(kit, fonts, "x").delete();
    fonts.delete();
  }
  const typeface = kit.Typeface.MakeTypefaceFromData(blankFont());
  const font = new kit.Font(typeface);
  for (let strike = 0; strike < STRIKES; strike++) {
    font.setSize(1 + strike / 16);
    font.getMetrics();
  }
  font.delete();
  typeface?.delete();
}
