export { loadGraphics } from "./load-graphics.ts";
export type { GraphicsOptions } from "./load-graphics.ts";
export type { GraphicsSource } from "./source.ts";

// Shapes
export { Shape } from "../../core/draw/shape.ts";
export { parseSvgPath } from "../../core/draw/svg-path.ts";
export { paintShape, rasterizeShape } from "./shapes.ts";
export type { Mask } from "./mask.ts";

// Fonts
export { loadDefaultFont, loadFont, loadFonts } from "./load-font.ts";
export type { Face, FaceMetrics, FaceOptions, Font, FontAxis, Hinting, PlacedGlyph } from "./font-types.ts";
export { GlyphCache, sharedGlyphCache } from "./glyph-cache.ts";
export type { GlyphMask, GlyphStore } from "./glyph-cache.ts";
export { Pen } from "./pen.ts";
export type { PenOptions } from "./pen.ts";

// Images
export type { RgbaImage } from "../../core/contracts/backend.ts";
export { encodePng } from "../../core/image/png-encode.ts";
export { decodeImage } from "./decode-image.ts";
export { copyImage, createImage, cropImage, flipImage, pasteImage, rotateImage } from "./image-geometry.ts";
export type { StridedImage } from "./image-geometry.ts";
export { keyOutColor, premultiplyImage, unpremultiplyImage } from "./image-alpha.ts";
export type { PremultiplyOptions } from "./image-alpha.ts";
export { dumpImage } from "./dump-image.ts";
