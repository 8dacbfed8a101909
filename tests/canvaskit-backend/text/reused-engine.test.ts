import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { defaultFonts } from "../../../canvaskit-backend/default-fonts.ts";
import { TEXTS_BEFORE_TABLE } from "../../../canvaskit-backend/text/measurer.ts";
import { ReusedTextEngine } from "../../../canvaskit-backend/text/reused-engine.ts";
import { kit, makeEngine, picture, style } from "./engine-harness.ts";

async function take() {
  const warnings = [];
  const services = { warn: (text) => warnings.push(text), track() {} };
  const engine = ReusedTextEngine.take(kit, { readFile: readFileSync, defaultFonts, fonts: [] }, services);
  await engine.ready();
  return { engine, warnings, shape: (text, own) => engine.shape(text, style(own)) };
}

test("the next app finds a text measured, and two living apps never share an engine", async () => {
  const first = await take();
  const shaped = first.shape("Save");
  first.engine.dispose();
  const [second, third] = [await take(), await take()];
  // Not toBe, which on a failure would print the whole Wasm heap.
  expect(second.shape("Save") === shaped).toBe(true);
  expect(third.engine === second.engine).toBe(false);
  for (const { engine } of [second, third]) engine.dispose();
  expect(third.engine.loadedFonts.length).toBe(0);
});

test("widths and pixels are those of a new engine, whatever ran before", async () => {
  const texts = ["Привет, Ada", "To AV, or not (1x2) -> a line that is long enough to wrap more than once", "naïve ệ"];
  const before = await take();
  for (let count = 0; count < 2 * TEXTS_BEFORE_TABLE; count++) before.shape(`Row ${count}`, { size: 13.3 });
  picture(before.engine, before.shape(texts[1], { size: 13.3 }), 150, 0xff0000ff);
  before.shape("Ωμέγα ệ", { italic: true });
  before.engine.dispose();

  const [reused, fresh] = [await take(), await makeEngine()];
  expect(reused.engine === before.engine).toBe(true);
  const long = "The quick brown fox jumps over the lazy dog ".repeat(4);
  for (const text of [...texts, long]) {
    const [have, want] = [reused, fresh].map(({ engine, shape }) => {
      const shaped = shape(text, { size: 13.3 });
      return [shaped.minWidth, shaped.maxWidth, picture(engine, shaped).data.toString("base64")];
    });
    expect(have, text).toEqual(want);
  }
  for (const { engine } of [reused, fresh]) engine.dispose();
});

test.each([
  ["a character that no font has", "中", {}, "No font has"],
  ["an unknown family", "a", { families: ["Nope"] }, "is unknown"],
])("each app is warned of %s", async (_, text, own, warning) => {
  for (let app = 0; app < 2; app++) {
    const { engine, shape, warnings } = await take();
    shape(text, own);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
    engine.dispose();
  }
});
