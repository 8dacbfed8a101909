import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createElement as h, type RgbaImage, type Tag } from "imtsx";
import { compareImages, decodePng, encodePng, render } from "imtsx/testing";
import { Button, TextInput, Toggle } from "imtsx/widgets";
import type { Browser, Page } from "playwright-core";

/** Medians, in milliseconds, of one test: make the component, take its picture, read the baseline and compare. */
export interface ScreenshotTimes {
  imtsx: number;
  /** In a page that is open already. */
  playwright: number;
  /** How many times faster imtsx is. The target is 10. */
  ratio: number;
  /** In a new context and page, as Playwright's test runner gives each test. */
  playwrightIsolated: number;
  isolatedRatio: number;
}

const SIZE = { width: 400, height: 300 };
/** V8 compiles the hot parts of CanvasKit again, with optimisations, during the first renders of a process. */
const WARM_UP_RENDERS = 200;
const WARM_UP_ROUNDS = 5;
const ROWS = ["Weekly summary", "Mentions", "Product news"];
const NOTE = "Choose what we send you. You can change this at any time, and we never share your address.";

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

async function drawWithImtsx(): Promise<RgbaImage> {
  const ui = await render(Card, SIZE);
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

async function timeTest(draw: () => Promise<RgbaImage>, baseline: string): Promise<number> {
  const start = performance.now();
  const { pass } = compareImages(await draw(), decodePng(readFileSync(baseline)));
  if (!pass) throw new Error(`The picture differs from ${baseline}.`);
  return performance.now() - start;
}

function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1]!;
}

/** The median time of each way to draw, taking turns. */
async function race(draws: (() => Promise<RgbaImage>)[], rounds: number, folder: string): Promise<[number, number]> {
  const sides = draws.map((draw, index) => ({ draw, baseline: join(folder, `${index}.png`), times: [] as number[] }));
  for (const { draw, baseline } of sides) writeFileSync(baseline, encodePng(await draw()));
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (const { draw, baseline, times } of sides) times.push(await timeTest(draw, baseline));
  }
  return sides.map(({ times }) => median(times.slice(WARM_UP_ROUNDS))) as [number, number];
}

/** A warm screenshot test of a 400×300 component, against one of the like in HTML. */
export async function benchScreenshots(browser: Browser, rounds = 40): Promise<ScreenshotTimes> {
  const folder = mkdtempSync(join(tmpdir(), "imtsx-bench-"));
  const page = await browser.newPage({ viewport: SIZE });
  try {
    for (let count = 0; count < WARM_UP_RENDERS; count++) await drawWithImtsx();
    const [imtsx, playwright] = await race([drawWithImtsx, () => drawWithPlaywright(page)], rounds, folder);
    // A race of its own: starting and ending a page's process keeps the machine busy for a while.
    const [beside, playwrightIsolated] = await race([drawWithImtsx, () => drawInNewPage(browser)], rounds / 4, folder);
    return {
      imtsx,
      playwright,
      ratio: playwright / imtsx,
      playwrightIsolated,
      isolatedRatio: playwrightIsolated / beside,
    };
  } finally {
    await page.close();
    rmSync(folder, { recursive: true });
  }
}
