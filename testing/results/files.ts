import { randomUUID } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

function unlessMissing<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

export function readIfPresent(path: string): Buffer | undefined {
  return unlessMissing(() => readFileSync(path));
}

/** The names of the files right inside a folder, sorted. None if it is missing. */
export function filesIn(folder: string): string[] {
  const entries = unlessMissing(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries.flatMap((entry) => (entry.isFile() ? [entry.name] : [])).sort();
}

/** A folder and all those below it, without following links or entering packages. */
export function foldersUnder(folder: string): string[] {
  const entries = unlessMissing(() => readdirSync(folder, { withFileTypes: true }));
  if (!entries) return [];
  const inner = entries.filter((entry) => entry.isDirectory() && !["node_modules", ".git"].includes(entry.name));
  return [folder, ...inner.flatMap(({ name }) => foldersUnder(join(folder, name)))];
}

/** A reader, or a run that is killed, finds the old file or the new one, and never a part. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Removes `folder` and then its parents below `top`, for as long as they are empty. */
export function removeEmptyFolders(folder: string, top: string): void {
  try {
    for (let path = folder; path.length > top.length; path = dirname(path)) rmdirSync(path);
  } catch {
    // The first folder that still holds something ends the climb.
  }
}

/** With forward slashes on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}
