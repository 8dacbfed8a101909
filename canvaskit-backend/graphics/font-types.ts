import type { DrawPoint } from "../../core/draw/draw-options.ts";
import type { Shape } from "../../core/draw/shape.ts";
import type { Rect } from "../../core/base/geometry.ts";
import type { FontOptions } from "../options.ts";
import type { GlyphMask, GlyphStore } from "./glyph-cache.ts";

/** A way in which a variable font can vary. */
export interface FontAxis {
  /** Four letters, such as "wght". */
  readonly tag: string;
  /** For people, such as "Weight". */
  readonly name: string;
  readonly min: number;
  readonly default: number;
  readonly max: number;
}

/** A font file, or one font of a collection. It needs no clean-up: it is freed once it and its faces are let go. */
export interface Font {
  readonly family: string;
  /** The font's own name for its style, such as "Bold Italic". */
  readonly styleName: string;
  /** 400 is normal and 700 bold. */
  readonly weight: number;
  readonly style: "normal" | "italic" | "oblique";
  /** Percent of normal width. */
  readonly stretch: number;
  /** Empty unless the font is variable. */
  readonly axes: readonly FontAxis[];
  /** Glyph ids run from 0, the box for a missing character, to one less than this. */
  readonly glyphCount: number;
  /** The characters that it has, in order. */
  readonly codePoints: readonly number[];
  /** For an app's `fonts`, after which `<text font={font.family}>` draws in it. */
  readonly options: FontOptions;
  /** Whether it has each character of the text. Line breaks and invisible characters need no glyph. */
  covers(text: string): boolean;
  /** The font at a size. A face is cheap, and may be made on each frame. */
  face(options?: FaceOptions): Face;
}

/**
 * How glyphs are fitted to the pixel grid. "none" keeps their true shape. "vertical" fits heights, metrics and the
 * baseline, and draws as `<text>` does. "full" also fits widths, and makes each advance a whole number.
 */
export type Hinting = "none" | "vertical" | "full";

/** The options of `font.face`. */
export interface FaceOptions {
  /** In points, which at 72 dpi are pixels. 14 unless given, as in `<text>`. */
  size?: number;
  /** 72 unless given. */
  dpi?: number;
  /** "none" unless given. */
  hinting?: Hinting;
  /** A multiple of the size, rounded to a whole pixel as in `<text>`. The font's own spacing unless given. */
  lineHeight?: number;
  /** Values by axis tag, such as `{ wght: 700 }`. Each is held to its axis's range. */
  variations?: Readonly<Record<string, number>>;
  /** Where its masks are kept; `sharedGlyphCache` unless given. */
  cache?: GlyphStore;
}

/** Heights in pixels. All are positive. */
export interface FaceMetrics {
  /** From the baseline up to the top of a line. */
  readonly ascent: number;
  /** From the baseline down to the bottom of a line. */
  readonly descent: number;
  /** From one baseline to the next. */
  readonly lineHeight: number;
  readonly xHeight: number;
  readonly capHeight: number;
}

/** A glyph of a text, and where its origin is. */
export interface PlacedGlyph {
  readonly id: number;
  readonly x: number;
  readonly y: number;
}

/**
 * A font at a size. Coordinates are pixels from the start of the first baseline, with y pointing down. A text may have
 * several lines. No other font stands in for a missing character.
 */
export interface Face {
  readonly font: Font;
  /** The size in pixels: `size * dpi / 72`. */
  readonly pixelSize: number;
  readonly hinting: Hinting;
  /** The value on each of the font's axes. */
  readonly variations: Readonly<Record<string, number>>;
  readonly metrics: FaceMetrics;
  /** As the font's `covers`. */
  covers(text: string): boolean;
  /** How far a pen moves over the text, with kerning and ligatures. Of several lines, the longest counts. */
  advance(text: string): number;
  /** How much more room two characters take together than apart: negative if they move closer. */
  kern(a: string, b: string): number;
  /** The glyphs that the text is shaped into. */
  glyphs(text: string): PlacedGlyph[];
  /** The rectangle around the ink of a text, or of a glyph by its id. All 0 if there is none. */
  bounds(textOrGlyph: string | number): Rect;
  /** A new shape of a text, or of a glyph by its id. It is never hinted, and is empty for a bitmap glyph. */
  outline(textOrGlyph: string | number): Shape;
  /**
   * The pixels of a character, or of a glyph by its id, with its origin at `position`. That is rounded to a quarter of
   * a pixel, or to a whole one in a direction that is hinted.
   */
  mask(characterOrGlyph: string | number, position?: DrawPoint): GlyphMask;
  /** Puts the masks of the text's glyphs in the cache, at each place that they can have on a whole-pixel baseline. */
  warm(text: string): void;
}
