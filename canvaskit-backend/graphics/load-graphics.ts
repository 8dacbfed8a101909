import { loadKit } from "../platform.ts";

/** The options of `loadGraphics`. */
export interface GraphicsOptions {
  /** Another place for canvaskit.wasm, or the compiled module. It counts only if nothing has loaded CanvasKit yet. */
  wasm?: string | URL | WebAssembly.Module;
}

/**
 * Loads CanvasKit, which `rasterizeShape` and `paintShape` need. An app, `loadFont` and `decodeImage` load it too, and
 * all share one.
 */
export async function loadGraphics({ wasm }: GraphicsOptions = {}): Promise<void> {
  await loadKit(wasm);
}
