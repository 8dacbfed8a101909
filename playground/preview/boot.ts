import manifest from "virtual:manifest";
import type { Boot } from "../protocol.ts";
import { fetchSiteFile } from "../site-files.ts";

const frameFiles = new Map<string, Promise<Uint8Array<ArrayBuffer> | undefined>>();

/** Fetches what a frame starts with. `onProgress` gets a fraction. */
export async function loadBoot(onProgress: (fraction: number) => void): Promise<Boot> {
  const [runtime, wasm] = await Promise.all([
    fetchSiteFile(manifest.runtime),
    fetchSiteFile(manifest.wasm.path, (bytes) => onProgress(bytes / manifest.wasm.size)),
  ]);
  return { runtime, wasm, fonts: manifest.fallbackFonts, iconsPath: manifest.icons };
}

/** Gives nothing for a path that the build did not list, so the frame can't read the site's origin through the page. */
export async function readForFrame(path: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (manifest.frameFiles.includes(path) && !frameFiles.has(path)) {
    frameFiles.set(
      path,
      fetchSiteFile(path).catch(() => void frameFiles.delete(path)),
    );
  }
  return frameFiles.get(path);
}
