import { inFrame } from "../runtime/current.ts";
import type { CacheStats } from "../base/lru-cache.ts";
import type { FrameRecord } from "../runtime/debug-state.ts";
import { commandIn } from "./questions.ts";

/** Names that are made up on each frame must not fill the memory. */
const MAX_VARS = 500;

/**
 * Shows a value in the `DebugPanel` under a name, until it is set again, and gives it back.
 *
 * @example
 * const speed = debugVar("speed", distance / input().dt);
 */
export function debugVar<T>(name: string, value: T): T {
  const { debug, tree, stats, answers, builder } = inFrame("debugVar");
  const isNews = !debug.vars.has(name) || !Object.is(debug.vars.get(name), value);
  if (debug.vars.size < MAX_VARS || debug.vars.has(name)) debug.vars.set(name, value);
  // A panel that was built earlier in this pass is out of date. Once in a frame is enough, or a counter would never settle.
  if (isNews && debug.varsReadIn === tree.pass && debug.varsRefreshedIn !== stats.frames) {
    debug.varsRefreshedIn = stats.frames;
    answers.requestPass("debugVar", builder.scope);
  }
  return value;
}

/** An app as debug tools see it. */
export interface AppDebugger {
  /** What `debugVar` was given. */
  readonly vars: ReadonlyMap<string, unknown>;
  /** The last 60 frames that have ended, the oldest first. */
  readonly frames: readonly FrameRecord[];
  readonly caches: Readonly<Record<string, CacheStats>>;
  readonly wasmObjects: number;
  readonly paused: boolean;
  /** Stops the app's clock, and with it animations and timers. Input still gets frames. */
  pause(): void;
  resume(): void;
  /** While paused: runs one frame, 16 ms on. */
  step(): void;
}

/** For writing a debug tool: the running app's figures, and control of its clock. */
export function debugApp(): AppDebugger {
  const { debug, tree, backend, scheduler } = commandIn("debugApp");
  debug.varsReadIn = tree.pass;
  return {
    vars: debug.vars,
    frames: debug.frames,
    caches: backend.cacheStats,
    wasmObjects: backend.wasmObjects,
    paused: scheduler.isPaused,
    pause: () => scheduler.setPaused(true),
    resume: () => scheduler.setPaused(false),
    step: () => scheduler.step(),
  };
}
