import type { Canvas, CanvasKit, Image } from "canvaskit-wasm";
import { intersection, type Size } from "../../core/base/geometry.ts";
import { LruCache, type CacheStats } from "../../core/base/lru-cache.ts";
import { IDENTITY } from "../../core/base/matrix.ts";
import type { RgbaImage } from "../../core/contracts/backend.ts";
import { SQUARE_CORNERS } from "../../core/display/display-list.ts";
import { inflate, inkBounds, isEmpty, isSquare, pixelBounds } from "../../core/display/ink-bounds.ts";
import { imageBounds } from "../../core/image/pixels.ts";
import { downloadImage, uploadImage } from "../images/codec.ts";
import { ENTRY_BYTES, type StoredImage } from "../images/image-library.ts";
import { resampleNearest, resampleSmooth } from "../images/resample.ts";
import { PixelBuffer } from "../pixel-buffer.ts";
import { holeOf, isOnPixels, mapBoxOp, ringOf, type BoxOp, type OpOf } from "./box-geometry.ts";
import { edgesOf, type Brush } from "./brush.ts";
import { MAX_SPRITE_PIXELS } from "./steps.ts";

/** Room for two of the largest sprites. */
const CAPACITY = 2 * 4 * MAX_SPRITE_PIXELS;
/** A shadow with a hole this big is copied side by side, which spares the transparent pixels within. */
const SMALLEST_HOLE = 48;

/** Gradients, shadows and scaled images, drawn once. On the CPU, copying them is some twenty times faster. */
export class SpriteCache {
  private readonly kit: CanvasKit;
  private readonly brush: Brush;
  /** Owns its images. */
  private readonly sprites = new LruCache<string, Image>(CAPACITY, (image) => image.delete());

  constructor(kit: CanvasKit, brush: Brush) {
    this.kit = kit;
    this.brush = brush;
  }

  draw(canvas: Canvas, op: BoxOp): void {
    const bounds = inkBounds(op, IDENTITY);
    const local = mapBoxOp(op, [1, 0, 0, 1, -bounds.x, -bounds.y]);
    const source = local.op === "image" ? (local.image as StoredImage) : undefined;
    const key = JSON.stringify(source ? { ...local, image: source.id } : local);
    let sprite = this.sprites.get(key);
    if (!sprite) {
      sprite = uploadImage(this.kit, this.render(local, bounds), "premultiplied");
      this.sprites.set(key, sprite, 4 * bounds.width * bounds.height + ENTRY_BYTES);
      // Of pixels that change, only the latest size is worth a note: older ones leave the cache in time.
      source?.derived?.set("sprite", () => this.sprites.delete(key));
    }
    const hole = op.op === "shadow" ? holeOf(op) : undefined;
    if (!hole || Math.min(hole.width, hole.height) < SMALLEST_HOLE) return canvas.drawImage(sprite, bounds.x, bounds.y);
    const skipped = intersection(pixelBounds(inflate(hole, -1), IDENTITY), bounds);
    for (const side of isEmpty(skipped) ? [bounds] : ringOf(bounds, skipped)) {
      canvas.save();
      canvas.clipRect(edgesOf(side), this.kit.ClipOp.Intersect, false);
      canvas.drawImage(sprite, bounds.x, bounds.y);
      canvas.restore();
    }
  }

  get stats(): CacheStats {
    return this.sprites.stats;
  }

  dispose(): void {
    this.sprites.clear();
  }

  /** Skia shades some 15 megapixels a second here, so what plain loops can do is left to them. */
  private render(op: BoxOp, size: Size): RgbaImage {
    const quick = op.op === "image" ? this.scaleImage(op) : op.op === "fill" ? this.stretchGradient(op) : undefined;
    return quick ?? this.capture(size, ({ canvas }) => this.brush.box(canvas, op));
  }

  private scaleImage(op: OpOf<"image">): RgbaImage | undefined {
    const source = isOnPixels(op.to) ? this.brush.sourceOf(op) : undefined;
    const pixels = source && downloadImage(this.kit, source.image, "premultiplied");
    return pixels ? (op.smooth ? resampleSmooth : resampleNearest)(pixels, source.from, op.to) : undefined;
  }

  /** A gradient that runs straight down or across is one column or row, repeated. */
  private stretchGradient({ rect, ink }: OpOf<"fill">): RgbaImage | undefined {
    if (typeof ink === "number" || ink.kind !== "linear" || !isOnPixels(rect)) return undefined;
    const runsDown = ink.from.x === ink.to.x;
    if (!runsDown && ink.from.y !== ink.to.y) return undefined;
    const line = { ...rect, ...(runsDown ? { width: 1 } : { height: 1 }), radii: SQUARE_CORNERS };
    const colors = this.capture(line, ({ canvas }) => this.brush.box(canvas, { op: "fill", rect: line, ink }));
    const square = resampleNearest(colors, imageBounds(colors), rect);
    if (isSquare(rect)) return square;
    return this.capture(rect, (buffer) => {
      buffer.data.set(square.data);
      this.brush.eraseCorners(buffer.canvas, rect);
    });
  }

  private capture(size: Size, draw: (buffer: PixelBuffer) => void): RgbaImage {
    const buffer = new PixelBuffer(this.kit, size);
    try {
      draw(buffer);
      return { width: size.width, height: size.height, data: buffer.data.slice() };
    } finally {
      buffer.dispose();
    }
  }
}
