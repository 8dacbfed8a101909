import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { filesIn, readIfPresent, writeAtomically } from "./files.ts";
import { folderOfTestFile, safeName, sha256 } from "./paths.ts";

/** Holds all that a run leaves behind besides baselines. */
export const RESULTS_FOLDER = "screenshot-results";
export const REPORT_FILE = "report.html";
export const RECORDS_FOLDER = "records";
const RECORD_VERSION = 1;

export const FAILURE_IMAGES = ["actual", "expected", "delta", "sheet"] as const;
export type FailureImage = (typeof FAILURE_IMAGES)[number];

/** A test file in a vitest project. The project's name is empty if it has none. */
export interface Origin {
  testFile: string;
  project: string;
}

export interface Failure {
  /** The baseline's file name, less ".png". */
  name: string;
  test: string;
  summary: string;
  /** Changes with the pictures, so that the report is written again. */
  imagesHash: string;
}

/** One JSON file of each kind for an origin, so that workers and shards never write the same file. */
interface Records {
  /** The screenshots that failed when they last ran. */
  failures: Origin & { failures: Failure[] };
  /** Written only when all tests of the file passed. `unused` has the SHA-256 of each baseline that none took. */
  usage: Origin & { sourceHash: string; unused: Record<string, string> };
}

export type FailuresRecord = Records["failures"];
export type UsageRecord = Records["usage"];

export function failureImagePath(results: string, origin: Origin, name: string, image: FailureImage): string {
  const project = origin.project && safeName(origin.project);
  return join(results, folderOfTestFile(origin.testFile), project, `${name}.${image}.png`);
}

function recordPath(results: string, kind: keyof Records, { testFile, project }: Origin): string {
  return join(results, RECORDS_FOLDER, `${sha256(JSON.stringify([testFile, project])).slice(0, 16)}.${kind}.json`);
}

/** A record that is damaged, or from another version, counts as none. */
function parseRecord<Kind extends keyof Records>(path: string): Records[Kind] | undefined {
  const text = readIfPresent(path)?.toString();
  try {
    const record = JSON.parse(text ?? "{}") as Records[Kind] & { version?: number };
    return record.version === RECORD_VERSION ? record : undefined;
  } catch {
    return undefined;
  }
}

export function readRecord<Kind extends keyof Records>(
  results: string,
  kind: Kind,
  origin: Origin,
): Records[Kind] | undefined {
  return parseRecord<Kind>(recordPath(results, kind, origin));
}

export function readRecords<Kind extends keyof Records>(results: string, kind: Kind): Records[Kind][] {
  const folder = join(results, RECORDS_FOLDER);
  const names = filesIn(folder).filter((name) => name.endsWith(`.${kind}.json`));
  return names.flatMap((name) => parseRecord<Kind>(join(folder, name)) ?? []);
}

export function writeRecord<Kind extends keyof Records>(results: string, kind: Kind, record: Records[Kind]): void {
  const ignoreFile = join(results, ".gitignore");
  if (!existsSync(ignoreFile)) writeAtomically(ignoreFile, "*\n");
  writeAtomically(recordPath(results, kind, record), JSON.stringify({ ...record, version: RECORD_VERSION }));
}

export function removeRecord(results: string, kind: keyof Records, origin: Origin): void {
  rmSync(recordPath(results, kind, origin), { force: true });
}
