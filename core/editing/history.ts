import { growthOf, type Change } from "./change.ts";
import type { TextLines } from "./text-lines.ts";
import type { TextSelection } from "./types.ts";

const MAX_STEPS = 1000;

/** The way back from the text as it is now, or on from it. */
export interface Step {
  readonly change: Change;
  /** Once the step is taken, and once it is taken back. */
  readonly selection: TextSelection;
  readonly returnSelection: TextSelection;
}

/** The latest step is the last of each list. */
export interface History {
  readonly undo: readonly Step[];
  readonly redo: readonly Step[];
}

export const NO_HISTORY: History = { undo: [], redo: [] };

/** The step that takes back a change to these lines. */
export function inverseOf(lines: TextLines, { change, selection, returnSelection }: Step): Step {
  const { start, end, text } = change;
  return {
    change: { start, end: start + text.length, text: lines.slice(start, end) },
    selection: returnSelection,
    returnSelection: selection,
  };
}

/** Notes a step that is about to be taken on these lines. With `joins`, one undo takes back the step before it too. */
export function record({ undo }: History, lines: TextLines, step: Step, joins: boolean): History {
  const last = joins ? undo.at(-1) : undefined;
  if (!last) return { undo: [...undo.slice(1 - MAX_STEPS), inverseOf(lines, step)], redo: [] };
  const start = Math.min(last.change.start, step.change.start);
  const end = Math.max(last.change.end, step.change.end);
  const text = lines.slice(start, last.change.start) + last.change.text + lines.slice(last.change.end, end);
  const change = { start, end: end + growthOf(step.change), text };
  return { undo: [...undo.slice(0, -1), { ...last, change, returnSelection: step.selection }], redo: [] };
}

/** Drops a last step that changes nothing, as a cancelled composition leaves. */
export function withoutIdleStep(history: History, lines: TextLines): History {
  const change = history.undo.at(-1)?.change;
  const isIdle = change && growthOf(change) === 0 && lines.slice(change.start, change.end) === change.text;
  return isIdle ? { ...history, undo: history.undo.slice(0, -1) } : history;
}
