import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { baselineFolder, safeName } from "../../../testing/results/paths.ts";

// Users have committed files under these names. No row may ever change.
test.each([
  ["greeted", "greeted"],
  ["greeted.png", "greeted"],
  ["Dark_mode-v1.2", "Dark_mode-v1.2"],
  ["Button is pressed (50%)", "Button-is-pressed-50"],
  ["offset -1", "offset--1"],
  ['a/b\\c:d*e?f"g<h>i|j\0k\nl', "a-b-c-d-e-f-g-h-i-j-k-l"],
  ["../../up", "up"],
  [".hidden.", "hidden"],
  ["con", "_con"],
  ["LPT1.old", "_LPT1.old"],
  ["console", "console"],
  ["cafe\u0301 日本語 😀", "caf\u00e9-日本語-😀"],
  ["a\u202eb\u00a0c\ud800d", "a-b-c-d"],
  ["???", "a03b221c"],
  ["x".repeat(120), "x".repeat(120)],
  ["x".repeat(121), `${"x".repeat(111)}-79072a47`],
  ["é".repeat(61), `${"é".repeat(55)}-cfe5b986`],
])("the name %j is stored as %j", (name, stored) => {
  expect(safeName(name)).toBe(stored);
});

test("the folder is the test file's path from the root, and never leaves screenshots/", () => {
  expect(baselineFolder("/app", "src/my ui/a.test.tsx")).toBe(join("/app/screenshots/src/my ui/a.test.tsx"));
  expect(baselineFolder("/app", "../../a.test.ts")).toBe(join("/app/screenshots/__parent__/__parent__/a.test.ts"));
});

test("any name gives one short, visible path segment", () => {
  const names = fc.oneof(fc.string(), fc.string({ unit: "binary", maxLength: 200, size: "max" }));
  const isSafe = (name) => {
    expect(safeName(name)).toMatch(/^(?!\.)[^\p{Cc}\p{Cs} /\\:*?"<>|]+(?<!\.)$/u);
    expect(Buffer.byteLength(safeName(name))).toBeLessThanOrEqual(120);
  };
  fc.assert(fc.property(names, isSafe), { seed: 1, numRuns: 300 });
});
