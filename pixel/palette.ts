import { toRgba, type Color, type RgbaImage } from "imtsx";
import { checkedColor, COLOR_COUNT, COLOR_MASK, identityMapping } from "./color-table.ts";
import type { PixelCanvas } from "./pixel-canvas.ts";

/** Eight ramps from dark to light: grey, red, orange, yellow, green, teal, blue and violet. */
const RAMPS = `
  #000000 #1b1d29 #353949 #565c6e #7f8697 #aab0bd #d6dae1 #ffffff
  #2b0a17 #541023 #84182b #b82433 #e8403f #f97470 #ffa8a6 #ffd9dc
  #29150f #4d2818 #7a411f #ad5f24 #e8862b #f9ab5c #fdcb98 #ffe8cf
  #292309 #524410 #806814 #b3921a #e3bd24 #fbdf4b #fdf08f #fffbd1
  #0a2115 #113d21 #1a602a #2a8732 #4bb13c #82d653 #b7ec85 #e2fbc2
  #072126 #0b3d44 #0f6065 #148886 #21b3a4 #55d9c0 #9aefd7 #d5fdef
  #0d1238 #162466 #1f3d9e #2a60d1 #3d8bf2 #6db5fc #a4d7ff #d9f1ff
  #1f0c33 #3d1659 #622485 #8d35ad #ba4fcb #de79dc #f3abe8 #fddbf6`;

const OPAQUE_BLACK = [0, 0, 0, 255];

function rgbOf(color: Color): number[] {
  const rgba = toRgba(color);
  if (!rgba) throw new TypeError(`A palette takes colours, and ${JSON.stringify(color)} is not one.`);
  return rgba.slice(0, 3);
}

/**
 * How the 64 colour numbers look. Colours are opaque. The default has eight ramps of eight shades, so a colour is
 * `ramp * 8 + shade`: grey from 0 (black) to 7 (white), red 8, orange 16, yellow 24, green 32, teal 40, blue 48, violet 56.
 *
 * @example
 * const palette = new Palette(["#10140c", "#3b5a2a", "#8fb04a", "#e4f0b8"]);
 * palette.remap(3, 1); // all that is drawn in 3 shows as 1
 */
export class Palette {
  private readonly rgba = new Uint8Array(COLOR_COUNT * 4).map((_, at) => OPAQUE_BLACK[at % 4]!);
  private readonly shown = identityMapping();
  private count = 0;

  /** Takes up to 64 colours. The numbers after them are black. */
  constructor(colors: readonly Color[] = RAMPS.trim().split(/\s+/)) {
    if (!(colors.length > 0 && colors.length <= COLOR_COUNT)) {
      throw new RangeError(`A palette has from 1 to 64 colours, not ${colors.length}.`);
    }
    colors.forEach((color, index) => this.set(index, color));
  }

  /** How many colours it was given. */
  get size(): number {
    return this.count;
  }

  /** A colour as "#rrggbb". */
  get(index: number): string {
    const at = checkedColor(index) * 4;
    return hexColor(this.rgba.subarray(at, at + 3));
  }

  /** Changes a colour, also where it has been drawn already. */
  set(index: number, color: Color): void {
    this.rgba.set(rgbOf(color), checkedColor(index) * 4);
    this.count = Math.max(this.count, index + 1);
  }

  /** The number of the colour that is most like this one, among those from `first` on. */
  nearest(color: Color, first = 0): number {
    const wanted = rgbOf(color);
    let best = { index: 0, distance: Infinity };
    for (let index = checkedColor(first); index < this.count; index++) {
      const [red, green, blue] = wanted.map((value, channel) => (value - this.rgba[index * 4 + channel]!) ** 2);
      // The eye is most sensitive to green.
      const distance = 3 * red! + 4 * green! + 2 * blue!;
      if (distance < best.distance) best = { index, distance };
    }
    return best.index;
  }

  /** The display mapping: shows pixels of one colour as another, and changes none of them. For fades and flashes. */
  remap(from: number, to: number): void {
    this.shown[checkedColor(from)] = checkedColor(to);
  }

  /** Shows each colour as itself again. */
  resetRemap(): void {
    this.shown.set(identityMapping());
  }

  /** A canvas as it shows, in RGBA. `reuse` is written over and given back, if it has the canvas's size. */
  toImage({ width, height, cells }: PixelCanvas, reuse?: RgbaImage): RgbaImage {
    const fits = reuse?.width === width && reuse.height === height && reuse.data.byteOffset % 4 === 0;
    const image = fits ? reuse : { width, height, data: new Uint8Array(cells.length * 4) };
    const colors = new Int32Array(this.rgba.buffer);
    const shown = Int32Array.from(this.shown, (index) => colors[index]!);
    const pixels = wordsOf(image);
    for (let at = 0; at < cells.length; at++) pixels[at] = shown[cells[at]! & COLOR_MASK]!;
    return image;
  }
}

/** The same memory, a number for each pixel. */
export function wordsOf({ data }: RgbaImage): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length / 4);
}

export function hexColor(rgb: Iterable<number>): string {
  return `#${Array.from(rgb, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
