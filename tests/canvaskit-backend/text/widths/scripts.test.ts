import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { defaultFonts } from "../../../../canvaskit-backend/default-fonts.ts";
import { FontSet } from "../../../../canvaskit-backend/fonts/font-set.ts";
import { TypefacePool } from "../../../../canvaskit-backend/fonts/typeface-pool.ts";
import { ParagraphFactory } from "../../../../canvaskit-backend/text/paragraph-factory.ts";
import { TABLE_BYTES, WidthTables } from "../../../../canvaskit-backend/text/widths/width-tables.ts";
import { fontsource } from "../../../../host/node/fontsource.ts";
import { kit, makeEngine, style, worldFonts } from "../engine-harness.ts";
import { countParagraphs, expectShapersWidths, randomTexts, warmEngine } from "./against-shaper.ts";

const family = (name) => [fontsource(name, { family: "Own" }), { families: ["Own"] }];
const SETUPS = {
  Inter: [[], {}],
  "italic Inter": [[], { size: 13.3, weight: 650, italic: true }],
  "Inter with features": [[], { features: { tnum: 1, frac: 1 } }],
  "JetBrains Mono": family("@fontsource-variable/jetbrains-mono"),
  "Noto Sans JP": family("@fontsource/noto-sans-jp"),
  "Noto Sans Arabic": family("@fontsource/noto-sans-arabic"),
  fallbacks: [worldFonts, {}],
  "fallbacks from right to left": [worldFonts, { rtl: true }],
};

test.each([
  ["Inter", "A V T o r 1 ,"],
  ["Inter", "0 1 x a : A"],
  ["Inter", "( ) a A 1"],
  ["Inter", "- > a A 1"],
  ["Inter", "$ % . 1 \u00a0 ” a"],
  ["italic Inter", "Г д о Τ ό ệ a"],
  ["Inter with features", "1 2 / a ."],
  ["JetBrains Mono", "= > . w a 1"],
  ["Noto Sans JP", "f i l T o 1"],
  ["Noto Sans JP", "東 の ト ッ ー 。 T"],
  ["Noto Sans Arabic", "ل ا ب \u0651 1 ،"],
  ["fallbacks", "京 く ょ 「 」 \u3000 1"],
  ["fallbacks", "لا أ بس 1 . A"],
  ["fallbacks", "א ת V 1 , !"],
  ["fallbacks", "कि र्म ष । 1"],
  ["fallbacks from right to left", "א ל A V 1 : ?"],
  ["fallbacks from right to left", "الله بَ A 1 /"],
])("a table gives the shaper's widths in %s for %s", async (setup, parts) => {
  const made = await warmEngine(...SETUPS[setup]);
  const fromTable = expectShapersWidths(made, randomTexts([...parts.split(" "), " "], 500));
  expect(fromTable.length).toBeGreaterThan(40);
  expect(made.warnings).toEqual([]);
  made.engine.dispose();
});

test.each([
  ["Inter", "Annual|budget,|(draft)|Wi-Fi|12:30|4.5 ms"],
  ["Inter", "Годовой|отчёт|счёт|Ελλάδα"],
  ["Noto Sans JP", "office|waffle|Travel|AV"],
  ["JetBrains Mono", "a.b|x => y|www|0xff"],
  ["fallbacks", "予算の|エクスポート|請求書、|山田\u3000太郎|しょっちゅう"],
  ["fallbacks", "ميزانية|سنوية|تقرير|لا"],
  ["fallbacks from right to left", "תקציב|שנתי|Plan|דוח"],
  ["fallbacks", "वार्षिक|बजट|रिपोर्ट"],
])("in %s, few of 1,000 new rows of %s need a paragraph", async (setup, list) => {
  const made = await warmEngine(...SETUPS[setup]);
  const words = list.split("|");
  const row = (count) => `${words[count % words.length]} ${words[(count >> 3) % words.length]} ${count}`;
  const shapeRows = (from) => {
    for (let count = from; count < from + 1000; count++) made.engine.shape(row(count), made.textStyle);
  };
  expect(countParagraphs(() => shapeRows(0))).toBeLessThan(250);
  expect(countParagraphs(() => shapeRows(1000))).toBeLessThan(20);
  made.engine.dispose();
});

test("a table learns what comes only at the end of wide texts, and rounds their widths as Skia does", async () => {
  const made = await warmEngine([], { size: 13.3 });
  const texts = Array.from({ length: 400 }, (_, count) => `${"Some words и слова ".repeat(5)}at last ${count * 7}`);
  expect(expectShapersWidths(made, texts).length).toBeGreaterThan(250);
});

test.each([{ letterSpacing: 3 }, { size: 15 }, { weight: 700 }, { features: { tnum: 1 } }, { rtl: true }])(
  "what was learned of plain text doesn't answer for %j",
  async (own) => {
    const made = await warmEngine();
    const texts = randomTexts([..."AV1. "], 400);
    expectShapersWidths(made, texts);
    expectShapersWidths({ ...made, textStyle: style({ size: 14, ...own }) }, texts);
  },
);

test("a table neither hides a missing character nor keeps the widths of a font's stand-in", async () => {
  const made = await warmEngine([], {}, { later: true });
  const texts = randomTexts([..."жш a"], 300);
  for (const text of [...texts, "a中", "中a"]) made.engine.shape(text, made.textStyle);
  expect(made.warnings).toEqual([expect.stringContaining('No font has "中"')]);
  await Promise.all(made.loads);
  const fresh = await makeEngine();
  const widths = ({ engine }) => texts.map((text) => engine.shape(text, made.textStyle).maxWidth);
  expect(widths(made)).toEqual(widths(fresh));
});

test("tables start anew when they are full", async () => {
  const pool = TypefacePool.of(kit);
  const fonts = new FontSet(pool, { readFile: readFileSync, defaultFonts, fonts: worldFonts }, {}, () => {});
  const tables = new WidthTables(kit, new ParagraphFactory(kit, pool, fonts), fonts);
  const textStyle = style();
  const table = () => tables.get("key", textStyle);
  const letters = [..."بتثجحخسشصض"];
  const first = table();
  let peak = 0;
  for (let count = 0; count < 50_000 && table() === first; count++) {
    first.measure(
      String(count)
        .replace(/\d/g, (digit) => letters[digit])
        .padEnd(200, "م"),
      false,
    );
    peak = Math.max(peak, tables.bytes);
  }
  expect(table() === first).toBe(false);
  expect(peak).toBeLessThan(TABLE_BYTES + 2000);
  expect(tables.bytes).toBeLessThan(TABLE_BYTES / 100);
});
