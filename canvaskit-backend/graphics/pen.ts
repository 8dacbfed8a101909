import type { RgbaImage } from "../../core/contracts/backend.ts";
import { BadValue, need, needNumbers, needOptions } from "../../core/draw/draw-values.ts";
import { intersection } from "../../core/base/geometry.ts";
import { checkImage, imageBounds } from "../../core/image/pixels.ts";
import type { Color } from "../../core/base/color.ts";
import { toRgba } from "../../core/base/color-math.ts";
import * as values from "../../core/style/values.ts";
import { hardLines } from "../text/split.ts";
import { readArguments } from "./arguments.ts";
import { blendPixel } from "./blend.ts";
import type { Face } from "./font-types.ts";
import type { GlyphMask } from "./glyph-cache.ts";

/** Where a pen starts, and its colour. */
export interface PenOptions {
  /** 0 unless given. */
  x?: number;
  /** The baseline. Unless given, the face's ascent, rounded up: the first line is then at the top of the image. */
  y?: number;
  /** Black unless given. */
  color?: Color;
}

/**
 * Draws text on an image and moves on. Its fields may be changed between calls.
 *
 * @example
 * const pen = new Pen(image, font.face({ size: 32 }), { x: 6, y: 28 });
 * pen.draw("jel");
 * pen.color = "crimson";
 * pen.draw("ly");
 */
export class Pen {
  readonly image: RgbaImage;
  face: Face;
  color: Color;
  /** Where the next glyph starts. */
  x: number;
  /** The baseline. */
  y: number;
  /** Where `x` goes after a line break: at first, where the pen started. */
  left: number;

  constructor(image: RgbaImage, face: Face, options: PenOptions = {}) {
    checkImage("A pen's image", image);
    const { x = 0, y } = readArguments("new Pen", () => {
      if (typeof face?.mask !== "function") throw new BadValue("it needs a face, such as font.face({ size: 16 })");
      return needOptions(options, { x: values.anyNumber, y: values.anyNumber, color: values.color });
    });
    this.image = image;
    this.face = face;
    this.color = options.color ?? "black";
    this.x = this.left = x;
    this.y = y ?? Math.ceil(face.metrics.ascent);
  }

  /** Blends the text into the image, and moves to its end. Kerning does not reach from one call to the next. */
  draw(text: string): this {
    readArguments("pen.draw", () => {
      need("the text", text, values.string);
      need("color", this.color, values.color);
      needNumbers({ x: this.x, y: this.y, left: this.left });
    });
    const { face } = this;
    const color = toRgba(this.color)!;
    hardLines(text, Infinity).forEach(({ start, end }, row) => {
      if (row > 0) [this.x, this.y] = [this.left, this.y + face.metrics.lineHeight];
      const line = text.slice(start, end);
      for (const { id, x, y } of face.glyphs(line)) stamp(this.image, face.mask(id, [this.x + x, this.y + y]), color);
      this.x += face.advance(line);
    });
    return this;
  }
}

function stamp(image: RgbaImage, mask: GlyphMask, color: readonly number[]): void {
  const { x, y, width, height } = intersection(imageBounds(image), mask);
  const opacity = color[3]! / 255;
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) {
      const from = (row - mask.y) * mask.width + column - mask.x;
      const alpha = (mask.data[from]! / 255) * opacity;
      blendPixel(
        image.data,
        4 * (row * image.width + column),
        mask.image?.data ?? color,
        mask.image ? 4 * from : 0,
        alpha,
      );
    }
  }
}
