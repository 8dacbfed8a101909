import { beforeAll, describe, expect, test } from "vitest";
import { filled, until } from "./helpers.ts";

function blockStorage() {
  Object.defineProperty(window, "localStorage", {
    get() {
      throw new DOMException("Denied", "SecurityError");
    },
  });
}

export function phoneTests(site) {
  describe("on a phone with storage blocked, from a cut-off link", () => {
    let user;
    let resumeWasm;
    beforeAll(async () => {
      resumeWasm = site.stall(/\.wasm$/);
      const phone = { viewport: { width: 360, height: 640 }, hasTouch: true };
      user = await site.visit("#code=1.eNo", phone, (page) => page.addInitScript(blockStorage));
      return () => user.page.context().close();
    });

    test("the link gets a message, a bar shows the Wasm loading, and the first example runs", async () => {
      await until(() => user.notice()).toContain("cut off");
      await user.button("Dismiss").tap();
      await until(() => user.page.getByRole("progressbar").evaluate(({ value }) => value)).toBeCloseTo(0.5);
      resumeWasm();
      await user.preview.getByRole("button", { name: "Greet" }).tap();
      await user.preview.getByText(/^Hello, /).waitFor();
    });

    test("every control is in reach", async () => {
      const overflowing = await user.page
        .locator("header button, main button, select, #tabs button")
        .evaluateAll((all) => all.filter((one) => one.getBoundingClientRect().right > innerWidth).map(({ id }) => id));
      expect(overflowing).toEqual([]);
    });

    test("editing goes on, and a draft lasts as long as the page", async () => {
      await user.button("Code").tap();
      await user.run(filled("red"));
      expect(await user.notice()).toContain("storage is full or blocked");
      await user.button("Preview").tap();
      await until(() => user.pixel(50, 300)).toEqual([255, 0, 0]);

      await user.button("Code").tap();
      await user.follow("#example=hello");
      await until(() => user.code()).toContain("What is your name?");
      await user.page.goBack();
      await until(() => user.code()).toBe(filled("red"));
    });
  });
}
