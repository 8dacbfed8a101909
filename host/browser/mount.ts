import type { View } from "../../core/build/element.ts";
import { describeValue } from "../../core/diagnostics.ts";
import type { App, AppOptions } from "../app.ts";
import { loadKit, prefetchFonts } from "./loading.ts";
import { MountedApp } from "./mounted-app.ts";
import type { Renderer } from "./renderer.ts";

/** The options of `mount`. */
export interface MountOptions extends AppOptions {
  /** What paints. Unless given: WebGL where there is a context to be had, else the CPU. */
  renderer?: Renderer;
  /** Another place for canvaskit.wasm, or the compiled module. A page loads it once, so only the first mount's counts. */
  wasm?: string | URL | WebAssembly.Module;
  /** Gets how much has loaded, from 0 to 1. It gets 1 just before the first frame. */
  onProgress?: (fraction: number) => void;
  /** Gets what a view or a handler throws. It goes to the console unless this is given. */
  onError?: (error: unknown) => void;
}

/** An app in a page. It runs its own frames. */
export interface BrowserApp extends App {
  /** What paints now. The CPU stands in while a WebGL context is lost. */
  readonly renderer: Renderer;
  /** The element that `mount` added, which holds the canvas and its mirror. */
  readonly element: HTMLElement;
}

function checkArguments(container: unknown, { renderer }: MountOptions): void {
  if (typeof document === "undefined") {
    throw new Error('mount() needs a browser. In Node, use headless() from "imtsx/node".');
  }
  const { nodeType, localName } = (container ?? {}) as Partial<Element>;
  if (nodeType !== Node.ELEMENT_NODE && !(container instanceof ShadowRoot)) {
    throw new TypeError(`mount() needs an element to put the app in, not ${describeValue(container)}.`);
  }
  if (localName === "canvas")
    throw new TypeError("mount() makes its own canvas. Give it a container, such as a <div>.");
  if (renderer !== undefined && renderer !== "webgl" && renderer !== "cpu") {
    throw new TypeError(`The renderer is "webgl" or "cpu", not ${describeValue(renderer)}.`);
  }
}

/**
 * Runs a view in an element, which it fills; in `document.body` it fills the window. The first frame is drawn when it
 * resolves.
 *
 * @example
 * const app = await mount(App, document.body);
 * app.dispose(); // undoes all of it
 */
export async function mount(
  view: View,
  container: Element | ShadowRoot,
  options: MountOptions = {},
): Promise<BrowserApp> {
  checkArguments(container, options);
  const readFile = prefetchFonts(options.fonts);
  const kit = await loadKit(options.wasm, options.onProgress);
  const app = new MountedApp(view, container, options, { kit, readFile });
  try {
    await app.runtime.backend.ready();
    options.onProgress?.(1);
    app.start();
    return app;
  } catch (error) {
    app.dispose();
    throw error;
  }
}
