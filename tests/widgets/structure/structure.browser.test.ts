import axe from "axe-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../support/chromium.ts";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { serveFixture } from "../../support/fixture-site.ts";

describeInBrowser("structure, plots and dragging in Chromium", () => {
  let site, browser, page;

  beforeAll(async () => {
    site = await serveFixture(new URL("sheets-page.tsx", import.meta.url));
    browser = await launchChromium();
    page = await browser.newPage({ reducedMotion: "reduce" });
    await page.goto(site.url);
    await page.addScriptTag({ content: axe.source });
  }, 120_000);
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  test.for([
    ["sections", "tabpanel"],
    ["panes", "treeitem"],
    ["windows", "dialog"],
    ["plots", "slider"],
    ["dragging", "listitem"],
  ])("axe-core finds no violation in the sheet of %s", { timeout: 30_000 }, async ([name, role]) => {
    await page.evaluate(`show("${name}")`);
    await page.getByRole(role).first().waitFor({ state: "attached" });
    const { violations } = await page.evaluate("axe.run('main')");
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  });

  test("a real mouse and real keys reorder a list", { timeout: 60_000 }, async () => {
    await page.evaluate('show("list")');
    const { x, y } = await page.getByRole("button", { name: "Move a" }).boundingBox();
    await page.mouse.move(x + 100, y + 10);
    await page.mouse.down();
    await page.mouse.move(x + 100, y + 85, { steps: 4 });
    await page.mouse.up();
    expect(await page.evaluate("list.steps")).toEqual(["b", "c", "a"]);
    for (const key of ["Space", "ArrowUp", "Space"]) await page.keyboard.press(key);
    expect(await page.evaluate("list.steps")).toEqual(["b", "a", "c"]);
    await page.getByText("Dropped a at position 2 of 3.").waitFor({ state: "attached" });
  });
});
