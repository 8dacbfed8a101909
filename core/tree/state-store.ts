import { keptAround, type Kept } from "./keeps.ts";
import type { Scope } from "./scope.ts";
import type { Tree } from "./tree.ts";
import { errorMessage, type Diagnostics } from "../base/diagnostics.ts";

export interface StateEntry {
  readonly owner: Scope;
  readonly key: unknown;
  readonly value: unknown;
  readonly dispose: (() => void) | undefined;
  /** The last pass that used it. */
  seen: number;
  /** The content of the `Keep` around its owner, once that has been looked up. */
  kept: Kept | undefined;
}

function markUsed({ pass }: Tree, entry: StateEntry): void {
  entry.seen = pass;
}

/** All that `use` and `useData` keep for one app. */
export class StateStore {
  readonly data = new WeakMap<object, Map<unknown, unknown>>();
  private readonly entries = new Set<StateEntry>();
  private readonly tree: Tree;
  private readonly diagnostics: Diagnostics;

  constructor(tree: Tree, diagnostics: Diagnostics) {
    this.tree = tree;
    this.diagnostics = diagnostics;
  }

  use<T>(owner: Scope, key: unknown, init: () => T, dispose?: (value: T) => void): T {
    let entry = owner.state?.get(key);
    if (!entry) {
      const value = init();
      entry = { owner, key, value, dispose: dispose && (() => dispose(value)), seen: 0, kept: undefined };
      (owner.state ??= new Map()).set(key, entry);
      this.entries.add(entry);
    }
    this.tree.onEachPass(markUsed, entry, undefined);
    return entry.value as T;
  }

  /** Counts all state inside a scope as used, for content that threw before it could ask. */
  keepWithin(scope: Scope): void {
    const { pass, untidy, keeps } = this.tree;
    keeps.holdWithin(scope, pass);
    for (const entry of this.entries) if (scope.contains(entry.owner)) entry.seen = pass;
    for (const other of untidy) if (other !== scope && scope.contains(other)) untidy.delete(other);
  }

  /** At the end of a frame: drops what its last pass did not use, unless a `Keep` hides it. */
  sweep(): void {
    const { goodPass, keeps } = this.tree;
    for (const entry of this.entries) {
      if (entry.seen === goodPass) continue;
      if (!(keeps.hasSleepers && (entry.kept ??= keptAround(entry.owner))?.isAsleep)) this.drop(entry);
    }
  }

  dispose(): void {
    for (const entry of this.entries) this.drop(entry);
  }

  private drop(entry: StateEntry): void {
    this.entries.delete(entry);
    entry.owner.state?.delete(entry.key);
    try {
      entry.dispose?.();
    } catch (error) {
      // One failed clean-up must not keep the others from running.
      this.diagnostics.warn(`The dispose function of a state threw "${errorMessage(error)}"`, entry.owner);
    }
  }
}
