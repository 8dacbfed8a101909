import axe from "axe-core";
import { beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { openFixture } from "../../support/open-fixture.ts";

describeInBrowser("overlays and pickers in a browser", () => {
  let page;
  beforeAll(async () => {
    const fixture = await openFixture(new URL("./page.ts", import.meta.url), {
      viewport: { width: 600, height: 400 },
      reducedMotion: "reduce",
    });
    page = fixture.page;
    page.setDefaultTimeout(15_000);
    await page.waitForFunction(() => window.app);
    await page.evaluate(axe.source);
    return fixture.close;
  });

  const find = (role, name) => page.getByRole(role, { name, exact: true });
  async function expectNoViolation(shown) {
    await shown.waitFor();
    const { violations } = await page.evaluate(() => {
      // Layers stand at the mirror's root, outside the page's landmarks. The rule about that excuses only dialogs.
      const regionMatcher = "[role=dialog], [role=menu], [role=listbox], [role=tooltip]";
      return window.axe.run({ checks: { region: { options: { regionMatcher } } } });
    });
    expect(
      violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html.replace(/style=".*?"/g, "").slice(0, 200))]),
    ).toEqual([]);
  }

  test("axe finds no violation in any of them, but that open ones lie outside landmarks", async () => {
    await expectNoViolation(find("menubar"));
    await find("button", "More").hover();
    await expectNoViolation(find("tooltip"));

    await find("menuitem", "File").click();
    await find("menuitem", "View").click();
    await expectNoViolation(find("menu", "View"));
    await find("menuitem", "Notify").click();

    await find("combobox", "Select").click();
    await expectNoViolation(find("listbox", "Select"));
    await find("option", "Kiwi").last().click();

    await find("button", "Choose date").click();
    await expectNoViolation(find("grid"));
    await page.keyboard.press("Enter");

    await find("button", "Modal").click();
    await page.keyboard.type("li");
    await expectNoViolation(find("listbox", "In modal"));
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    expect(await page.evaluate(() => state)).toMatchObject({ fruit: "Lime", date: "2026-03-11", modal: false });
  });

  test("a context menu keeps the browser's own away, and takes the real focus", async () => {
    await page.evaluate(() => addEventListener("contextmenu", (event) => (window.prevented = event.defaultPrevented)));
    await page.mouse.click(500, 50, { button: "right" });
    await page.keyboard.press("ArrowDown");
    await find("menuitem", "Notify").and(page.locator(":focus")).waitFor();
    expect(await page.evaluate(() => [window.prevented, app.warnings])).toEqual([true, []]);
  });
});
