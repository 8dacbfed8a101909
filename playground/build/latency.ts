// Measures the time from a key in the editor to the new picture, the pause that the page waits for included.
// node scripts/run-bundled.js playground/build/latency.ts
import type { Page } from "playwright-core";
import { examples } from "../examples/index.ts";
import { openExample, withSite } from "./with-site.ts";

const MEASURED = ["hello.tsx", "cells.tsx", "gallery.tsx"];
const EDITS = 15;
/** Lets the type check of one edit end before the next. */
const REST_MS = 700;

/** Ends on the animation frame after the preview has painted. */
async function timeEdit(page: Page): Promise<number> {
  const watch = await page.evaluateHandle(() => ({
    time: new Promise<number>((resolve) => {
      const preview = document.getElementById("preview")!;
      let start = 0;
      addEventListener("keydown", ({ timeStamp }) => (start = timeStamp), { once: true, capture: true });
      new MutationObserver((_, observer) => {
        if (preview.dataset.state !== "ready") return;
        observer.disconnect();
        requestAnimationFrame(() => resolve(performance.now() - start));
      }).observe(preview, { attributes: true });
    }),
  }));
  await page.keyboard.press("Space");
  return watch.evaluate(({ time }) => time);
}

await withSite({ viewport: { width: 1280, height: 720 } }, async (page) => {
  for (const example of examples.filter(({ file }) => MEASURED.includes(file))) {
    await openExample(page, example);
    await page.getByRole("textbox", { name: "Code" }).focus();
    const times: number[] = [];
    while (times.length < EDITS) {
      await page.waitForTimeout(REST_MS);
      times.push(Math.round(await timeEdit(page)));
    }
    times.sort((a, b) => a - b);
    console.log(`${example.file}: median ${times[EDITS >> 1]} ms, least ${times[0]} ms, most ${times.at(-1)} ms`);
  }
});
