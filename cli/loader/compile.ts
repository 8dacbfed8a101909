import type { SourceMapPayload } from "node:module";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync, type OxcError } from "oxc-transform";
import { describeAt, placeAfter, readSourceText, shortPath, sourceError } from "./source-text.ts";

export const COMPILED = /\.(tsx?|mts|jsx)$/i;
const MAX_ERRORS = 10;
/** As in a production build by Vite. */
const ENVIRONMENT = { MODE: "production", DEV: false, PROD: true, SSR: false, BASE_URL: "/" };

function describe(path: string, text: string, { message, labels, helpMessage }: OxcError): string {
  const full = helpMessage ? `${message} (${helpMessage})` : message;
  if (labels.length === 0) return `${shortPath(path)}: ${full}`;
  // Of "opened here" and "closed here", or two declarations, the later one is at fault. Offsets are in UTF-8.
  const offset = Math.max(...labels.map(({ start }) => start));
  return describeAt(placeAfter(path, Buffer.from(text).toString("utf8", 0, offset)), text, full);
}

/** A TS, TSX or JSX file as an ES module with a source map. Types are dropped, not checked. */
export function compile(path: string): { code: string; map: SourceMapPayload } {
  const text = readSourceText(path);
  const { code, map, errors } = transformSync(basename(path).toLowerCase(), text, {
    sourceType: "module",
    sourcemap: true,
    jsx: { runtime: "automatic", importSource: "imtsx" },
  });
  const faults = errors.filter(({ severity }) => String(severity) === "Error").slice(0, MAX_ERRORS);
  if (faults.length > 0) throw sourceError(faults.map((fault) => describe(path, text, fault)).join("\n"));
  // On the first line, so that the map's lines still hold. Oxc's `define` would also drop code that it finds dead.
  const prelude = code.includes("import.meta.env") ? `import.meta.env = ${JSON.stringify(ENVIRONMENT)};` : "";
  return {
    code: prelude + code.replace(/^#!.*/, ""),
    map: { ...map, sources: [pathToFileURL(path).href] } as SourceMapPayload,
  };
}
