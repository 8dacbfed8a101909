import type { Painter, Point, RgbaImage, Size } from "imtsx";
import { wordsOf, type Palette } from "./palette.ts";
import { PixelCanvas } from "./pixel-canvas.ts";

/** A box's size times the pixel ratio may fall just short of the whole number that it stands for. */
const SLACK = 1e-6;

/** Puts a screen's canvas in a box: centred, at the largest whole scale in device pixels that fits. */
export class Display {
  readonly canvas: PixelCanvas;
  private image: RgbaImage | undefined = undefined;
  private spare: RgbaImage | undefined = undefined;
  private version = 0;

  constructor(width: number, height: number) {
    this.canvas = new PixelCanvas(width, height);
  }

  /** The screen pixel under a point of the box. `corner` is in the window, where drawing snaps it to a device pixel. */
  pixelAt(point: Point, box: Size, corner: Point, ratio: number): Point {
    const fit = this.fit(box, ratio);
    const along = (axis: "x" | "y"): number => {
      const snap = Math.round(corner[axis] * ratio) - corner[axis] * ratio;
      return Math.floor((point[axis] * ratio - snap - fit[axis] + SLACK) / fit.zoom);
    };
    return { x: along("x"), y: along("y") };
  }

  show(g: Painter, box: Size, ratio: number, palette: Palette): void {
    const next = palette.toImage(this.canvas, this.spare);
    // A picture that has not changed keeps its version, and is neither uploaded nor painted again.
    if (this.image && isSame(this.image, next)) this.spare = next;
    else [this.image, this.spare, this.version] = [next, this.image, this.version + 1];
    const { x, y, zoom } = this.fit(box, ratio);
    const size = { width: (next.width * zoom) / ratio, height: (next.height * zoom) / ratio };
    g.image(this.image, x / ratio, y / ratio, { ...size, pixelated: true, version: this.version });
  }

  /** In device pixels, from the box's corner. */
  private fit(box: Size, ratio: number): Point & { zoom: number } {
    const { width, height } = this.canvas;
    const [across, down] = [box.width * ratio + SLACK, box.height * ratio + SLACK];
    const zoom = Math.max(1, Math.floor(Math.min(across / width, down / height)));
    return { x: Math.floor((across - width * zoom) / 2), y: Math.floor((down - height * zoom) / 2), zoom };
  }
}

function isSame(a: RgbaImage, b: RgbaImage): boolean {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  for (let at = 0; at < first.length; at++) if (first[at] !== second[at]) return false;
  return true;
}
