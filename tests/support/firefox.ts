import { launch, type Browser } from "puppeteer-core";
import { findBrowser } from "./find-browser.ts";

/** Puppeteer turns most background requests off. With no proxy and no name lookups, the rest go nowhere. */
const OFFLINE = {
  "network.proxy.type": 0,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
};

/** The browser in FIREFOX_PATH, else the first one on PATH. */
export function findFirefox(): string | undefined {
  return findBrowser("FIREFOX_PATH", ["firefox-esr", "firefox"]);
}

/** Playwright drives only its own build of Firefox. Puppeteer drives any, through WebDriver BiDi. */
export function launchFirefox(): Promise<Browser> {
  return launch({ browser: "firefox", executablePath: findFirefox(), extraPrefsFirefox: OFFLINE, timeout: 120_000 });
}
