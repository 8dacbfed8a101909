import { existsSync } from "node:fs";
import { isAbsolute, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { describeAt, readSourceText, shortPath, SOURCE_ERROR, type Place } from "./source-text.ts";

const OWN_CODE = fileURLToPath(new URL("../..", import.meta.url));
const FRAME = /^\s+at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/;
/** Node heads the stack of an import that doesn't link with the place, the line and a row of marks. */
const LINK_HEAD = /^(.+):(\d+)\n.*\n(\s*)\^/;
const BROWSER_HINT = "The file is run in Node. Export the view from a file that does not call mount().";

function toPlace(where = "", line = "", column = ""): Place[] {
  const path = where.startsWith("file:") ? fileURLToPath(where) : where;
  return isAbsolute(path) && existsSync(path) ? [{ path, line: Number(line), column: Number(column) }] : [];
}

/** The places in an error's stack, from the innermost, those of its cause first. */
function placesOf(error: unknown, depth = 0): Place[] {
  if (!(error instanceof Error) || depth > 5) return [];
  const stack = error.stack ?? "";
  const head = LINK_HEAD.exec(stack);
  const frames = stack.split("\n").flatMap((row) => toPlace(...(FRAME.exec(row)?.slice(1).filter(Boolean) ?? [])));
  return [
    ...placesOf(error.cause, depth + 1),
    ...(head ? toPlace(head[1], head[2], `${head[3]!.length + 1}`) : []),
    ...frames,
  ];
}

/** What went wrong while `entry` was loaded or drawn, at the nearest place in the user's own code. */
export function describeError(error: unknown, entry: string): string {
  if (!(error instanceof Error)) return `${shortPath(entry)}: It threw ${inspect(error)}`;
  if (error.name === SOURCE_ERROR) return error.message;
  const message = `${error.name}: ${error.message}`;
  const hint = /^(document|window) is not defined/.test(error.message) ? `\n${BROWSER_HINT}` : "";
  const isUsers = ({ path }: Place): boolean =>
    path === entry || !(path.startsWith(OWN_CODE) || path.includes(`${sep}node_modules${sep}`));
  const [place, ...callers] = placesOf(error).filter(isUsers);
  if (!place) return `${shortPath(entry)}: ${message}${hint}`;
  const trail = new Set(callers.map(({ path, line, column }) => `\n  from ${shortPath(path)}:${line}:${column}`));
  return describeAt(place, readSourceText(place.path), message) + [...trail].join("") + hint;
}
