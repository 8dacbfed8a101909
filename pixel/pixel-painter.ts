import type { Point, Rect } from "imtsx";
import { linesOf, type BitmapFont } from "./bitmap-font.ts";
import { checkedColor, COLOR_BITS, COLOR_COUNT, COLOR_MASK, identityMapping, type ColorTable } from "./color-table.ts";
import { defaultBitmapFont } from "./default-font.ts";
import { PixelCanvas } from "./pixel-canvas.ts";
import { isEmpty, overlap, traceCircle, traceLine, traceRect, type Bounds, type Span } from "./shapes.ts";

const NOWHERE: Bounds = { left: 0, top: 0, right: 0, bottom: 0 };

/** How a sprite is drawn. */
export interface SpriteOptions {
  /** The part of the source to draw; all of it unless given. */
  crop?: Rect;
  /** Stretches it. With only one of `width` and `height`, it keeps its shape. */
  width?: number;
  /** See `width`. */
  height?: number;
  /** Swaps left and right. */
  flipX?: boolean;
  /** Swaps top and bottom. */
  flipY?: boolean;
}

/** How text is drawn on a pixel canvas. */
export interface PixelTextOptions {
  /** `defaultBitmapFont()` unless given. */
  font?: BitmapFont;
  /** Where `x` is on each line; "left" unless given. */
  textAlign?: "left" | "center" | "right";
}

/**
 * Draws on a `PixelCanvas`. Coordinates round down, and a call with one that is not finite draws nothing. A colour is a
 * number from 0 to 63, plus 64 times the number of a colour table.
 *
 * @example
 * const g = new PixelPainter(new PixelCanvas(128, 128));
 * g.camera = { x: hero.x - 64, y: 0 };
 * g.sprite(sheet, hero.x, hero.y, { crop: { x: 8, y: 0, width: 8, height: 8 }, flipX: hero.facesLeft });
 */
export class PixelPainter {
  /** The canvas that it draws on. */
  target: PixelCanvas;
  /** The point that is drawn at the target's top left corner. */
  camera: Point = { x: 0, y: 0 };
  /** Nothing is drawn outside it. It is in the target's pixels, so the camera does not move it. */
  clip: Rect | undefined = undefined;
  /** Four colour tables. The top two bits of source and target, ORed, choose one; where there is none, the source wins. */
  readonly tables: (ColorTable | undefined)[] = [undefined, undefined, undefined, undefined];
  /** ANDed with each pixel that is drawn, before all else. */
  sourceMask = 255;
  /** ANDed with the pixel underneath, before it chooses a table and is looked up there. */
  targetMask = 255;
  private readonly mapping = identityMapping();
  private readonly transparent = new Uint8Array(COLOR_COUNT).fill(1, 0, 1);

  constructor(target: PixelCanvas) {
    this.target = checkedCanvas("A painter's target", target);
  }

  /** From now on, draws one colour in place of another. */
  remap(from: number, to: number): void {
    this.mapping[checkedColor(from)] = checkedColor(to);
  }

  /** Says whether sprites leave out their pixels of this colour, as it is before `remap`. At first only 0 is left out. */
  setTransparent(color: number, isTransparent = true): void {
    this.transparent[checkedColor(color)] = Number(isTransparent);
  }

  /** Puts remapping, transparency, tables and masks back as they were at first. */
  resetColors(): void {
    this.mapping.set(identityMapping());
    this.transparent.fill(0)[0] = 1;
    this.tables.fill(undefined);
    this.sourceMask = this.targetMask = 255;
  }

  /** Runs `draw` with another target, no camera and no clip, and then puts those three back. */
  drawTo(canvas: PixelCanvas, draw: () => void): void {
    const { target, camera, clip } = this;
    Object.assign(this, { target: checkedCanvas("A target", canvas), camera: { x: 0, y: 0 }, clip: undefined });
    try {
      draw();
    } finally {
      Object.assign(this, { target, camera, clip });
    }
  }

  /** Sets all pixels inside the clip to exactly this colour. */
  clear(color = 0): void {
    checkInk(color);
    const bounds = this.bounds();
    const { cells, width } = this.target;
    traceRect(bounds, bounds, true, (y, from, to) => cells.fill(color, y * width + from, y * width + to));
  }

  /** The target's pixel at a point, as the camera sees it. Undefined outside the target. */
  getPixel(x: number, y: number): number | undefined {
    return this.target.get(this.column(x), this.row(y));
  }

  /** One pixel. */
  pixel(x: number, y: number, color: number): void {
    checkInk(color);
    const column = this.column(x);
    this.span(this.bounds(), color, this.row(y), column, column + 1);
  }

  /** A line with both its ends. */
  line(x1: number, y1: number, x2: number, y2: number, color: number): void {
    const ends = [this.column(x1), this.row(y1), this.column(x2), this.row(y2)] as const;
    this.shape(ends, color, (bounds, span) => traceLine(bounds, ...ends, span));
  }

  /** The outermost pixels of what `fillRect` covers. */
  rect(x: number, y: number, width: number, height: number, color: number): void {
    this.shape([], color, (bounds, span) => traceRect(bounds, this.place(x, y, width, height), false, span));
  }

  /** A rectangle from a corner. A negative size runs left or up. */
  fillRect(x: number, y: number, width: number, height: number, color: number): void {
    this.shape([], color, (bounds, span) => traceRect(bounds, this.place(x, y, width, height), true, span));
  }

  /** The outermost pixels of what `fillCircle` covers. */
  circle(x: number, y: number, radius: number, color: number): void {
    const circle = [this.column(x), this.row(y), Math.floor(radius)] as const;
    this.shape(circle, color, (bounds, span) => traceCircle(bounds, ...circle, false, span));
  }

  /** A disc around a pixel, `2 * radius + 1` across. */
  fillCircle(x: number, y: number, radius: number, color: number): void {
    const circle = [this.column(x), this.row(y), Math.floor(radius)] as const;
    this.shape(circle, color, (bounds, span) => traceCircle(bounds, ...circle, true, span));
  }

  /** A canvas or part of one, without its transparent colours. */
  sprite(source: PixelCanvas, x: number, y: number, options: SpriteOptions = {}): void {
    this.copy(source, x, y, options, (pixel, under) => {
      return this.transparent[pixel & this.sourceMask & COLOR_MASK] ? under : this.mix(this.ink(pixel), under);
    });
  }

  /** As `sprite`, but copies pixels as they are: no transparency, remapping, table or mask. */
  blit(source: PixelCanvas, x: number, y: number, options: SpriteOptions = {}): void {
    this.copy(source, x, y, options, (pixel) => pixel);
  }

  /** Text whose top is at `y`. "\n" starts a new line. */
  text(text: string | number, x: number, y: number, color: number, options: PixelTextOptions = {}): void {
    const { font = defaultBitmapFont(), textAlign = "left" } = options;
    checkInk(color);
    const ink = this.ink(color);
    const paint = (pixel: number, under: number): number => (pixel === 0 ? under : this.mix(ink, under));
    linesOf(text).forEach((line, index) => {
      const width = textAlign === "left" ? 0 : font.measure(line).width;
      let left = Math.floor(x) - (textAlign === "center" ? width >> 1 : width);
      for (const character of line) {
        const glyph = font.glyph(character);
        if (glyph) this.copy(glyph, left, y + index * font.lineHeight, {}, paint);
        left += font.advance(character);
      }
    });
  }

  private column(x: number): number {
    return Math.floor(x) - Math.floor(this.camera.x);
  }

  private row(y: number): number {
    return Math.floor(y) - Math.floor(this.camera.y);
  }

  private place(x: number, y: number, width: number, height: number): Bounds {
    return boundsOf({ x: this.column(x), y: this.row(y), width, height });
  }

  /** Where it may draw. */
  private bounds(): Bounds {
    const all = { left: 0, top: 0, right: this.target.width, bottom: this.target.height };
    return this.clip ? overlap(all, boundsOf(this.clip)) : all;
  }

  /** A source pixel after its mask and remapping. */
  private ink(pixel: number): number {
    const masked = pixel & this.sourceMask & 255;
    return (masked & ~COLOR_MASK) | this.mapping[masked & COLOR_MASK]!;
  }

  private mix(ink: number, under: number): number {
    const target = under & this.targetMask;
    const table = this.tables[(ink | target) >> COLOR_BITS];
    return table ? table.results[((ink & COLOR_MASK) << COLOR_BITS) | (target & COLOR_MASK)]! : ink;
  }

  private shape(numbers: readonly number[], color: number, trace: (bounds: Bounds, span: Span) => void): void {
    checkInk(color);
    const bounds = this.bounds();
    if (isEmpty(bounds) || !numbers.every(Number.isFinite)) return;
    trace(bounds, (y, from, to) => this.span(bounds, color, y, from, to));
  }

  private span(bounds: Bounds, color: number, y: number, from: number, to: number): void {
    const { cells, width } = this.target;
    const start = y * width + Math.max(from, bounds.left);
    const end = y * width + Math.min(to, bounds.right);
    if (!(y >= bounds.top && y < bounds.bottom && start < end)) return;
    const ink = this.ink(color);
    if (end - start > 8 && !this.tables.some(Boolean)) cells.fill(ink, start, end);
    else for (let at = start; at < end; at++) cells[at] = this.mix(ink, cells[at]!);
  }

  private copy(
    source: PixelCanvas,
    x: number,
    y: number,
    { crop, width, height, flipX, flipY }: SpriteOptions,
    paint: (pixel: number, under: number) => number,
  ): void {
    checkedCanvas("A sprite", source);
    const from = boundsOf(crop ?? { x: 0, y: 0, width: source.width, height: source.height });
    const fromWidth = from.right - from.left;
    const fromHeight = from.bottom - from.top;
    width ??= height === undefined ? fromWidth : (fromWidth * height) / fromHeight;
    height ??= (fromHeight * width) / fromWidth;
    const to = this.place(x, y, width, height);
    const area = overlap(this.bounds(), to);
    if (isEmpty(from) || isEmpty(area)) return;

    const { cells, width: stride } = this.target;
    const pixels = source.cells.buffer === cells.buffer ? Uint8Array.from(source.cells) : source.cells;
    const columns: number[] = [];
    for (let column = area.left; column < area.right; column++) {
      columns.push(from.left + sample(column, to.left, to.right, fromWidth, flipX));
    }
    for (let row = area.top; row < area.bottom; row++) {
      const sourceRow = from.top + sample(row, to.top, to.bottom, fromHeight, flipY);
      if (!(sourceRow >= 0 && sourceRow < source.height)) continue;
      const rowStart = sourceRow * source.width;
      for (let index = 0, at = row * stride + area.left; index < columns.length; index++, at++) {
        const column = columns[index]!;
        if (column >= 0 && column < source.width) cells[at] = paint(pixels[rowStart + column]!, cells[at]!);
      }
    }
  }
}

/** Which of `count` source pixels lies under the middle of the pixel `at`, when they stretch from `start` to `end`. */
function sample(at: number, start: number, end: number, count: number, isFlipped = false): number {
  return Math.floor((((isFlipped ? end - 1 - at : at - start) + 0.5) * count) / (end - start));
}

/** Empty if any of its numbers is not finite. */
function boundsOf({ x, y, width, height }: Rect): Bounds {
  if (!(isFinite(x) && isFinite(y) && isFinite(width) && isFinite(height))) return NOWHERE;
  const across = Math.floor(width);
  const down = Math.floor(height);
  return {
    left: Math.floor(x) + Math.min(0, across),
    top: Math.floor(y) + Math.min(0, down),
    right: Math.floor(x) + Math.max(0, across),
    bottom: Math.floor(y) + Math.max(0, down),
  };
}

/** A CSS colour, or none at all, would quietly draw as colour 0. */
function checkInk(color: unknown): void {
  if (typeof color === "number") return;
  const hint = typeof color === "string" ? ` palette.nearest(${JSON.stringify(color)}) gives one.` : "";
  throw new TypeError(`A PixelPainter takes a colour's number, not ${JSON.stringify(color)}.${hint}`);
}

function checkedCanvas(subject: string, canvas: PixelCanvas): PixelCanvas {
  if (canvas instanceof PixelCanvas) return canvas;
  throw new TypeError(`${subject} must be a PixelCanvas. canvasFromImage() makes one from an image.`);
}
