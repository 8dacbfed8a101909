import type { Size } from "imtsx";
import { checkedArea } from "./grid.ts";
import type { PixelCanvas } from "./pixel-canvas.ts";

/** How a bitmap font is spaced, in whole pixels. */
export interface BitmapFontOptions {
  /** Between characters; 1 unless given. */
  letterSpacing?: number;
  /** From the top of one line to the top of the next; one more than the tallest glyph unless given. */
  lineHeight?: number;
}

/** How a font's sheet is cut up. */
export interface FontSheetOptions extends BitmapFontOptions {
  /** Of each cell. */
  width: number;
  /** See `width`. */
  height: number;
  /** Trims the empty columns beside each glyph. An empty cell becomes half as wide. */
  proportional?: boolean;
}

export function linesOf(text: string | number): string[] {
  return String(text).split(/\r?\n/);
}

/**
 * A font with a small canvas for each character, in which all but colour 0 is ink. A character that it lacks shows as
 * its "�" or "?", or else as a gap.
 *
 * @example
 * const font = new BitmapFont({ I: canvasFromText("### .#. ###", { "#": 1 }) });
 * g.text("III", 2, 2, 7, { font });
 */
export class BitmapFont {
  /** Between characters. */
  readonly letterSpacing: number;
  /** From the top of one line to the top of the next. */
  readonly lineHeight: number;
  /** Of the tallest glyph. */
  readonly height: number;
  private readonly glyphs: ReadonlyMap<string, PixelCanvas>;

  constructor(glyphs: Readonly<Record<string, PixelCanvas>>, options: BitmapFontOptions = {}) {
    this.glyphs = new Map(Object.entries(glyphs));
    this.height = Object.values(glyphs).reduce((tallest, { height }) => Math.max(tallest, height), 0);
    const { letterSpacing = 1, lineHeight = this.height + 1 } = options;
    for (const [name, value] of Object.entries({ letterSpacing, lineHeight })) {
      if (!Number.isInteger(value)) throw new RangeError(`A font's ${name} must be a whole number, not ${value}.`);
    }
    this.letterSpacing = letterSpacing;
    this.lineHeight = lineHeight;
  }

  /** What is drawn for a character. Undefined for a gap. */
  glyph(character: string): PixelCanvas | undefined {
    const { glyphs } = this;
    return glyphs.get(character) ?? (/\s/.test(character) ? glyphs.get(" ") : (glyphs.get("�") ?? glyphs.get("?")));
  }

  /** How far a character moves the next one. */
  advance(character: string): number {
    return (this.glyph(character)?.width ?? this.height >> 1) + this.letterSpacing;
  }

  /** The size that a text takes, with no spacing after its last character or line. */
  measure(text: string | number): Size {
    const lines = linesOf(text);
    let width = 0;
    for (const line of lines.filter(Boolean)) {
      let end = -this.letterSpacing;
      for (const character of line) end += this.advance(character);
      width = Math.max(width, end);
    }
    return { width, height: (lines.length - 1) * this.lineHeight + this.height };
  }
}

/**
 * A font from a sheet of equal cells. `characters` names them in reading order.
 *
 * @example
 * const digits = fontFromSheet(canvasFromImage(png), "0123456789", { width: 5, height: 7 });
 */
export function fontFromSheet(sheet: PixelCanvas, characters: string, options: FontSheetOptions): BitmapFont {
  const { width, height, proportional } = options;
  checkedArea(width, height);
  const names = [...characters];
  const across = Math.floor(sheet.width / width);
  const room = across * Math.floor(sheet.height / height);
  if (names.length > room) {
    throw new RangeError(`The sheet has ${room} cells of ${width}×${height}, too few for ${names.length} characters.`);
  }
  const glyphs = names.map((name, index) => {
    const cell = sheet.crop((index % across) * width, Math.floor(index / across) * height, width, height);
    return [name, proportional ? trimmed(cell) : cell] as const;
  });
  return new BitmapFont(Object.fromEntries(glyphs), options);
}

function trimmed(cell: PixelCanvas): PixelCanvas {
  let [left, right] = [Infinity, 0];
  cell.forEach((color, x) => {
    if (color !== 0) [left, right] = [Math.min(left, x), Math.max(right, x + 1)];
  });
  if (right === 0) return cell.crop(0, 0, Math.ceil(cell.width / 2), cell.height);
  return cell.crop(left, 0, right - left, cell.height);
}
