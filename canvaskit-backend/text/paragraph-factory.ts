import type { CanvasKit, Paragraph, ParagraphStyle, TextAlign, TextStyle as SkiaTextStyle } from "canvaskit-wasm";
import { clamp } from "../../core/base/geometry.ts";
import { TRANSPARENT, unpackColor, type PackedColor } from "../../core/base/color.ts";
import type { TextColors, TextStyle } from "../../core/contracts/shaper.ts";
import type { FontFace } from "../fonts/font-face.ts";
import type { FontSet } from "../fonts/font-set.ts";
import type { TypefacePool } from "../fonts/typeface-pool.ts";
import { ELLIPSIS, hasTallRuns, lineHeightOf, type Setting, type TextContent } from "./content.ts";
import { itemize, type TextItem } from "./itemize.ts";

/** Wider than any fragment. Skia loses right-to-left lines in an infinite width. */
export const UNBOUNDED: Setting = { width: 1e7, align: "left", maxLines: 0, ellipsis: false };

/**
 * As UNBOUNDED, but with a true longest word. Skia has a short cut that takes a text without spaces for one word,
 * though Chinese or Thai can wrap; an empty placeholder at the end turns it off.
 */
export const WORD_BY_WORD: Setting = { ...UNBOUNDED };

const BOLD = 600;
const SMALLEST_SIZE = 0.01;

/**
 * Turns a text without line feeds into a Skia paragraph. Its styles are plain literals: CanvasKit adds many fields to
 * each, which V8 does several times slower to an object that began with a spread.
 */
export class ParagraphFactory {
  readonly #kit: CanvasKit;
  protected readonly pool: TypefacePool;
  readonly #fonts: FontSet;

  constructor(kit: CanvasKit, pool: TypefacePool, fonts: FontSet) {
    this.#kit = kit;
    this.pool = pool;
    this.#fonts = fonts;
  }

  /** Lends a paragraph for the length of a call. */
  read<Result>(content: TextContent, setting: Setting, use: (paragraph: Paragraph) => Result): Result {
    const paragraph = this.build(content, setting, TRANSPARENT);
    try {
      return use(paragraph);
    } finally {
      paragraph.delete();
    }
  }

  /** The caller deletes the paragraph. */
  build(content: TextContent, setting: Setting, colors: TextColors): Paragraph {
    // Without a font of its own Skia would take any in the pool, which may be another app's.
    const items = itemize(content, this.#fonts).filter((item) => item.face);
    const styles = items.map((item) => {
      return this.#textStyle(item, typeof colors === "number" ? colors : (colors[item.run] ?? TRANSPARENT), setting);
    });
    const paragraphStyle = this.#paragraphStyle(content, setting, styles[0] ?? {});
    const builder = this.#kit.ParagraphBuilder.MakeFromFontCollection(paragraphStyle, this.pool.collection);
    this.#freeStrut(paragraphStyle);
    try {
      items.forEach((item, index) => {
        if (index > 0) builder.pushStyle(new this.#kit.TextStyle(styles[index]!));
        builder.addText(item.text);
        if (index > 0) builder.pop();
      });
      if (setting === WORD_BY_WORD && !/\S +\S/.test(content.text)) builder.addPlaceholder(0, 0);
      const paragraph = builder.build();
      paragraph.layout(setting.width);
      return paragraph;
    } finally {
      builder.delete();
    }
  }

  /** The left and right edge of a range within one line, and its direction. Undefined if it has no glyph. */
  edges(paragraph: Paragraph, start: number, end: number): { left: number; right: number; rtl: boolean } | undefined {
    const boxes = paragraph.getRectsForRange(
      start,
      end,
      this.#kit.RectHeightStyle.Tight,
      this.#kit.RectWidthStyle.Tight,
    );
    if (boxes.length === 0) return undefined;
    return {
      left: Math.min(...boxes.map((box) => box.rect[0]!)),
      right: Math.max(...boxes.map((box) => box.rect[2]!)),
      rtl: boxes[0]!.dir.value === this.#kit.TextDirection.RTL.value,
    };
  }

  #paragraphStyle(content: TextContent, setting: Setting, textStyle: SkiaTextStyle): ParagraphStyle {
    const kit = this.#kit;
    const { style } = content;
    const { Start, Center, End, Left, Right, Justify } = kit.TextAlign;
    const aligns: Record<Setting["align"], TextAlign> = {
      start: Start,
      center: Center,
      end: End,
      left: Left,
      right: Right,
      justify: Justify,
    };
    return new kit.ParagraphStyle({
      textStyle,
      textAlign: aligns[setting.align],
      textDirection: style.rtl ? kit.TextDirection.RTL : kit.TextDirection.LTR,
      maxLines: setting.maxLines,
      ellipsis: setting.ellipsis ? ELLIPSIS : undefined,
      // With it on, a text wraps when laid out at its own width.
      applyRoundingHack: false,
      // A forced strut keeps fallback fonts from moving the baseline.
      strutStyle: {
        fontSize: sizeOf(style),
        heightMultiplier: lineHeightOf(style) / sizeOf(style),
        halfLeading: true,
        strutEnabled: true,
        forceStrutHeight: !hasTallRuns(content),
        fontFamilies: aliases([this.#fonts.chainFor(style).primary]),
      },
    });
  }

  #textStyle({ style, face, hidden }: TextItem, color: PackedColor, setting: Setting): SkiaTextStyle {
    const kit = this.#kit;
    const ink = Float32Array.from(unpackColor(color));
    const { font, weight, italic } = face!;
    const lacksBold = !font!.color && (weight ? weight[1] < BOLD : !font!.variable);
    return {
      fontSize: sizeOf(style),
      heightMultiplier: lineHeightOf(style) / sizeOf(style),
      halfLeading: true,
      color: hidden ? kit.TRANSPARENT : ink,
      // Skia takes the ellipsis from the fonts of the text before it.
      fontFamilies: aliases([face, setting.ellipsis ? this.#fonts.chainFor(style).choose(ELLIPSIS).face : undefined]),
      // These only ask Skia to fake what the face lacks.
      fontStyle: {
        weight: style.weight >= BOLD && lacksBold ? kit.FontWeight.Bold : kit.FontWeight.Normal,
        slant: style.italic && !italic && !font!.color ? kit.FontSlant.Italic : kit.FontSlant.Upright,
      },
      fontVariations: this.variations(face!, style),
      fontFeatures: Object.entries(style.features).flatMap(([name, value]) =>
        name.length === 4 ? { name, value } : [],
      ),
      letterSpacing: style.letterSpacing,
      decoration: (style.underline ? kit.UnderlineDecoration : 0) | (style.strike ? kit.LineThroughDecoration : 0),
      decorationColor: ink,
      decorationThickness: 1,
    };
  }

  protected variations(face: FontFace, style: TextStyle): SkiaTextStyle["fontVariations"] {
    if (!face.font?.variable) return undefined;
    const weight = Math.round(face.weight ? clamp(style.weight, ...face.weight) : style.weight);
    const stretch = face.stretch ? clamp(style.stretch, ...face.stretch) : style.stretch;
    this.pool.countInstance(face.font.pooled, ` ${weight} ${stretch} ${style.italic}`);
    return [
      { axis: "wght", value: weight },
      { axis: "wdth", value: stretch },
      { axis: "ital", value: Number(face.italic) },
    ];
  }

  /** CanvasKit allocates the strut's list of families and never frees it. */
  #freeStrut(style: ParagraphStyle): void {
    const { _fontFamiliesPtr: pointer } = style.strutStyle as { _fontFamiliesPtr: number };
    (this.#kit as CanvasKit & { _free(pointer: number): void })._free(pointer);
  }
}

function sizeOf(style: TextStyle): number {
  return Math.max(style.size, SMALLEST_SIZE);
}

function aliases(faces: (FontFace | undefined)[]): string[] {
  return faces.flatMap((face) => face?.font?.pooled.alias ?? []);
}
