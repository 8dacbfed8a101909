import type { TextStyle } from "../../core/contracts/shaper.ts";
import type { FontSet } from "../fonts/font-set.ts";
import { hasTallRuns, lineHeightOf, type Extent, type TextContent } from "./content.ts";
import { UNBOUNDED, WORD_BY_WORD, type ParagraphFactory } from "./paragraph-factory.ts";
import type { WidthTable } from "./widths/width-table.ts";
import { tableKeyOf, type WidthTables } from "./widths/width-tables.ts";

const STYLES_KEPT = 512;

/** Reading a font's rules costs more than it saves until a style has had this many texts. */
export const TEXTS_BEFORE_TABLE = 100;

interface StyleRecord {
  readonly empty: Extent;
  /** Undefined if no table is exact for the style. */
  readonly tableKey: string | undefined;
  texts: number;
}

/** Measures a text without line feeds: from a table where that is exact, otherwise with a paragraph. */
export class Measurer {
  readonly #factory: ParagraphFactory;
  readonly #fonts: FontSet;
  readonly #tables: WidthTables;
  readonly #styles = new Map<string, StyleRecord>();

  constructor(factory: ParagraphFactory, fonts: FontSet, tables: WidthTables) {
    this.#factory = factory;
    this.#fonts = fonts;
    this.#tables = tables;
  }

  measure(content: TextContent): Extent {
    const { text, style } = content;
    const record = this.#recordOf(style);
    const { height, baseline } = record.empty;
    if (text === "") return record.empty;
    const usesTable = record.tableKey !== undefined && !content.runs && ++record.texts > TEXTS_BEFORE_TABLE;
    const table = usesTable ? this.#tables.get(record.tableKey, style) : undefined;
    if (table?.measure(text, style.rtl))
      return { minWidth: table.minWidth, maxWidth: table.maxWidth, height, baseline };
    return this.#shape(content, record.empty, table);
  }

  /** The height and baseline of a line that has no larger span. */
  emptyLine(style: TextStyle): Extent {
    return this.#recordOf(style).empty;
  }

  clear(): void {
    this.#styles.clear();
    this.#tables.clear();
  }

  /** Teaches the table what it lacked. */
  #shape(content: TextContent, { height, baseline }: Extent, table: WidthTable | undefined): Extent {
    const { text, style } = content;
    const lesson = table?.lesson;
    if (lesson && lesson !== text) {
      this.#factory.read({ text: lesson, style, runs: undefined }, UNBOUNDED, (paragraph) => {
        table.learn(lesson, style.rtl, paragraph);
      });
    }
    return this.#factory.read(content, WORD_BY_WORD, (paragraph) => {
      if (lesson === text) table!.learn(text, style.rtl, paragraph);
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

  #recordOf(style: TextStyle): StyleRecord {
    let record = this.#styles.get(style.key);
    if (!record) {
      if (this.#styles.size >= STYLES_KEPT) this.#styles.clear();
      const height = lineHeightOf(style);
      const baseline = this.#fonts.chainFor(style).primary
        ? this.#factory.read({ text: " ", style, runs: undefined }, UNBOUNDED, (paragraph) =>
            paragraph.getAlphabeticBaseline(),
          )
        : height * 0.75;
      // Skia draws on a whole pixel.
      const empty = { minWidth: 0, maxWidth: 0, height, baseline: Math.round(baseline) };
      record = { empty, tableKey: tableKeyOf(style), texts: 0 };
      this.#styles.set(style.key, record);
    }
    return record;
  }
}
