import { animate } from "./animate/animate.ts";
import { timed } from "./base/stats.ts";
import type { AppEvent } from "./contracts/events.ts";
import type { DisplayList } from "./display/display-list.ts";
import { startsAxisDrag } from "./input/axis-drag.ts";
import { interruptsEdit, isEditing, noteEditing } from "./input/edit-ends.ts";
import { applyEvents, runDefaultAction } from "./input/routing.ts";
import { layoutLayer, layoutRoot, takeLayoutProblems } from "./layout/layout.ts";
import { recordDisplayList } from "./paint/recorder.ts";
import { runAs } from "./runtime/current.ts";
import type { Runtime } from "./runtime/runtime.ts";
import { semanticTree, type SemanticNode } from "./semantics/tree.ts";
import type { Box } from "./tree/box.ts";

/** Enough for a popup that is anchored to a popup that measures itself. */
const MAX_QUIET_PASSES = 8;
const COMMIT: readonly AppEvent[] = [{ type: "commit" }];

/** input → build → layout, as often as it takes; then animation and the display list, once. The host paints it. */
export function runFrame(runtime: Runtime, dt: number): DisplayList {
  const { scheduler, stats, state, tree } = runtime;
  runtime.debug.closeFrame(stats);
  dt = scheduler.advance(dt);
  stats.frames++;
  stats.reason = scheduler.beginFrame();
  stats.times = { build: 0, layout: 0, record: 0, paint: 0 };
  runPasses(runtime, dt);
  tree.prune();
  state.sweep();
  return timed(stats, "record", () =>
    runAs(runtime, () => {
      const shown = animate(runtime);
      return recordDisplayList(runtime, shown);
    }),
  );
}

/** The other output of a frame, beside its display list. Most frames have no reader, so it is made when asked for. */
export function readSemantics(runtime: Runtime): SemanticNode {
  return semanticTree(runtime);
}

/** A pass for each queued event, then quiet passes until nothing is stale. The first sees `dt`. */
export function runPasses(runtime: Runtime, dt: number): void {
  const { queue, input } = runtime;
  while (!queue.isEmpty) {
    const events = queue.takeBatch();
    if (interruptsEdit(runtime, events)) runPass(runtime, COMMIT, 0);
    if (startsAxisDrag(runtime, events)) runPass(runtime, [], 0);
    runPass(runtime, events, dt);
    dt = 0;
    const key = input.keyForShortcuts;
    if (key) {
      if (isEditing(runtime)) runPass(runtime, COMMIT, 0);
      input.offerToShortcuts(key);
      runPass(runtime, [], 0);
    }
    runDefaultAction(runtime, events);
    // A handler may have changed what was built before it, and the next event must meet the result.
    if (!queue.isEmpty && input.mayHaveRunHandlers(events)) runQuietPasses(runtime, 0);
  }
  runQuietPasses(runtime, dt);
}

function runQuietPasses(runtime: Runtime, dt: number): void {
  for (let count = 1; ; count++) {
    runPass(runtime, [], count === 1 ? dt : 0);
    const outdated = runtime.answers.outdated;
    if (!outdated) return;
    if (count < MAX_QUIET_PASSES) continue;
    const problem = `The layout never settles: what is built from ${outdated.question}() keeps changing its answer`;
    return runtime.diagnostics.warn(problem, outdated.asker);
  }
}

function runPass(runtime: Runtime, events: readonly AppEvent[], dt: number): void {
  const { builder, tree, stats, environment } = runtime;
  stats.passes++;
  runtime.answers.begin();
  applyEvents(runtime, events, dt);
  noteEditing(runtime, events);

  timed(stats, "build", () => runAs(runtime, () => builder.build(runtime.view)));
  stats.boxes = builder.boxCount;

  runtime.scrolling.beforeLayout();
  runtime.transformedBounds.release();
  timed(stats, "layout", () => {
    layoutRoot(tree.root, environment.width, environment.height);
    for (const layer of tree.registry.layers) layoutLayer(layer, environment.width, environment.height);
  });
  for (const [box, problem] of takeLayoutProblems()) runtime.diagnostics.warn(problem, box as Box);

  const sawInput = events.length > 0 || runtime.input.shortcutKey !== undefined;
  runtime.focus.update(runtime.host, () => sawInput || runtime.answers.promiseNextPass());
  runtime.scrolling.update();
  runtime.transformedBounds.apply(tree.registry.transformed, builder.styles.inkReach);
  runtime.pointer.updateHover();
}
