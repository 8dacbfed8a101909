import type { FontOptions } from "../options.ts";
import type { PooledTypeface } from "./typeface-pool.ts";
import { inUnicodeRange, parseUnicodeRange, type UnicodeRange } from "./unicode-range.ts";

export type Span = readonly [min: number, max: number];

export interface LoadedFont {
  readonly pooled: PooledTypeface;
  /** The file, for a host that lends the font to its page. */
  readonly bytes: Uint8Array;
  readonly variable: boolean;
  readonly color: boolean;
  readonly hasSpace: boolean;
}

/** One entry of an app's fonts, and how far its file has come. */
export class FontFace {
  readonly options: FontOptions;
  readonly isDefault: boolean;
  /** As declared. Undefined matches as normal, and leaves a variable font its whole axis. */
  readonly weight: Span | undefined;
  readonly stretch: Span | undefined;
  readonly italic: boolean;
  state: "idle" | "loading" | "loaded" | "failed" = "idle";
  font: LoadedFont | undefined;
  #range: UnicodeRange | undefined;

  /** Throws for options that make no sense; the message gives the cause. */
  constructor(options: FontOptions, isDefault: boolean) {
    const { family, src, weight, stretch, index = 0 } = options;
    if (typeof family !== "string" || family.trim() === "") throw new Error("it has no family name");
    if (!src) throw new Error("it has no src");
    if (!Number.isInteger(index) || index < 0) throw new Error(`its index is ${index}, not a whole number from 0 up`);
    this.options = options;
    this.isDefault = isDefault;
    this.weight = readSpan("weight", weight === "bold" ? 700 : weight === "normal" ? 400 : weight);
    this.stretch = readSpan("stretch", stretch);
    this.italic = options.italic ?? false;
  }

  /** By its unicodeRange alone, which is read on first use: a system has thousands. Throws if that is malformed. */
  mayHave(codePoints: readonly number[]): boolean {
    if (this.options.unicodeRange === undefined) return true;
    const range = (this.#range ??= parseUnicodeRange(this.options.unicodeRange));
    return codePoints.every((codePoint) => inUnicodeRange(range, codePoint));
  }

  hasGlyphs(codePoints: readonly number[]): boolean {
    return this.font?.pooled.typeface.getGlyphIDs(String.fromCodePoint(...codePoints)).includes(0) === false;
  }
}

/** For messages: `the font "a.ttf"`. */
export function describeFont({ src, family }: FontOptions): string {
  const address = typeof src === "string" ? src : src instanceof URL ? src.href : "";
  return `the font "${address === "" || address.startsWith("data:") ? family : address}"`;
}

function readSpan(name: string, value: number | Span | undefined): Span | undefined {
  if (value === undefined) return undefined;
  const ends = typeof value === "object" ? Array.from(value ?? []) : [value, value];
  if (ends.length !== 2 || !ends.every((end) => Number.isFinite(end) && end > 0)) {
    throw new Error(`its ${name} is ${JSON.stringify(value)}, where a positive number or [min, max] belongs`);
  }
  return [Math.min(...ends), Math.max(...ends)];
}
