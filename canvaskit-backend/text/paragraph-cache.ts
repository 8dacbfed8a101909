import type { Paragraph } from "canvaskit-wasm";
import { LruCache, type CacheStats } from "../../core/base/lru-cache.ts";
import type { TextColors } from "../../core/contracts/shaper.ts";
import type { Setting, TextContent } from "./content.ts";
import type { ParagraphFactory } from "./paragraph-factory.ts";

const NEW_BYTES = 2 * 2 ** 20;
const RETURNING_BYTES = 48 * 2 ** 20;
const KEYS_REMEMBERED = 8192;

/** A text without line feeds, of at most a fragment's length, with an id from `nextContentId`. */
export interface CachedContent extends TextContent {
  readonly id: number;
}

let lastId = 0;

export function nextContentId(): number {
  return ++lastId;
}

/**
 * Owns the Skia paragraphs that are drawn or queried. A new one goes to a small cache, so that ever-changing text
 * levels off early. Only one that had to be built twice, as on a screen full of text, earns a place in the big one.
 */
export class ParagraphCache {
  readonly #factory: ParagraphFactory;
  readonly #fresh = new LruCache<string, Paragraph>(NEW_BYTES, (paragraph) => paragraph.delete());
  readonly #returning = new LruCache<string, Paragraph>(RETURNING_BYTES, (paragraph) => paragraph.delete());
  readonly #builtBefore = new Set<string>();
  #disposed = false;

  constructor(factory: ParagraphFactory) {
    this.#factory = factory;
  }

  /** Lends a paragraph for the length of a call, in which the cache must not be used again. */
  use<Result>(
    fragment: CachedContent,
    setting: Setting,
    colors: TextColors,
    use: (paragraph: Paragraph) => Result,
  ): Result {
    if (this.#disposed) return this.#factory.read(fragment, setting, use);
    const key = `${fragment.id} ${setting.width} ${setting.maxLines} ${setting.ellipsis} ${setting.align} ${String(colors)}`;
    let paragraph = this.#returning.get(key) ?? this.#fresh.get(key);
    if (!paragraph) {
      paragraph = this.#factory.build(fragment, setting, colors);
      // A fragment is short enough for either cache to take it.
      (this.#builtBefore.has(key) ? this.#returning : this.#fresh).set(
        key,
        paragraph,
        8000 + 200 * fragment.text.length,
      );
      if (this.#builtBefore.size >= KEYS_REMEMBERED) this.#builtBefore.clear();
      this.#builtBefore.add(key);
    }
    return use(paragraph);
  }

  get stats(): CacheStats {
    const fresh = this.#fresh.stats;
    const returning = this.#returning.stats;
    const sum = (field: keyof CacheStats): number => fresh[field] + returning[field];
    const hits = sum("hits");
    const { misses } = fresh;
    const hitRate = hits / (hits + misses || 1);
    return {
      capacity: sum("capacity"),
      size: sum("size"),
      peak: sum("peak"),
      entries: sum("entries"),
      hits,
      misses,
      hitRate,
    };
  }

  clear(): void {
    this.#fresh.clear();
    this.#returning.clear();
    this.#builtBefore.clear();
  }

  dispose(): void {
    this.clear();
    this.#disposed = true;
  }
}
