import { chromium } from "playwright-core";
import { findBrowser } from "./find-browser.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** Playwright turns most background requests off. With no proxy and no name but loopback's, the rest go nowhere. */
const OFFLINE = [
  "--disable-quic",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** The browser in CHROME_PATH, else the first one on PATH. */
export function findChromium(): string | undefined {
  return findBrowser("CHROME_PATH", NAMES);
}

/** WebGL works here without a GPU, through SwiftShader. */
export function launchChromium(args: string[] = []): ReturnType<typeof chromium.launch> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--enable-unsafe-swiftshader", ...OFFLINE, ...args],
  });
}
