import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { Language } from "../../../playground/compiler/language.ts";
import { examples } from "../../../playground/examples/index.ts";
import { ROOT } from "../../support/package.ts";
import { until } from "./helpers.ts";

const FOLDER = join(ROOT, "playground/examples");

export function exampleTests(site, user) {
  describe("the examples", () => {
    let language;
    beforeAll(() => {
      const runtime = join(site.folder, "runtime");
      const declarations = readdirSync(runtime).find((file) => file.startsWith("declarations"));
      language = new Language(JSON.parse(readFileSync(join(runtime, declarations), "utf8")));
    });

    test("the picker has them all", async () => {
      await user.page.locator("#open-picker").click();
      const links = await user.page.locator('a[href^="#example="]').evaluateAll((all) => all.map(({ hash }) => hash));
      await until(() =>
        user.page
          .locator(".card img")
          .first()
          .evaluate(({ naturalWidth }) => naturalWidth),
      ).toBe(480);
      await user.button("Close").click();
      const files = readdirSync(FOLDER).filter((file) => file.endsWith(".tsx"));
      expect(links.sort()).toEqual(files.map((file) => `#example=${file.replace(".tsx", "")}`).sort());
    });

    test.each(examples)("$file runs with no error or warning, and has no type error", async ({ file, title }) => {
      await user.follow(`#example=${file.replace(".tsx", "")}`);
      expect(language.about(readFileSync(join(FOLDER, file), "utf8")).problems()).toEqual([]);
      await until(() => user.page.title()).toBe(`${title} · imtsx playground`);
      await user.ready();
      // Fonts and images come after the first frame, and so do their warnings.
      const frame = user.page.frames()[1];
      await frame.waitForFunction(() => (imtsxApp.frame(), imtsxApp.runtime.scheduler.loads.size === 0));
      const { warnings, paints } = await frame.evaluate(() => ({ ...imtsxApp.stats, warnings: imtsxApp.warnings }));
      expect(paints).toBeGreaterThan(0);
      expect([await user.problem(), warnings]).toEqual(["", []]);
      expect(await user.page.locator("#console-lines .line:not(.log)").allTextContents()).toEqual([]);
    });
  });
}
