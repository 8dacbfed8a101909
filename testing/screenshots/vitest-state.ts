import type * as Vitest from "vitest";

/** Which baselines a run may write: those that differ too, only missing ones, or none. */
export type UpdateMode = "all" | "new" | "none";

/** The part of vitest's worker state that screenshots need. */
interface WorkerState {
  current?: Vitest.RunnerTask;
  config: { root: string; snapshotOptions: { updateSnapshot: UpdateMode } };
}

export interface RunningVitest {
  api: typeof Vitest;
  worker: WorkerState;
}

/**
 * The vitest that runs this code, if one does. It is found through its globals, not imported: the rest of the
 * testing kit must load where vitest is not installed, and a linked package could import a second copy.
 */
export function runningVitest(): RunningVitest | undefined {
  const globals = globalThis as { __vitest_index__?: typeof Vitest; __vitest_worker__?: WorkerState };
  const { __vitest_index__: api, __vitest_worker__: worker } = globals;
  return api && worker && { api, worker };
}

export function updateMode({ worker }: RunningVitest): UpdateMode {
  const { UPDATE_SNAPSHOT: setting = "", CI } = process.env;
  // Vitest takes any value for a yes, even these.
  if (/^(0|false|no|off)$/i.test(setting)) return CI ? "none" : "new";
  return setting === "1" ? "all" : worker.config.snapshotOptions.updateSnapshot;
}

/** Whether every test under a task ran to its end and passed. */
export function ranInFull(task: Vitest.RunnerTask): boolean {
  if (task.type === "test") return task.result?.state === "pass" && !task.fails;
  return task.mode === "run" && !task.result?.errors?.length && task.tasks.every(ranInFull);
}

/** The names of a test's `describe` blocks, then its own. */
export function titlesOf(task: Vitest.RunnerTask): string[] {
  return [...(task.suite && task.suite !== task.file ? titlesOf(task.suite) : []), task.name];
}
