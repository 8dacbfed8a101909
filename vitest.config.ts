import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import { sourceAliases } from "./source-aliases.ts";

const TESTS = "**/*.test.{ts,tsx}";
/** These keep no state in modules, so they share a process, and with it the two seconds that CanvasKit takes to warm up. */
const SHARING = [`tests/{core,widgets,pixel,host,jsx-runtime}/${TESTS}`];
const LONGEST = /tests\/(playground\/browser|package\/install)\.test/;

/** One of the longest files, started last, would leave the other workers idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isLong = (file: TestSpecification): number => Number(LONGEST.test(file.moduleId));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  oxc: { jsx: { runtime: "automatic", importSource: "imtsx" } },
  test: {
    projects: [
      { extends: true, test: { name: "shared", include: SHARING, isolate: false } },
      { extends: true, test: { name: "apart", include: [`tests/${TESTS}`], exclude: SHARING } },
    ],
    sequence: { sequencer: LongestFirst },
    // The default leaves a core free, which on two cores doubles the time.
    maxWorkers: Math.max(2, Math.min(8, availableParallelism() - 1)),
    // Many tests give bad input on purpose, and its warnings would bury a failure.
    silent: "passed-only",
    testTimeout: 60_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
