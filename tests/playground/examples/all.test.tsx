import { readdirSync } from "node:fs";
import { fontsource, headless } from "imtsx/node";
import { Themed } from "imtsx/widgets";
import { expect, test } from "vitest";
import { examples } from "../../../playground/examples/index.ts";
import { fallbackPackages } from "../../../playground/fallback-fonts.ts";

const FOLDER = new URL("../../../playground/examples/", import.meta.url);
const fonts = fallbackPackages.flatMap(({ name }) => fontsource(name, { fallback: true }));

test("the list names each example once", () => {
  const files = readdirSync(FOLDER).filter((file) => file.endsWith(".tsx"));
  expect(examples.map(({ file }) => file).sort()).toEqual(files.sort());
});

test.for(examples)("$file draws with no warning, on a phone and on a desktop", async ({ file }) => {
  const { default: Example } = await import(new URL(file, FOLDER).href);
  let theme = "light";
  const view = () => (
    <Themed theme={theme} grow expand>
      <Example />
    </Themed>
  );
  const app = await headless(view, { width: 320, height: 480, fonts: file === "world-text.tsx" ? fonts : [] });
  await Promise.all(app.runtime.scheduler.loads.keys());
  theme = "dark";
  app.resize(1280, 800);
  app.frame(16);
  const { warnings } = app;
  const tree = app.tree();
  app.dispose();
  expect(warnings).toEqual([]);
  expect(tree.children).not.toEqual([]);
});
