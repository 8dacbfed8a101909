import type { TextRun, TextStyle } from "../../core/contracts/shaper.ts";
import { hasTallRuns, type Extent, type Setting, type TextContent } from "./content.ts";
import type { Measurer } from "./measurer.ts";
import { nextContentId, type ParagraphCache } from "./paragraph-cache.ts";
import type { ParagraphFactory } from "./paragraph-factory.ts";

const WRAPS_KEPT = 8;

/** What the texts of one app share. */
export interface TextContext {
  readonly factory: ParagraphFactory;
  readonly paragraphs: ParagraphCache;
  readonly measurer: Measurer;
  /** From a cache, so that an edit to a long text shapes only the lines that changed. */
  fragment(content: TextContent): Fragment;
  /** Count bytes that a cached value has grown by. */
  chargeFragment(bytes: number): void;
  chargeText(bytes: number): void;
}

/** A line of a wrapped fragment, in the fragment's own offsets. */
export interface FragmentLine {
  readonly start: number;
  readonly end: number;
  readonly left: number;
  /** Without trailing spaces and ellipsis. */
  readonly width: number;
  readonly height: number;
  /** From the top of the line. */
  readonly baseline: number;
}

/** What one Skia paragraph holds: a short text without line feeds. Remembers its measurements. */
export class Fragment implements TextContent {
  readonly id = nextContentId();
  readonly text: string;
  readonly style: TextStyle;
  readonly runs: readonly TextRun[] | undefined;
  bytes: number;
  readonly #context: TextContext;
  #measured: Extent | undefined;
  #wraps: Map<string, FragmentLine[]> | undefined;

  constructor(context: TextContext, { text, style, runs }: TextContent, extent?: Extent) {
    this.#context = context;
    this.text = text;
    this.style = style;
    this.runs = runs;
    this.#measured = extent;
    this.bytes = 250 + 2 * text.length + 50 * (runs?.length ?? 0);
  }

  get extent(): Extent {
    return (this.#measured ??= this.#context.measurer.measure(this));
  }

  /** At least one line. */
  wrap(setting: Setting): readonly FragmentLine[] {
    const key = `${setting.width} ${setting.maxLines} ${setting.ellipsis}`;
    this.#wraps ??= new Map();
    let lines = this.#wraps.get(key);
    if (!lines) {
      lines = this.#breakLines(setting);
      if (this.#wraps.size >= WRAPS_KEPT) {
        this.#wraps.delete(this.#wraps.keys().next().value!);
      } else {
        const bytes = 200 + 120 * lines.length;
        this.bytes += bytes;
        this.#context.chargeFragment(bytes);
      }
      this.#wraps.set(key, lines);
    }
    return lines;
  }

  #breakLines(setting: Setting): FragmentLine[] {
    const { height, baseline } = this.#context.measurer.emptyLine(this.style);
    const metrics = this.#context.factory.read(this, setting, (paragraph) => paragraph.getLineMetrics());
    if (metrics.length === 0) return [{ start: 0, end: this.text.length, left: 0, width: 0, height, baseline }];
    const tall = hasTallRuns(this);
    let top = 0;
    return metrics.map((line, index) => {
      const isCut = setting.maxLines === index + 1;
      const start = index === 0 ? 0 : line.startIndex;
      const end = Math.max(start, metrics[index + 1]?.startIndex ?? (isCut ? line.endIndex : this.text.length));
      const box = tall ? { height: line.height, baseline: Math.round(line.baseline - top) } : { height, baseline };
      top += box.height;
      return { start, end, left: line.left, width: line.width, ...box };
    });
  }
}
