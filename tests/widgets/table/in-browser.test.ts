import axe from "axe-core";
import { beforeAll, expect, test } from "vitest";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { swipe } from "../../support/devtools-input.ts";
import { openFixture } from "../../support/open-fixture.ts";

describeInBrowser("a Table and a VirtualList in Chromium", () => {
  const slow = { timeout: 60_000 };
  let page;

  beforeAll(async () => {
    const fixture = await openFixture(new URL("page.tsx", import.meta.url), {
      hasTouch: true,
      viewport: { width: 500, height: 450 },
    });
    page = fixture.page;
    await page.waitForFunction("window.cells");
    return fixture.close;
  }, 120_000);

  test("real keys edit cells, and axe-core finds no violation on the way", slow, async () => {
    for (const key of ["Tab", "ArrowRight", "4", "2", "Enter", "x"]) await page.keyboard.press(key);
    await page.getByRole("gridcell", { name: "42" }).waitFor();
    await page.evaluate(axe.source);
    const { passes, violations } = await page.evaluate("axe.run('main')");
    expect(passes.map(({ id }) => id)).toContain("aria-required-children");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    await page.keyboard.press("Enter");
    expect(await page.evaluate("Object.fromEntries(cells)")).toEqual({ A0: "42", A1: "x" });
  });

  test("a finger, the keys and the thumb move the list, and not the page", slow, async () => {
    const topLine = () => page.evaluate("Number(app.text().find((text) => text.startsWith('Line')).slice(5))");
    await swipe(await page.context().newCDPSession(page), [200, 380], [0, -120]);
    await expect.poll(topLine, slow).toBeGreaterThan(2);
    await page.mouse.click(200, 300);
    await page.keyboard.press("End");
    await expect.poll(topLine, slow).toBeGreaterThan(99_999_980);
    await page.mouse.move(394, 390);
    await page.mouse.down();
    await page.mouse.move(480, 5);
    await page.mouse.up();
    await expect.poll(topLine, slow).toBe(0);
    expect(await page.evaluate("[scrollY, app.warnings]")).toEqual([0, []]);
  });
});
