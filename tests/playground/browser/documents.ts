import { describe, expect, onTestFinished, test } from "vitest";
import { packCode } from "../../../playground/documents/link.ts";
import { examples } from "../../../playground/examples/index.ts";
import { filled, until } from "./helpers.ts";

export function documentTests(site) {
  /** Waits for the code to open, and not for it to run. */
  async function visit(...args) {
    const user = await site.visit(...args);
    onTestFinished(() => user.page.context().close());
    await user.page.locator("#summary:not(:empty)").waitFor();
    return user;
  }

  describe("links and drafts", () => {
    test("a share link opens in a clean profile", async () => {
      const code = `// Grüße 😀\n${filled("blue")}`;
      const author = await visit("", { permissions: ["clipboard-read", "clipboard-write"] });
      await author.write(code);
      await author.button("Share").click();
      await until(() => author.notice()).toContain("copied");
      const link = await author.page.evaluate(() => navigator.clipboard.readText());
      expect(link.startsWith(`${site.url}#code=1.`)).toBe(true);
      await author.page.close();

      const reader = await visit(new URL(link).hash);
      expect(await reader.code()).toBe(code);
      await reader.ready();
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
      const user = await visit();
      const { page } = user;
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

      await page.goto(site.url);
      await until(() => user.code()).toBe(filled("yellow"));
      await page.locator("#open-picker").click();
      expect(await drafts.count()).toBe(2);
    });

    test("with storage blocked, a bad link says so and editing goes on", async () => {
      const user = await visit("#code=1.eNo", {}, async (page) => {
        await page.addInitScript(() =>
          Object.defineProperty(window, "localStorage", {
            get() {
              throw new DOMException("Denied", "SecurityError");
            },
          }),
        );
      });
      expect(await user.notice()).toContain("cut off");
      await user.run(filled("red"));
      expect(await user.notice()).toContain("storage is full or blocked");
      await until(() => user.pixel(50, 300)).toEqual([255, 0, 0]);

      await user.follow("#example=hello");
      await until(() => user.code()).toContain("What is your name?");
      await user.page.goBack();
      await until(() => user.code()).toBe(filled("red"));
    });
  });
}
