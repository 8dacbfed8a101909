import { intersection, union, type Rect } from "../core/base/geometry.ts";
import { checkPixelLimit } from "../core/base/limits.ts";
import type { CacheStats } from "../core/base/lru-cache.ts";
import { IDENTITY } from "../core/base/matrix.ts";
import type { RgbaImage } from "../core/contracts/backend.ts";
import { findDamage } from "../core/display/damage.ts";
import type { DisplayList } from "../core/display/display-list.ts";
import { pixelBounds } from "../core/display/ink-bounds.ts";
import { placeOps, type Scene } from "../core/display/scene.ts";
import { cropImage, imageBounds, pasteImage } from "../core/image/pixels.ts";
import type { CanvasKitBackend } from "./backend.ts";
import { unpremultiplyInPlace } from "./images/alpha.ts";
import { encodePng } from "./images/codec.ts";
import { PixelBuffer } from "./pixel-buffer.ts";
import { SpriteCache } from "./player/sprite-cache.ts";
import { planSteps, spillOf } from "./player/steps.ts";

/** A picture in memory. It takes its size from each list, and repaints only what differs from the one before. */
export class CpuSurface {
  private readonly backend: CanvasKitBackend;
  private readonly sprites: SpriteCache;
  private buffer: PixelBuffer | undefined;
  /** What the buffer shows; undefined if a paint was cut short. */
  private scene: Scene | undefined;

  constructor(backend: CanvasKitBackend) {
    this.backend = backend;
    this.sprites = new SpriteCache(backend.kit, backend.player.brush);
    backend.surfaces.add(this);
  }

  /** Returns a rectangle around the device pixels that changed; undefined if none did, and nothing was painted. */
  paint(list: DisplayList): Rect | undefined {
    const damage = this.paintAreas(list);
    return damage.length > 0 ? damage.reduce(union) : undefined;
  }

  /** As `paint`, but gives each area that changed. */
  paintAreas(list: DisplayList): Rect[] {
    if (!this.backend.surfaces.has(this)) throw new Error("This surface has been disposed.");
    const scene = placeOps(list, this.scene);
    checkPixelLimit("The window", scene.bounds.width, scene.bounds.height);
    const damage = findDamage(this.scene, scene);
    this.scene = undefined;
    const buffer = this.bufferFor(scene.bounds);
    for (const area of damage) this.repaint(buffer, scene, area);
    this.scene = scene;
    this.backend.images.endFrame();
    return damage;
  }

  /** The picture itself, until the next call into Wasm. Undefined unless it is opaque, and so has straight alpha. */
  get opaquePixels(): RgbaImage | undefined {
    return this.scene && (this.scene.background & 0xff) === 0xff ? this.buffer : undefined;
  }

  /** A copy of the picture, or of what it has of an area in device pixels, with straight alpha. */
  pixels(area?: Rect): RgbaImage {
    if (!this.buffer) throw new Error("There is no picture: nothing has been painted, or the app is disposed.");
    const all = imageBounds(this.buffer);
    const image = cropImage(this.buffer, area ? intersection(pixelBounds(area, IDENTITY), all) : all);
    if (!this.opaquePixels) unpremultiplyInPlace(image.data);
    return image;
  }

  png(): Uint8Array {
    return encodePng(this.backend.kit, this.pixels());
  }

  get wasmObjects(): number {
    return (this.buffer ? PixelBuffer.wasmObjects : 0) + this.sprites.stats.entries;
  }

  get cacheStats(): Record<string, CacheStats> {
    return { sprites: this.sprites.stats };
  }

  dispose(): void {
    this.sprites.dispose();
    this.buffer?.dispose();
    this.buffer = this.scene = undefined;
    this.backend.surfaces.delete(this);
  }

  private bufferFor({ width, height }: Rect): PixelBuffer {
    if (this.buffer?.width === width && this.buffer.height === height) return this.buffer;
    this.buffer?.dispose();
    // Should the next line throw, the old buffer must not be freed again.
    this.buffer = undefined;
    return (this.buffer = new PixelBuffer(this.backend.kit, { width, height }));
  }

  /** Ops that must be played whole spill over `area`, so the pixels around it are put back afterwards. */
  private repaint(buffer: PixelBuffer, scene: Scene, area: Rect): void {
    const steps = planSteps(scene, area);
    const { reach, cut, sides } = spillOf(steps, area);
    const kept = sides.map((side) => ({ side, pixels: cropImage(buffer, side) }));
    this.backend.player.play({ canvas: buffer.canvas, sprites: this.sprites }, steps, reach, scene.background, cut);
    for (const { side, pixels } of kept) pasteImage(buffer, pixels, side.x, side.y);
  }
}
