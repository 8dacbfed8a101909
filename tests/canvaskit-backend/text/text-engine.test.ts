import { afterEach, describe, expect, test, vi } from "vitest";
import { FRAGMENT_LENGTH } from "../../../canvaskit-backend/text/split.ts";
import { BLACK, ink, kit, makeEngine, picture, pixels, style } from "./engine-harness.ts";

const spyOnBuilds = () => vi.spyOn(kit.ParagraphBuilder.prototype, "addText");

afterEach(() => vi.restoreAllMocks());

describe("caches", () => {
  test("a known text is measured, wrapped and drawn without a new paragraph", async () => {
    const { engine, shape } = await makeEngine();
    const use = () => [shape("one two three").heightAt(40), picture(engine, shape("one two three"), 40)];
    const first = use();
    const builds = spyOnBuilds();
    expect(use()).toEqual(first);
    expect(builds).not.toHaveBeenCalled();
  });

  test("measuring keeps no paragraph, and dispose leaves no Wasm object", async () => {
    const { engine, shape } = await makeEngine();
    shape("one two three").heightAt(40);
    expect(engine.wasmObjects).toBe(1);
    picture(engine, shape("one"));
    expect(engine.wasmObjects).toBe(2);
    const deletes = vi.spyOn(kit.Paragraph.prototype, "delete");
    engine.dispose();
    expect([deletes.mock.calls.length, engine.wasmObjects]).toEqual([1, 0]);
  });

  test("a label is drawn without a layout, just where a layout puts it", async () => {
    const { engine, shape } = await makeEngine();
    for (const align of ["start", "center", "end", "left", "right", "justify"]) {
      for (const own of [{}, { rtl: true }, { wrap: false, size: 40 }, { wrap: false, size: 40, rtl: true }]) {
        const label = shape("A label, 1", { align, ...own });
        const { size } = engine.cacheStats.measurements;
        const drawn = picture(engine, label, 150.3);
        expect(engine.cacheStats.measurements.size).toBe(size);
        const laidOut = picture(engine, shape("A label, 1\n", { align, ...own }), 150.3);
        expect(ink(drawn).amount).toBeGreaterThan(0);
        expect(drawn.data.equals(laidOut.data), JSON.stringify([align, own])).toBe(true);
      }
    }
  });

  test("Wasm objects and memory level off over 10,000 frames of changing text", async () => {
    const { engine, shape } = await makeEngine();
    const early = shape("an early text").layoutAt(200);
    const caret = early.caretRect(3);
    const unasked = shape("an early\ntext").layoutAt(200);
    const levels = [];
    pixels(100, 20, (canvas) => {
      for (let frame = 1; frame <= 10_000; frame++) {
        engine.draw(canvas, shape(`Frame ${frame + 10_000}`), 0, 0, 100, BLACK);
        if (frame === 1000 || frame === 10_000) levels.push([engine.wasmObjects, kit.HEAPU8.length]);
      }
    });
    expect(levels[1]).toEqual(levels[0]);
    for (const { peak, capacity } of Object.values(engine.cacheStats)) expect(peak).toBeLessThanOrEqual(capacity);
    expect([early.caretRect(3), unasked.caretRect(3)]).toEqual([caret, caret]);
  });

  test("a screen full of text is kept from its second paint on", async () => {
    const { engine, shape } = await makeEngine();
    const paint = () =>
      pixels(10, 10, (canvas) => {
        for (let cell = 0; cell < 1000; cell++) engine.draw(canvas, shape(String(cell)), 0, 0, 100, BLACK);
      });
    paint();
    paint();
    const builds = spyOnBuilds();
    paint();
    expect(builds).not.toHaveBeenCalled();
  });
});

describe("long texts", async () => {
  const { engine, shape } = await makeEngine();
  const numbered = (count, separator) => Array.from({ length: count }, (_, index) => `w${index}`).join(separator);

  test("a word of 100,000 characters is shaped in short pieces, about twice in all", () => {
    const builds = spyOnBuilds();
    const text = shape(numbered(20_000, "ab").slice(0, 100_000));
    const { lines } = text.layoutAt(300);
    const lengths = builds.mock.calls.map(([piece]) => piece.length);
    expect(Math.max(...lengths)).toBeLessThanOrEqual(FRAGMENT_LENGTH);
    expect(lengths.reduce((sum, length) => sum + length)).toBeLessThan(220_000);
    expect(text.minWidth).toBeCloseTo(text.maxWidth, 0);
    expect(lines.map((line) => line.start)).toEqual([0, ...lines.slice(0, -1).map((line) => line.end)]);
    expect(lines.slice(0, -1).filter(({ rect }) => rect.width < 280 || rect.width > 300.02)).toEqual([]);
    expect(text.layoutAt(text.maxWidth).lines).toHaveLength(1);
  });

  test.each([150, 9000])("no seam shows between the pieces of a paragraph that is %i wide", (width) => {
    const content = "word ".repeat(1500);
    const perLine = Math.floor((width + shape(" ").maxWidth) / shape("word ").maxWidth);
    const { lines } = shape(content).layoutAt(width);
    expect(new Set(lines.slice(0, -1).map((line) => line.end - line.start))).toEqual(new Set([5 * perLine]));
    expect(lines.at(-1).end).toBe(content.length);
  });

  test("a cut never falls inside a grapheme", () => {
    const { lines } = shape(`a${"e\u0301".repeat(2000)}`).layoutAt(100);
    expect(lines.slice(1).filter((line) => line.start % 2 === 0)).toEqual([]);
  });

  test("only the lines inside the clip are drawn", () => {
    const text = shape(numbered(20_000, "\n"));
    const builds = spyOnBuilds();
    const view = (text, y) => pixels(100, 20, (canvas) => engine.draw(canvas, text, 0, y, 100, BLACK));
    const middle = view(text, -20 * 12_345);
    expect(builds.mock.calls.length).toBeLessThan(8);
    expect(middle).toEqual(view(shape("w12345"), 0));
  });

  test("one endless line is drawn and hit only where it is seen", () => {
    const text = shape(numbered(10_000, " "), { wrap: false });
    const layout = text.layoutAt(100);
    const builds = spyOnBuilds();
    const { x } = layout.caretRect(30_000);
    expect(layout.positionAt(x + 0.1, 0).offset).toBe(30_000);
    expect(ink(pixels(100, 20, (canvas) => engine.draw(canvas, text, -x, 0, 100, BLACK))).amount).toBeGreaterThan(100);
    expect(builds.mock.calls.length).toBeLessThan(4);
  });

  test("an edit shapes only the line that changed", () => {
    const content = numbered(300, " и wraps here\n");
    shape(content).heightAt(60);
    const builds = spyOnBuilds();
    shape(`${content}é`).heightAt(60);
    expect(builds.mock.calls.length).toBeLessThan(4);
  });

  test("spans keep their colours across pieces", () => {
    const runs = [
      { length: 4000, style: style() },
      { length: 1, style: style() },
      { length: 999, style: style() },
    ];
    const text = shape("m".repeat(5000), {}, runs);
    const { x, y } = text.layoutAt(200).caretRect(4000);
    const view = pixels(200, 20, (canvas) => engine.draw(canvas, text, 0, -y, 200, [BLACK, 0xff0000ff | 0, BLACK]));
    const red = ink(view, (r) => r > 200);
    expect(Math.abs(red.left - x)).toBeLessThan(2);
    expect(red.right - red.left).toBeLessThan(16);
  });
});
