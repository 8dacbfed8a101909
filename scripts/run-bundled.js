// Runs a TypeScript file of this project as one plain bundle. Vite's module runner would put a getter in front of
// each import, which a benchmark would measure.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build, runnerImport } from "vite";

const root = fileURLToPath(new URL("..", import.meta.url));
const [entry, ...args] = process.argv.slice(2);
const { sourceAliases } = (await runnerImport(join(root, "source-aliases.ts"))).module;

// `runnerImport` has set it to "development", in which React and the JSX transform do far more work.
process.env.NODE_ENV = "production";

const keepModuleUrls = {
  name: "keep-module-urls",
  enforce: "pre",
  transform: (code, id) => code.replaceAll("import.meta.url", JSON.stringify(pathToFileURL(id).href)),
};

// Inside node_modules, from where the bundle finds its dependencies.
mkdirSync(join(root, "node_modules/.cache"), { recursive: true });
const outDir = mkdtempSync(join(root, "node_modules/.cache/imtsx-"));
try {
  await build({
    root,
    configFile: false,
    logLevel: "error",
    resolve: { alias: sourceAliases },
    plugins: [keepModuleUrls],
    build: {
      ssr: resolve(entry),
      outDir,
      rolldownOptions: { output: { entryFileNames: "main.mjs", chunkFileNames: "[name].mjs" } },
    },
  });
  process.exitCode = spawnSync(process.execPath, [join(outDir, "main.mjs"), ...args], { stdio: "inherit" }).status ?? 1;
} finally {
  rmSync(outDir, { recursive: true, force: true });
}
