import type { Canvas, CanvasKit } from "canvaskit-wasm";
import type { BackendServices } from "../../core/contracts/backend.ts";
import { LruCache, type CacheStats } from "../../core/base/lru-cache.ts";
import type { ShapedText, TextColors, TextRun, TextShaper, TextStyle } from "../../core/contracts/shaper.ts";
import type { FontFace } from "../fonts/font-face.ts";
import { FontSet } from "../fonts/font-set.ts";
import { TypefacePool } from "../fonts/typeface-pool.ts";
import type { BackendOptions } from "../options.ts";
import { styleKeyOf, type TextContent } from "./content.ts";
import { drawText } from "./draw-text.ts";
import { Fragment, type TextContext } from "./fragment.ts";
import { LONG_TEXT, MeasuredText } from "./measured-text.ts";
import { MeasurementCache } from "./measurement-cache.ts";
import { Measurer } from "./measurer.ts";
import { ParagraphCache } from "./paragraph-cache.ts";
import { ParagraphFactory } from "./paragraph-factory.ts";
import { WidthTables } from "./widths/width-tables.ts";

const TEXT_BYTES = 16 * 2 ** 20;
const FRAGMENT_BYTES = 24 * 2 ** 20;
const LONG_TEXT_BYTES = 96 * 2 ** 20;

/**
 * Shapes, measures and draws the text of one app. A text is cut into fragments of one Skia paragraph each; their
 * measurements stay in JavaScript, and a paragraph is kept only if it is drawn or asked where its graphemes are.
 */
export class TextEngine implements TextShaper {
  version = 0;
  protected readonly kit: CanvasKit;
  readonly #fonts: FontSet;
  readonly #context: TextContext;
  readonly #texts = new MeasurementCache<MeasuredText>(TEXT_BYTES);
  readonly #fragments = new MeasurementCache<Fragment>(FRAGMENT_BYTES);
  readonly #longTexts = new LruCache<string, MeasuredText>(LONG_TEXT_BYTES);

  constructor(kit: CanvasKit, options: BackendOptions, services: BackendServices) {
    const pool = TypefacePool.of(kit);
    this.kit = kit;
    this.#fonts = new FontSet(pool, options, services, () => {
      this.version++;
      this.#forget();
    });
    const factory = new ParagraphFactory(kit, pool, this.#fonts);
    this.#context = {
      factory,
      paragraphs: new ParagraphCache(factory),
      measurer: new Measurer(factory, this.#fonts, new WidthTables(kit, factory, this.#fonts)),
      fragment: (content) => this.#fragment(content),
      chargeFragment: (bytes) => this.#fragments.charge(bytes),
      chargeText: (bytes) => this.#texts.charge(bytes),
    };
  }

  /** Loads the fonts that a first frame needs. One that fails is a warning. */
  ready(): Promise<void> {
    return this.#fonts.ready();
  }

  shape(text: string, style: TextStyle, runs?: readonly TextRun[]): ShapedText {
    return this.#measured(text, style, runs?.length ? runs : undefined);
  }

  /** `x` and `y` are the box's top left corner. `width` is the length of a line, so for vertical text the box's height. */
  draw(canvas: Canvas, text: ShapedText, x: number, y: number, width: number, colors: TextColors): void {
    const measured = text instanceof MeasuredText ? text : this.#measured(text.text, text.style, text.runs);
    drawText(this.kit, canvas, measured, x, y, width, colors);
  }

  get loadedFonts(): readonly FontFace[] {
    return this.#fonts.loaded;
  }

  /** Its paragraphs, and the typefaces that it holds. */
  get wasmObjects(): number {
    return this.#context.paragraphs.stats.entries + this.#fonts.loaded.length;
  }

  get cacheStats(): Record<string, CacheStats> {
    return {
      measurements: this.#texts.stats,
      fragments: this.#fragments.stats,
      longTexts: this.#longTexts.stats,
      paragraphs: this.#context.paragraphs.stats,
    };
  }

  dispose(): void {
    this.#forget();
    this.#context.paragraphs.dispose();
    this.#fonts.dispose();
  }

  #measured(text: string, style: TextStyle, runs: readonly TextRun[] | undefined): MeasuredText {
    const styleKey = styleKeyOf(style, runs);
    const longKey = text.length > LONG_TEXT ? `${styleKey}\0${text}` : undefined;
    let measured = longKey ? this.#longTexts.get(longKey) : this.#texts.get(styleKey, text);
    if (!measured) {
      measured = new MeasuredText(this.#context, text, style, runs?.slice());
      // Even the largest text must stay, or every frame would shape it again.
      if (longKey) this.#longTexts.set(longKey, measured, Math.min(measured.bytes, LONG_TEXT_BYTES * 0.75));
      else this.#texts.set(styleKey, text, measured);
    }
    return measured;
  }

  #fragment(content: TextContent): Fragment {
    const styleKey = styleKeyOf(content.style, content.runs);
    let fragment = this.#fragments.get(styleKey, content.text);
    if (!fragment) this.#fragments.set(styleKey, content.text, (fragment = new Fragment(this.#context, content)));
    return fragment;
  }

  #forget(): void {
    this.#texts.clear();
    this.#fragments.clear();
    this.#longTexts.clear();
    this.#context.paragraphs.clear();
    this.#context.measurer.clear();
  }
}
