import type { CanvasKit, FontCollection, Typeface, TypefaceFontProvider } from "canvaskit-wasm";
import { viewOf } from "../../core/base/bytes.ts";
import { LruCache } from "../../core/base/lru-cache.ts";
import { flushFontCaches } from "./flush-font-caches.ts";
import { DAMAGED } from "./table-directory.ts";

const IDLE_BYTES = 64 * 2 ** 20;
const INSTANCE_BYTES = 32 * 2 ** 20;
/** Of deleted typefaces, which Skia may still hold. Freeing them takes a few frames' time, so it is done in batches. */
const DELETED_BYTES = 32 * 2 ** 20;
/** So that a few weights of one huge font never start the collection anew. */
const INSTANCES_ALWAYS_KEPT = 24;
/** About what a file grows by when it is unpacked. */
const UNPACKED = 4;

export interface PooledTypeface {
  /** Its family name in Skia, made from its bytes. Skia falls back only between different names. */
  readonly alias: string;
  readonly typeface: Typeface;
  readonly bytes: number;
  users: number;
}

/** The public `registerFont` takes bytes and decodes them again. The version of CanvasKit is pinned. */
interface ProviderInternals {
  _registerFont(typeface: Typeface, namePointer: number): void;
}

const pools = new WeakMap<CanvasKit, TypefacePool>();

/**
 * Owns the decoded fonts of all apps on one CanvasKit, so that a second app decodes nothing. A typeface lives while an
 * app holds it, and then in a bounded cache. Skia uses only typefaces that a paragraph names, and an app names its own.
 */
export class TypefacePool {
  private readonly kit: CanvasKit;
  private readonly typefaces = new Map<string, PooledTypeface>();
  private readonly idle = new LruCache<string, PooledTypeface>(IDLE_BYTES, (entry) => this.dropIfUnused(entry));
  private skia: { provider: TypefaceFontProvider; collection: FontCollection } | undefined;
  private readonly instances = new Set<string>();
  private instanceBytes = 0;
  private deletedBytes = 0;

  static of(kit: CanvasKit): TypefacePool {
    if (!pools.has(kit)) pools.set(kit, new TypefacePool(kit));
    return pools.get(kit)!;
  }

  private constructor(kit: CanvasKit) {
    this.kit = kit;
  }

  /** Pair with `release`. Throws if Skia can't read the file. */
  acquire(file: Uint8Array): PooledTypeface {
    const alias = fingerprint(file);
    let entry = this.typefaces.get(alias);
    if (!entry) {
      // Typed as an ArrayBuffer, but it takes a view too, which saves a copy.
      const typeface = this.kit.Typeface.MakeTypefaceFromData(file as unknown as ArrayBuffer);
      if (!typeface) throw new Error(DAMAGED);
      entry = { alias, typeface, bytes: file.length * UNPACKED, users: 0 };
      this.typefaces.set(alias, entry);
      if (this.skia) this.register(this.skia.provider, entry);
    }
    entry.users++;
    this.idle.delete(alias);
    return entry;
  }

  release(entry: PooledTypeface): void {
    if (--entry.users === 0 && !this.idle.set(entry.alias, entry, entry.bytes)) this.dropIfUnused(entry);
  }

  /** As `release`, but a typeface that nobody else holds is freed at once. */
  discard(entry: PooledTypeface): void {
    entry.users--;
    this.dropIfUnused(entry);
  }

  /** A collection keeps a copy of a variable font for every setting that it has seen, so it is renewed when full. */
  countInstance(entry: PooledTypeface, setting: string): void {
    const key = entry.alias + setting;
    if (this.instances.has(key)) return;
    if (this.instanceBytes > INSTANCE_BYTES && this.instances.size > INSTANCES_ALWAYS_KEPT) this.dropCollection();
    this.instances.add(key);
    this.instanceBytes += entry.bytes;
  }

  /** For use at once: the pool may replace it later. Builders and paragraphs keep theirs alive. */
  get collection(): FontCollection {
    if (!this.skia) {
      this.skia = { provider: this.kit.TypefaceFontProvider.Make(), collection: this.kit.FontCollection.Make() };
      for (const entry of this.typefaces.values()) this.register(this.skia.provider, entry);
      this.skia.collection.setDefaultFontManager(this.skia.provider);
    }
    return this.skia.collection;
  }

  private register(provider: TypefaceFontProvider, { alias, typeface }: PooledTypeface): void {
    const name = this.kit.Malloc(Uint8Array, alias.length + 1);
    name.toTypedArray().set(new TextEncoder().encode(`${alias}\0`));
    (provider as unknown as ProviderInternals)._registerFont(typeface, name.byteOffset);
    this.kit.Free(name);
  }

  private dropIfUnused(entry: PooledTypeface): void {
    if (entry.users > 0) return;
    this.typefaces.delete(entry.alias);
    entry.typeface.delete();
    this.deletedBytes += entry.bytes;
    // A provider can't forget a font.
    this.dropCollection();
  }

  private dropCollection(): void {
    this.skia?.collection.delete();
    this.skia?.provider.delete();
    this.skia = undefined;
    this.instances.clear();
    this.deletedBytes += this.instanceBytes;
    this.instanceBytes = 0;
    if (this.deletedBytes < DELETED_BYTES) return;
    this.deletedBytes = 0;
    flushFontCaches(this.kit);
  }
}

/** The length and a 64-bit hash of every byte. */
function fingerprint(bytes: Uint8Array): string {
  const view = viewOf(bytes);
  const wholeWords = bytes.length & ~3;
  let low = 1;
  let high = 2;
  for (let at = 0; at < bytes.length; at += at < wholeWords ? 4 : 1) {
    const word = at < wholeWords ? view.getInt32(at) : view.getUint8(at);
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + word, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return `${bytes.length}:${low}:${high}`;
}
