import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { BrowserContextOptions, Page } from "playwright-core";
import { build, preview } from "vite";
// eslint-disable-next-line no-restricted-imports -- This tool is no part of the site, and needs the same browser as the tests.
import { launchChromium } from "../../tests/support/chromium.ts";
import type { examples } from "../examples/index.ts";

const TIMEOUT_MS = 120_000;

/** Builds and serves the site, and opens it in Chromium for the length of `work`. */
export async function withSite(options: BrowserContextOptions, work: (page: Page) => Promise<void>): Promise<void> {
  const outDir = mkdtempSync(join(tmpdir(), "imtsx-playground-"));
  const root = fileURLToPath(new URL("..", import.meta.url));
  const config = { root, logLevel: "error", build: { outDir } } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  // An emulated pixel ratio does not reach a frame in another process.
  const scale = `--force-device-scale-factor=${options.deviceScaleFactor ?? 1}`;
  const browser = await launchChromium(["--disable-lcd-text", scale]);
  try {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(TIMEOUT_MS);
    await page.goto(server.resolvedUrls!.local[0]!);
    await work(page);
  } finally {
    await browser.close();
    await server.close();
    rmSync(outDir, { recursive: true, force: true });
  }
}

/** Opens an example, and waits until it has run and its loads have ended. */
export async function openExample(page: Page, { file, title }: (typeof examples)[number]): Promise<void> {
  await page.evaluate((name) => (location.hash = `example=${name}`), file.replace(".tsx", ""));
  await page.locator("#title").getByText(title, { exact: true }).waitFor();
  await page.locator("#preview[data-state=ready]").waitFor();
  await page.frames()[1]!.waitForFunction("imtsxApp.frame(), imtsxApp.runtime.scheduler.loads.size === 0");
}
