import axe from "axe-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../support/chromium.ts";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { serveFixture } from "../../support/fixture-site.ts";

describeInBrowser("axe finds no violation in the gallery", () => {
  let site, browser, page;
  beforeAll(async () => {
    [site, browser] = await Promise.all([
      serveFixture(new URL("./gallery-page.ts", import.meta.url)),
      launchChromium(),
    ]);
    page = await browser.newPage({ viewport: { width: 1100, height: 1400 }, reducedMotion: "reduce" });
    await page.goto(site.url);
    await page.waitForFunction(() => window.app);
    await page.evaluate(axe.source);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  const find = (role, name) => page.getByRole(role, { name, exact: true });
  async function violationsWith(shown) {
    await shown.waitFor();
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
    return violations.map(({ id, nodes }) => [
      id,
      nodes.map(({ html }) => html.replace(/style=".*?"/g, "").slice(0, 200)),
    ]);
  }

  test("as it opens", async () => {
    expect(await violationsWith(find("heading", "Overlays"))).toEqual([]);
  });

  test("with a window, a toast and a modal", async () => {
    await find("button", "Window").click();
    await find("button", "Share").press("Enter");
    expect(await violationsWith(page.getByText("Shared"))).toEqual([]);
    await find("button", "Modal").click();
    expect(await violationsWith(find("dialog", "Delete the draft?"))).toEqual([]);
    expect(await page.evaluate(() => app.warnings)).toEqual([]);
  });
});
