import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { fontsource } from "../../host/fontsource.ts";
import { fontsource as installedFontsource } from "../../host/node/fontsource.ts";

test("a rule's descriptors become a font's options", () => {
  const css = `/* @font-face { font-family: No; src: url(no.ttf) } */
    @font-face{font-family:"My Font";src:url(old.eot?#x),url("data:font/woff2;base64,AA==") format("woff2");
    font-style:oblique 10deg;font-weight:200 800;font-stretch:condensed;unicode-range:U+4??}`;
  const font = {
    src: "data:font/woff2;base64,AA==",
    weight: [200, 800],
    stretch: 75,
    italic: true,
    unicodeRange: "U+4??",
  };
  expect(fontsource(css)).toEqual([{ ...font, family: "My Font" }]);
  expect(fontsource(css, { family: "Body", fallback: true })).toEqual([{ ...font, family: "Body", fallback: true }]);
});

test("what is not a style sheet or a package is an error that says what to do", () => {
  expect(() => fontsource("@fontsource/lora")).toThrow("?inline");
  expect(() => installedFontsource("@fontsource/not-installed")).toThrow(/"@fontsource\/not-installed".*Install/);
});

test("Node finds a package's files by its name or a style sheet's", () => {
  const files = (name) => installedFontsource(name).map((font) => basename(font.src.pathname));
  expect(files("@fontsource/noto-sans-thai")).toContain("noto-sans-thai-thai-400-normal.woff2");
  expect(files("@fontsource/noto-sans-thai/700.css")).toContain("noto-sans-thai-thai-700-normal.woff2");
});

test("a style sheet that Vite built under a sub-path points at the files that it wrote", async () => {
  const root = mkdtempSync(join(tmpdir(), "imtsx-fontsource-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const sheet = createRequire(import.meta.url).resolve("@fontsource/noto-sans-thai");
  const input = join(root, "main.js");
  writeFileSync(input, `import css from ${JSON.stringify(`${sheet}?inline`)}; globalThis.receive(css);`);
  const { output } = await build({
    root,
    base: "/app/",
    configFile: false,
    logLevel: "silent",
    build: { rolldownOptions: { input } },
  });
  let fonts;
  new Function("globalThis", output[0].code)({ receive: (css) => (fonts = fontsource(css)) });
  const written = readdirSync(join(root, "dist/assets")).map((name) => `/app/assets/${name}`);
  expect(fonts).toHaveLength(3);
  for (const font of fonts) {
    expect(font).toMatchObject({ family: "Noto Sans Thai", weight: 400, unicodeRange: expect.stringMatching(/^U\+/) });
    expect(written).toContain(font.src);
  }
});
