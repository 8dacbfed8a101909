import type { Scope } from "./scope.ts";

/** What the tree knows of a `memo` component. The scopes inside a skipped one keep the `seen` of the pass that ran it. */
export interface LastRun {
  readonly ranIn: number;
  /** The last pass that ran or skipped it. */
  readonly keptIn: number;
  /** The next pass that comes to it must run it. */
  isStale: boolean;
}

/** Of the nearest `memo` component at or around a scope. */
export function lastRunAround(scope: Scope | undefined): LastRun | undefined {
  while (scope && !scope.lastRun) scope = scope.parent;
  return scope?.lastRun;
}

/** The last pass that built a scope, or kept it as it was. */
export function lastPassOf(scope: Scope): number {
  const run = lastRunAround(scope.parent);
  return run?.ranIn === scope.seen ? run.keptIn : scope.seen;
}

/** Makes every `memo` component at or around a scope run in the next pass. */
export function runAgain(scope: Scope | undefined): void {
  for (; scope; scope = scope.parent) if (scope.lastRun) scope.lastRun.isStale = true;
}
