import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { systemFonts } from "../../../host/node/system-fonts.ts";
import { collection, unpack } from "../../canvaskit-backend/fonts/build-fonts.ts";
import { makeEngine, notoFile } from "../../canvaskit-backend/text/engine-harness.ts";

const folder = mkdtempSync(join(tmpdir(), "imtsx-fonts-"));
afterAll(() => rmSync(folder, { recursive: true }));

const thai = (weight) => unpack(notoFile("noto-sans-thai", `thai-${weight}-normal.woff2`));
const inter = await unpack(new URL("../../../canvaskit-backend/assets/inter-greek-wght-italic.woff2", import.meta.url));
mkdirSync(join(folder, "deep"));
writeFileSync(join(folder, "deep/thai.ttc"), collection([await thai(400), await thai(700)]));
writeFileSync(join(folder, "inter.TTF"), inter);
writeFileSync(join(folder, "damaged.ttf"), inter.subarray(0, 400));
const fonts = systemFonts({ folders: [folder, join(folder, "missing")] });

test("each face is described from its headers, and what can't be read is left out", () => {
  expect(fonts).toMatchObject([
    { family: "Noto Sans Thai", weight: 400, stretch: 100, italic: false, index: 0, fallback: true },
    { family: "Noto Sans Thai", weight: 700, index: 1 },
    { family: "Inter", weight: [100, 900], italic: true },
  ]);
});

test("a file is read only when a text needs it", async () => {
  const { shape, reads, warnings } = await makeEngine(fonts);
  shape("Hello");
  expect(reads).toHaveLength(1);
  expect(shape("ไทย", { weight: 700 }).maxWidth).toBeGreaterThan(shape("ไทย").maxWidth);
  expect(reads.slice(1)).toEqual(["thai.ttc", "thai.ttc"]);
  expect(warnings).toEqual([]);
});
