import axe from "axe-core";
import { decode } from "fast-png";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { filled, until } from "./helpers.ts";

async function violations(page) {
  await page.evaluate(axe.source);
  // axe takes each link to a fragment that is scrolled out of view for a skip link. These are addresses.
  const options = { iframes: false, rules: { "skip-link": { enabled: false } } };
  const { violations } = await page.evaluate((options) => globalThis.axe.run(options), options);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

export function controlTests(user) {
  describe("the controls", () => {
    test("size, pixel ratio and theme reach the app and its PNG", async () => {
      await user.run(`import { environment } from "imtsx";
        export default () => <text>{["width", "height", "scale", "dark"].map((name) => environment()[name]).join()}</text>;`);
      await user.page.getByLabel("Size").selectOption("Tablet");
      await user.page.getByLabel("Pixel ratio").selectOption("1.5×");
      await user.button("Dark preview").click();
      await user.preview.getByText("768,1024,1.5,true").waitFor();
      const { width, height, data } = decode(await user.download("Save as PNG"));
      expect([width, height, ...data.subarray(-4, -1)]).toEqual([1152, 1536, 0x14, 0x16, 0x1a]);

      await user.page.getByLabel("Size").selectOption("Fill");
      await user.page.getByLabel("Pixel ratio").selectOption("");
      await user.button("Dark preview").click();
      await user.preview.getByText(/,1,false$/).waitFor();
    });

    test("the inspector leads from a box to its line, and frame times show", async () => {
      await user.run(`\n\n${filled("red")}\n\n`);
      await user.button("Inspector").click();
      await user.preview.getByRole("button", { name: /^Pick/ }).click();
      await user.page.locator("#window").click({ position: { x: 20, y: 20 } });
      await until(() => user.page.locator(".cm-lineNumbers .cm-activeLineGutter").textContent()).toBe("3");
      await user.button("Frame times").click();
      await user.preview.getByRole("button", { name: "Pause" }).waitFor();
      for (const name of ["Inspector", "Frame times"]) await user.button(name).click();
    });

    test("Download gives a project around the code", async () => {
      await user.run(filled("red"));
      const files = unzipSync(await user.download("Download"));
      expect(strFromU8(files["imtsx-app/src/app.tsx"])).toBe(filled("red"));
      expect(JSON.parse(strFromU8(files["imtsx-app/package.json"])).dependencies).toEqual({
        imtsx: expect.stringMatching(/^\^\d/),
      });
    });

    test("the keyboard gets out of the editor, moves the splitter and opens an example", async () => {
      const { keyboard } = user.page;
      await user.editor.focus();
      for (const key of ["Escape", "Tab", "Home"]) await keyboard.press(key);
      expect((await user.page.locator("#code").boundingBox()).width).toBe(user.page.viewportSize().width / 4);
      await user.page.locator("#open-picker").press("Enter");
      await user.page.locator('a[href="#example=hello"]').press("Enter");
      await until(() => user.code()).toContain("What is your name?");
    });

    test("New opens a blank view, and Back returns", async () => {
      await user.run(filled("red"));
      await user.page.locator("#open-picker").click();
      await user.page.getByRole("link", { name: "New", exact: true }).click();
      await user.preview.getByText("Hello", { exact: true }).waitFor();
      await user.page.goBack();
      await until(() => user.code()).toBe(filled("red"));
    });

    test("axe finds no fault, in light and in dark", async () => {
      await user.run('console.log(1);\nconsole.warn("2");\n// 3\nthrow <box a="b" />;');
      expect(await violations(user.page)).toEqual([]);
      await user.button("Dark page").click();
      await user.page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
      expect(await user.page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe("rgb(16, 18, 22)");
      expect(await violations(user.page)).toEqual([]);
      await user.page.locator("#open-picker").click();
      expect(await violations(user.page)).toEqual([]);
    });
  });
}
