import type { RgbaImage } from "../../core/contracts/backend.ts";
import { need } from "../../core/draw/draw-values.ts";
import { LruCache, type CacheStats } from "../../core/base/lru-cache.ts";
import { amount } from "../../core/style/values.ts";
import { readArguments } from "./arguments.ts";
import type { Mask } from "./mask.ts";

/** A glyph's pixels, placed from its origin on the baseline. A cache shares it, so don't write to it. */
export interface GlyphMask extends Mask {
  /** Only for a glyph with colours of its own, such as an emoji: the same area in RGBA. */
  image?: RgbaImage;
}

/**
 * Where a face keeps its masks; a `Map` will do. A key stands for the font, size, hinting, variations, glyph and
 * sub-pixel offset, and holds only within this page or process.
 */
export interface GlyphStore {
  get(key: string): GlyphMask | undefined;
  set(key: string, mask: GlyphMask): unknown;
}

/** About what a key, a mask's objects and their entry take. */
const ENTRY_BYTES = 400;

/**
 * Glyph masks up to a number of bytes. It drops those used longest ago.
 *
 * @example
 * const cache = new GlyphCache(256 * 1024);
 * font.face({ size: 16, cache }).warm("0123456789");
 * console.log(cache.stats.entries);
 */
export class GlyphCache implements GlyphStore {
  private readonly masks: LruCache<string, GlyphMask>;

  constructor(capacity: number) {
    this.masks = new LruCache(readArguments("new GlyphCache", () => need("capacity", capacity, amount)));
  }

  get(key: string): GlyphMask | undefined {
    return this.masks.get(key);
  }

  /** A mask that is bigger than the whole cache is not kept. */
  set(key: string, mask: GlyphMask): void {
    this.masks.set(key, mask, ENTRY_BYTES + mask.data.length + (mask.image?.data.length ?? 0));
  }

  /** Drops every mask. The peak and the counts of hits and misses stay. */
  clear(): void {
    this.masks.clear();
  }

  /** Its capacity, size and peak in bytes, its entries, and its hit rate. */
  get stats(): CacheStats {
    return this.masks.stats;
  }
}

/** The cache of every face that names no other. It holds 4 MB. */
export const sharedGlyphCache: GlyphCache = /* @__PURE__ */ new GlyphCache(4 * 2 ** 20);

/** Drops the shared masks whose keys start with `prefix`. */
export function dropSharedMasks(prefix: string): void {
  const masks = sharedGlyphCache["masks"];
  for (const key of masks.keys()) if (key.startsWith(prefix)) masks.delete(key);
}
