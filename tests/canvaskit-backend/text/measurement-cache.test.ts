import { expect, test } from "vitest";
import { MeasurementCache } from "../../../canvaskit-backend/text/measurement-cache.ts";

test("it stays within its bytes, and keeps what is used", () => {
  const cache = new MeasurementCache(10_000);
  const kept = { bytes: 100 };
  cache.set("style", "kept", kept);
  for (let count = 0; count < 1000; count++) {
    cache.set("style", String(count), { bytes: 100 });
    expect(cache.get("style", "kept")).toBe(kept);
  }
  expect(cache.get("style", "0")).toBeUndefined();
  expect(cache.get("other style", "kept")).toBeUndefined();
  expect(cache.stats.peak).toBeLessThanOrEqual(10_000);
});
