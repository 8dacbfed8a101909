import type { Scheduler } from "../core/schedule/scheduler.ts";

export const FRAME_MS = 16;
/** On the app's clock. No transition takes this long. */
const MAX_ANIMATION_MS = 10_000;

/** How long `settle` waits. */
export interface SettleOptions {
  /** Real milliseconds to wait for loads; 4,000 unless given, which is within a test runner's usual limit. */
  timeout?: number;
}

/** What `settle` rejects with when the app never comes to rest. */
export class SettleError extends Error {
  override name = "SettleError";
}

// Taken now, so that a test's fake timers don't stop the wait from ending.
const { setTimeout, clearTimeout } = globalThis;

/** Frames that were asked for after a delay don't count: a clock or a caret would never let it end. */
export async function settle(
  scheduler: Scheduler,
  frame: (dt: number) => void,
  isDisposed: () => boolean,
  { timeout = 4000 }: SettleOptions = {},
): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let overdue: Promise<"overdue"> | undefined;
  try {
    frame(0);
    for (let elapsed = 0; !isDisposed(); elapsed += FRAME_MS) {
      const { loads, urgentReason } = scheduler;
      if (loads.size === 0 && urgentReason === undefined) return;
      if (elapsed > MAX_ANIMATION_MS) {
        throw new SettleError(
          `The app never settles: frames keep running because of ${urgentReason ?? [...loads.values()].join(", ")}.`,
        );
      }
      const isLoading = loads.size > 0;
      if (isLoading) {
        overdue ??= new Promise((resolve) => (timer = setTimeout(() => resolve("overdue"), timeout)));
        const outcome = await Promise.race([Promise.all(loads.keys()), overdue]);
        if (isDisposed()) return;
        if (outcome === "overdue") {
          throw new SettleError(
            `The app never settles: after ${timeout} ms it still waits for ${[...loads.values()].join(", ")}.`,
          );
        }
      }
      // How long a load takes must not show in the picture.
      frame(isLoading ? 0 : FRAME_MS);
    }
  } finally {
    clearTimeout(timer);
  }
}
