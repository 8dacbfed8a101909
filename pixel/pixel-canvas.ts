import { checkedArea, Grid } from "./grid.ts";

/**
 * A picture whose pixels are numbers of colours, from 0 to 63: a screen, a sprite or a sheet of them. A `PixelPainter`
 * draws on it, and a `Palette` says how it looks.
 *
 * @example
 * const ball = new PixelCanvas(9, 9);
 * new PixelPainter(ball).fillCircle(4, 4, 4, 12);
 */
export class PixelCanvas extends Grid<number> {
  /** A byte for each pixel: its colour, plus 64 times the number of the colour table that it asks for. */
  declare readonly cells: Uint8Array;

  /** It is all colour 0, unless given `cells`, which it does not copy. */
  constructor(width: number, height: number, cells: Uint8Array = new Uint8Array(checkedArea(width, height))) {
    super(width, height, cells);
  }

  /** A copy of an area. What lies outside the canvas is colour 0. */
  crop(x: number, y: number, width: number, height: number): PixelCanvas {
    const part = new PixelCanvas(width, height);
    part.forEach((_, column, row) => part.set(column, row, this.get(x + column, y + row) ?? 0));
    return part;
  }

  /** A copy. */
  clone(): PixelCanvas {
    return new PixelCanvas(this.width, this.height, Uint8Array.from(this.cells));
  }
}

/**
 * A canvas from rows of characters, with white space between the rows. `colors` gives each character's colour; a dot
 * is colour 0.
 *
 * @example
 * const heart = canvasFromText("rr.rr rrrrr .rrr. ..r..", { r: 12 });
 */
export function canvasFromText(text: string, colors: Readonly<Record<string, number>>): PixelCanvas {
  const rows = (text.match(/\S+/g) ?? []).map((row) => [...row]);
  const canvas = new PixelCanvas(rows[0]?.length ?? 0, rows.length);
  rows.forEach((row, y) => {
    if (row.length !== canvas.width) {
      throw new RangeError(`Row ${y + 1} of the picture has ${row.length} pixels, but the first has ${canvas.width}.`);
    }
    row.forEach((character, x) => {
      const color = colors[character] ?? (character === "." ? 0 : undefined);
      if (color === undefined) throw new RangeError(`Row ${y + 1} of the picture has "${character}", with no colour.`);
      canvas.set(x, y, color);
    });
  });
  return canvas;
}
