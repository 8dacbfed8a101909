import type { Runtime } from "./runtime.ts";

let current: Runtime | undefined;

/** The app whose frame is running, if one is. */
export function running(): Runtime | undefined {
  return current;
}

/** The app whose view or `draw` callback is running. `caller` is the public function that needs it. */
export function inFrame(caller: string): Runtime {
  if (current) return current;
  throw new Error(
    `${caller}() works only while a view runs: call it in a component, a function child or a handler, ` +
      "and not after an await or in a timer. If it is called there, two copies of imtsx are installed.",
  );
}

/** The app whose view is running. */
export function building(caller: string): Runtime {
  const runtime = inFrame(caller);
  if (runtime.tree.isBuilding) return runtime;
  throw new Error(
    `${caller}() can't be called in a draw callback. Call it in the component, and use its result there.`,
  );
}

/** The only place where the current app is set. Frames of different apps may nest. */
export function runAs<T>(runtime: Runtime, work: () => T): T {
  const outer = current;
  current = runtime;
  try {
    return work();
  } finally {
    current = outer;
  }
}
