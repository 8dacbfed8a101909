import type { CanvasKit, FontMgr, Paragraph } from "canvaskit-wasm";
import { viewOf } from "../../core/base/bytes.ts";

/** A font of one empty glyph: each table's length, and those of its 16-bit fields that are not 0, by offset. */
const BLANK_FONT: [tag: string, length: number, fields: Record<number, number>][] = [
  ["glyf", 4, {}],
  ["head", 56, { 0: 1, 18: 1000 }],
  ["hhea", 36, { 0: 1, 4: 1000, 34: 1 }],
  ["hmtx", 4, {}],
  ["loca", 4, {}],
  ["maxp", 32, { 0: 1, 4: 1 }],
];

/** A typeface that has no rules. The caller deletes it. */
export function openBlankFont(kit: CanvasKit): FontMgr {
  return kit.FontMgr.FromData(blankFont())!;
}

/** A paragraph in which every character is one pixel wide. The caller deletes it. */
export function blankParagraph(kit: CanvasKit, fonts: FontMgr, text: string): Paragraph {
  const style = new kit.ParagraphStyle({ textStyle: { fontFamilies: [fonts.getFamilyName(0)], letterSpacing: 1 } });
  const builder = kit.ParagraphBuilder.Make(style, fonts);
  builder.addText(text);
  const paragraph = builder.build();
  paragraph.layout(100);
  builder.delete();
  return paragraph;
}

export function blankFont(): ArrayBuffer {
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
