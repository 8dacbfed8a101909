import { chromium } from "playwright-core";
import { findBrowser } from "./find-browser.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

/** Playwright turns most background requests off. With no proxy and no name but loopback's, the rest go nowhere. */
const OFFLINE = [
  "--disable-quic",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/**
 * Each profile would load two pages for its address bar. This replaces Playwright's list, so it repeats those of its
 * features that hold input back or make background requests.
 */
const UNWANTED_FEATURES =
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch";

/** The browser in CHROME_PATH, else the first one on PATH. */
export function findChromium(): string | undefined {
  return findBrowser("CHROME_PATH", NAMES);
}

/** WebGL works here without a GPU, through SwiftShader. */
export function launchChromium(args: string[] = []): ReturnType<typeof chromium.launch> {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--enable-unsafe-swiftshader", `--disable-features=${UNWANTED_FEATURES}`, ...OFFLINE, ...args],
  });
}
