import { describe, test } from "vitest";
import { findChromium } from "./chromium.ts";

const MISSING = "No Chromium or Chrome on PATH or in CHROME_PATH";

/** `describe` for tests that need a browser. Without one they say so and skip, except in CI, where they fail. */
export function describeInBrowser(name, body) {
  if (findChromium()) return describe(name, body);
  return test(name, ({ skip }) => {
    if (process.env.CI) throw new Error(`${MISSING}, and CI must not skip browser tests.`);
    console.warn(`${MISSING}: skipping "${name}".`);
    skip(MISSING);
  });
}
