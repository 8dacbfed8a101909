import type { Font as ParsedFont, parse } from "opentype.js/dist/opentype.mjs";
import { viewOf } from "../../core/base/bytes.ts";
import { Shape } from "../../core/draw/shape.ts";
import { STRETCH_BY_CLASS } from "../fonts/stretch-classes.ts";
import { DAMAGED } from "../fonts/table-directory.ts";
import { mentionedCodePoints, NO_CHARACTERS } from "./character-map.ts";
import type { Font } from "./font-types.ts";
import { glyphOutline } from "./glyph-outline.ts";
import { packTables, unpackTables, type Tables } from "./sfnt.ts";

export type FontInfo = Omit<Font, "codePoints" | "options" | "covers" | "face">;

// opentype.js gets no other tables. It throws or logs for many kinds of layout and colour data, which are Skia's job.
const INFO_TABLES = ["head", "hhea", "hmtx", "maxp", "cmap", "name", "OS/2", "post", "fvar", "glyf", "loca"];
const OUTLINE_TABLES = [...INFO_TABLES, "CFF ", "CFF2", "avar"];
/** A post table that has no glyph names. */
const NO_NAMES = /* @__PURE__ */ Uint8Array.from({ length: 32 }, (_, at) => (at === 1 ? 3 : 0));
const ITALIC = 1;
const OBLIQUE = 1 << 9;
const MAC_ITALIC = 2;

/** What opentype.js reads of a font: names and numbers at once, outlines when they are first needed. */
export class FontTables {
  private readonly tables: Tables;
  private readonly cmap: Uint8Array;
  private readonly parse: typeof parse;
  private readonly subject: string;
  /** Undefined if opentype.js can't read it. */
  private readonly header: ParsedFont | undefined;
  private outlines: ParsedFont | Error | undefined;

  static async read(file: Uint8Array, subject: string): Promise<FontTables> {
    const [tables, opentype] = await Promise.all([unpackTables(file), import("opentype.js/dist/opentype.mjs")]);
    return new FontTables(tables, opentype.parse, subject);
  }

  private constructor(tables: Tables, parser: typeof parse, subject: string) {
    this.cmap = tables.get("cmap") ?? NO_CHARACTERS;
    this.tables = tables.set("post", NO_NAMES).set("cmap", NO_CHARACTERS);
    if (this.glyphCount === 0) throw new Error(DAMAGED);
    // opentype.js logs about an avar table that has no axes to map.
    if (!tables.has("fvar")) tables.delete("avar");
    this.parse = parser;
    this.subject = subject;
    try {
      // With empty outlines it is quick, and reads bitmap fonts too.
      const empty = new Map(tables).set("glyf", new Uint8Array(0)).set("loca", new Uint8Array(4 * this.glyphCount + 4));
      this.header = parser(packTables(empty, INFO_TABLES), { lowMemory: true });
    } catch {
      this.header = undefined;
    }
  }

  /** `family` is for a font whose names can't be read. */
  info(family: string): FontInfo {
    const { os2, head, fvar } = this.header?.tables ?? {};
    const flags = os2?.fsSelection ?? 0;
    return {
      family: this.name("preferredFamily") ?? this.name("fontFamily") ?? family,
      styleName: this.name("preferredSubfamily") ?? this.name("fontSubfamily") ?? "Regular",
      weight: os2?.usWeightClass || 400,
      style: flags & OBLIQUE ? "oblique" : flags & ITALIC || (head?.macStyle ?? 0) & MAC_ITALIC ? "italic" : "normal",
      stretch: STRETCH_BY_CLASS[os2?.usWidthClass ?? 0] ?? 100,
      axes: (fvar?.axes ?? []).map(({ tag, name, minValue, defaultValue, maxValue }) => {
        return { tag, name: name?.en ?? tag, min: minValue, default: defaultValue, max: maxValue };
      }),
      glyphCount: this.glyphCount,
    };
  }

  /** Those that the font has, and maybe more. */
  possibleCodePoints(): number[] {
    return mentionedCodePoints(this.cmap);
  }

  /** In ems. Undefined if the font doesn't state it. */
  height(name: "sxHeight" | "sCapHeight"): number | undefined {
    const units = this.header?.tables.os2?.[name];
    return units && this.header.unitsPerEm > 0 ? units / this.header.unitsPerEm : undefined;
  }

  /** With y pointing down. An error if it can't be read, which leaves the font good for all else. */
  outline(id: number, size: number, variations: Readonly<Record<string, number>>): Shape | Error {
    if (!["glyf", "CFF ", "CFF2"].some((tag) => this.tables.has(tag))) return new Shape();
    const font = (this.outlines ??= this.attempt(() => this.parse(packTables(this.tables, OUTLINE_TABLES))));
    if (font instanceof Error) return font;
    const scale = size / font.unitsPerEm;
    return this.attempt(() => glyphOutline(font, this.tables, id, variations).scale(scale).invertY());
  }

  private get glyphCount(): number {
    const maxp = this.tables.get("maxp");
    return maxp && maxp.length >= 6 ? viewOf(maxp).getUint16(4) : 0;
  }

  private name(key: string): string | undefined {
    const { windows, unicode, macintosh } = this.header?.names ?? {};
    const names = windows?.[key] ?? unicode?.[key] ?? macintosh?.[key] ?? {};
    return names.en || Object.values(names)[0] || undefined;
  }

  private attempt<T>(read: () => T): T | Error {
    try {
      return read();
    } catch (cause) {
      const reason = "they are damaged, or in a form that opentype.js doesn't know";
      return new Error(`Could not read the outlines of ${this.subject}: ${reason}.`, { cause });
    }
  }
}
