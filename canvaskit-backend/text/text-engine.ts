import type { Canvas, CanvasKit, Paragraph, TypefaceFontProvider } from "canvaskit-wasm";
import type { BackendServices } from "../../core/backend.ts";
import { LruCache, type CacheStats } from "../../core/lru-cache.ts";
import { unpackColor } from "../../core/style/color.ts";
import type { ShapedText, TextColors, TextLayout, TextRun, TextShaper, TextStyle } from "../../core/text/shaper.ts";
import type { BackendOptions } from "../options.ts";

/** Shapes, measures and draws the text of one app, in the default Latin face. */
export class TextEngine implements TextShaper {
  version = 0;
  private readonly kit: CanvasKit;
  private readonly options: BackendOptions;
  private readonly services: BackendServices;
  private readonly provider: TypefaceFontProvider;
  private readonly measurements = new LruCache<string, ShapedText>(16 << 20);

  constructor(kit: CanvasKit, options: BackendOptions, services: BackendServices) {
    this.kit = kit;
    this.options = options;
    this.services = services;
    this.provider = kit.TypefaceFontProvider.Make();
  }

  async ready(): Promise<void> {
    const src = this.options.defaultFonts[0]!.src as URL;
    try {
      this.provider.registerFont(await this.options.readFile(src), "default");
    } catch (error) {
      this.services.warn(`The font "${src.href}" could not be loaded: ${String(error)}`);
    }
  }

  shape(text: string, style: TextStyle, runs?: readonly TextRun[]): ShapedText {
    const key = `${style.key}|${text}`;
    const known = runs ? undefined : this.measurements.get(key);
    if (known) return known;
    const read = <T>(width: number, use: (paragraph: Paragraph) => T): T => this.read(text, style, 255, width, use);
    const { Max } = this.kit.RectHeightStyle;
    const { Tight } = this.kit.RectWidthStyle;
    const lineHeight = Math.round(style.size * style.lineHeight);
    const heights = new Map<number, number>();
    const heightAt = (width: number): number => {
      if (!heights.has(width)) heights.set(width, read(width, (p) => p.getHeight()) || lineHeight);
      return heights.get(width)!;
    };
    const layoutAt = (width: number): TextLayout => {
      const rangeRects: TextLayout["rangeRects"] = (start, end) =>
        read(width, (p) => p.getRectsForRange(start, end, Max, Tight)).map(({ rect: [l, t, r, b] }) => ({
          x: l!,
          y: t!,
          width: r! - l!,
          height: b! - t!,
        }));
      const lines = read(width, (p) => p.getLineMetrics()).map((line, index) => ({
        start: line.startIndex,
        end: line.endIndex,
        baseline: line.baseline,
        rect: { x: line.left, y: index * lineHeight, width: line.width, height: lineHeight },
      }));
      const empty = { x: 0, y: 0, width: 0, height: lineHeight };
      return {
        width: Math.max(0, ...lines.map((line) => line.rect.width)),
        height: heightAt(width),
        lines: lines.length > 0 ? lines : [{ start: 0, end: 0, baseline: style.size, rect: empty }],
        rangeRects,
        caretRect(offset) {
          const before = rangeRects(0, offset).at(-1) ?? empty;
          return { ...before, x: before.x + before.width, width: 0 };
        },
        positionAt: (x, y) => ({
          offset: read(width, (p) => p.getGlyphPositionAtCoordinate(x, y).pos),
          upstream: false,
        }),
      };
    };
    const shaped = read(Infinity, (p) => ({
      text,
      style,
      runs,
      heightAt,
      layoutAt,
      minWidth: p.getMinIntrinsicWidth(),
      maxWidth: p.getMaxIntrinsicWidth(),
      baseline: p.getAlphabeticBaseline(),
    }));
    if (!runs) this.measurements.set(key, shaped, 500 + 2 * key.length);
    return shaped;
  }

  draw(canvas: Canvas, text: ShapedText, x: number, y: number, width: number, colors: TextColors): void {
    const color = typeof colors === "number" ? colors : colors[0]!;
    this.read(text.text, text.style, color, width, (paragraph) => canvas.drawParagraph(paragraph, x, y));
  }

  get wasmObjects(): number {
    return 1;
  }

  get cacheStats(): Record<string, CacheStats> {
    return { measurements: this.measurements.stats };
  }

  dispose(): void {
    this.provider.delete();
  }

  private read<T>(text: string, style: TextStyle, color: number, width: number, use: (paragraph: Paragraph) => T): T {
    const textStyle = {
      color: unpackColor(color),
      fontFamilies: ["default"],
      fontSize: style.size,
      halfLeading: true,
      heightMultiplier: Math.round(style.size * style.lineHeight) / style.size,
      fontVariations: [{ axis: "wght", value: style.weight }],
    };
    const paragraphStyle = new this.kit.ParagraphStyle({ textStyle, applyRoundingHack: false });
    const builder = this.kit.ParagraphBuilder.MakeFromFontProvider(paragraphStyle, this.provider);
    builder.addText(text);
    const paragraph = builder.build();
    builder.delete();
    try {
      paragraph.layout(style.wrap ? width + 0.01 : Infinity);
      return use(paragraph);
    } finally {
      paragraph.delete();
    }
  }
}
