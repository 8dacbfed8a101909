// Module hooks that let Node run the package from its source, as source-aliases.ts does for Vite.
import { readFileSync } from "node:fs";
import { register } from "node:module";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";
import { transformSync } from "oxc-transform";

const root = new URL("../../", import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL("tsconfig.json", root), "utf8")).compilerOptions;

if (isMainThread) register(import.meta.url);

export function resolve(specifier, context, next) {
  const isOwnImport = context.parentURL?.startsWith(root.href) && Object.hasOwn(paths, specifier);
  return next(isOwnImport ? new URL(paths[specifier][0], root).href : specifier, context);
}

export function load(url, context, next) {
  if (!url.startsWith(root.href) || !/\.tsx?$/.test(url)) return next(url, context);
  const path = fileURLToPath(url);
  const { code } = transformSync(path, readFileSync(path, "utf8"), { jsx: { importSource: "imtsx" } });
  return { format: "module", source: code, shortCircuit: true };
}
