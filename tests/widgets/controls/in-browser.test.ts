import axe from "axe-core";
import { beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { openFixture } from "../../support/open-fixture.ts";

describeInBrowser("controls in Chromium", () => {
  let page;

  beforeAll(async () => {
    const fixture = await openFixture(new URL("sheets-page.tsx", import.meta.url), { reducedMotion: "reduce" });
    page = fixture.page;
    await page.waitForFunction("window.show");
    await page.evaluate(axe.source);
    return fixture.close;
  }, 120_000);

  async function violations() {
    const results = await page.evaluate("axe.run('main')");
    expect(results.passes.length).toBeGreaterThan(3);
    return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }

  test.for(["buttons", "choices", "numbers", "colors", "forms", "display"])(
    "axe-core finds no violation in the sheet of %s",
    { timeout: 30_000 },
    async (name) => {
      await page.evaluate(`show("${name}")`);
      expect(await violations()).toEqual([]);
    },
  );

  test("real keys and a real file dialog reach the values", { timeout: 60_000 }, async () => {
    await page.evaluate('show("live")');
    await page.getByRole("spinbutton", { name: "Count" }).focus();
    for (const key of ["Enter", "4", "2", "Enter", "ArrowUp", "Tab", "Enter", "Home"]) await page.keyboard.press(key);
    await page.getByRole("dialog", { name: "Ink" }).waitFor();
    expect(await violations()).toEqual([]);
    // Playwright needs a moment to start catching dialogs.
    const opening = page.waitForEvent("filechooser");
    for (const key of ["Escape", "Tab"]) await page.keyboard.press(key);
    await page.keyboard.press("Enter");
    const chooser = await opening;
    await chooser.setFiles({ name: "a.log", mimeType: "text/plain", buffer: Buffer.from("started") });
    await page.getByRole("button", { name: "Clear Log" }).waitFor();
    expect(await page.evaluate("Promise.all([live.count, live.ink, live.files[0].text()])")).toEqual([
      43,
      "#ffffff",
      "started",
    ]);
  });
});
