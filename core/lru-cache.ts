/** How full a cache is and how well it does. Sizes are in bytes. */
export interface CacheStats {
  capacity: number;
  size: number;
  peak: number;
  entries: number;
  hits: number;
  misses: number;
  /** Hits over all look-ups; 0 before the first. */
  hitRate: number;
}

/** A map bounded in bytes, which drops what was used longest ago. */
export class LruCache<Key, Value> {
  readonly capacity: number;
  private readonly release: ((value: Value) => void) | undefined;
  // A Map iterates in insertion order, so its first entry is the oldest.
  private readonly entries = new Map<Key, { value: Value; bytes: number }>();
  private size = 0;
  private peak = 0;
  private hits = 0;
  private misses = 0;

  /** `release` is called for each value that leaves the cache. */
  constructor(capacity: number, release?: (value: Value) => void) {
    this.capacity = capacity;
    this.release = release;
  }

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (!entry) {
      this.misses++;
      return undefined;
    }
    this.hits++;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  /** False for a value bigger than the whole cache, which stays the caller's to release. */
  set(key: Key, value: Value, bytes: number): boolean {
    this.delete(key);
    if (bytes > this.capacity) return false;
    if (this.size + bytes > this.capacity) {
      for (const oldest of this.entries.keys()) {
        this.delete(oldest);
        if (this.size + bytes <= this.capacity) break;
      }
    }
    this.entries.set(key, { value, bytes });
    this.size += bytes;
    this.peak = Math.max(this.peak, this.size);
    return true;
  }

  delete(key: Key): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.delete(key);
    this.size -= entry.bytes;
    this.release?.(entry.value);
  }

  keys(): Iterable<Key> {
    return this.entries.keys();
  }

  clear(): void {
    for (const key of this.entries.keys()) this.delete(key);
  }

  get stats(): CacheStats {
    const { capacity, size, peak, hits, misses } = this;
    return { capacity, size, peak, entries: this.entries.size, hits, misses, hitRate: hits / (hits + misses || 1) };
  }
}
