import { LruCache } from "../../core/base/lru-cache.ts";
import type { TextStyle } from "../../core/contracts/shaper.ts";
import type { FontSet } from "../fonts/font-set.ts";
import { hasTallRuns, lineHeightOf, type Extent, type TextContent } from "./content.ts";
import { UNBOUNDED, WORD_BY_WORD, type ParagraphFactory } from "./paragraph-factory.ts";
import { StepTable } from "./step-table.ts";

const STYLES_KEPT = 512;
const TABLE_BYTES = 16 * 2 ** 20;

/** Filling a table costs more than it saves until a style has had this many texts. */
export const TEXTS_BEFORE_TABLE = 200;

interface StyleRecord {
  readonly empty: Extent;
  /** Undefined if no table is exact for the style. */
  readonly tableKey: string | undefined;
  texts: number;
}

/** Measures a text without line feeds: from a table where that is exact, otherwise with a paragraph. */
export class Measurer {
  private readonly factory: ParagraphFactory;
  private readonly fonts: FontSet;
  private readonly usesTables: boolean;
  private readonly styles = new Map<string, StyleRecord>();
  private readonly tables = new LruCache<string, StepTable>(TABLE_BYTES);
  private last: { record: StyleRecord; table: StepTable } | undefined;

  constructor(factory: ParagraphFactory, fonts: FontSet, usesTables: boolean) {
    this.factory = factory;
    this.fonts = fonts;
    this.usesTables = usesTables;
  }

  measure(content: TextContent): Extent {
    const record = this.recordOf(content.style);
    const { height, baseline } = record.empty;
    if (content.text === "") return record.empty;
    if (record.tableKey && !content.runs && ++record.texts > TEXTS_BEFORE_TABLE) {
      const table = this.tableOf(record, record.tableKey, content.style);
      if (table.measure(content.text)) return { minWidth: table.minWidth, maxWidth: table.maxWidth, height, baseline };
    }
    return this.factory.read(content, WORD_BY_WORD, (paragraph) => {
      const maxWidth = Math.max(0, paragraph.getMaxIntrinsicWidth());
      const minWidth = Math.min(maxWidth, Math.max(0, paragraph.getMinIntrinsicWidth()));
      if (!hasTallRuns(content)) return { minWidth, maxWidth, height, baseline };
      return {
        minWidth,
        maxWidth,
        height: paragraph.getHeight(),
        baseline: Math.round(paragraph.getAlphabeticBaseline()),
      };
    });
  }

  /** The height and baseline of a line that has no larger span. */
  emptyLine(style: TextStyle): Extent {
    return this.recordOf(style).empty;
  }

  clear(): void {
    this.styles.clear();
    this.tables.clear();
    this.last = undefined;
  }

  private recordOf(style: TextStyle): StyleRecord {
    let record = this.styles.get(style.key);
    if (!record) {
      if (this.styles.size >= STYLES_KEPT) this.styles.clear();
      const height = lineHeightOf(style);
      const baseline = this.fonts.chainFor(style).primary
        ? this.factory.read({ text: " ", style, runs: undefined }, UNBOUNDED, (paragraph) =>
            paragraph.getAlphabeticBaseline(),
          )
        : height * 0.75;
      // Skia draws on a whole pixel.
      const empty = { minWidth: 0, maxWidth: 0, height, baseline: Math.round(baseline) };
      record = { empty, tableKey: this.usesTables ? this.tableKeyOf(style) : undefined, texts: 0 };
      this.styles.set(style.key, record);
    }
    return record;
  }

  /** A table knows how far Inter's rules look, and nothing of other fonts' ligatures. */
  private tableKeyOf(style: TextStyle): string | undefined {
    const chain = this.fonts.chainFor(style);
    const face = chain.primary;
    const isInter = face?.isDefault && face.options.family === "Inter" && chain.startsWith(face);
    const plain = !style.rtl && !style.vertical && style.letterSpacing === 0;
    if (!isInter || !plain || Object.keys(style.features).some((tag) => tag !== "tnum")) return undefined;
    return `${style.size} ${style.weight} ${style.italic} ${style.features.tnum}`;
  }

  private tableOf(record: StyleRecord, key: string, style: TextStyle): StepTable {
    if (this.last?.record === record) return this.last.table;
    let table = this.tables.get(key);
    if (!table) this.tables.set(key, (table = new StepTable(this.factory, style)), StepTable.bytes);
    this.last = { record, table };
    return table;
  }
}
