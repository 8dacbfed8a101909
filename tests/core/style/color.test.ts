import fc from "fast-check";
import { toRgba } from "imtsx";
import { expect, test } from "vitest";

test("any value is four bytes or not a colour, and never an error", () => {
  const name = fc.constantFrom("rgb(", "hsla(", "hwb(", "lab(", "oklch(", "color(display-p3 ", "color(constructor ");
  const part = fc.constantFrom("0", "-1", "50%", "1e999", "none", "1turn", "2px", ".5", "/ .5", ",", "(", "__proto__");
  const call = fc
    .tuple(name, fc.array(part, { minLength: 3, maxLength: 4 }))
    .map(([start, parts]) => `${start}${parts.join(" ")})`);
  const word = fc.constantFrom("constructor", "__proto__", "toString", "#", "");
  const value = fc.oneof(call, word, fc.stringMatching(/^#[0-9a-g]{0,9}$/), fc.array(fc.double()), fc.anything());
  let colors = 0;
  const property = fc.property(value, (color) => {
    const bytes = toRgba(color);
    if (!bytes) return;
    colors++;
    expect(bytes).toEqual([...Uint8Array.from(bytes)]);
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
  expect(colors).toBeGreaterThan(50);
});

test.each(["constructor", "__proto__", "color(constructor 1 1 1)"])("%s is not a colour", (text) => {
  expect(toRgba(text)).toBeUndefined();
});
