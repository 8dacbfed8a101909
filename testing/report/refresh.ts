import { closeSync, existsSync, openSync, readSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FailureLog } from "../results/failure-log.ts";
import { writeAtomically } from "../results/files.ts";
import { sha256 } from "../results/paths.ts";
import { readRecords, REPORT_FILE, RESULTS_FOLDER } from "../results/results.ts";
import { loadEntries } from "./entries.ts";
import { renderReport } from "./page.ts";

/** The page's stamp lies within this many bytes of its start. */
const HEAD_BYTES = 256;

function hasStamp(report: string, stamp: string): boolean {
  let file;
  try {
    file = openSync(report, "r");
  } catch {
    return false;
  }
  const head = Buffer.alloc(HEAD_BYTES);
  readSync(file, head);
  closeSync(file);
  return head.includes(stamp);
}

/**
 * Makes a project's report show the failures on record, or removes it if there are none. Workers do this at the
 * same time and take no lock: each looks again after it has written, so the last to write leaves the full report.
 */
export function refreshReport(root: string): void {
  const results = join(root, RESULTS_FOLDER);
  const report = join(results, REPORT_FILE);
  for (const record of readRecords(results, "failures")) {
    if (!existsSync(join(root, record.testFile))) new FailureLog(results, record).removeWhere(() => true);
  }
  for (;;) {
    const records = readRecords(results, "failures");
    const stamp = sha256(JSON.stringify(records));
    if (records.length === 0 ? !existsSync(report) : hasStamp(report, stamp)) return;
    if (records.length === 0) rmSync(report, { force: true });
    else writeAtomically(report, renderReport(loadEntries(results, records), stamp));
  }
}
