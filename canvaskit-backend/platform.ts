import { fetchBytes } from "./fetch-bytes.ts";
import { loadCanvasKit, loadedCanvasKit, type CanvasKit } from "./load-canvaskit.ts";
import type { SizeCheck } from "./options.ts";

/** Undefined in a browser. An import would trouble the bundlers of pages. */
function nodeFiles(): typeof import("node:fs") | undefined {
  return globalThis.process?.getBuiltinModule?.("node:fs");
}

/** In Node, files are read at once, so that a first frame has its fonts and images. */
export function readFile(source: string | URL, checkSize?: SizeCheck): Uint8Array | Promise<Uint8Array> {
  const name = String(source);
  const files = nodeFiles();
  if (!files || /^(https?|data|blob):/i.test(name)) return fetchBytes(name, checkSize);
  const path = /^file:/i.test(name) ? new URL(name) : name;
  checkSize?.(files.statSync(path).size);
  return files.readFileSync(path);
}

/** The shared CanvasKit, from the file that came with imtsx unless `wasm` names another. */
export function loadKit(wasm?: string | URL | WebAssembly.Module): Promise<CanvasKit> {
  if (wasm instanceof WebAssembly.Module) return loadCanvasKit(wasm);
  // A frame that has CanvasKit already may have no base for URLs.
  const loaded = loadedCanvasKit();
  if (loaded) return Promise.resolve(loaded);
  const url = String(wasm ?? new URL("./assets/canvaskit.wasm", import.meta.url));
  return loadCanvasKit({ url, read: async () => (nodeFiles() ? readFile(url) : fetch(url)) });
}
