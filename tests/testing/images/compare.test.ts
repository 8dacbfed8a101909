import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { compareImages } from "../../../testing/images/compare.ts";
import { drawSheet } from "../../../testing/images/sheet.ts";
import { inCheckout, makeProject } from "../../cli/project.ts";
import { pixelAt } from "../../support/pixel-at.ts";
import { BLACK, CLEAR, grey, picture, WHITE } from "./pictures.ts";

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const square = (x, ink = BLACK, ground = WHITE) => picture(20, 10, ground, [x, 2, 4, 4, ink]);

test("#333 against #383838 fails by default, and passes only with a threshold", () => {
  const [have, want] = [square(2, grey(0x38)), square(2, grey(0x33))];
  expect(compareImages(have, want)).toMatchObject({
    pass: false,
    diffPixels: 16,
    diffRatio: 0.08,
    diffBounds: { x: 2, y: 2, width: 4, height: 4 },
    sumDistance: 16 * 3 * 5,
    squaredSumDistance: 16 * 3 * 25,
  });
  expect(compareImages(have, want, { threshold: 0.1 })).toMatchObject({ pass: true, diffPixels: 0, sumDistance: 240 });
  expect(compareImages(square(2, grey(0xcc)), want, { threshold: 0.1 })).toMatchObject({ pass: false, diffPixels: 16 });
});

test("a white shape that moves on a transparent ground fails, also with a threshold", () => {
  const [have, want] = [square(10, WHITE, CLEAR), square(2, WHITE, CLEAR)];
  expect(compareImages(have, want)).toMatchObject({ pass: false, diffPixels: 32 });
  expect(compareImages(have, want, { threshold: 0.1 }).pass).toBe(false);
});

test("one step of alpha counts, and the colour under alpha 0 does not", () => {
  expect(compareImages(square(2, [0, 0, 0, 254]), square(2)).diffPixels).toBe(16);
  expect(compareImages(square(2, [9, 9, 9, 0]), square(2, CLEAR))).toMatchObject({ pass: true, sumDistance: 0 });
});

test.each([
  [{ maxDiffPixels: 32 }, true],
  [{ maxDiffPixels: 31 }, false],
  [{ maxDiffRatio: 0.16 }, true],
  [{ maxDiffRatio: 0.15 }, false],
  [{ maxDiffPixels: 32, maxDiffRatio: 0.15 }, false],
  [{ maxDiffPixels: 31, maxDiffRatio: 1 }, false],
  [{ mask: [{ x: 2.5, y: -5, width: 11, height: 99 }] }, true],
  [{ mask: [{ x: 3, y: 0, width: 11, height: 10 }] }, false],
])("32 of 200 pixels with %j: %s", (options, pass) => {
  expect(compareImages(square(10), square(2), options).pass).toBe(pass);
});

test("no tolerance forgives a change of size, even with the same bytes", () => {
  const comparison = compareImages(picture(3, 2, CLEAR), picture(2, 3, CLEAR), { maxDiffRatio: 1, threshold: 1 });
  expect(comparison).toMatchObject({ pass: false, sameSize: false, diffPixels: 4, diffRatio: 0.5 });
  expect([pixelAt(comparison.delta(), 2, 0), pixelAt(comparison.delta(), 0, 2)]).toEqual([RED, BLUE]);
});

test("the images are left as they are, and may start at any byte", () => {
  const have = { ...square(10), data: new Uint8ClampedArray([0, ...square(10).data]).subarray(1) };
  const mask = [{ x: 10, y: 0, width: 10, height: 10 }];
  expect(compareImages(have, square(2), { mask, threshold: 0.1 }).diffPixels).toBe(16);
  expect([...have.data]).toEqual([...square(10).data]);
});

test.each([
  ["dark on light", BLACK, WHITE],
  ["light on dark", WHITE, BLACK],
  ["white on nothing", WHITE, CLEAR],
  ["one step", grey(254), WHITE],
])("the delta has extra ink in red and missing ink in blue: %s", (_, ink, ground) => {
  const delta = compareImages(square(10, ink, ground), square(2, ink, ground)).delta();
  expect([pixelAt(delta, 10, 2), pixelAt(delta, 2, 2), pixelAt(delta, 0, 0)]).toEqual([RED, BLUE, WHITE]);
});

test("the delta's colours can be set", () => {
  const delta = compareImages(square(10), square(2), { extraColor: "orange", missingColor: [120, 100, 50] }).delta();
  expect(pixelAt(delta, 10, 2)).toEqual([255, 165, 0, 255]);
  expect(pixelAt(delta, 2, 2)).toEqual([0, 255, 0, 255]);
});

test("the sheet has have, want and delta from left to right", () => {
  const sheet = drawSheet(picture(50, 9, RED), picture(50, 9, BLUE), picture(50, 9, WHITE));
  expect([1, 3, 5].map((sixth) => pixelAt(sheet, (sheet.width * sixth) / 6, 30))).toEqual([RED, BLUE, WHITE]);
});

test.each([
  [{ treshold: 0.1 }, 'There is no option "treshold"'],
  [{ threshold: 10 }, "threshold must be a number from 0 to 1, not 10"],
  [{ maxDiffRatio: NaN }, "maxDiffRatio must be"],
  [{ maxDiffPixels: 0.5 }, "maxDiffPixels must be a whole number"],
  [{ mask: [{ x: 0, y: 0 }] }, "mask must be"],
  [{ extraColor: "reddish" }, "extraColor must be a colour"],
])("%j is refused", (options, message) => {
  expect(() => compareImages(square(2), square(2), options)).toThrow(message);
});

test("it all loads and compares in plain Node, where no vitest runs", async () => {
  const url = (path) => JSON.stringify(pathToFileURL(inCheckout(path)));
  const project = makeProject({
    "compare.mjs": `import { compareImages } from ${url("testing/images/compare.ts")};
      import { registerScreenshotMatcher } from ${url("testing/screenshots/matcher.ts")};
      registerScreenshotMatcher();
      const dot = (red) => ({ width: 1, height: 1, data: Uint8Array.of(red, 0, 0, 255) });
      console.log(compareImages(dot(3), dot(0)).squaredSumDistance);`,
  });
  expect(await project.node("compare.mjs")).toMatchObject({ code: 0, output: "9\n" });
});
