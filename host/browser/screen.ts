import type { CanvasKitBackend } from "../../canvaskit-backend/backend.ts";
import { CpuSurface } from "../../canvaskit-backend/cpu-surface.ts";
import { WebGlSurface } from "../../canvaskit-backend/webgl-surface.ts";
import type { RgbaImage } from "../../core/contracts/backend.ts";
import type { DisplayList } from "../../core/display/display-list.ts";
import { Cleanup } from "./cleanup.ts";
import { styledElement } from "./styled-element.ts";
import type { Renderer } from "./renderer.ts";

/** Past 16 contexts (8 on Android), browsers take the oldest away, even from the rest of the page. */
const MAX_WEBGL_APPS = 8;
/** Past a size that differs between them, browsers leave a canvas blank without a word. Chromium and Firefox draw this one. */
const MAX_CANVAS_SIDE = 32_767;
const onWebGl = new Set<Screen>();

function createCanvas(): HTMLCanvasElement {
  const canvas = styledElement("canvas", {
    position: "absolute",
    left: "0",
    top: "0",
    maxWidth: "none",
    maxHeight: "none",
    margin: "0",
    padding: "0",
    border: "0",
  });
  canvas.setAttribute("aria-hidden", "true");
  return canvas;
}

function imageDataOf({ width, height, data }: RgbaImage): ImageData {
  return new ImageData(new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length), width, height);
}

/** The canvas of an app. A canvas keeps its first kind of context for good, so a change of renderer swaps it. */
export class Screen {
  canvas = createCanvas();
  private surface: WebGlSurface | CpuSurface | undefined = undefined;
  /** The picture on show. */
  private list: DisplayList | undefined = undefined;
  private readonly cleanup = new Cleanup();
  private readonly backend: CanvasKitBackend;

  constructor(backend: CanvasKitBackend) {
    this.backend = backend;
  }

  get renderer(): Renderer {
    return onWebGl.has(this) ? "webgl" : "cpu";
  }

  attach(parent: HTMLElement, wanted: Renderer | undefined): void {
    const { canvas, cleanup } = this;
    parent.prepend(canvas);
    const triesWebGl = wanted ? wanted === "webgl" : onWebGl.size < MAX_WEBGL_APPS;
    if (triesWebGl && this.useWebGl(canvas, !wanted)) {
      cleanup.listen(canvas, "webglcontextlost", (event) => {
        // Without this, the browser never restores the context.
        event.preventDefault();
        this.useCpu();
      });
      cleanup.listen(canvas, "webglcontextrestored", () => this.useWebGl(canvas, !wanted));
    } else if (wanted === "webgl") {
      throw new Error('This browser gives no WebGL 2 context. Leave out `renderer: "webgl"` to fall back to the CPU.');
    } else {
      this.useCpu();
    }
  }

  /** True if the picture had changed. */
  paint(list: DisplayList): boolean {
    const { surface, canvas } = this;
    const { width, height, scale } = list;
    const side = Math.round(Math.max(width, height) * scale);
    if (side > MAX_CANVAS_SIDE) {
      throw new RangeError(`A side of the window is ${side} pixels, past the limit of 32,767. Scroll inside the app.`);
    }
    // One backing pixel to a device pixel: stretching over a fraction more would blur all of it.
    canvas.style.width = `${Math.round(width * scale) / scale}px`;
    canvas.style.height = `${Math.round(height * scale) / scale}px`;
    const hasPainted = surface instanceof CpuSurface ? this.paintOnCpu(surface, list) : surface!.paint(list);
    this.list = list;
    return hasPainted;
  }

  /** WebGL keeps no pixels once they are shown, so its picture is played again on the CPU. */
  read<Result>(take: (surface: CpuSurface) => Result): Result {
    if (this.surface instanceof CpuSurface) return take(this.surface);
    const copy = new CpuSurface(this.backend);
    try {
      if (this.list) copy.paint(this.list);
      return take(copy);
    } finally {
      copy.dispose();
    }
  }

  /** The surface belongs to the backend, which frees it. */
  dispose(): void {
    this.cleanup.run();
    onWebGl.delete(this);
    this.list = undefined;
    // Safari holds a canvas's memory long after the element is gone.
    this.canvas.width = this.canvas.height = 0;
  }

  private useWebGl(canvas: HTMLCanvasElement, needsGpu: boolean): boolean {
    const surface = WebGlSurface.create(this.backend, canvas, needsGpu);
    if (!surface) return false;
    onWebGl.add(this);
    this.swap(canvas, surface);
    return true;
  }

  private useCpu(): void {
    const canvas = createCanvas();
    // Chromium empties a 2D canvas too when the GPU resets.
    canvas.oncontextrestored = () => this.canvas === canvas && this.useCpu();
    onWebGl.delete(this);
    this.swap(canvas, new CpuSurface(this.backend));
  }

  private swap(canvas: HTMLCanvasElement, surface: WebGlSurface | CpuSurface): void {
    this.surface?.dispose();
    this.surface = surface;
    if (canvas !== this.canvas) this.canvas.replaceWith(canvas);
    this.canvas = canvas;
    if (this.list) this.paint(this.list);
  }

  private paintOnCpu(surface: CpuSurface, list: DisplayList): boolean {
    const damage = surface.paintAreas(list);
    if (damage.length === 0) return false;
    const { canvas } = this;
    const [fullWidth, fullHeight] = [list.width, list.height].map((side) => Math.max(1, Math.round(side * list.scale)));
    if (canvas.width !== fullWidth) canvas.width = fullWidth!;
    if (canvas.height !== fullHeight) canvas.height = fullHeight!;
    const context = canvas.getContext("2d");
    // The canvas reads straight from Wasm's memory where it can: large copies bring on garbage collections.
    const whole = surface.opaquePixels && imageDataOf(surface.opaquePixels);
    for (const area of damage) {
      if (whole) context?.putImageData(whole, 0, 0, area.x, area.y, area.width, area.height);
      else context?.putImageData(imageDataOf(surface.pixels(area)), area.x, area.y);
    }
    return true;
  }
}
