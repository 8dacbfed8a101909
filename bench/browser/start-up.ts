import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../../tests/support/chromium.ts";
import { serveFixture } from "../../tests/support/fixture-site.ts";
import { exactly, type Finding } from "../measure.ts";

/** Each file is held back this long, so a request that waits for another starts at least this much later. */
const LATENCY_MS = 500;
const IDLE_MS = 2000;

/** The first example in a page: when it asks for its files, and what it does once it is drawn. */
export async function startUp(): Promise<Finding[]> {
  const site = await serveFixture(new URL("../first-example.ts", import.meta.url));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const starts: number[] = [];
    await page.route(/\.(wasm|woff2)$/, async (route) => {
      starts.push(performance.now());
      await sleep(LATENCY_MS);
      await route.continue();
    });
    await page.goto(site.url);
    await page.getByRole("button", { name: "Greet" }).hover();
    if (starts.length !== 2) throw new Error(`Expected the Wasm and one font, but saw ${starts.length} requests.`);
    await sleep(IDLE_MS);
    const frames = (): Promise<number> => page.evaluate<number>("app.stats.frames");
    const before = await frames();
    await sleep(IDLE_MS);
    return [
      { scene: "frames in two idle seconds", unit: "frames", figure: exactly((await frames()) - before), target: 0 },
      {
        scene: "between the requests for the Wasm and the font",
        unit: "ms",
        figure: exactly(starts[1]! - starts[0]!),
        against: { name: "a round trip", ...exactly(LATENCY_MS) },
        target: 0.5,
      },
    ];
  } finally {
    await browser.close();
    await site.close();
  }
}
