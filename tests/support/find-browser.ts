import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The program that the environment variable names, else the first of `names` on PATH. */
export function findBrowser(variable: string, names: readonly string[]): string | undefined {
  const setting = process.env[variable];
  if (setting && !isExecutable(setting)) throw new Error(`${variable} is "${setting}", which is not an executable.`);
  const folders = (process.env.PATH ?? "").split(delimiter);
  return setting || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}
