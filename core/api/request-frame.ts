import { pathOf } from "../base/diagnostics.ts";
import type { Builder } from "../build/builder.ts";
import { running } from "../runtime/current.ts";
import { liveSchedulers } from "../schedule/scheduler.ts";
import { keptAround } from "../tree/keeps.ts";
import { runAgain } from "../tree/last-run.ts";
import type { Scope } from "../tree/scope.ts";

/**
 * Asks for another frame: at once, or after a delay in milliseconds. Input, loads and handlers' promises get one by
 * themselves, so this is for changes from elsewhere. Outside a frame (a timer, a socket) it reaches every app.
 *
 * @example
 * socket.onmessage = ({ data }) => {
 *   lines.push(data);
 *   requestFrame();
 * };
 */
export function requestFrame(afterMs?: number): void {
  // Whatever is not a delay means now, so that it can be passed as a listener or to `then`.
  const delay = typeof afterMs === "number" && afterMs > 0 ? afterMs : 0;
  const runtime = running();
  const asker = runtime && askerOf(runtime.builder);
  if (runtime?.tree.isBuilding) {
    // Just short of the timer, whose own frame must run the component.
    if (delay > 0) runtime.answers.expireAfter(runtime.scheduler.time + delay - 1e-6);
    else runtime.answers.keepRunning(runtime.builder.scope);
  } else if (runtime) runAgain(runtime.builder.subject);
  for (const scheduler of runtime ? [runtime.scheduler] : liveSchedulers) {
    if (delay > 0) scheduler.requestAfter(delay, asker, runtime?.tree.pass);
    else scheduler.request(() => `requestFrame()${asker ? ` in ${pathOf(asker)}` : ""}`);
  }
}

/** A function child directly in a `Keep` is about a box outside it, but its timer must rest while the `Keep` is hidden. */
function askerOf({ scope, subject }: Builder): Scope {
  const kept = scope === subject ? undefined : keptAround(scope);
  return kept && !kept.contains(subject) ? kept : subject;
}
