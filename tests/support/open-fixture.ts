import { launchChromium } from "./chromium.ts";
import { serveFixture } from "./fixture-site.ts";

/** Opens, in a Chromium of its own, a page that runs `entry`. A `beforeAll` can return `close`. */
export async function openFixture(entry, pageOptions) {
  const [site, browser] = await Promise.all([serveFixture(entry), launchChromium()]);
  const page = await browser.newPage(pageOptions);
  await page.goto(site.url);
  return { page, close: () => Promise.all([browser.close(), site.close()]) };
}
