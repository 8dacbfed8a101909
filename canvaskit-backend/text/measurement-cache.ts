import type { CacheStats } from "../../core/base/lru-cache.ts";

/** A generation's values by style, then by text, so that no key has to be joined. */
class Generation<Value> {
  readonly styles = new Map<string, Map<string, Value>>();
  bytes = 0;
  entries = 0;
}

/**
 * A cache for the hottest look-up of a frame: a hit moves nothing, and nothing is evicted one by one. Values go to the
 * young half; when that is full it becomes the old half, from which only what is used again returns.
 */
export class MeasurementCache<Value extends { readonly bytes: number }> {
  readonly #capacity: number;
  #young = new Generation<Value>();
  #old = new Generation<Value>();
  #peak = 0;
  #hits = 0;
  #misses = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get(styleKey: string, text: string): Value | undefined {
    const value = this.#young.styles.get(styleKey)?.get(text) ?? this.#revive(styleKey, text);
    if (value) this.#hits++;
    else this.#misses++;
    return value;
  }

  set(styleKey: string, text: string, value: Value): void {
    this.charge(value.bytes);
    let texts = this.#young.styles.get(styleKey);
    if (!texts) {
      this.#young.styles.set(styleKey, (texts = new Map<string, Value>()));
      this.#young.bytes += 200 + 2 * styleKey.length;
    }
    texts.set(text, value);
    this.#young.entries++;
  }

  /** Counts bytes that a value has grown by. */
  charge(bytes: number): void {
    if (this.#young.bytes + bytes > this.#capacity / 2) {
      this.#old = this.#young;
      this.#young = new Generation();
    }
    this.#young.bytes += bytes;
    this.#peak = Math.max(this.#peak, this.#young.bytes + this.#old.bytes);
  }

  clear(): void {
    this.#young = new Generation();
    this.#old = new Generation();
  }

  get stats(): CacheStats {
    const [hits, misses, young, old] = [this.#hits, this.#misses, this.#young, this.#old];
    const hitRate = hits / (hits + misses || 1);
    return {
      capacity: this.#capacity,
      size: young.bytes + old.bytes,
      peak: this.#peak,
      entries: young.entries + old.entries,
      hits,
      misses,
      hitRate,
    };
  }

  #revive(styleKey: string, text: string): Value | undefined {
    const value = this.#old.styles.get(styleKey)?.get(text);
    if (value) {
      this.#old.entries--;
      this.set(styleKey, text, value);
    }
    return value;
  }
}
