import { describeValue } from "../../core/base/diagnostics.ts";
import type { DrawPoint } from "../../core/draw/draw-options.ts";
import { need, point } from "../../core/draw/draw-values.ts";
import { Shape } from "../../core/draw/shape.ts";
import { union, type Rect } from "../../core/base/geometry.ts";
import { limits } from "../../core/base/limits.ts";
import { isEmpty } from "../../core/display/ink-bounds.ts";
import { string } from "../../core/style/values.ts";
import { fragmentEnd, hardLines } from "../text/split.ts";
import { readArguments } from "./arguments.ts";
import type { FaceSettings } from "./face-options.ts";
import type { FontTables } from "./font-tables.ts";
import type { Face, FaceMetrics, Font, Hinting, PlacedGlyph } from "./font-types.ts";
import type { GlyphMask } from "./glyph-cache.ts";
import { drawGlyph, glyphBox } from "./glyph-pixels.ts";
import type { GlyphLine, SkiaFont } from "./skia-font.ts";

/** A glyph's places within a pixel, across and down. */
const STEPS = { none: [4, 4], vertical: [4, 1], full: [1, 1] } as const;

/** Skia shapes, measures and draws; opentype.js gives the outlines. */
export class SizedFace implements Face {
  /** Holding the font keeps `skia` from being freed. */
  readonly font: Font;
  readonly pixelSize: number;
  readonly hinting: Hinting;
  readonly variations: Face["variations"];
  readonly #settings: FaceSettings;
  readonly #skia: SkiaFont;
  readonly #tables: FontTables;
  #metrics: FaceMetrics | undefined;

  constructor(font: Font, skia: SkiaFont, tables: FontTables, settings: FaceSettings) {
    this.font = font;
    this.pixelSize = settings.pixelSize;
    this.hinting = settings.hinting;
    this.variations = settings.variations;
    this.#settings = settings;
    this.#skia = skia;
    this.#tables = tables;
  }

  get metrics(): FaceMetrics {
    return (this.#metrics ??= Object.freeze(this.#measure()));
  }

  covers(text: string): boolean {
    return this.font.covers(text);
  }

  advance(text: string): number {
    return this.#lines("advance", text).reduce((longest, line) => Math.max(longest, line.advance), 0);
  }

  kern(a: string, b: string): number {
    readArguments("face.kern", () => [need("a", a, string), need("b", b, string)]);
    const change = this.advance(a + b) - this.advance(a) - this.advance(b);
    // Skia's sums are 32-bit floats, which leave a trace where there is no kerning.
    return Math.abs(change) < this.pixelSize * 1e-5 ? 0 : change;
  }

  glyphs(text: string): PlacedGlyph[] {
    return this.#place(
      "glyphs",
      readArguments("face.glyphs", () => need("the text", text, string)),
    );
  }

  bounds(textOrGlyph: string | number): Rect {
    const boxOf = memoized((id) => this.#inkOf(id));
    const boxes = this.#place("bounds", textOrGlyph).flatMap(({ id, x, y }) => {
      const box = boxOf(id);
      return isEmpty(box) ? [] : { ...box, x: box.x + x, y: box.y + y };
    });
    return boxes.length > 0 ? boxes.reduce(union) : { x: 0, y: 0, width: 0, height: 0 };
  }

  outline(textOrGlyph: string | number): Shape {
    const outlineOf = memoized((id) => this.#tables.outline(id, this.pixelSize, this.variations));
    const shape = new Shape();
    for (const { id, x, y } of this.#place("outline", textOrGlyph)) {
      const glyph = outlineOf(id);
      if (glyph instanceof Error) throw glyph;
      shape.append(glyph.clone().translate(x, y));
    }
    return shape;
  }

  mask(characterOrGlyph: string | number, position: DrawPoint = [0, 0]): GlyphMask {
    const id = this.#oneGlyph(characterOrGlyph);
    const place = readArguments("face.mask", () => need("the position", position, point));
    const [across, down] = STEPS[this.hinting];
    const [x, y] = [Math.round(place.x * across) / across, Math.round(place.y * down) / down];
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const { cache, key: strike } = this.#settings;
    const key = `${this.#skia.key}${strike}:${id} ${x - left} ${y - top}`;
    let mask = cache.get(key);
    if (!mask) cache.set(key, (mask = drawGlyph(this.#skia, this.#settings, id, { x: x - left, y: y - top })));
    return { ...mask, x: mask.x + left, y: mask.y + top };
  }

  warm(text: string): void {
    const [across] = STEPS[this.hinting];
    const shaped = this.#lines("warm", text).flatMap((line) => line.glyphs.map(({ id }) => id));
    // A list of characters may form ligatures by chance, and each is wanted by itself too.
    const single = [...new Set(text)].flatMap((character) => this.glyphs(character).map(({ id }) => id));
    for (const id of new Set([...shaped, ...single])) {
      for (let step = 0; step < across; step++) this.mask(id, [step / across, 0]);
    }
  }

  #lines(caller: string, text: string): GlyphLine[] {
    readArguments(`face.${caller}`, () => need("the text", text, string));
    if (text.length > limits.textLength) {
      throw new RangeError(`face.${caller}(): the text has ${text.length} characters, past the limit of 1,000,000.`);
    }
    return hardLines(text, Infinity).map(({ start, end }) => {
      const line = { glyphs: [] as PlacedGlyph[], advance: 0 };
      for (let from = start; from < end;) {
        const part = this.#skia.shape(this.#settings, text.slice(from, (from = fragmentEnd(text, from, end))));
        for (const { id, x, y } of part.glyphs) {
          // A damaged font may name a glyph that it lacks.
          line.glyphs.push({ id: id < this.font.glyphCount ? id : 0, x: x + line.advance, y });
        }
        line.advance += part.advance;
      }
      return line;
    });
  }

  #place(caller: string, textOrGlyph: string | number): PlacedGlyph[] {
    if (typeof textOrGlyph === "number") return [{ id: this.#checkId(caller, textOrGlyph), x: 0, y: 0 }];
    return this.#lines(caller, textOrGlyph).flatMap(({ glyphs }, row) =>
      row === 0 ? glyphs : glyphs.map((glyph) => ({ ...glyph, y: glyph.y + row * this.metrics.lineHeight })),
    );
  }

  #checkId(caller: string, id: number): number {
    if (Number.isInteger(id) && id >= 0 && id < this.font.glyphCount) return id;
    throw new RangeError(
      `face.${caller}(): "${this.font.family}" has glyphs 0 to ${this.font.glyphCount - 1}, not ${id}.`,
    );
  }

  #oneGlyph(characterOrGlyph: string | number): number {
    const isOneCharacter = typeof characterOrGlyph === "string" && /^.$/su.test(characterOrGlyph);
    if (isOneCharacter) return this.#skia.glyphIds(characterOrGlyph)[0]!;
    const glyphs = this.#place("mask", characterOrGlyph);
    if (glyphs.length === 1) return glyphs[0]!.id;
    throw new RangeError(
      `face.mask() takes one glyph, but ${describeValue(characterOrGlyph)} makes ${glyphs.length}. A Pen draws a text.`,
    );
  }

  /** Exact where the outline is what is drawn; otherwise in whole pixels. */
  #inkOf(id: number): Rect {
    const isOutline = this.hinting === "none" && !this.#skia.hasColor;
    const outline = isOutline ? this.#tables.outline(id, this.pixelSize, this.variations) : undefined;
    const exact = outline instanceof Shape ? outline.bounds : undefined;
    return exact && !isEmpty(exact) ? exact : glyphBox(this.#skia, this.#settings, id);
  }

  #measure(): FaceMetrics {
    const { ascent, descent, leading } = this.#skia.sized(this.#settings).getMetrics();
    const { lineHeight } = this.#settings;
    const fit = this.hinting === "none" ? (length: number): number => length : Math.round;
    const heightOf = (name: "sxHeight" | "sCapHeight", letter: string): number => {
      const stated = this.#tables.height(name);
      // Hinting may move a top by more than rounding would.
      const isMeasured = this.covers(letter) && (stated === undefined || this.hinting !== "none");
      return isMeasured ? -this.bounds(letter).y : fit((stated ?? 0) * this.pixelSize);
    };
    return {
      ascent: fit(-ascent),
      descent: fit(descent),
      lineHeight: lineHeight
        ? Math.max(1, Math.round(lineHeight * this.pixelSize))
        : fit(-ascent) + fit(descent) + fit(leading),
      xHeight: heightOf("sxHeight", "x"),
      capHeight: heightOf("sCapHeight", "H"),
    };
  }
}

function memoized<T>(make: (id: number) => T): (id: number) => T {
  const made = new Map<number, T>();
  return (id) => made.get(id) ?? made.set(id, make(id)).get(id)!;
}
