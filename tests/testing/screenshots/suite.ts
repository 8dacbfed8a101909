import { inCheckout, makeProject } from "../../cli/project.ts";

/** A test file's text. `shot(level)` is a white image with a grey square, and INK a level that a run can set. */
export const testFile = (body) => `
import { afterAll, describe, expect, test } from "vitest";
import { registerScreenshotMatcher } from ${JSON.stringify(inCheckout("testing/screenshots/matcher.ts"))};
import { grey, picture, WHITE } from ${JSON.stringify(inCheckout("tests/testing/images/pictures.ts"))};
registerScreenshotMatcher();
const INK = Number(process.env.INK ?? 0x33);
const shot = (level = INK, width = 20) => picture(width, 10, WHITE, [2, 3, 4, 5, grey(level)]);
${body}`;

/** A test that takes one screenshot, both of the same name. */
export const named = (name, modifier = "") =>
  `test${modifier}(${JSON.stringify(name)}, () => expect(shot()).toMatchScreenshot(${JSON.stringify(name)}));\n`;

/** A project with vitest, these test files and no config. */
export function makeSuite(bodies) {
  const project = makeProject(Object.fromEntries(Object.entries(bodies).map(([name, body]) => [name, testFile(body)])));
  project.install("vitest");
  return project;
}
