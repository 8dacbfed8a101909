import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createElement as h, type RgbaImage, type Tag } from "imtsx";
import { compareImages, decodePng, encodePng, render, type RenderOptions } from "imtsx/testing";
import { Button, TextInput, Toggle } from "imtsx/widgets";
import type { Browser, Page } from "playwright-core";
import { launchChromium } from "../tests/support/chromium.ts";
import { interleave, type Finding, type Sampler } from "./measure.ts";

const SIZE = { width: 400, height: 300 };
/** V8 compiles the hot parts of CanvasKit again, with optimisations, during the first renders of a process. */
const WARM_UP_RENDERS = 200;
const ROWS = ["Weekly summary", "Mentions", "Product news"];
const NOTE = "Choose what we send you. You can change this at any time, and we never share your address.";

/** An app with a font of its own shapes all its text anew, as does one whose texts no earlier test had. */
const NOTHING_SHAPED: RenderOptions = { fonts: [{ family: "Unused", src: "unused.ttf", fallback: true }] };

function Card(): Tag {
  return h(
    "box",
    { grow: true, expand: true, pad: 20, gap: 10, bg: "#f3f4f6" },
    h("text", { size: 18, weight: "bold" }, "Notifications"),
    h("text", null, NOTE),
    h(TextInput, { label: "Email", bind: { value: "ada@example.com" } }),
    ROWS.map((label, index) => h(Toggle, { label, bind: { value: index !== 1 } })),
    h("box", { row: true, gap: 10 }, h(Button, { variant: "primary" }, "Save"), h(Button, null, "Cancel")),
  );
}

const HTML = `<body style="margin:0;height:260px;padding:20px;background:#f3f4f6;font:14px/1.4 sans-serif;
    display:flex;flex-direction:column;gap:10px;align-items:start">
  <b style="font-size:18px">Notifications</b>
  <div>${NOTE}</div>
  <label>Email <input value="ada@example.com"></label>
  ${ROWS.map((label, index) => `<label><input type="checkbox" ${index !== 1 ? "checked" : ""}> ${label}</label>`).join("")}
  <div><button>Save</button> <button>Cancel</button></div>
</body>`;

async function drawWithImtsx(options?: RenderOptions): Promise<RgbaImage> {
  const ui = await render(Card, { ...SIZE, ...options });
  const image = ui.image();
  ui.dispose();
  return image;
}

/** One screenshot, where `toHaveScreenshot` can take several. */
async function drawWithPlaywright(page: Page): Promise<RgbaImage> {
  await page.setContent(HTML);
  return decodePng(await page.screenshot());
}

async function drawInNewPage(browser: Browser): Promise<RgbaImage> {
  const page = await browser.newPage({ viewport: SIZE });
  try {
    return await drawWithPlaywright(page);
  } finally {
    await page.close();
  }
}

/** Writes a baseline, and gives a function that times one test: draw, read the baseline and compare. */
async function testOf(draw: () => Promise<RgbaImage>, baseline: string): Promise<Sampler> {
  writeFileSync(baseline, encodePng(await draw()));
  return async () => {
    const start = performance.now();
    const { pass } = compareImages(await draw(), decodePng(readFileSync(baseline)));
    if (!pass) throw new Error(`The picture differs from ${baseline}.`);
    return performance.now() - start;
  };
}

/** A warm screenshot test of a 400×300 component, against one of the like in HTML. */
export async function screenshotTests(): Promise<Finding[]> {
  const browser = await launchChromium();
  const folder = mkdtempSync(join(tmpdir(), "imtsx-bench-"));
  try {
    const warm = await testOf(drawWithImtsx, join(folder, "imtsx.png"));
    const unshaped = await testOf(() => drawWithImtsx(NOTHING_SHAPED), join(folder, "imtsx.png"));
    for (let count = 0; count < WARM_UP_RENDERS; count++) for (const ours of [warm, unshaped]) await ours();
    const race = async (
      ours: Sampler,
      name: string,
      draw: () => Promise<RgbaImage>,
      rounds: number,
    ): Promise<Finding> => {
      const times = await interleave(rounds, { ours, theirs: await testOf(draw, join(folder, "html.png")) });
      const finding = { unit: "ms", figure: times.ours, against: { name, ...times.theirs } };
      if (ours === unshaped) return { scene: "the same, with no text shaped before", ...finding };
      return { scene: "a screenshot test, 400×300", ...finding, target: 0.1 };
    };
    const page = await browser.newPage({ viewport: SIZE });
    const inOpenPage = ["Playwright, in an open page", () => drawWithPlaywright(page), 40] as const;
    return [
      await race(warm, ...inOpenPage),
      await race(unshaped, ...inOpenPage),
      // Playwright's test runner gives each test a new context and page.
      await race(warm, "Playwright, in a new page", () => drawInNewPage(browser), 10),
    ];
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
