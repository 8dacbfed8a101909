import { animate } from "./animate/animate.ts";
import { timed } from "./base/stats.ts";
import type { AppEvent } from "./contracts/events.ts";
import type { DisplayList } from "./display/display-list.ts";
import { startsAxisDrag } from "./input/axis-drag.ts";
import { interruptsEdit, isEditing, noteEditing } from "./input/edit-ends.ts";
import { isContinuous } from "./input/event-queue.ts";
import { isCharacterOnItsWay, mayMeetHandler, wakeHandlers } from "./input/observers.ts";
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

/**
 * input → build → layout, as often as it takes; then animation and the display list, once. The host paints it. The view
 * runs if something has asked for that, or if an answer that it was built on has changed.
 */
export function runFrame(runtime: Runtime, dt: number): DisplayList {
  const { scheduler, stats, state, tree, answers } = runtime;
  runtime.debug.closeFrame(stats);
  dt = scheduler.advance(dt);
  stats.frames++;
  stats.reason = scheduler.beginFrame();
  stats.times = { build: 0, layout: 0, record: 0, paint: 0 };
  if (scheduler.isViewDue) answers.due ??= { question: "requestFrame", asker: tree.root };
  scheduler.isViewDue = false;
  settle(runtime, runEvents(runtime, dt));
  tree.prune();
  state.sweep();
  answers.isDrawingWatching = false;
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

/** A pass for each queued event. The first sees `dt`, and what is left of that is given back. `settle` must follow. */
export function runEvents(runtime: Runtime, dt: number): number {
  const { queue, input, answers } = runtime;
  while (!queue.isEmpty) {
    // A handler may have changed what was built before it, and the next event must meet the result.
    if (answers.isUnsettled) settle(runtime, 0);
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
    answers.isUnsettled = !isContinuous(events[0]!) && !isCharacterOnItsWay(runtime);
  }
  return dt;
}

/** Quiet passes, until the tree is what the view would build now. */
export function settle(runtime: Runtime, dt: number): void {
  const { answers } = runtime;
  answers.isUnsettled = false;
  for (let count = 1; ; count++) {
    runPass(runtime, [], count === 1 ? dt : 0);
    const { due } = answers;
    if (!due) return;
    if (count < MAX_QUIET_PASSES) continue;
    const problem = `The layout never settles: what is built from ${due.question}() keeps changing its answer`;
    return runtime.diagnostics.warn(problem, due.asker);
  }
}

/** It leaves out the build, and so the view, where that would change nothing. */
function runPass(runtime: Runtime, events: readonly AppEvent[], dt: number): void {
  const { builder, tree, stats, environment, answers } = runtime;
  applyEvents(runtime, events, dt);
  noteEditing(runtime, events);

  const hasEvents = events.length > 0 || runtime.input.shortcutKey !== undefined;
  const news = hasEvents || !answers.due ? answers.outdated : undefined;
  const builds = Boolean(news ?? answers.due) || (hasEvents && (mayMeetHandler(events) || runtime.scheduler.isViewDue));
  if (builds) {
    stats.passes++;
    wakeHandlers(runtime);
    answers.begin();
    try {
      timed(stats, "build", () => runAs(runtime, () => builder.build(runtime.view)));
    } catch (error) {
      answers.due = { question: "the view", asker: tree.root };
      throw error;
    }
    stats.boxes = builder.boxCount;
    // The view may have answered the event by changing what it had already built.
    if (hasEvents) answers.due ??= news;
  }

  runtime.scrolling.beforeLayout();
  runtime.transformedBounds.release();
  timed(stats, "layout", () => {
    layoutRoot(tree.root, environment.width, environment.height);
    for (const layer of tree.registry.layers) layoutLayer(layer, environment.width, environment.height);
  });
  for (const [box, problem] of takeLayoutProblems()) runtime.diagnostics.warn(problem, box as Box);

  runtime.focus.update(runtime.host, () => answers.promiseNextPass(hasEvents));
  runtime.scrolling.update();
  runtime.transformedBounds.apply(tree.registry.transformed, builder.styles.inkReach);
  runtime.pointer.updateHover();
  answers.due ??= answers.outdated;
}
