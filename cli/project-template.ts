// The Vite project that `imtsx init` writes and the playground downloads. It runs in a page too, so it uses no Node API.

export interface ProjectPlan {
  /** Any text. The page and the README show it, and the package gets the nearest name that npm allows. */
  name: string;
  /** The files that differ between projects, by their paths from the project's root. */
  sources: Record<string, string>;
  /** The source that the page runs. */
  entry: string;
  /** What the sources import, besides imtsx. */
  packages?: string[];
  /** What package.json asks for, for imtsx, each tool and each of `packages`. */
  versions: Record<string, string>;
  /** Markdown for the README, before its commands. */
  preface?: string;
}

const TOOLS = ["@testing-library/dom", "happy-dom", "typescript", "vite", "vitest"];
const MAX_PACKAGE_NAME = 214;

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

/** One line that reads as the same text in HTML and in Markdown. */
function asText(name: string): string {
  return name.replace(/\p{Cc}/gu, " ").replace(/[&<>\\`*_[\]#~|$]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function packageName(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z\d]+/g) ?? ["app"]).join("-").slice(0, MAX_PACKAGE_NAME);
}

function readme(name: string, preface?: string): string {
  return `# ${asText(name)}
${preface ? `\n${preface}\n` : ""}
\`\`\`sh
npm install
npm start           # serves the app, and updates it when you save
npm test            # the first run writes a picture to screenshots/, and later runs compare with it
npm test -- -u      # accepts a changed picture
npm run typecheck
npm run build       # writes a static site to dist/
\`\`\`

Commit \`screenshots/\`: in CI, a missing picture fails its test.
`;
}

function page(name: string, entry: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${asText(name)}</title>
    <link rel="icon" href="data:," />
    <script type="module" src="./${entry}"></script>
  </head>
  <body></body>
</html>
`;
}

/** The module that mounts the default export of ./app.tsx, with these Fontsource packages as fallback fonts. */
export function mainModule(fontPackages: string[] = []): string {
  const hasFonts = fontPackages.length > 0;
  const names = fontPackages.map((font) => font.split("-").at(-1));
  const fontImports = fontPackages.map((font, index) => `import ${names[index]} from "${font}/index.css?inline";\n`);
  const fontList = `const fonts = [${names.join(", ")}].flatMap((css) => fontsource(css, { fallback: true }));\n`;
  return `${fontImports.join("")}import { ${hasFonts ? "fontsource, " : ""}mount } from "imtsx/browser";
import App from "./app.tsx";

${hasFonts ? fontList : ""}const app = await mount(App, document.body${hasFonts ? ", { fonts }" : ""});

if (import.meta.hot) {
  // Saving app.tsx, or a file that it imports, swaps the view and keeps the state held by use().
  import.meta.hot.accept("./app.tsx", (module) => module && app.setView(module.default));
  // Saving this file mounts the app again.
  import.meta.hot.dispose(() => app.dispose());
  import.meta.hot.accept();
}
`;
}

/** Each file of the project, by its path. */
export function projectTemplate({
  name,
  sources,
  entry,
  packages = [],
  versions,
  preface,
}: ProjectPlan): Record<string, string> {
  const ranges = (names: string[]): object =>
    Object.fromEntries(names.toSorted().map((name) => [name, versions[name]]));
  return {
    "package.json": json({
      name: packageName(name),
      private: true,
      type: "module",
      scripts: { start: "vite", dev: "vite", build: "vite build --base ./", test: "vitest run", typecheck: "tsc" },
      dependencies: ranges(["imtsx", ...packages]),
      devDependencies: ranges(TOOLS),
    }),
    "tsconfig.json": json(TSCONFIG),
    "README.md": readme(name, preface),
    ".gitignore": "node_modules/\ndist/\nscreenshot-results/\n",
    "index.html": page(name, entry),
    ...sources,
  };
}
