import type { CanvasKit } from "canvaskit-wasm";
import { viewOf } from "../../core/base/bytes.ts";

/** The typefaces that Skia keeps for HarfBuzz. */
const SHAPER_FACES = 100;
/** The sizes of typefaces that Skia keeps glyphs for. */
const STRIKES = 2048;

/** A font of one empty glyph: each table's length, and those of its 16-bit fields that are not 0, by offset. */
const BLANK_FONT: [tag: string, length: number, fields: Record<number, number>][] = [
  ["glyf", 4, {}],
  ["head", 56, { 0: 1, 18: 1000 }],
  ["hhea", 36, { 0: 1, 4: 1000, 34: 1 }],
  ["hmtx", 4, {}],
  ["loca", 4, {}],
  ["maxp", 32, { 0: 1, 4: 1 }],
];

/**
 * Frees deleted typefaces. Two global caches in Skia hold on to them, bounded by count however large the files are, and
 * CanvasKit has no call to empty either. So this fills both with a tiny font. Fonts in use are cached anew.
 */
export function flushFontCaches(kit: CanvasKit): void {
  const file = blankFont();
  for (let face = 0; face < SHAPER_FACES; face++) {
    const fonts = kit.FontMgr.FromData(file)!;
    const style = new kit.ParagraphStyle({ textStyle: { fontFamilies: [fonts.getFamilyName(0)] } });
    const builder = kit.ParagraphBuilder.Make(style, fonts);
    builder.addText("x");
    const paragraph = builder.build();
    paragraph.layout(100);
    for (const made of [paragraph, builder, fonts]) made.delete();
  }
  const typeface = kit.Typeface.MakeTypefaceFromData(file);
  const font = new kit.Font(typeface);
  for (let strike = 0; strike < STRIKES; strike++) {
    font.setSize(1 + strike / 16);
    font.getMetrics();
  }
  font.delete();
  typeface?.delete();
}

function blankFont(): ArrayBuffer {
  let at = 12 + 16 * BLANK_FONT.length;
  const file = new Uint8Array(BLANK_FONT.reduce((sum, [, length]) => sum + length, at));
  const view = viewOf(file);
  view.setUint16(0, 1);
  view.setUint16(4, BLANK_FONT.length);
  BLANK_FONT.forEach(([tag, length, fields], index) => {
    file.set(new TextEncoder().encode(tag), 12 + 16 * index);
    view.setUint32(20 + 16 * index, at);
    view.setUint32(24 + 16 * index, length);
    for (const [offset, value] of Object.entries(fields)) view.setUint16(at + Number(offset), value);
    at += length;
  });
  return file.buffer;
}
