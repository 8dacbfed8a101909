import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { filesIn, foldersUnder } from "../results/files.ts";
import { sha256 } from "../results/paths.ts";
import { readRecords, RECORDS_FOLDER } from "../results/results.ts";
import { loadEntries, REPORT_IMAGES, type ReportEntry } from "./entries.ts";
import { parseReport } from "./page.ts";

/** The results folders at or below a folder, whatever they are now called. */
export function resultsUnder(folder: string): string[] {
  return foldersUnder(resolve(folder))
    .filter((path) => basename(path) === RECORDS_FOLDER)
    .map(dirname);
}

function readReport(path: string): ReportEntry[] | undefined {
  try {
    return parseReport(readFileSync(path, "utf8"));
  } catch (cause) {
    throw new Error(`${path} can't be read. ${(cause as Error).message}`, { cause });
  }
}

function entriesAt(path: string, output: string): ReportEntry[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`${path} does not exist.`);
  if (stats.isDirectory()) {
    const pages = foldersUnder(resolve(path))
      .flatMap((folder) => filesIn(folder).map((name) => join(folder, name)))
      .filter((file) => file.endsWith(".html") && file !== resolve(output));
    return [
      ...resultsUnder(path).flatMap((results) => loadEntries(results, readRecords(results, "failures"))),
      ...pages.flatMap((page) => readReport(page) ?? []),
    ];
  }
  const entries = readReport(path);
  if (!entries) throw new Error(`${path} is not an imtsx screenshot report.`);
  return entries;
}

/**
 * The failures in reports, and in folders that hold reports or results at any depth, each once. An earlier `output`
 * that lies in such a folder is left out.
 */
export function collectEntries(paths: string[], output: string): ReportEntry[] {
  const identity = ({ testFile, project, name, test, images }: ReportEntry): string =>
    JSON.stringify([testFile, project, name, test, REPORT_IMAGES.map((kind) => sha256(images[kind] ?? ""))]);
  const entries = paths.flatMap((path) => entriesAt(path, output));
  return [...new Map(entries.map((entry) => [identity(entry), entry])).values()];
}
