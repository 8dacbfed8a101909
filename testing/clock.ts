import { describeValue } from "../core/base/diagnostics.ts";
import type { NodeApp } from "../host/node/node-app.ts";
import { FRAME_MS } from "../host/settle.ts";

/** Far longer than a transition. What still moves after it, such as a spinner, is left running. */
const FINISH_MS = 1000;
/** A view that starts a new load on each frame must not hold up an action. */
const MAX_CHAINED_LOADS = 20;
const POLL_MS = 5;

// Taken now, so that a test's fake timers don't stop a wait from ending.
const { setImmediate, setTimeout } = globalThis;
const realNow = performance.now.bind(performance);

function nextTask(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

/** Runs the frames that a browser would run in this time, and one at its end. */
export function advance(app: NodeApp, ms: number): void {
  if (!(Number.isFinite(ms) && ms >= 0)) {
    throw new RangeError(`advance() takes milliseconds from 0 up, not ${describeValue(ms)}.`);
  }
  if (!app.runtime.queue.isEmpty) app.frame();
  let left = ms;
  do {
    const dt = Math.min(left, app.runtime.scheduler.delay || FRAME_MS);
    app.frame(dt);
    left -= dt;
  } while (left > 0);
}

/** Shows the results of promises that need no real time to settle. It waits for no other. */
export async function flushPromises(app: NodeApp, isAlive: () => boolean): Promise<void> {
  const { scheduler } = app.runtime;
  for (let count = 0; count < MAX_CHAINED_LOADS; count++) {
    await nextTask();
    if (!isAlive() || scheduler.delay > 0) return;
    const known = new Set(scheduler.loads.keys());
    app.frame();
    if ([...scheduler.loads.keys()].every((load) => known.has(load))) return;
  }
}

export function finishAnimations(app: NodeApp): void {
  for (let elapsed = 0; elapsed < FINISH_MS && app.runtime.scheduler.delay === 0; elapsed += FRAME_MS) {
    app.frame(FRAME_MS);
  }
}

/** Runs frames until the test passes, or until `timeout` has gone by on both the app's clock and the real one. */
export async function pollUntil(app: NodeApp, test: () => boolean | Promise<boolean>, timeout: number): Promise<void> {
  const { scheduler } = app.runtime;
  const appEnd = scheduler.time + timeout;
  const realEnd = realNow() + timeout;
  while (!(await test())) {
    await nextTask();
    const dt = scheduler.delay || FRAME_MS;
    if (scheduler.time + dt <= appEnd) {
      app.frame(dt);
      continue;
    }
    if (realNow() > realEnd) return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    app.frame();
  }
}
