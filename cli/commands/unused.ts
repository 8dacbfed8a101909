import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { resultsUnder } from "../../testing/report/collect.ts";
import { relativePath } from "../../testing/results/files.ts";
import { BASELINES_FOLDER } from "../../testing/results/paths.ts";
import { readRecords, RESULTS_FOLDER } from "../../testing/results/results.ts";
import { pruneBaselines, surveyBaselines, type ProjectsOf } from "../../testing/screenshots/unused.ts";
import { count, UsageError, type Command } from "../command.ts";

type ListedFile = { file: string; projectName?: string };

/** Asks the user's vitest for its test files, which runs none of them. Empty if it can't say. */
function listTestFiles(): ListedFile[] {
  const scratch = mkdtempSync(join(tmpdir(), "imtsx-"));
  try {
    const vitest = join(dirname(createRequire(resolve("package.json")).resolve("vitest/package.json")), "vitest.mjs");
    const list = join(scratch, "files.json");
    execFileSync(process.execPath, [vitest, "list", "--filesOnly", `--json=${list}`], { stdio: "ignore" });
    return JSON.parse(readFileSync(list, "utf8")) as ListedFile[];
  } catch {
    return [];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function askVitestOnce(): ProjectsOf {
  let listed: ListedFile[] | undefined;
  return (path) =>
    (listed ??= listTestFiles())
      .filter(({ file }) => realpathSync(file) === realpathSync(path))
      .map(({ projectName = "" }) => projectName);
}

export const command: Command = {
  help: `Usage: imtsx unused [<results folder>...] [--prune | --check] [--root <folder>]

Lists the baselines that the last run of their test file did not use, and those whose test file
is gone. A file counts only if all of its tests ran and passed, and it has not changed since.

  <results folder>   the results of runs on other machines; default: ${RESULTS_FOLDER}
  --prune            delete them
  --check            exit with 1 if there are any
  --root <folder>    the vitest project's root, which holds ${BASELINES_FOLDER}/; default: this folder`,
  options: { root: "" },
  flags: ["prune", "check"],

  run({ paths, options, flags }) {
    if (flags.size > 1) throw new UsageError("Give --prune or --check, not both.");
    const root = resolve(options.root ?? ".");
    const absent = [root, ...paths].find((path) => !existsSync(path));
    if (absent) throw new Error(`${absent} does not exist.`);
    if (!existsSync(join(root, BASELINES_FOLDER)))
      return console.error(`There is no ${BASELINES_FOLDER} folder in ${root}.`);

    const folders = paths.length > 0 ? paths.flatMap(resultsUnder) : [join(root, RESULTS_FOLDER)];
    const records = folders.flatMap((folder) => readRecords(folder, "usage"));
    const survey = surveyBaselines(root, records, askVitestOnce());
    if (flags.has("prune")) pruneBaselines(root, survey);

    // Only the paths go to standard output, so that it can be piped.
    for (const path of survey.unused) console.log(relativePath(process.cwd(), path));
    for (const { testFile, reason } of survey.undecided) console.error(`Can't tell for ${testFile}: ${reason}.`);
    const total = count(survey.unused.length, "unused baseline");
    if (flags.has("prune")) return console.error(`Deleted ${total}.`);
    console.error(`Found ${total}.${survey.unused.length > 0 ? " To delete: imtsx unused --prune" : ""}`);
    if (flags.has("check") && survey.unused.length > 0) process.exitCode = 1;
  },
};
