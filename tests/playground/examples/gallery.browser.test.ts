import axe from "axe-core";
import { beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { openFixture } from "../../support/open-fixture.ts";

describeInBrowser("axe finds no violation in the gallery", () => {
  let page;
  beforeAll(async () => {
    const fixture = await openFixture(new URL("./gallery-page.ts", import.meta.url), {
      viewport: { width: 1100, height: 1400 },
      reducedMotion: "reduce",
    });
    page = fixture.page;
    await page.waitForFunction(() => window.app);
    await page.evaluate(axe.source);
    return fixture.close;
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
