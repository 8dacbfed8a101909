import type { CanvasKit, Image } from "canvaskit-wasm";
import type { BackendServices, ImageSource, ImageStore, LoadedImage, RgbaImage } from "../../core/contracts/backend.ts";
import { errorClause } from "../../core/base/diagnostics.ts";
import { checkImage } from "../../core/image/pixels.ts";
import { checkPixelLimit } from "../../core/base/limits.ts";
import type { CacheStats } from "../../core/base/lru-cache.ts";
import type { ReadFile } from "../options.ts";
import { premultiplyInPlace } from "./alpha.ts";
import { decodeImage, uploadImage } from "./codec.ts";
import { FrameCache } from "./frame-cache.ts";
import { readImageHeader } from "./image-header.ts";
import { shrink } from "./shrink.ts";

/** A LoadedImage as this backend makes them. It holds all that it takes to make its pixels again. */
export interface StoredImage extends LoadedImage {
  readonly id: number;
  /** For warnings: `image "a.png"`. */
  readonly name: string;
  /** A checked file, or premultiplied pixels. Undefined once it proved to be damaged. */
  content: Uint8Array | RgbaImage | undefined;
  /** Plain pixels only: ways to free what was made from them, for when a new version takes their place. */
  readonly derived: Map<string, () => void> | undefined;
}

/** Without an image while it loads, and after a failure. */
interface Slot {
  image: StoredImage | undefined;
  version: number;
}

/** Bytes kept for images that are no longer shown. */
export interface ImageBudget {
  files: number;
  decoded: number;
}

const DEFAULT_BUDGET: ImageBudget = { files: 32 << 20, decoded: 64 << 20 };
/** Counted for each entry, so that tiny images can't pile up either. */
export const ENTRY_BYTES = 16 << 10;

/** The images of one app. Layout needs only a header; decoding waits until an image is painted. */
export class ImageLibrary implements ImageStore {
  private readonly kit: CanvasKit;
  private readonly readFile: ReadFile;
  private readonly services: BackendServices;
  private readonly files: FrameCache<Slot>;
  private readonly objects = new WeakMap<object, Slot>();
  /** Owns its images. */
  private readonly decoded: FrameCache<Image>;
  private nextId = 0;
  private disposed = false;

  constructor(kit: CanvasKit, readFile: ReadFile, services: BackendServices, budget = DEFAULT_BUDGET) {
    this.kit = kit;
    this.readFile = readFile;
    this.services = services;
    this.files = new FrameCache(budget.files);
    this.decoded = new FrameCache(budget.decoded, (image) => image.delete());
  }

  get(source: ImageSource, version: number): LoadedImage | undefined {
    if (typeof source === "string" || source instanceof URL) {
      return (this.files.get(String(source)) ?? this.read(source)).image;
    }
    if (typeof source !== "object" || source === null) {
      return this.fail(`image ${String(source)}`, "it is not a URL, a path, bytes or pixels");
    }
    const known = this.objects.get(source);
    if (known && Object.is(known.version, version)) return known.image;
    known?.image?.derived?.forEach((free) => free());
    const image = "byteLength" in source ? this.fromBytes(source) : this.fromPixels(source);
    this.objects.set(source, { image, version });
    return image;
  }

  /** The image with each `across` × `down` pixels averaged into one. It is the library's, and lasts for this paint. */
  pixelsOf(image: StoredImage, across: number, down: number): Image | undefined {
    const key = `${image.id} ${across} ${down}`;
    const known = this.decoded.get(key);
    if (known || !image.content) return known;
    try {
      const full = "data" in image.content ? image.content : decodeImage(this.kit, image.content, "premultiplied");
      const pixels = shrink(full, across, down);
      const uploaded = uploadImage(this.kit, pixels, "premultiplied");
      this.decoded.set(key, uploaded, pixels.data.length + ENTRY_BYTES);
      image.derived?.set(key, () => this.decoded.delete(key));
      return uploaded;
    } catch (error) {
      image.content = undefined;
      return this.fail(image.name, error);
    }
  }

  /** From here on, what the frame did not use may be dropped. */
  endFrame(): void {
    this.files.endFrame();
    this.decoded.endFrame();
  }

  get wasmObjects(): number {
    return this.decoded.entries;
  }

  get cacheStats(): Record<string, CacheStats> {
    return { imageFiles: this.files.stats, decodedImages: this.decoded.stats };
  }

  dispose(): void {
    this.disposed = true;
    this.files.clear();
    this.decoded.clear();
  }

  private read(source: string | URL): Slot {
    const key = String(source);
    const name = `image "${key.startsWith("data:") && key.length > 60 ? `${key.slice(0, 60)}…` : key}"`;
    const slot: Slot = { image: undefined, version: 0 };
    const arrive = (bytes: Uint8Array): void => {
      if (this.disposed) return;
      slot.image = this.fromFile(name, bytes);
      this.files.set(key, slot, (slot.image ? bytes.length : 0) + 2 * key.length + 1024);
    };
    this.files.set(key, slot, 2 * key.length + 1024);
    try {
      const file = this.readFile(source);
      if (ArrayBuffer.isView(file)) {
        arrive(file);
      } else {
        const loading = file.then(arrive, (error) => this.fail(name, error));
        this.services.track(loading, `the ${name}`);
      }
    } catch (error) {
      this.fail(name, error);
    }
    return slot;
  }

  private fromBytes(source: Uint8Array | ArrayBuffer): StoredImage | undefined {
    // A copy, since it is decoded later, and the caller may have reused its buffer by then.
    const bytes = new Uint8Array(ArrayBuffer.isView(source) ? source : source.slice(0));
    return this.fromFile(`image given as ${bytes.length} bytes`, bytes);
  }

  private fromFile(name: string, bytes: Uint8Array): StoredImage | undefined {
    try {
      const { width, height } = readImageHeader(bytes);
      return { id: this.nextId++, name, width, height, content: bytes, derived: undefined };
    } catch (error) {
      return this.fail(name, error);
    }
  }

  private fromPixels(source: RgbaImage): StoredImage | undefined {
    const name = "image given as { width, height, data }";
    try {
      checkPixelLimit("it", source.width, source.height);
      checkImage("it", source);
    } catch (error) {
      return this.fail(name, error);
    }
    const { width, height } = source;
    const data = new Uint8Array(source.data);
    premultiplyInPlace(data);
    return { id: this.nextId++, name, width, height, content: { width, height, data }, derived: new Map() };
  }

  private fail(name: string, error: unknown): undefined {
    if (!this.disposed) this.services.warn(`The ${name} could not be loaded: ${errorClause(error)}.`);
    return undefined;
  }
}
