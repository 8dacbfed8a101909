import type { Point, Rect } from "../../core/base/geometry.ts";
import { cropImage } from "../../core/image/pixels.ts";
import { inflate, isEmpty, pixelBounds } from "../../core/display/ink-bounds.ts";
import { drawArea } from "./draw-area.ts";
import type { GlyphMask } from "./glyph-cache.ts";
import { emptyMask, maskOf } from "./mask.ts";
import type { SkiaFont, Strike } from "./skia-font.ts";

/**
 * Moves nothing, but counts as perspective. Skia then fills a glyph's exact outline, where it would otherwise snap
 * the baseline to a pixel and adjust the contrast.
 */
const AS_OUTLINE = [1, 0, 0, 0, 1, 0, 1e-20, 0, 1];

/** The pixels that Skia gives a glyph. */
export function glyphBox(font: SkiaFont, strike: Strike, id: number): Rect {
  const [left = 0, top = 0, right = 0, bottom = 0] = font.sized(strike).getGlyphBounds([id]);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** `offset` is less than a pixel each way. */
export function drawGlyph(font: SkiaFont, strike: Strike, id: number, offset: Point): GlyphMask {
  const box = glyphBox(font, strike, id);
  if (isEmpty(box)) return emptyMask();
  const area = pixelBounds(inflate(box, 2), [1, 0, 0, 1, 0, 0]);
  const image = drawArea(font.kit, "The glyph", area, (canvas) => {
    const paint = new font.kit.Paint();
    paint.setAntiAlias(true);
    if (strike.hinting === "none" && !font.hasColor) canvas.concat(AS_OUTLINE);
    canvas.drawGlyphs([id], [offset.x, offset.y], 0, 0, font.sized(strike), paint);
    paint.delete();
  });
  const mask = maskOf(image, area.x, area.y);
  const isColored = font.hasColor && image.data.some((byte, at) => at % 4 < 3 && byte > 0);
  return isColored ? { ...mask, image: cropImage(image, { ...mask, x: mask.x - area.x, y: mask.y - area.y }) } : mask;
}
