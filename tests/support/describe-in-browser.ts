import { describe, test } from "vitest";
import { findChromium } from "./chromium.ts";

const CHROMIUM = { find: findChromium, missing: "No Chromium or Chrome on PATH or in CHROME_PATH" };

/** `describe` for tests that need a browser. Without one they say so and skip, except in CI, where they fail. */
export function describeInBrowser(name, body, { find, missing } = CHROMIUM) {
  if (find()) return describe(name, body);
  return test(name, ({ skip }) => {
    if (process.env.CI) throw new Error(`${missing}, and CI must not skip browser tests.`);
    console.warn(`${missing}: skipping "${name}".`);
    skip(missing);
  });
}
