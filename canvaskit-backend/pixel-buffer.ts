import type { Canvas, CanvasKit, MallocObj, Surface } from "canvaskit-wasm";
import type { RgbaImage } from "../core/contracts/backend.ts";
import type { Size } from "../core/base/geometry.ts";
import { rgbaInfo } from "./images/codec.ts";

/** Pixels in Wasm memory, and a canvas that draws on them. Premultiplied, which Skia draws many times faster. */
export class PixelBuffer implements RgbaImage {
  /** The surface and its memory. */
  static readonly wasmObjects = 2;
  readonly width: number;
  readonly height: number;
  readonly canvas: Canvas;
  private readonly kit: CanvasKit;
  private readonly memory: MallocObj;
  private readonly surface: Surface;

  /** Starts out transparent. */
  constructor(kit: CanvasKit, { width, height }: Size) {
    this.kit = kit;
    this.width = width;
    this.height = height;
    this.memory = kit.Malloc(Uint8Array, 4 * width * height);
    const info = rgbaInfo(kit, this, "premultiplied");
    const surface = this.memory.byteOffset ? kit.MakeRasterDirectSurface(info, this.memory, 4 * width) : null;
    if (!surface) {
      kit.Free(this.memory);
      throw new RangeError(`There is no memory for a picture of ${width}×${height} pixels.`);
    }
    this.surface = surface;
    this.canvas = surface.getCanvas();
    this.data.fill(0);
  }

  /** A view that the next call into Wasm may leave empty, by growing the memory. */
  get data(): Uint8Array {
    return this.memory.toTypedArray() as Uint8Array;
  }

  dispose(): void {
    this.surface.delete();
    this.kit.Free(this.memory);
  }
}
