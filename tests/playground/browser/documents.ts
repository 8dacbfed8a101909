import { describe, expect, onTestFinished, test } from "vitest";
import { packCode } from "../../../playground/documents/link.ts";
import { examples } from "../../../playground/examples/index.ts";
import { filled, until } from "./helpers.ts";

export function documentTests(site, user) {
  describe("links and drafts", () => {
    test("a share link opens in a clean profile", async () => {
      const code = `// Grüße 😀\n${filled("blue")}`;
      await user.write(code);
      await user.button("Share").click();
      await until(() => user.notice()).toContain("copied");
      const link = await user.page.evaluate(() => navigator.clipboard.readText());
      expect(link.startsWith(`${site.url}#code=1.`)).toBe(true);

      const reader = await site.visit(new URL(link).hash);
      onTestFinished(() => reader.page.context().close());
      await reader.ready();
      expect(await reader.code()).toBe(code);
      await until(() => reader.pixel(50, 50)).toEqual([0, 0, 255]);

      for (const [fragment, message] of [
        [new URL(link).hash.slice(0, -9), "cut off"],
        ["#example=nothing", 'no example named "nothing"'],
      ]) {
        await reader.follow(fragment);
        await until(() => reader.notice()).toContain(message);
        expect([await reader.code(), reader.page.url()]).toEqual([code, link]);
      }
    });

    test("a draft survives a reload, a link, an example and a deletion that is taken back", async () => {
      const { page } = user;
      await page.evaluate(() => localStorage.clear());
      await user.follow("#example=hello");
      await until(() => user.code()).toContain("What is your name?");
      await user.write(filled("red"));
      await page.reload();
      await until(() => user.code()).toBe(filled("red"));

      await user.follow(`#code=${packCode(filled("lime"))}`);
      await until(() => user.code()).toBe(filled("lime"));
      await user.write(filled("blue"));
      await page.locator("#open-picker").click();
      await page.locator('a[href="#example=hello"]').click();
      await until(() => user.code()).toContain("What is your name?");
      await user.write(filled("yellow"));

      await page.locator("#open-picker").click();
      const drafts = page.locator(".draft");
      expect(await drafts.locator("strong").allTextContents()).toEqual([
        examples[0].title,
        "Shared code",
        examples[0].title,
      ]);
      await drafts.nth(1).getByRole("button", { name: "Delete" }).click();
      await drafts.nth(2).getByRole("button", { name: "Delete" }).click();
      await drafts.nth(2).getByRole("button", { name: "Restore" }).click();
      await drafts.nth(2).getByRole("link").click();
      await until(() => user.code()).toBe(filled("red"));

      await user.follow("");
      await until(() => user.code()).toBe(filled("yellow"));
      await page.locator("#open-picker").click();
      expect(await drafts.count()).toBe(2);
    });
  });
}
