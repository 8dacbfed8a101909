import { LruCache, type CacheStats } from "../../core/base/lru-cache.ts";

interface Entry<Value> {
  readonly value: Value;
  readonly bytes: number;
  /** The frame that last used it; undefined while it is spare. */
  frame: number | undefined;
}

/**
 * Holds what the last frame used, and up to `capacity` bytes besides. A plain LRU cache that is too small for one
 * frame would drop each value just before its turn, and miss on every look-up.
 */
export class FrameCache<Value> {
  private readonly release: ((value: Value) => void) | undefined;
  private readonly inUse = new Map<string, Entry<Value>>();
  private readonly spare: LruCache<string, Entry<Value>>;
  private frame = 0;

  constructor(capacity: number, release?: (value: Value) => void) {
    this.release = release;
    this.spare = new LruCache(capacity, (entry) => {
      if (entry.frame === undefined) release?.(entry.value);
    });
  }

  get(key: string): Value | undefined {
    const used = this.inUse.get(key);
    const entry = used ?? this.spare.get(key);
    if (!entry) return undefined;
    entry.frame = this.frame;
    if (!used) {
      this.spare.delete(key);
      this.inUse.set(key, entry);
    }
    return entry.value;
  }

  set(key: string, value: Value, bytes: number): void {
    this.delete(key);
    this.inUse.set(key, { value, bytes, frame: this.frame });
  }

  delete(key: string): void {
    const entry = this.inUse.get(key);
    if (entry) this.release?.(entry.value);
    this.inUse.delete(key);
    this.spare.delete(key);
  }

  endFrame(): void {
    for (const [key, entry] of this.inUse) {
      if (entry.frame === this.frame) continue;
      this.inUse.delete(key);
      entry.frame = undefined;
      if (!this.spare.set(key, entry, entry.bytes)) this.release?.(entry.value);
    }
    this.frame++;
  }

  clear(): void {
    for (const key of this.inUse.keys()) this.delete(key);
    this.spare.clear();
  }

  get entries(): number {
    return this.inUse.size + this.spare.stats.entries;
  }

  /** Of what is kept besides the last frame's values. */
  get stats(): CacheStats {
    return this.spare.stats;
  }
}
