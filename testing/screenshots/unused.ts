import { existsSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesIn, foldersUnder, readIfPresent, relativePath, removeEmptyFolders } from "../results/files.ts";
import { BASELINES_FOLDER, sha256, testFileOfFolder } from "../results/paths.ts";
import type { UsageRecord } from "../results/results.ts";

export interface BaselineSurvey {
  /** The paths of the baselines that are known to be unused. */
  unused: string[];
  /** The test files whose baselines can't be judged, and why. */
  undecided: { testFile: string; reason: string }[];
}

/** The names of all vitest projects that run a test file, or undefined if that can't be found out. */
export type ProjectsOf = (testFilePath: string) => string[] | undefined;

/** Other folders under screenshots/ are somebody else's pictures. */
const SCRIPT = /\.[cm]?[jt]sx?$/;

/**
 * A baseline is unused if its test file is gone, or if every test of that file passed without it, in each project,
 * and neither file has changed since.
 */
export function surveyBaselines(root: string, records: UsageRecord[], projectsOf: ProjectsOf): BaselineSurvey {
  const top = join(root, BASELINES_FOLDER);
  const survey: BaselineSurvey = { unused: [], undecided: [] };
  for (const folder of foldersUnder(top).sort()) {
    const baselines = filesIn(folder).filter((name) => name.endsWith(".png"));
    if (!SCRIPT.test(folder) || baselines.length === 0) continue;
    const testFile = testFileOfFolder(relativePath(top, folder));
    const source = join(root, testFile);
    const runs = records.filter((record) => record.testFile === testFile);
    const isGone = !existsSync(source);
    const reason = isGone ? undefined : doubtAbout(source, runs, projectsOf);
    if (reason) {
      survey.undecided.push({ testFile, reason });
      continue;
    }
    const wasLeftOut = (name: string): boolean =>
      runs.every(({ unused }) => unused[name] && unused[name] === sha256(readFileSync(join(folder, name))));
    survey.unused.push(...baselines.filter((name) => isGone || wasLeftOut(name)).map((name) => join(folder, name)));
  }
  return survey;
}

function doubtAbout(source: string, runs: UsageRecord[], projectsOf: ProjectsOf): string | undefined {
  if (runs.length === 0) return "it has not run, or some of its tests failed or were skipped";
  const sourceHash = sha256(readIfPresent(source) ?? "");
  if (runs.some((run) => run.sourceHash !== sourceHash)) return "it has changed since it ran";
  if (runs.every(({ project }) => project === "")) return undefined;
  const projects = projectsOf(source);
  if (!projects?.length) return "`vitest list`, run in this folder, does not say which projects it belongs to";
  const absent = projects.find((project) => !runs.some((run) => run.project === project));
  return absent === undefined ? undefined : `it has not passed in full in the project "${absent}"`;
}

export function pruneBaselines(root: string, { unused }: BaselineSurvey): void {
  for (const path of unused) {
    rmSync(path);
    removeEmptyFolders(dirname(path), join(root, BASELINES_FOLDER));
  }
}
