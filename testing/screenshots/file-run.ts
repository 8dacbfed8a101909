import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from "vitest";
import { refreshReport } from "../report/refresh.ts";
import { FailureLog } from "../results/failure-log.ts";
import { filesIn, readIfPresent, relativePath } from "../results/files.ts";
import { baselineFolder, foldName, safeName, sha256 } from "../results/paths.ts";
import { removeRecord, RESULTS_FOLDER, writeRecord, type Origin } from "../results/results.ts";
import { ranInFull, titlesOf } from "./vitest-state.ts";

/** A baseline that a test has taken for itself. */
export interface Claim {
  /** The file's name, less ".png". */
  name: string;
  path: string;
  /** The test's full name. */
  test: string;
  /** The test has taken this screenshot before in the same try, so the baseline must not change again. */
  isRepeat: boolean;
}

interface Owner {
  given: string;
  name: string;
  test: RunnerTestCase | undefined;
  attempt: string;
}

function attemptOf(test: RunnerTestCase | undefined): string {
  return `${test?.id}:${test?.result?.repeatCount}:${test?.result?.retryCount}`;
}

function fullName(test: RunnerTask | undefined): string {
  return test ? titlesOf(test).join(" > ") : "(outside a test)";
}

function testsUnder(task: RunnerTask): RunnerTestCase[] {
  return task.type === "test" ? [task] : task.tasks.flatMap(testsUnder);
}

/** A read-only checkout must not fail tests that pass. */
function keepResults(write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    console.warn(`imtsx can't update ${RESULTS_FOLDER}: ${(error as Error).message}`);
  }
}

/** One run of one test file: which baselines its tests take, and what it leaves in the results folder. */
export class FileRun {
  readonly root: string;
  readonly results: string;
  readonly failures: FailureLog;
  private readonly file: RunnerTestFile;
  private readonly origin: Origin;
  private readonly folder: string;
  private readonly sourceHash: string;
  /** By folded file name. */
  private readonly owners = new Map<string, Owner>();
  /** By attempt, so that a retry counts from 1 again. */
  private readonly unnamedCounts = new Map<string, number>();
  private hasFinished = false;

  constructor(root: string, file: RunnerTestFile) {
    this.root = root;
    this.file = file;
    this.origin = { testFile: relativePath(root, file.filepath), project: file.projectName ?? "" };
    this.results = join(root, RESULTS_FOLDER);
    this.folder = baselineFolder(root, this.origin.testFile);
    this.sourceHash = sha256(readIfPresent(file.filepath) ?? "");
    this.failures = new FailureLog(this.results, this.origin);
    // What an earlier run knew is void from here on, even if this one never ends.
    keepResults(() => removeRecord(this.results, "usage", this.origin));
  }

  /** Throws if the name leads to a file that another test, or another name, has taken. */
  claim(test: RunnerTestCase | undefined, givenName: string | undefined): Claim {
    const given = givenName ?? this.nextDefaultName(test);
    const name = safeName(given);
    const path = join(this.folder, `${name}.png`);
    const attempt = attemptOf(test);
    const owner = this.owners.get(foldName(name));
    if (owner && (owner.test !== test || owner.given !== given)) {
      const caseNote = owner.name === name ? "" : " on a file system that ignores case";
      throw new Error(
        `Screenshot names clash: "${given}" in the test "${fullName(test)}" and "${owner.given}" in the test ` +
          `"${fullName(owner.test)}" are both ${relativePath(this.root, path)}${caseNote}. Give one another name.`,
      );
    }
    this.owners.set(foldName(name), { given, name, test, attempt });
    return { name, path, test: fullName(test), isRepeat: owner?.attempt === attempt };
  }

  /** Call after each comparison: one in an `afterAll` hook may come after `finish`. */
  afterComparison(): void {
    if (this.hasFinished) this.finish();
  }

  /** Records what the run has shown, and brings the report up to date. */
  finish(): void {
    this.hasFinished = true;
    const taken = new Set([...this.owners.values()].map(({ name }) => name));
    const unsettled = new Set(
      testsUnder(this.file)
        .filter((test) => !ranInFull(test))
        .map(fullName),
    );
    keepResults(() => {
      // A failure is over once its test has passed without that screenshot, or is gone.
      this.failures.removeWhere(({ name, test }) => !taken.has(name) && !unsettled.has(test));
      if (ranInFull(this.file)) this.recordUsage();
      refreshReport(this.root);
    });
  }

  private recordUsage(): void {
    const present = filesIn(this.folder).filter((file) => file.endsWith(".png"));
    if (present.length === 0) return;
    const unused = present.filter((file) => {
      const owner = this.owners.get(foldName(file.slice(0, -".png".length)));
      // Where case or Unicode form is ignored, a file serves a name that is spelled another way.
      return !owner || (file !== `${owner.name}.png` && present.includes(`${owner.name}.png`));
    });
    const hashes = unused.map((file) => [file, sha256(readFileSync(join(this.folder, file)))] as const);
    const { origin, sourceHash } = this;
    writeRecord(this.results, "usage", { ...origin, sourceHash, unused: Object.fromEntries(hashes) });
  }

  private nextDefaultName(test: RunnerTestCase | undefined): string {
    // Vitest's global expect can't tell which of several concurrent tests calls it.
    if (!test || (test.concurrent && !(test.context as { _local?: boolean })._local)) {
      throw new Error(
        "This screenshot needs a name, since its test is not known. In a concurrent test, " +
          'you can instead take expect from the context: test("…", async ({ expect }) => …).',
      );
    }
    const count = (this.unnamedCounts.get(attemptOf(test)) ?? 0) + 1;
    this.unnamedCounts.set(attemptOf(test), count);
    return [...titlesOf(test), ...(count > 1 ? [count] : [])].join(" ");
  }
}
