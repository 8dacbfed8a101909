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

interface Entry<Key, Value> {
  readonly key: Key;
  readonly value: Value;
  readonly bytes: number;
  older: Entry<Key, Value> | undefined;
  newer: Entry<Key, Value> | undefined;
}

/** A map bounded in bytes, which drops what was used longest ago. */
export class LruCache<Key, Value> {
  readonly capacity: number;
  private readonly release: ((value: Value) => void) | undefined;
  private readonly entries = new Map<Key, Entry<Key, Value>>();
  // The Map's own order would do, but V8 walks over all deleted slots to find its first entry.
  private oldest: Entry<Key, Value> | undefined = undefined;
  private newest: Entry<Key, Value> | undefined = undefined;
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
    this.unlink(entry);
    this.append(entry);
    return entry.value;
  }

  /** False for a value bigger than the whole cache, which stays the caller's to release. */
  set(key: Key, value: Value, bytes: number): boolean {
    this.delete(key);
    if (bytes > this.capacity) return false;
    while (this.oldest && this.size + bytes > this.capacity) this.delete(this.oldest.key);
    const entry = { key, value, bytes, older: undefined, newer: undefined };
    this.entries.set(key, entry);
    this.append(entry);
    this.size += bytes;
    this.peak = Math.max(this.peak, this.size);
    return true;
  }

  delete(key: Key): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.delete(key);
    this.unlink(entry);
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

  private append(entry: Entry<Key, Value>): void {
    entry.older = this.newest;
    entry.newer = undefined;
    if (this.newest) this.newest.newer = entry;
    this.newest = entry;
    this.oldest ??= entry;
  }

  private unlink({ older, newer }: Entry<Key, Value>): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
  }
}
