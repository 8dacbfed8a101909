import { readFileSync } from "node:fs";
import { relative } from "node:path";

/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  path: string;
  line: number;
  column: number;
}

/** The name of an error whose message already says where it is. A class would not survive the hooks' thread. */
export const SOURCE_ERROR = "SourceError";

export function sourceError(message: string): Error {
  return Object.assign(new Error(message), { name: SOURCE_ERROR });
}

export function shortPath(path: string): string {
  return relative(process.cwd(), path);
}

/** The place that follows `before`, the start of a file's text. */
export function placeAfter(path: string, before: string): Place {
  const lines = before.split("\n");
  return { path, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** `file:line:column: message`, as editors and terminals link it, over the line and a mark. */
export function describeAt({ path, line, column }: Place, text: string, message: string): string {
  const start = Math.max(0, column - 80);
  const code = (text.split("\n")[line - 1] ?? "").slice(start, start + 160);
  const indent = code.slice(0, column - 1 - start).replace(/[^\t]/g, " ");
  const gutter = " ".repeat(String(line).length);
  return `${shortPath(path)}:${line}:${column}: ${message}\n  ${line} | ${code}\n  ${gutter} | ${indent}^`;
}

/** By the byte-order mark. Without one, the zero half of the first ASCII character gives UTF-16 away. */
function encodingOf(bytes: Buffer): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  const start = bytes.toString("hex", 0, 4);
  if (/^(0000|fffe0000|..000000)/.test(start)) return "utf-32";
  if (/^(fffe|..00)/.test(start)) return "utf-16le";
  return /^(feff|00)/.test(start) ? "utf-16be" : "utf-8";
}

/** A file's text as an editor shows it, with "\n" for line ends. A legacy code page is refused, not guessed. */
export function readSourceText(path: string): string {
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw sourceError(`${shortPath(path)} is UTF-32, or not text. Save it as UTF-8.`);
  const decode = (fatal: boolean): string => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, "\n");
  try {
    return decode(true);
  } catch {
    const text = decode(false);
    const place = placeAfter(path, text.slice(0, text.indexOf("\ufffd")));
    throw sourceError(describeAt(place, text, `This is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`));
  }
}
