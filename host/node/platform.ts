import { readFileSync } from "node:fs";
import { readFile as readFileAsync } from "node:fs/promises";
import { loadCanvasKit, type CanvasKit } from "../../canvaskit-backend/load-canvaskit.ts";
import { fetchBytes } from "../fetch-bytes.ts";

/** Files are read at once, so that the first frame has its fonts and images. */
export function readFile(source: string | URL): Uint8Array | Promise<Uint8Array> {
  const name = String(source);
  if (/^(https?|data|blob):/i.test(name)) return fetchBytes(name);
  return readFileSync(/^file:/i.test(name) ? new URL(name) : name);
}

export function loadKit(): Promise<CanvasKit> {
  const url = new URL("../assets/canvaskit.wasm", import.meta.url);
  return loadCanvasKit({ url: url.href, read: () => readFileAsync(url) });
}
