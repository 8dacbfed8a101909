import fc from "fast-check";
import { expect } from "vitest";
import { TEXTS_BEFORE_TABLE } from "../../../../canvaskit-backend/text/measurer.ts";
import { ParagraphFactory } from "../../../../canvaskit-backend/text/paragraph-factory.ts";
import { makeEngine, style } from "../engine-harness.ts";

/** An engine that has measured enough texts in a style to use a table for it. */
export async function warmEngine(fonts = [], own = {}, options = {}) {
  const made = await makeEngine(fonts, options);
  const textStyle = style({ size: 14, ...own });
  for (let count = 0; count < TEXTS_BEFORE_TABLE; count++) made.engine.shape(String(-count), textStyle);
  return { ...made, textStyle };
}

let paragraphs = 0;
const { build } = ParagraphFactory.prototype;
// Not a spy, which would keep every call.
ParagraphFactory.prototype.build = function (...given) {
  paragraphs++;
  return build.apply(this, given);
};

export function countParagraphs(work) {
  const before = paragraphs;
  work();
  return paragraphs - before;
}

/** Holds each text that needed no paragraph to the shaper's widths, to the last bit. Returns those texts. */
export function expectShapersWidths({ engine, textStyle }, texts) {
  const fromTable = [...new Set(texts)].filter((text) => countParagraphs(() => engine.shape(text, textStyle)) === 0);
  const sizes = (text, runs) => {
    const shaped = engine.shape(text, textStyle, runs);
    return [text, shaped.minWidth, shaped.maxWidth, shaped.baseline, shaped.heightAt(Infinity)];
  };
  // A text with runs always goes to the shaper.
  const wanted = fromTable.map((text) => sizes(text, [{ length: text.length, style: textStyle }]));
  expect(fromTable.map((text) => sizes(text))).toEqual(wanted);
  return fromTable;
}

/** Texts of few different parts, so that the same neighbours meet in many contexts. Every eighth is long. */
export function randomTexts(parts, count) {
  const texts = (maxLength) => fc.string({ unit: fc.constantFrom(...parts), minLength: 1, maxLength, size: "max" });
  const either = fc.oneof({ arbitrary: texts(7), weight: 7 }, { arbitrary: texts(60), weight: 1 });
  return fc.sample(either, { seed: 14, numRuns: count, unbiased: true }).map((text) => text.trim() || parts[0]);
}
