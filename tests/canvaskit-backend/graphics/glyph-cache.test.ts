import fc from "fast-check";
import { createImage, GlyphCache, loadDefaultFont, loadFont, Pen, sharedGlyphCache } from "imtsx/graphics";
import { expect, test } from "vitest";
import { MONO } from "./support.ts";

const inter = await loadDefaultFont();

test("a cache never exceeds its capacity, and changes no mask", () => {
  const request = fc.tuple(fc.constantFrom(..."Wil. "), fc.constantFrom(8, 20, 70), fc.constantFrom(0, 0.25, 1.25));
  const property = fc.property(fc.nat(5000), fc.array(request, { maxLength: 30 }), (capacity, requests) => {
    const cache = new GlyphCache(capacity);
    for (const [character, size, x] of requests) {
      const [mask, fresh] = [cache, new Map()].map((cache) => inter.face({ size, cache }).mask(character, [x, 0]));
      expect(Buffer.compare(mask.data, fresh.data)).toBe(0);
      expect(cache.stats.size).toBeLessThanOrEqual(capacity);
    }
    expect(cache.stats.peak).toBeLessThanOrEqual(capacity);
    expect(cache.stats.hits + cache.stats.misses).toBe(requests.length);
  });
  fc.assert(property, { seed: 7, numRuns: 50 });
});

test("after warming, a pen only hits; clearing keeps the peak", () => {
  const cache = new GlyphCache(1 << 20);
  const face = inter.face({ size: 15, cache });
  face.warm("0123456789");
  const warm = cache.stats;
  expect(warm).toMatchObject({ capacity: 1 << 20, entries: 40, misses: 40, hitRate: 0, peak: warm.size });
  new Pen(createImage(100, 20), face, { x: 0.3 }).draw("9021873465");
  expect(cache.stats).toMatchObject({ entries: 40, misses: 40, hits: 10, hitRate: 0.2 });
  cache.clear();
  expect(cache.stats).toMatchObject({ entries: 0, size: 0, peak: warm.size });
});

test("a store of the user's gets a key for each font, size, hinting, variation, glyph and offset", async () => {
  const cache = new Map();
  const shared = sharedGlyphCache.stats;
  for (const options of [{}, { size: 7, dpi: 144 }, { size: 15 }, { hinting: "full" }, { variations: { wght: 500 } }]) {
    inter.face({ ...options, cache }).mask(5);
  }
  expect(cache.size).toBe(4);
  (await loadFont(MONO)).face({ cache }).mask(5);
  for (const [id, x, y] of [
    [6, 0, 0],
    [5, 0.5, 0],
    [5, 0, 0.5],
    [5, 3, -2],
  ])
    inter.face({ cache }).mask(id, [x, y]);
  expect(cache.size).toBe(8);
  expect(sharedGlyphCache.stats).toEqual(shared);
});
