import { existsSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { describeAt, readSourceText, shortPath, SOURCE_ERROR, type Place } from "./source-text.ts";

const OWN_CODE = fileURLToPath(new URL("../..", import.meta.url));
const FRAME = /^\s+at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;
const MAX_CAUSES = 5;
const BROWSER_HINT = "The file is run in Node. Export the view from a file that does not call mount().";

export function isUsersFile(path: string, entry: string): boolean {
  return path === entry || !(path.startsWith(OWN_CODE) || path.includes(`${sep}node_modules${sep}`));
}

/** Node heads an error in parsing or linking with "file:line", that line, and a row of marks. */
export function placeInHead(stack: string): Place | undefined {
  const [, path, line, indent = ""] = /^(.+):(\d+)\r?\n.*\r?\n([ \t]*)\^*\r?\n/.exec(stack) ?? [];
  return path ? { path, line: Number(line), column: indent.length + 1 } : undefined;
}

function placeInFrame(row: string): Place | undefined {
  const [path, line, column] = FRAME.exec(row)?.slice(1).filter(Boolean) ?? [];
  return path ? { path, line: Number(line), column: Number(column) } : undefined;
}

/** The places in an error's stack that are in files, from the innermost, those of its cause first. */
function placesOf(error: unknown, depth = 0): Place[] {
  if (!(error instanceof Error) || depth > MAX_CAUSES) return [];
  const { stack = "", cause } = error;
  const own = [placeInHead(stack), ...stack.split("\n").map(placeInFrame)]
    .filter((place) => place !== undefined)
    .map((place) => (place.path.startsWith("file:") ? { ...place, path: fileURLToPath(place.path) } : place))
    .filter(({ path }) => isAbsolute(path) && existsSync(path));
  return [...placesOf(cause, depth + 1), ...own];
}

/** What went wrong while `entry` was loaded or drawn, at the nearest place in the user's own code. */
export function describeError(error: unknown, entry: string): string {
  if (!(error instanceof Error)) return `${shortPath(entry)}: It threw ${inspect(error)}`;
  if (error.name === SOURCE_ERROR) return error.message;
  const message = `${error.name}: ${error.message}`;
  const hint = /^(document|window) is not defined/.test(error.message) ? `\n${BROWSER_HINT}` : "";
  const [place, ...callers] = placesOf(error).filter(({ path }) => isUsersFile(path, entry));
  if (!place) return `${shortPath(entry)}: ${message}${hint}`;
  const trail = new Set(callers.map(({ path, line, column }) => `\n  from ${shortPath(path)}:${line}:${column}`));
  return describeAt(place, readSourceText(place.path), message) + [...trail].join("") + hint;
}
