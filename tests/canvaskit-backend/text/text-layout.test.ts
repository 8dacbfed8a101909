import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BLACK, ink, makeEngine, picture, pixels, style, worldFonts } from "./engine-harness.ts";

const { engine, shape } = await makeEngine(worldFonts);
const linesOf = (text, width, own) =>
  shape(text, own)
    .layoutAt(width)
    .lines.map((line) => text.slice(line.start, line.end));
const mixed = fc.string({
  unit: fc.constantFrom(
    ..."ab W1.-",
    " ",
    "\n",
    "\r\n",
    "\t",
    "\0",
    "\ud800",
    "\ufeff",
    "e\u0301",
    "שָׁ",
    "ל",
    "لا",
    "م",
    "क्षि",
    "น้ำ",
    "世",
    "。",
    "🎉",
    "🇺🇸",
    "👩🏽‍💻",
  ),
  maxLength: 14,
});
const boundaries = (text) => [...Array.from(new Intl.Segmenter().segment(text), ({ index }) => index), text.length];

describe("lines", () => {
  test("an empty text is one line tall, with the baseline of any other", () => {
    expect(shape("")).toMatchObject({ maxWidth: 0, minWidth: 0, baseline: shape("x").baseline });
    expect(shape("").heightAt(0)).toBe(20);
    expect(shape("", { align: "center" }).layoutAt(100).caretRect(0)).toEqual({ x: 50, y: 0, width: 0, height: 20 });
  });

  test("line feeds end lines, and CRLF is one", () => {
    expect(linesOf("a\r\nb\n\nc\n", 100)).toEqual(["a", "b", "", "c", ""]);
  });

  test("text wraps at spaces, and inside a word only if that is too wide", () => {
    const text = shape("aaa mmmm aa");
    expect(text.minWidth).toBeCloseTo(shape("mmmm").maxWidth, 2);
    expect(linesOf(text.text, text.minWidth)).toEqual(["aaa ", "mmmm ", "aa"]);
    expect(linesOf("mmmm", shape("mm").maxWidth)).toEqual(["mm", "mm"]);
    expect(linesOf(text.text, 1, { wrap: false })).toEqual([text.text]);
  });

  test("no word breaks at minWidth", () => {
    const words = fc.array(fc.string({ unit: fc.constantFrom(..."AVTafry14яש"), minLength: 1, maxLength: 6 }), {
      minLength: 1,
    });
    const property = fc.property(words, (words) => {
      const text = words.join(" ");
      expect(linesOf(text, shape(text).minWidth).flatMap((line) => line.trim().split(" "))).toEqual(words);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  test("Japanese wraps between characters but not before a full stop, and Thai between words", () => {
    expect(shape("日本語").minWidth).toBeCloseTo(16, 2);
    expect(linesOf("日本語。", 50)).toEqual(["日本", "語。"]);
    expect(linesOf("ภาษาไทย", shape("ภาษาไทย").maxWidth - 2)).toEqual(["ภาษา", "ไทย"]);
  });

  test("Arabic letters join, and Devanagari and emoji sequences form one glyph", () => {
    expect(shape("ببب").maxWidth).toBeLessThan(shape("ب\u200cب\u200cب").maxWidth - 10);
    expect(shape("क्ष").maxWidth).toBeLessThan(shape("क्\u200cष").maxWidth - 4);
    for (const emoji of ["👨‍👩‍👧‍👦", "👩🏽‍💻", "🇯🇵", "1️⃣"]) expect(shape(emoji).maxWidth).toBeCloseTo(shape("🎉").maxWidth, 1);
  });

  test("a fallback font moves neither the baseline nor the next line", () => {
    const text = shape("H مرحبا 世界 🎉 สวัสดี");
    expect([text.heightAt(Infinity), text.baseline]).toEqual([20, shape("H").baseline]);
    const firstLetter = (text) => pixels(10, 30, (canvas) => engine.draw(canvas, text, 0, 0, 300, BLACK));
    expect(firstLetter(text)).toEqual(firstLetter(shape("H")));
  });

  test("a larger span makes only its own line taller, and each span has its colour", () => {
    const runs = [
      { length: 3, style: style() },
      { length: 1, style: style({ size: 32 }) },
    ];
    const text = shape("a\nbC", {}, runs);
    expect(text.layoutAt(200).lines.map((line) => line.rect.height)).toEqual([20, 40]);
    const red = ink(picture(engine, text, 200, [BLACK, 0xff0000ff | 0]), (r) => r > 200);
    expect(red.left).toBeGreaterThan(shape("b").maxWidth);
    expect(red.bottom).toBeCloseTo(text.layoutAt(200).lines[1].baseline, -0.5);
  });

  test.each([
    ["one two three four five six", { maxLines: 2 }, 2],
    ["one\ntwo\nthree", { maxLines: 2 }, 2],
    ["one two three four\nfive six seven eight", { maxLines: 2, wrap: false }, 2],
    ["word ".repeat(2000), { maxLines: 1 }, 1],
    ["a b c d e f g h i j k l m n o p q r s t u v w x y z", { maxLines: 3, align: "justify" }, 3],
  ])("maxLines ends in an ellipsis within the width (%#)", (content, own, count) => {
    const text = shape(content, own);
    expect([text.minWidth, text.heightAt(70)]).toEqual([0, 20 * count]);
    const last = text.layoutAt(70).lines.at(-1);
    const withoutEllipsis = shape(content.slice(last.start, last.end).trimEnd()).maxWidth;
    const lastLine = ink(pixels(200, 20, (canvas) => engine.draw(canvas, text, 0, -last.rect.y, 70, BLACK)));
    expect(lastLine.right).toBeGreaterThan(withoutEllipsis + 8);
    expect(lastLine.right).toBeLessThanOrEqual(70);
  });

  test.each([
    [{ align: "center" }, 0.5],
    [{ align: "end" }, 1],
    [{ rtl: true }, 1],
    [{ rtl: true, align: "end" }, 0],
    [{ rtl: true, align: "left" }, 0],
  ])("%j places short and wrapped lines alike", (own, share) => {
    for (const content of ["mm", "mm mmmmmmmmmmmmm"]) {
      const text = shape(content, own);
      const { rect } = text.layoutAt(200).lines[0];
      expect(rect.x).toBeCloseTo((200 - rect.width) * share, 1);
      const drawn = ink(pixels(200, 20, (canvas) => engine.draw(canvas, text, 0, 0, 200, BLACK)));
      expect(Math.abs(drawn.left - rect.x)).toBeLessThan(2);
    }
  });

  test("a text never wraps at its own maxWidth, and heightAt agrees with the layout", () => {
    const property = fc.property(mixed, fc.boolean(), fc.nat(80), fc.nat(2), (content, rtl, width, maxLines) => {
      const text = shape(content, { rtl, maxLines });
      expect(text.layoutAt(text.maxWidth).lines).toHaveLength(
        Math.min(content.split("\n").length, maxLines || Infinity),
      );
      expect(text.heightAt(width)).toBe(text.layoutAt(width).lines.length * 20);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test("invisible characters beside emoji, and justified lines with an ellipsis, don't crash Skia", () => {
  const scotland = "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
  expect(shape(`${scotland}!`).maxWidth).toBeCloseTo(shape("🎉!").maxWidth, 1);
  const unit = fc.constantFrom(..."a \t\0\u200c\u200d\u200f\u202e\ufeff\ufe0f\u20e3\u{e0067}🏽🎉שม世", scotland);
  const own = fc.record({ rtl: fc.boolean(), maxLines: fc.nat(2), align: fc.constantFrom("start", "justify") });
  const property = fc.property(fc.string({ unit, maxLength: 6 }), own, fc.nat(40), (content, own, width) => {
    const layout = shape(content, own).layoutAt(width);
    for (const offset of boundaries(content)) expect(layout.caretRect(offset).x).not.toBeNaN();
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

describe("carets", () => {
  test("a click at the right edge of שלום gives offset 0", () => {
    for (const rtl of [false, true]) {
      const text = shape("שלום", { rtl });
      const layout = text.layoutAt(text.maxWidth);
      expect(layout.positionAt(text.maxWidth, 10).offset).toBe(0);
      expect(layout.positionAt(0, 10).offset).toBe(4);
      expect(layout.caretRect(0).x).toBeCloseTo(text.maxWidth, 1);
    }
  });

  test("upstream picks the side at a wrap and where the direction changes", () => {
    const wrapped = shape("aaa bbb").layoutAt(40);
    expect([wrapped.caretRect(4, true).y, wrapped.caretRect(4).y]).toEqual([0, 20]);
    expect(wrapped.positionAt(100, 5)).toEqual({ offset: 4, upstream: true });
    const bidi = shape("abשלום").layoutAt(200);
    expect(bidi.caretRect(2, true).x).toBeCloseTo(shape("ab").maxWidth, 1);
    expect(bidi.caretRect(2).x).toBeCloseTo(bidi.width, 1);
  });

  test("a selection has a rectangle for each line and direction", () => {
    const layout = shape("abשלום\n\ncd").layoutAt(200);
    const [latin, hebrew, ...rest] = layout.rangeRects(1, 4);
    expect(rest).toEqual([]);
    expect(latin.x + latin.width).toBeCloseTo(shape("ab").maxWidth, 1);
    expect(hebrew.width).toBeCloseTo(shape("של").maxWidth, 1);
    expect(hebrew.x + hebrew.width).toBeCloseTo(layout.width, 1);
    expect(layout.rangeRects(0, 10).map((rect) => rect.y)).toEqual([0, 0, 20, 40]);
    expect(layout.rangeRects(3, 3)).toEqual([]);
  });

  test("trailing spaces and tabs move the caret", () => {
    const space = shape(" ").maxWidth;
    const ltr = shape("a  ").layoutAt(100);
    expect(ltr.caretRect(3).x - ltr.caretRect(1).x).toBeCloseTo(2 * space, 1);
    const rtl = shape("ש  ", { rtl: true }).layoutAt(100);
    expect(rtl.caretRect(1).x - rtl.caretRect(3).x).toBeCloseTo(2 * space, 1);
    const tabbed = shape("ש \t", { rtl: true }).layoutAt(100);
    expect(tabbed.caretRect(1).x).toBeCloseTo(rtl.caretRect(1).x, 1);
    expect(tabbed.caretRect(1).x - tabbed.caretRect(3).x).toBeCloseTo(5 * space, 1);
    expect(shape("\t").layoutAt(100).caretRect(1).x).toBeCloseTo(4 * space, 1);
    expect(picture(engine, shape("\ta\nb\tc")).data.equals(picture(engine, shape("    a\nb    c")).data)).toBe(true);
  });

  test("in any text, a click lands between graphemes, and a click on a caret finds that place again", () => {
    const property = fc.property(mixed, fc.boolean(), fc.integer({ min: 40, max: 200 }), (content, rtl, width) => {
      const layout = shape(content, { rtl }).layoutAt(width);
      const stops = boundaries(content);
      for (const offset of stops) {
        const caret = layout.caretRect(offset);
        expect(caret.x).toBeGreaterThan(-0.1);
        expect(caret.x).toBeLessThan(width + 0.1);
        const found = layout.positionAt(caret.x, caret.y + 1);
        expect(stops).toContain(found.offset);
        const again = layout.caretRect(found.offset, found.upstream);
        expect(again.y).toBe(caret.y);
        expect(again.x).toBeCloseTo(caret.x, 1);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

describe("vertical text", () => {
  const vertical = (text) => ink(picture(engine, shape(text, { vertical: true, size: 32 }), 100));

  test("kanji stand upright, and Latin lies on its side", () => {
    const one = vertical("一");
    expect(one.right - one.left).toBeGreaterThan(4 * (one.bottom - one.top));
    const letter = vertical("l");
    expect(letter.right - letter.left).toBeGreaterThan(4 * (letter.bottom - letter.top));
  });

  test("punctuation takes its vertical form", () => {
    expect(vertical("。").left).toBeGreaterThan(20);
    expect(vertical("。").bottom).toBeLessThan(16);
    const bar = vertical("ー");
    expect(bar.bottom - bar.top).toBeGreaterThan(4 * (bar.right - bar.left));
  });

  test("columns run from right to left", () => {
    const text = shape("一一一世", { vertical: true, size: 32 });
    expect(text.heightAt(100)).toBe(80);
    const belowFirstCell = ink(pixels(80, 60, (canvas) => engine.draw(canvas, text, 0, -40, 100, BLACK)));
    expect(belowFirstCell.left).toBeGreaterThanOrEqual(40);
    expect(ink(picture(engine, text, 100)).left).toBeLessThan(10);
  });
});
