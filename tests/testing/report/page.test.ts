import axe from "axe-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { encodePng } from "../../../core/image/png-encode.ts";
import { decodePng } from "../../../testing/images/decode.ts";
import { parseReport, renderReport } from "../../../testing/report/page.ts";
import { launchChromium } from "../../support/chromium.ts";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { pixelAt } from "../../support/pixel-at.ts";
import { BLACK, picture } from "../images/pictures.ts";

const HAVE = [200, 0, 0, 255];
const WANT = [0, 0, 200, 255];
const MARKUP = `</script><img src=x onerror="alert(1)"> &amp; '$&' <article data-entry="`;
const png = (color) => Buffer.from(encodePng(picture(300, 100, color)));
const entries = [
  {
    testFile: "a.test.ts",
    project: "",
    name: "card",
    test: "Card > is red",
    summary: "30000 pixels differ",
    images: { actual: png(HAVE), expected: png(WANT), delta: png(BLACK) },
  },
  {
    testFile: `b${MARKUP}`,
    project: MARKUP,
    name: MARKUP,
    test: MARKUP,
    summary: MARKUP,
    images: { actual: png(HAVE) },
  },
];

test("a report can be read back whole, and one that is cut short is refused", () => {
  expect(parseReport(renderReport(entries))).toEqual(entries);
  expect(() => parseReport(renderReport(entries).slice(0, -100))).toThrow("cut short");
});

describeInBrowser("the report", () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function open(options) {
    const page = await browser.newPage(options);
    await page.setContent(renderReport(entries));
    return page;
  }

  /** The colours that show a quarter and three quarters across the first image. */
  async function shown(page) {
    const image = decodePng(await page.screenshot({ clip: await page.locator(".pane").first().boundingBox() }));
    return [pixelAt(image, 75, 20), pixelAt(image, 225, 20)];
  }

  test("shows names as text and all images, even without scripts", async () => {
    const page = await open({ javaScriptEnabled: false });
    expect(await page.locator("h2").allTextContents()).toEqual(["Card > is red", MARKUP]);
    expect(await page.locator("img:visible").count()).toBe(4);
    expect(await page.locator("[src]:not([src^='data:']), link").count()).toBe(0);
  });

  test("wipes, blinks, zooms and filters by keyboard", async () => {
    const page = await open();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press("2");
    expect(await shown(page)).toEqual([HAVE, WANT]);
    await press("j", "Home");
    expect(await shown(page)).toEqual([WANT, WANT]);

    await press("3");
    await page.locator(".pair .expected").waitFor({ state: "visible" });
    await page.locator(".pair .actual").waitFor({ state: "visible" });
    await press("b");
    const [first] = await shown(page);
    await press("b");
    expect([first, (await shown(page))[0]].sort()).toEqual([WANT, HAVE]);

    await press("z", "z");
    expect((await page.locator("img").first().boundingBox()).width).toBe(600);
    await press("/", ..."is red");
    expect(await page.locator("article:visible").count()).toBe(1);
  });

  test.each(["light", "dark"])("has no accessibility faults in %s colours", async (colorScheme) => {
    const page = await open({ colorScheme });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate("axe.run()");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
});
