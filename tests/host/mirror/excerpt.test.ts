import fc from "fast-check";
import { expect, test } from "vitest";
import { applyToWhole, excerptOf, toExcerpt } from "../../../host/mirror/excerpt.ts";

test("an edit of an excerpt is the same edit of the whole value", () => {
  const offset = fc.oneof(fc.nat(30_000), fc.constantFrom(0, 1, 30_000));
  const edit = fc.tuple(offset, fc.oneof(fc.nat(3), fc.nat(30_000)), fc.constantFrom("", "a", "aa", "b\n"));
  const property = fc.property(
    fc.constantFrom("a", "ab\n", "abcdefg"),
    fc.array(edit, { maxLength: 5 }),
    (unit, edits) => {
      let whole = unit.repeat(30_000).slice(0, 30_000);
      let excerpt;
      for (const [at, length, typed] of edits) {
        const [from, to] = [Math.min(at, whole.length), Math.min(at + length, whole.length)];
        excerpt = excerptOf(whole, from, to, excerpt);
        if (!excerpt) return;
        const { text } = excerpt;
        const [start, end] = [toExcerpt(excerpt, from), toExcerpt(excerpt, to)];
        expect(text.length).toBeLessThan(20_000);
        expect(applyToWhole(excerpt, text, [end, start]).offsets).toEqual([to, from]);

        const caret = start + typed.length;
        const result = applyToWhole(excerpt, text.slice(0, start) + typed + text.slice(end), [caret, caret]);
        whole = whole.slice(0, from) + typed + whole.slice(to);
        expect(result.value === whole).toBe(true);
        expect(result.offsets[1]).toBe(from + typed.length);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("typing keeps an excerpt's bounds, and none splits a surrogate pair", () => {
  const whole = "🙂".repeat(20_000) + "!";
  const first = excerptOf(`a${whole}`, 1, 10_001, undefined);
  expect(first.text.isWellFormed()).toBe(true);
  const before = excerptOf(whole, 10_000, 10_000, undefined);
  const after = excerptOf(`${whole.slice(0, 10_000)}x${whole.slice(10_000)}`, 10_001, 10_001, before);
  expect(after.text.replace("x", "")).toBe(before.text);
});
