import type { CanvasKit } from "canvaskit-wasm";
import type { TextStyle } from "../../../core/contracts/shaper.ts";
import type { FontFace } from "../../fonts/font-face.ts";
import { FontRules } from "../../fonts/font-rules.ts";
import type { FontSet } from "../../fonts/font-set.ts";
import type { ParagraphFactory } from "../paragraph-factory.ts";
import { WidthTable, type TableContext } from "./width-table.ts";

export const TABLE_BYTES = 16 * 2 ** 20;
/** In larger text, hardly a word is narrow enough to be exact. */
const LARGEST_SIZE = 64;

/** Equal for styles that can share a table. Undefined if no table is exact for the style. */
export function tableKeyOf(style: TextStyle): string | undefined {
  const { size, weight, italic, stretch, families, features } = style;
  if (style.vertical || style.letterSpacing !== 0 || size > LARGEST_SIZE) return undefined;
  return JSON.stringify([size, weight, italic, stretch, families, features]);
}

/** The width tables of one engine, and the rules of their fonts. When they are full, all start anew. */
export class WidthTables implements TableContext {
  bytes = 0;
  readonly kit: CanvasKit;
  readonly factory: ParagraphFactory;
  readonly charge = (bytes: number): void => void (this.bytes += bytes);
  readonly #fonts: FontSet;
  readonly #tables = new Map<string, WidthTable>();
  readonly #rules = new Map<string, FontRules>();

  constructor(kit: CanvasKit, factory: ParagraphFactory, fonts: FontSet) {
    this.kit = kit;
    this.factory = factory;
    this.#fonts = fonts;
  }

  get(key: string, style: TextStyle): WidthTable {
    if (this.bytes > TABLE_BYTES) this.clear();
    return this.#tables.get(key) ?? this.#add(key, style);
  }

  clear(): void {
    this.#tables.clear();
    this.#rules.clear();
    this.bytes = 0;
  }

  #add(key: string, style: TextStyle): WidthTable {
    const table = new WidthTable(this, this.#fonts.chainFor(style), Object.keys(style.features));
    this.#tables.set(key, table);
    this.charge(20_000);
    return table;
  }

  rulesOf(face: FontFace, features: readonly string[]): FontRules {
    const { alias, typeface } = face.font!.pooled;
    const key = `${alias} ${features.join()}`;
    if (!this.#rules.has(key)) this.#rules.set(key, new FontRules(this.kit, typeface, features, this.charge));
    return this.#rules.get(key)!;
  }
}
