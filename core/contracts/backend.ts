import type { Size } from "../base/geometry.ts";
import type { CacheStats } from "../base/lru-cache.ts";
import type { TextShaper } from "./shaper.ts";

/** An image as plain data: rows of RGBA bytes from the top, with straight (not premultiplied) alpha. */
export interface RgbaImage {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** Where a file comes from: a URL, a path in Node, or its bytes. */
export type FileSource = string | URL | Uint8Array | ArrayBuffer;

/** An encoded image (PNG, JPEG, WebP, GIF), or plain pixels. */
export type ImageSource = FileSource | RgbaImage;

/** An image that is ready to draw, upright. The same object stands for the same pixels for good. */
export type LoadedImage = Readonly<Size>;

export interface ImageStore {
  /**
   * Starts loading on the first call, and is cheap on later ones. Undefined while it loads and after a failure,
   * which is a warning. Plain pixels are copied again when `version` changes.
   */
  get(source: ImageSource, version: number): LoadedImage | undefined;
}

/** What the core needs from whatever draws its display lists. One for each app. */
export interface Backend {
  readonly text: TextShaper;
  readonly images: ImageStore;
  readonly wasmObjects: number;
  readonly cacheStats: Readonly<Record<string, CacheStats>>;
}

/** What an app offers its backend. */
export interface BackendServices {
  /** Adds to `app.warnings`, once for each message. */
  warn(message: string): void;
  /** Counts as a load for `app.settle()`, and runs a frame when it ends. `what` is a noun: `the font "a.ttf"`. */
  track(work: Promise<unknown>, what: string): void;
}
