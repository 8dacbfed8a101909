import { launchChromium } from "../../tests/support/chromium.ts";
import { serveFixture } from "../../tests/support/fixture-site.ts";
import type { Finding } from "../measure.ts";
import { WINDOW } from "../rows.ts";

/** An isolated page has a clock that ticks in 5 µs, not 100. */
const ISOLATION = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };

/** jsimgui 0.14 names a file that it does not ship, in a branch that is not taken here. */
const MISSING_LOADER = /loader-freetype-extensions\.js$/;

export async function againstImgui(): Promise<Finding[]> {
  const site = await serveFixture(new URL("./page.ts", import.meta.url), {
    headers: ISOLATION,
    external: [MISSING_LOADER],
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: WINDOW });
    page.on("pageerror", (error) => console.error(error));
    await page.goto(site.url);
    return await page.evaluate<Finding[]>("runScenes()");
  } finally {
    await browser.close();
    await site.close();
  }
}
