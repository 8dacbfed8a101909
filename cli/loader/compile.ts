import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync, type OxcError } from "oxc-transform";
import { describeAt, placeAfter, readSourceText, shortPath, sourceError } from "./source-text.ts";

const MAX_ERRORS = 10;

function describe(path: string, text: string, { message, labels, helpMessage }: OxcError): string {
  const full = helpMessage ? `${message} (${helpMessage})` : message;
  if (labels.length === 0) return `${shortPath(path)}: ${full}`;
  // Of "opened here" and "closed here", or two declarations, the later one is at fault. Offsets are in UTF-8.
  const offset = Math.max(...labels.map(({ start }) => start));
  return describeAt(placeAfter(path, Buffer.from(text).toString("utf8", 0, offset)), text, full);
}

/** A TS, TSX or JSX file as an ES module with a source map. Types are dropped, not checked. */
export function compile(path: string): string {
  const text = readSourceText(path);
  const { code, map, errors } = transformSync(basename(path).toLowerCase(), text, {
    sourceType: "module",
    sourcemap: true,
    jsx: { runtime: "automatic", importSource: "imtsx" },
  });
  const faults = errors.filter(({ severity }) => String(severity) === "Error").slice(0, MAX_ERRORS);
  if (faults.length > 0) throw sourceError(faults.map((fault) => describe(path, text, fault)).join("\n"));
  const sourceMap = Buffer.from(JSON.stringify({ ...map, sources: [pathToFileURL(path).href] })).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${sourceMap}`;
}
