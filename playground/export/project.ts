import { strToU8, zipSync } from "fflate";
import { mainModule, projectTemplate } from "../../cli/project-template.ts";
import type { Size } from "../../core/base/geometry.ts";
import { fallbackPackages } from "../fallback-fonts.ts";

export const PROJECT_NAME = "imtsx-app";

const IMPORTS_MOUNT = /^\s*import\s*(\{[^}]*\bmount\b[^}]*\}|\*\s*as\s+\w+)\s*from\s*["']imtsx\/browser["']/m;
const IMPORTS_ICONS = /\b(from|import)\s*\(?["']lucide["']/;

const INSTALL_NOTE = `imtsx is not on the npm registry, so \`npm install\` alone can't find it. First run one of these, which puts its
source in \`package.json\`:

\`\`\`sh
npm install ./imtsx-<version>.tgz   # a tarball, made by npm install and npm pack in a checkout of imtsx
npm install imtsx@git+<url>         # the URL of its git repository
\`\`\`

Then:`;

const KEEP_CSS = `// Without this, vitest empties the style sheets that fontsource() reads.
export default { test: { css: true } };
`;

function viewTest({ width, height }: Size, fonts: string[]): string {
  const hasFonts = fonts.length > 0;
  const fontList = `\nconst fonts = ${JSON.stringify(fonts)}.flatMap((name) => fontsource(name, { fallback: true }));\n`;
  return `${hasFonts ? 'import { fontsource } from "imtsx/node";\n' : ""}import { render } from "imtsx/testing";
import { expect, test } from "vitest";
import App from "./app.tsx";
${hasFonts ? fontList : ""}
test("looks as it did", async () => {
  const ui = await render(App, { width: ${width}, height: ${height}${hasFonts ? ", fonts" : ""}, finishAnimations: false });
  await expect(ui).toMatchScreenshot("app");
});
`;
}

function mountTest({ width, height }: Size): string {
  return `import type { FontOptions, mount } from "imtsx/browser";
import { render, type RenderedUi } from "imtsx/testing";
import { Window } from "happy-dom";
import { expect, test, vi } from "vitest";

let rendering: Promise<RenderedUi>;

/** An imported font's URL is a path on Vite's server, which doesn't run in a test. */
function fromDisk(font: FontOptions): FontOptions {
  const { src } = font;
  if (typeof src !== "string" || !src.startsWith("/")) return font;
  return { ...font, src: src.startsWith("/@fs/") ? "file://" + src.slice(4) : "." + src };
}

// The app mounts itself in a page, so here its mount() draws without a browser.
vi.mock("imtsx/browser", async (importOriginal) => ({
  ...(await importOriginal()),
  mount: (...[view, , options]: Parameters<typeof mount>) => {
    const fonts = options?.fonts?.map(fromDisk);
    return (rendering = render(view, { ...options, fonts, width: ${width}, height: ${height}, finishAnimations: false }));
  },
}));

test("looks as it did", async () => {
  vi.stubGlobal("document", new Window().document);
  await import("./app.tsx");
  await expect(await rendering).toMatchScreenshot("app");
});
`;
}

/** A Vite project around the code, which goes in unchanged. Its test takes a picture of the given size. */
export function projectFiles(code: string, size: Size, versions: Record<string, string>): Record<string, string> {
  const mountsItself = IMPORTS_MOUNT.test(code);
  // Code that mounts itself chooses its own fonts.
  const fonts = fallbackPackages
    .filter(({ name, script }) => (mountsItself ? code.includes(name) : script.test(code)))
    .map(({ name }) => name);
  return projectTemplate({
    name: PROJECT_NAME,
    entry: mountsItself ? "src/app.tsx" : "src/main.ts",
    sources: {
      "src/app.tsx": code,
      "src/app.test.ts": mountsItself ? mountTest(size) : viewTest(size, fonts),
      ...(mountsItself ? { "vitest.config.ts": KEEP_CSS } : { "src/main.ts": mainModule(fonts) }),
    },
    packages: [...fonts, ...(IMPORTS_ICONS.test(code) ? ["lucide"] : [])],
    versions,
    preface: INSTALL_NOTE,
  });
}

export function zipProject(files: Record<string, string>): Uint8Array {
  return zipSync({
    [PROJECT_NAME]: Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])),
  });
}
