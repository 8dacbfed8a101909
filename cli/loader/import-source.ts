import { register } from "node:module";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";

/** Imports a TS or TSX file, with stack traces that point into the source. Call it once in a process. */
export async function importSource(path: string): Promise<Record<string, unknown>> {
  process.setSourceMapsEnabled(true);
  register(`./hooks${extname(import.meta.url)}`, import.meta.url);
  return (await import(pathToFileURL(path).href)) as Record<string, unknown>;
}
