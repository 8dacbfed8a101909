import type { App } from "../host/app.ts";
import { runningVitest } from "./screenshots/vitest-state.ts";

const rendered = new Set<App>();

/** Disposes every rendered UI. Under vitest that happens by itself; with another runner, call it after each test. */
export function cleanup(): void {
  for (const app of rendered) release(app);
}

function release(app: App): void {
  rendered.delete(app);
  app.dispose();
}

/**
 * Call before the first `await`, while vitest still knows who is running. Gives a function that ties an app to that
 * test, or to the file if it comes from `beforeAll` or from one of several concurrent tests.
 */
export function planCleanup(): (app: App) => void {
  let owned: App | undefined;
  const end = (): void => owned && release(owned);
  const vitest = runningVitest();
  const task = vitest?.worker.current;
  const isInTest = task?.type === "test" && task.result?.state === "run";
  if (isInTest && !task.concurrent) vitest!.api.onTestFinished(end);
  else if (task?.file.result) vitest!.api.TestRunner?.getSuiteHooks(task.file).afterAll.unshift(end);
  return (app) => rendered.add((owned = app));
}
