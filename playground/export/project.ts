import { strToU8, zipSync } from "fflate";
import type { Size } from "../../core/geometry.ts";
import { fallbackPackages } from "../fallback-fonts.ts";

export const PROJECT_NAME = "imtsx-app";

const TOOLS = ["@testing-library/dom", "happy-dom", "typescript", "vite", "vitest"];
const IMPORTS_MOUNT = /^\s*import\s*(\{[^}]*\bmount\b[^}]*\}|\*\s*as\s+\w+)\s*from\s*["']imtsx\/browser["']/m;
const IMPORTS_ICONS = /\b(from|import)\s*\(?["']lucide["']/;

const README = `# ${PROJECT_NAME}

\`\`\`sh
npm install
npm start        # serves the app
npm run build    # writes a static site to dist/
npm test         # the first run writes a picture to screenshots/, and later runs compare with it
\`\`\`
`;

const TSCONFIG = {
  compilerOptions: {
    target: "es2022",
    module: "preserve",
    moduleDetection: "force",
    lib: ["es2023", "dom", "dom.iterable"],
    types: ["vite/client"],
    jsx: "react-jsx",
    jsxImportSource: "imtsx",
    strict: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    noEmit: true,
  },
  include: ["src"],
};

function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function page(entry: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${PROJECT_NAME}</title>
    <script type="module" src="./${entry}"></script>
  </head>
  <body></body>
</html>
`;
}

function mainModule(fonts: string[]): string {
  if (fonts.length === 0) {
    return `import { mount } from "imtsx/browser";\nimport App from "./app.tsx";\n\nawait mount(App, document.body);\n`;
  }
  const names = fonts.map((font) => font.split("-").at(-1));
  return `${fonts.map((font, index) => `import ${names[index]} from "${font}/index.css?inline";`).join("\n")}
import { fontsource, mount } from "imtsx/browser";
import App from "./app.tsx";

const fonts = [${names.join(", ")}].flatMap((css) => fontsource(css, { fallback: true }));
await mount(App, document.body, { fonts });
`;
}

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
  return `import type { mount } from "imtsx/browser";
import { render, type RenderedUi } from "imtsx/testing";
import { Window } from "happy-dom";
import { expect, test, vi } from "vitest";

let rendering: Promise<RenderedUi>;

// The app mounts itself in a page, so here its mount() draws without a browser.
vi.mock("imtsx/browser", () => ({
  mount: (...[view, , options]: Parameters<typeof mount>) =>
    (rendering = render(view, { ...options, width: ${width}, height: ${height}, finishAnimations: false })),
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
  const fonts = mountsItself ? [] : fallbackPackages.filter(({ script }) => script.test(code)).map(({ name }) => name);
  const ranges = (names: string[]): object =>
    Object.fromEntries(names.toSorted().map((name) => [name, versions[name]]));
  return {
    "package.json": json({
      name: PROJECT_NAME,
      private: true,
      type: "module",
      scripts: { start: "vite", build: "vite build --base ./", test: "vitest run", typecheck: "tsc" },
      dependencies: ranges(["imtsx", ...fonts, ...(IMPORTS_ICONS.test(code) ? ["lucide"] : [])]),
      devDependencies: ranges(TOOLS),
    }),
    "tsconfig.json": json(TSCONFIG),
    "README.md": README,
    ".gitignore": "node_modules/\ndist/\nscreenshot-results/\n",
    "index.html": page(mountsItself ? "src/app.tsx" : "src/main.ts"),
    "src/app.tsx": code,
    "src/app.test.ts": mountsItself ? mountTest(size) : viewTest(size, fonts),
    ...(mountsItself ? {} : { "src/main.ts": mainModule(fonts) }),
  };
}

export function zipProject(files: Record<string, string>): Uint8Array {
  return zipSync({
    [PROJECT_NAME]: Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])),
  });
}
