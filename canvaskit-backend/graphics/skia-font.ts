import type { CanvasKit, Font as SizedFont, GlyphRun, TextStyle as SkiaTextStyle } from "canvaskit-wasm";
import { LruCache } from "../../core/base/lru-cache.ts";
import { overrideText, rootText } from "../../core/style/text-style.ts";
import type { FontFile } from "../fonts/font-file.ts";
import { FontSet } from "../fonts/font-set.ts";
import { TypefacePool, type PooledTypeface } from "../fonts/typeface-pool.ts";
import { readFile } from "../platform.ts";
import { ParagraphFactory, UNBOUNDED } from "../text/paragraph-factory.ts";
import type { Face, PlacedGlyph } from "./font-types.ts";
import { dropSharedMasks } from "./glyph-cache.ts";

/** All that decides a glyph's shape. */
export interface Strike extends Pick<Face, "pixelSize" | "hinting" | "variations"> {
  /** Equal for equal strikes of one font. */
  readonly key: string;
}

/** Glyphs on one baseline. */
export interface GlyphLine {
  readonly glyphs: readonly PlacedGlyph[];
  readonly advance: number;
}

const STRIKES_KEPT = 8;
const LINE_BYTES = 2 ** 20;
const GLYPH_BYTES = 80;

let lastId = 0;

/** Makes paragraphs as `<text>` does, but with a value on every axis. */
class VariedFactory extends ParagraphFactory {
  values: Strike["variations"] = {};

  protected override variations(): SkiaTextStyle["fontVariations"] {
    const values = Object.entries(this.values).map(([axis, value]) => ({ axis, value }));
    return values.length > 0 ? values : undefined;
  }
}

/** Owns all that a font has in Wasm. Faces own nothing, and it refers to no font or face, so that they can be collected. */
export class SkiaFont {
  readonly kit: CanvasKit;
  /** Starts the keys of its masks. */
  readonly key = `${++lastId}:`;
  readonly hasColor: boolean;
  private readonly pool: TypefacePool;
  private readonly pooled: PooledTypeface;
  private readonly fonts: FontSet;
  private readonly factory: VariedFactory;
  /** Bounded by count: each weighs 1. */
  private readonly strikes = new LruCache<string, SizedFont>(STRIKES_KEPT, (font) => font.delete());
  private readonly lines = new LruCache<string, GlyphLine>(LINE_BYTES);
  /** A text that the font surely shapes. */
  sample = "x";

  /** Throws if Skia can't read the file. */
  constructor(kit: CanvasKit, { bytes, color }: FontFile) {
    this.kit = kit;
    this.hasColor = color;
    this.pool = TypefacePool.of(kit);
    this.pooled = this.pool.acquire(bytes);
    const ignore = (): void => {};
    const options = { readFile, defaultFonts: [{ family: "only", src: bytes }], fonts: [] };
    this.fonts = new FontSet(this.pool, options, { warn: ignore, track: ignore }, ignore);
    this.factory = new VariedFactory(kit, this.pool, this.fonts);
  }

  get family(): string {
    return this.pooled.typeface.getFamilyName();
  }

  /** By the character map alone: 0 for a character that is missing. */
  glyphIds(text: string): number[] {
    return text === "" ? [] : [...this.pooled.typeface.getGlyphIDs(text, [...text].length)];
  }

  /** For a text of one fragment. */
  shape(strike: Strike, text: string): GlyphLine {
    const key = `${strike.key}\0${text}`;
    let line = this.lines.get(key);
    if (!line) {
      line = this.readRuns(strike, text, (runs, baseline, advance) => ({
        advance,
        glyphs: runs.flatMap(({ glyphs, positions }) =>
          Array.from(glyphs, (id, at) => ({ id, x: positions[2 * at]!, y: positions[2 * at + 1]! - baseline })),
        ),
      }));
      if (strike.hinting === "full") line = fitToPixels(this.sized(strike), line);
      this.lines.set(key, line, 2 * key.length + GLYPH_BYTES * (line.glyphs.length + 2));
    }
    return line;
  }

  /** For use at once: a later call may delete it. */
  sized(strike: Strike): SizedFont {
    let font = this.strikes.get(strike.key);
    if (!font) {
      const { kit, pooled } = this;
      // CanvasKit can't vary a typeface, but hands out the one that a paragraph made.
      font = this.readRuns(
        strike,
        this.sample,
        ([run]) => new kit.Font(run?.typeface ?? pooled.typeface, strike.pixelSize),
      );
      const { None, Slight, Normal } = kit.FontHinting;
      font.setHinting({ none: None, vertical: Slight, full: Normal }[strike.hinting]);
      font.setSubpixel(true);
      this.strikes.set(strike.key, font, 1);
    }
    return font;
  }

  dispose(): void {
    dropSharedMasks(this.key);
    this.strikes.clear();
    this.fonts.dispose();
    this.pool.discard(this.pooled);
  }

  private readRuns<T>(strike: Strike, text: string, use: (runs: GlyphRun[], baseline: number, width: number) => T): T {
    const style = overrideText(rootText(), { size: strike.pixelSize });
    this.factory.values = strike.variations;
    if (Object.keys(strike.variations).length > 0)
      this.pool.countInstance(this.pooled, JSON.stringify(strike.variations));
    return this.factory.read({ text, style, runs: undefined }, UNBOUNDED, (paragraph) => {
      const lines = paragraph.getShapedLines();
      const runs = lines.flatMap((line) => line.runs);
      try {
        // Skia draws on a whole pixel.
        return use(runs, Math.round(lines[0]?.baseline ?? 0), Math.max(0, paragraph.getMaxIntrinsicWidth()));
      } finally {
        for (const run of runs) run.typeface?.delete();
      }
    });
  }
}

/** Steps by hinted widths and rounded kerning. A mark has no width, and keeps its place by the letter before it. */
function fitToPixels(font: SizedFont, { glyphs, advance }: GlyphLine): GlyphLine {
  if (glyphs.length === 0) return { glyphs, advance: Math.round(advance) };
  const ids = glyphs.map(({ id }) => id);
  const hinted = font.getGlyphWidths(ids);
  font.setLinearMetrics(true);
  const exact = font.getGlyphWidths(ids);
  font.setLinearMetrics(false);
  let [exactEnd, end] = [0, 0];
  const fitted = glyphs.map(({ id, x, y }, at) => {
    const left = end + Math.round(x - exactEnd);
    if (exact[at]! > 0) [exactEnd, end] = [x + exact[at]!, left + Math.round(hinted[at]!)];
    return { id, x: left, y: Math.round(y) };
  });
  return { glyphs: fitted, advance: end + Math.round(advance - exactEnd) };
}
