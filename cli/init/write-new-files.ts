import { lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A link counts, even one that leads nowhere. */
export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

/** Writes all of the files or none, and never over anything that is there. */
export function writeNewFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  const taken = Object.keys(files).filter((name) => isTaken(join(folder, name)));
  if (taken.length > 0) {
    throw new Error(`${folder} already has ${taken.join(", ")}. Nothing was written. Choose another folder.`);
  }
  const made: string[] = [];
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    try {
      const newFolder = mkdirSync(dirname(path), { recursive: true });
      if (newFolder) made.push(newFolder);
      writeFileSync(path, content, { flag: "wx" });
      made.push(path);
    } catch (cause) {
      for (const path of made) rmSync(path, { recursive: true, force: true });
      throw new Error(`${path} can't be written, so nothing was: ${(cause as Error).message}`, { cause });
    }
  }
}
