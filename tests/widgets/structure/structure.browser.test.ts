import axe from "axe-core";
import { beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { openFixture } from "../../support/open-fixture.ts";

describeInBrowser("structure, plots and dragging in Chromium", () => {
  let page;

  beforeAll(async () => {
    const fixture = await openFixture(new URL("sheets-page.tsx", import.meta.url), { reducedMotion: "reduce" });
    page = fixture.page;
    await page.addScriptTag({ content: axe.source });
    return fixture.close;
  }, 120_000);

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
