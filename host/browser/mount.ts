import type { View } from "../../core/base/element.ts";
import { describeValue } from "../../core/base/diagnostics.ts";
import type { App, AppOptions } from "../app.ts";
import { Cleanup } from "./cleanup.ts";
import { loadKit, prefetchFonts } from "./loading.ts";
import { MountedApp } from "./mounted-app.ts";
import type { Renderer } from "./renderer.ts";

/** The options of `mount`. */
export interface MountOptions extends AppOptions {
  /** What paints. Unless given: WebGL where there is a GPU and a context to be had, else the CPU. */
  renderer?: Renderer;
  /** Another place for canvaskit.wasm, or the compiled module. A page loads it once, so only the first mount's counts. */
  wasm?: string | URL | WebAssembly.Module;
  /** Gets how much has loaded, from 0 to 1. It gets 1 just before the first frame. */
  onProgress?: (fraction: number) => void;
  /** Aborting it disposes the app. While the app still loads, `mount` rejects at once with the signal's reason. */
  signal?: AbortSignal;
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

function checkArguments(container: unknown, { renderer, signal }: MountOptions): void {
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
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw new TypeError(`The signal is an AbortController's \`signal\`, not ${describeValue(signal)}.`);
  }
}

/** Stops waiting on an abort. The work goes on, since other apps may share it. */
async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  const cleanup = new Cleanup();
  const aborted = new Promise<void>((resolve) => signal && cleanup.listen(signal, "abort", () => resolve()));
  await Promise.race([work, aborted]).finally(() => cleanup.run());
  signal?.throwIfAborted();
  return work;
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
  const { signal, onProgress } = options;
  signal?.throwIfAborted();
  const readFile = prefetchFonts(options.fonts);
  const loading = loadKit(options.wasm, (fraction) => signal?.aborted || onProgress?.(fraction));
  const kit = await unlessAborted(loading, signal);
  signal?.throwIfAborted();
  const app = new MountedApp(view, container, options, { kit, readFile });
  try {
    await unlessAborted(app.runtime.backend.ready(), signal);
    onProgress?.(1);
    signal?.throwIfAborted();
    app.start();
    return app;
  } catch (error) {
    app.dispose();
    throw error;
  }
}
