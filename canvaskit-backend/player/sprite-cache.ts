import type { Canvas, CanvasKit, Image } from "canvaskit-wasm";
import type { Rect } from "../../core/geometry.ts";
import { LruCache, type CacheStats } from "../../core/lru-cache.ts";
import { IDENTITY, inkBounds } from "../../core/paint/ink-bounds.ts";
import { uploadImage } from "../images/codec.ts";
import { ENTRY_BYTES, type StoredImage } from "../images/image-library.ts";
import { PixelBuffer } from "../pixel-buffer.ts";
import { mapBoxOp, type BoxOp } from "./box-geometry.ts";
import { isOneToOne, type Brush } from "./brush.ts";

const CAPACITY = 48 << 20;
const MAX_PIXELS = CAPACITY / 4 / 2;
/** Below this size a sprite is made however little of it shows. */
const SMALL_PIXELS = 256 * 256;

/**
 * Whether an op, in device pixels, is drawn through a sprite when `visible` is what shows of it.
 * The answer must not depend on what is cached: the two ways may round a colour differently.
 */
export function takesSprite(op: BoxOp, visible: Rect): boolean {
  const isSlow =
    op.op === "fill" ? typeof op.ink !== "number" : op.op === "image" ? !isOneToOne(op) : op.op === "shadow";
  if (!isSlow) return false;
  const { width, height } = inkBounds(op, IDENTITY);
  const worthwhile = Math.min(MAX_PIXELS, Math.max(SMALL_PIXELS, 4 * visible.width * visible.height));
  return width > 0 && height > 0 && width * height <= worthwhile;
}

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
      sprite = this.render(local, bounds);
      this.sprites.set(key, sprite, 4 * bounds.width * bounds.height + ENTRY_BYTES);
      // Of pixels that change, only the latest size is worth a note: older ones leave the cache in time.
      source?.derived?.set("sprite", () => this.sprites.delete(key));
    }
    canvas.drawImage(sprite, bounds.x, bounds.y);
  }

  get stats(): CacheStats {
    return this.sprites.stats;
  }

  dispose(): void {
    this.sprites.clear();
  }

  private render(op: BoxOp, size: Rect): Image {
    const buffer = new PixelBuffer(this.kit, size);
    try {
      this.brush.box(buffer.canvas, op);
      return uploadImage(this.kit, buffer.read({ ...size, x: 0, y: 0 }), "premultiplied");
    } finally {
      buffer.dispose();
    }
  }
}
