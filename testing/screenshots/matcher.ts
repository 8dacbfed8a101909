import type { MatcherState, RunnerTestFile } from "vitest";
import { loadPixelmatch } from "../images/load-pixelmatch.ts";
import { brief, checkCompareOptions, type CompareOptions } from "../images/options.ts";
import { checkScreenshot } from "./check.ts";
import { FileRun } from "./file-run.ts";
import { capture, type ScreenshotMask } from "./subjects.ts";
import { runningVitest, updateMode, type RunningVitest } from "./vitest-state.ts";

/** The options of `toMatchScreenshot`. With none, every pixel must be the same, alpha included. */
export interface ScreenshotOptions extends Omit<CompareOptions, "mask"> {
  /** Areas to leave out of the comparison: rectangles, ids or elements. */
  mask?: readonly ScreenshotMask[];
}

declare module "vitest" {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars -- must repeat vitest's own type parameter
  interface Matchers<T = any> {
    /**
     * Compares a rendered UI, one of its elements or an RGBA image with `screenshots/<test file>/<name>.png`.
     * The name defaults to the test's. `vitest -u` accepts changes.
     *
     * @example
     * await expect(ui).toMatchScreenshot("greeted");
     * await expect(ui.getByRole("dialog")).toMatchScreenshot("dialog", { mask: ["clock"] });
     */
    toMatchScreenshot(name?: string | ScreenshotOptions, options?: ScreenshotOptions): Promise<void>;
  }
}

const runs = new WeakMap<RunnerTestFile, FileRun>();
const filesWithHook = new WeakSet<RunnerTestFile>();

function runOf({ worker }: RunningVitest, file: RunnerTestFile): FileRun {
  let run = runs.get(file);
  if (!run) runs.set(file, (run = new FileRun(worker.config.root, file)));
  return run;
}

/** A worker that is not isolated imports this module once, so later files get their hook at their first screenshot. */
function finishWithFile({ api }: RunningVitest, file: RunnerTestFile, run: FileRun): void {
  if (filesWithHook.has(file)) return;
  filesWithHook.add(file);
  api.TestRunner?.getSuiteHooks(file).afterAll.push(() => run.finish());
}

function readArguments(first: unknown, second: unknown): { name: string | undefined; options: ScreenshotOptions } {
  const isUnnamed = typeof first === "object" && second === undefined;
  const [name, options = {}] = isUnnamed ? [undefined, first] : [first, second];
  if (name !== undefined && (typeof name !== "string" || name.trim() === "")) {
    throw new TypeError(`A screenshot's name must be a string that is not blank, not ${brief(name)}.`);
  }
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw new TypeError(`toMatchScreenshot takes a name and an object of options, not ${brief(options)}.`);
  }
  return { name, options };
}

// Nothing in here waits, so the picture is that of the moment of the call. It is async so that all errors reject.
// eslint-disable-next-line @typescript-eslint/require-await
async function toMatchScreenshot(
  this: MatcherState,
  subject: unknown,
  first?: unknown,
  second?: unknown,
): Promise<{ pass: boolean; message: () => string }> {
  if (this.isNot) throw new Error("toMatchScreenshot can't be negated. Use compareImages to show that images differ.");
  if (this.poll) throw new Error("toMatchScreenshot can't be polled. Wait with await ui.settle(), then call it once.");
  const vitest = runningVitest();
  const test = this.task;
  const file = test?.file ?? vitest?.worker.current?.file;
  if (!vitest || !file?.result) throw new Error("toMatchScreenshot must be called in a test or a hook.");

  const { name, options } = readArguments(first, second);
  const { image, mask } = capture(subject, options.mask);
  const compareOptions = { ...options, mask };
  // Checked here too, so that a bad call writes no first baseline.
  checkCompareOptions(compareOptions);
  if (options.threshold) loadPixelmatch();

  const run = runOf(vitest, file);
  finishWithFile(vitest, file, run);
  const outcome = checkScreenshot(run, run.claim(test, name), image, compareOptions, updateMode(vitest));
  run.afterComparison();
  // This is how vitest's summary comes to say "Snapshots 2 written".
  if (test && (outcome.state === "added" || outcome.state === "updated")) {
    this.snapshotState?.[outcome.state].increment(test.id);
  }
  return { pass: outcome.state !== "failed", message: () => (outcome.state === "failed" ? outcome.message : "") };
}

/** Adds `toMatchScreenshot` to vitest's `expect`. Outside vitest it does nothing. */
export function registerScreenshotMatcher(): void {
  const vitest = runningVitest();
  if (!vitest) return;
  vitest.api.expect.extend({ toMatchScreenshot });

  // A file that has dropped its last screenshot still has to show that its baselines are unused.
  const file = vitest.worker.current?.file;
  const isBeingCollected = file && !file.result;
  if (!isBeingCollected) return;
  const run = runOf(vitest, file);
  vitest.api.afterAll(() => run.finish());
}
