// Node's module hooks, which let a file import what it could under a bundler. They run on a thread of their own.
import { statSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { compile, COMPILED } from "./compile.ts";
import { describeAt, placeAfter, readSourceText, shortPath, sourceError } from "./source-text.ts";

const ASSET = /\.(png|jpe?g|webp|gif|svg|ttf|otf|ttc|woff2?)$/i;
const EXTENSIONS = [".tsx", ".ts", ".mts", ".jsx", ".js", ".mjs", ".json"];

/** Is told the path of each file that is loaded. */
let loadedFiles: MessagePort | undefined;

export const initialize: InitializeHook<MessagePort> = (port) => {
  loadedFiles = port;
};

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file that an import means, which may leave out the extension or "index", or say ".js" for ".ts". */
function findFile(path: string): string | undefined {
  return [
    path,
    ...[".ts", ".tsx"].map((extension) => path.replace(/\.jsx?$/, extension)),
    path.replace(/\.mjs$/, ".mts"),
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => `${path}/index${extension}`),
  ].find(isFile);
}

function importError(specifier: string, importer: string, cause: NodeJS.ErrnoException): Error {
  const reason = cause.code === "ERR_MODULE_NOT_FOUND" ? "there is no such file or package." : cause.message;
  const message = `"${specifier}" can't be imported: ${reason}`;
  const text = readSourceText(importer);
  const offset = Math.max(text.indexOf(`"${specifier}"`), text.indexOf(`'${specifier}'`));
  if (offset < 0) return sourceError(`${shortPath(importer)}: ${message}`);
  return sourceError(describeAt(placeAfter(importer, text.slice(0, offset)), text, message));
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  if (!parentURL?.startsWith("file:")) return next(specifier, context);
  try {
    // Always the copy that draws: hooks such as `use` find their app through its module state.
    if (/^imtsx($|\/)/.test(specifier)) return await next(specifier, { ...context, parentURL: import.meta.url });
    const file = /^\.\.?($|\/)/.test(specifier) && findFile(fileURLToPath(new URL(specifier, parentURL)));
    return await next(file ? pathToFileURL(file).href : specifier, context);
  } catch (error) {
    const importer = fileURLToPath(parentURL);
    // A package may try an optional import, and expect Node's own error.
    if (importer.includes("node_modules") || !isFile(importer)) throw error;
    throw importError(specifier, importer, error as Error);
  }
};

function jsonModule(path: string): string {
  const text = readSourceText(path);
  try {
    JSON.parse(text);
  } catch (error) {
    throw sourceError(`${shortPath(path)}: ${(error as Error).message}`);
  }
  return `export default JSON.parse(${JSON.stringify(text)});`;
}

function compiledModule(path: string): string {
  const { code, map } = compile(path);
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
}

function sourceOf(path: string): string | undefined {
  if (COMPILED.test(path)) return compiledModule(path);
  if (ASSET.test(path)) return `export default ${JSON.stringify(path)};`;
  if (path.endsWith(".json")) return jsonModule(path);
  // A style sheet is for the page around the canvas.
  return path.endsWith(".css") ? "" : undefined;
}

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:")) return next(url, context);
  const path = fileURLToPath(url);
  loadedFiles?.postMessage(path);
  const source = sourceOf(path);
  return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true };
};
