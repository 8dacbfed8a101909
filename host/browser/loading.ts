import { loadCanvasKit, type CanvasKit } from "../../canvaskit-backend/load-canvaskit.ts";
import type { FontOptions, ReadFile } from "../../canvaskit-backend/options.ts";
import { defaultFonts } from "../../canvaskit-backend/default-fonts.ts";
import { fetchBytes } from "../../canvaskit-backend/fetch-bytes.ts";
import { checkFontSize } from "../../canvaskit-backend/fonts/font-file.ts";

/** The size of canvaskit.wasm. A server that compresses it gives only the compressed size. */
export const WASM_BYTES = 7_317_345;

export type WasmOption = string | URL | WebAssembly.Module;

/** Apps that mount together share one download. */
const watchers = new Set<(fraction: number) => void>();

export async function loadKit(wasm?: WasmOption, onProgress?: (fraction: number) => void): Promise<CanvasKit> {
  if (wasm instanceof WebAssembly.Module) return loadCanvasKit(wasm);
  const url = String(wasm ?? new URL("../../canvaskit-backend/assets/canvaskit.wasm", import.meta.url));
  const watcher = (fraction: number): void => onProgress?.(fraction);
  watchers.add(watcher);
  try {
    return await loadCanvasKit({ url, read: () => download(url) });
  } finally {
    watchers.delete(watcher);
  }
}

async function download(url: string): Promise<Response> {
  const response = await fetch(url);
  // The response itself must reach the compiler, or the browser does not cache the compiled code.
  if (response.ok) void reportProgress(response.clone());
  return response;
}

async function reportProgress({ body }: Response): Promise<void> {
  const reader = body?.getReader();
  for (let loaded = 0; reader;) {
    // A broken download is reported by the compiler, which reads the same stream.
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk?.value) return;
    loaded += chunk.value.length;
    for (const watcher of watchers) watcher(Math.min(loaded / WASM_BYTES, 0.99));
  }
}

/** Starts on the fonts of a first frame while the Wasm loads, and gives a reader that knows of them. */
export function prefetchFonts(fonts: readonly FontOptions[] = []): ReadFile {
  const started = new Map<string, Promise<Uint8Array>>();
  // The backend names what is wrong with a bad list.
  const own = Array.isArray(fonts) ? (fonts as readonly (FontOptions | undefined)[]) : [];
  for (const font of [defaultFonts[0], ...own.filter((font) => !font?.fallback && !font?.unicodeRange)]) {
    const src = font?.src;
    if (!(typeof src === "string" || src instanceof URL) || started.has(String(src))) continue;
    const bytes = fetchBytes(src, checkFontSize);
    bytes.catch(() => undefined);
    started.set(String(src), bytes);
  }
  return (source, checkSize) => {
    const bytes = started.get(String(source));
    started.delete(String(source));
    return bytes ?? fetchBytes(source, checkSize);
  };
}
