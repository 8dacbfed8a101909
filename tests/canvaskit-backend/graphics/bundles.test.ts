import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadFont } from "imtsx/graphics";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../support/chromium.ts";
import { chunksOf } from "../../support/chunks.ts";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { serveFixture } from "../../support/fixture-site.ts";
import { ROOT, run } from "../../support/package.ts";
import { MONO } from "./support.ts";

const FONT_LIBRARIES = /opentype\.js|woff-lib/;
const here = (name) => new URL(name, import.meta.url);

test("an app that doesn't import the entry has none of it, and one that does gets the font libraries on demand", async () => {
  const app = await chunksOf(
    'import * as a from "imtsx"; import * as b from "imtsx/browser"; import * as c from "imtsx/widgets"; console.log(a, b, c);',
  );
  expect(app.filter(({ modules }) => FONT_LIBRARIES.test(modules) || modules.includes("backend/graphics/"))).toEqual(
    [],
  );
  const tool = await chunksOf('import { loadFont } from "imtsx/graphics"; loadFont("a.ttf");');
  expect(tool.filter(({ modules }) => FONT_LIBRARIES.test(modules)).map(({ isEntry }) => isEntry)).toEqual([
    false,
    false,
  ]);
});

test("the entry's types reach no other package", () => {
  const files = new Set([here("../../../canvaskit-backend/graphics/index.ts").href]);
  const packages = [];
  for (const file of files) {
    const { outputText } = ts.transpileDeclaration(readFileSync(new URL(file), "utf8"), {});
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      if (fileName.startsWith(".")) files.add(new URL(fileName, file).href);
      else packages.push(`${fileName} in ${file}`);
    }
  }
  expect(files.size).toBeGreaterThan(10);
  expect(packages).toEqual([]);
});

test("a font that is let go is freed, and a face keeps it", async () => {
  const args = ["scripts/run-bundled.js", fileURLToPath(here("freeing-script.ts")), MONO];
  const { alive, gone, filesKept } = JSON.parse(
    await run(ROOT, process.execPath, args, { NODE_OPTIONS: "--expose-gc" }),
  );
  expect(alive).toEqual({ typefaces: 1, masks: 8, measures: true });
  expect(gone).toEqual({ typefaces: 0, masks: 0 });
  // Of 16 more fonts. What is left is gaps in the heap.
  expect(filesKept).toBeLessThan(4);
});

describeInBrowser("in a browser", () => {
  test("it works without an app, and shares CanvasKit with one that comes later", async () => {
    const site = await serveFixture(here("graphics-page.ts"), { files: { "/mono.woff2": readFileSync(MONO) } });
    const browser = await launchChromium();
    onTestFinished(() => browser.close().then(site.close));
    const page = await browser.newPage();
    const wasmRequests = [];
    page.on("request", (request) => request.url().endsWith(".wasm") && wasmRequests.push(request.url()));
    await page.goto(site.url);
    const mono = (await loadFont(MONO)).face({ size: 20 });
    expect(await page.evaluate("window.result")).toEqual({
      family: "Inter",
      mask: [...mono.mask("g").data],
      bounds: mono.bounds("g"),
      pixel: [0, 128, 128, 255],
      missing: 'Could not load the font "/none.ttf": the server answered with status 404.',
      text: ["Hello"],
    });
    expect(wasmRequests).toHaveLength(1);
  });
});
