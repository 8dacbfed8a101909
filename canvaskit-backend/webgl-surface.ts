import type { GrDirectContext, Surface, WebGLContextHandle } from "canvaskit-wasm";
import type { Size } from "../core/base/geometry.ts";
import { checkPixelLimit } from "../core/base/limits.ts";
import { findDamage } from "../core/display/damage.ts";
import type { DisplayList } from "../core/display/display-list.ts";
import { placeOps, type Scene } from "../core/display/scene.ts";
import type { CanvasKitBackend } from "./backend.ts";
import { planSteps } from "./player/steps.ts";
import { isInSoftware } from "./software-webgl.ts";

const ATTRIBUTES: WebGLContextAttributes = { antialias: false, depth: false, stencil: true };
/** For textures and glyph atlases. Skia's default is 256 MB for each context. */
const GPU_CACHE_BYTES = 96 << 20;

/**
 * Paints on a canvas element through a WebGL context of its own. CanvasKit makes that context current in each call
 * on a surface or a canvas that starts work on the GPU, so apps can take turns.
 */
export class WebGlSurface {
  private readonly backend: CanvasKitBackend;
  private readonly element: HTMLCanvasElement;
  private readonly gl: WebGL2RenderingContext;
  private readonly handle: WebGLContextHandle;
  private readonly context: GrDirectContext;
  private surface: Surface | undefined;
  private scene: Scene | undefined;

  /**
   * Undefined without WebGL 2, without a GPU if it `needsGpu`, or while the element's context is lost. The element may
   * then be of no use for 2D.
   */
  static create(backend: CanvasKitBackend, element: HTMLCanvasElement, needsGpu = false): WebGlSurface | undefined {
    const { kit } = backend;
    const gl = element.getContext("webgl2", ATTRIBUTES);
    if (!gl || gl.isContextLost()) return undefined;
    if (needsGpu && isInSoftware(gl)) {
      gl.getExtension("WEBGL_lose_context")?.loseContext();
      return undefined;
    }
    const handle = kit.GetWebGLContext(element, { majorVersion: 2 });
    if (!handle) return undefined;
    const context = kit.MakeWebGLContext(handle);
    if (context) return new WebGlSurface(backend, element, gl, handle, context);
    kit.deleteContext(handle);
    return undefined;
  }

  private constructor(
    backend: CanvasKitBackend,
    element: HTMLCanvasElement,
    gl: WebGL2RenderingContext,
    handle: WebGLContextHandle,
    context: GrDirectContext,
  ) {
    this.backend = backend;
    this.element = element;
    this.gl = gl;
    this.handle = handle;
    this.context = context;
    context.setResourceCacheLimitBytes(GPU_CACHE_BYTES);
    backend.surfaces.add(this);
  }

  /** Sets the element's backing size and paints. False if the picture is unchanged, or the context is lost. */
  paint(list: DisplayList): boolean {
    if (!this.backend.surfaces.has(this)) throw new Error("This surface has been disposed.");
    const scene = placeOps(list, this.scene);
    checkPixelLimit("The window", scene.bounds.width, scene.bounds.height);
    const isDue = findDamage(this.scene, scene).length > 0 && !this.gl.isContextLost();
    if (isDue) {
      this.scene = undefined;
      // The browser clears the drawing buffer once it has shown it, so all is painted each time.
      const surface = this.surfaceFor(scene.bounds);
      const canvas = surface.getCanvas();
      const across = surface.width() / scene.bounds.width;
      const down = surface.height() / scene.bounds.height;
      const depth = canvas.save();
      try {
        canvas.scale(across, down);
        const steps = planSteps(scene, scene.bounds);
        this.backend.player.play({ canvas }, steps, scene.bounds, scene.background);
      } finally {
        canvas.restoreToCount(depth);
      }
      surface.flush();
      this.scene = scene;
    }
    this.backend.images.endFrame();
    return isDue;
  }

  get wasmObjects(): number {
    return this.surface ? 2 : 1;
  }

  /** A live context is given up for good, since a page may have only a few. A lost one can still be restored. */
  dispose(): void {
    if (!this.backend.surfaces.delete(this)) return;
    this.context.releaseResourcesAndAbandonContext();
    this.surface?.delete();
    this.surface = this.scene = undefined;
    this.context.delete();
    this.backend.kit.deleteContext(this.handle);
    if (!this.gl.isContextLost()) this.gl.getExtension("WEBGL_lose_context")?.loseContext();
  }

  /** Smaller than `size` if that is more than the GPU can hold. The browser then stretches it. */
  private surfaceFor({ width, height }: Size): Surface {
    const { element, gl, context } = this;
    if (this.surface && element.width === width && element.height === height) return this.surface;
    // Flushing makes this context the current one, which deleting does not.
    this.surface?.flush();
    this.surface?.delete();
    element.width = width;
    element.height = height;
    const { kit } = this.backend;
    const made = kit.MakeOnScreenGLSurface(context, gl.drawingBufferWidth, gl.drawingBufferHeight, kit.ColorSpace.SRGB);
    this.surface = made ?? undefined;
    if (!made) throw new Error(`WebGL can't draw on a canvas of ${width}×${height} pixels.`);
    return made;
  }
}
