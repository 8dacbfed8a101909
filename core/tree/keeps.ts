import { Fragment, type Key } from "../base/element.ts";
import { Scope } from "./scope.ts";

/** The content of a `Keep`: the one kind of scope whose parent can change. */
export class Kept extends Scope {
  /** The last pass that came to its `Keep`. It stands even if that part of the pass is taken back. */
  visited = 0;
  /** The last pass that gave it a place, and the last that built it there. */
  placed = 0;
  shown = 0;
  /** As of the last frame, it is not built, and all inside it is held as it was. */
  isAsleep = false;
  /** How often the view's code had been replaced when it was last built. */
  reloads = 0;
  /** The content of a further `Keep` with the same name. */
  twin: Kept | undefined = undefined;

  constructor() {
    // As a fragment it holds state, and adds no name to a path.
    super(undefined, Fragment);
  }
}

/** The innermost content of a `Keep` that a scope is, or is in. It is the same for all of the scope's life. */
export function keptAround(scope: Scope | undefined): Kept | undefined {
  while (scope && !(scope instanceof Kept)) scope = scope.parent;
  return scope;
}

/** The contents of an app's `Keep`s. Each lasts until the end of a frame that has no `Keep` of its name. */
export class Keeps {
  private readonly byName = new Map<Key, Kept>();
  hasSleepers = false;

  /** The first content of this name that the pass has not placed yet, and whether it is the first of all. */
  take(name: Key, pass: number): { kept: Kept; isTwin: boolean } {
    let first = this.byName.get(name);
    if (!first) this.byName.set(name, (first = new Kept()));
    let kept = first;
    while (kept.placed === pass) kept = kept.twin ??= new Kept();
    return { kept, isTwin: kept !== first };
  }

  /** Counts all inside a scope as visited, for content that threw before it came to them. */
  holdWithin(scope: Scope, pass: number): void {
    for (const kept of this.all()) if (scope.contains(kept)) kept.visited = pass;
  }

  isAsleep(scope: Scope): boolean {
    return this.hasSleepers && (keptAround(scope)?.isAsleep ?? false);
  }

  /** The content around a scope, if a pass came neither to its `Keep` nor to a hidden one around that. */
  unplacedAround(scope: Scope, pass: number): Kept | undefined {
    const kept = keptAround(scope);
    return kept && kept.visited !== pass && !isHeld(kept, pass) ? kept : undefined;
  }

  /** At the end of a frame: puts to sleep what its last pass hid, and forgets what that left out. */
  sweep(pass: number): void {
    this.hasSleepers = false;
    if (this.byName.size === 0) return;
    for (const kept of this.all()) this.hasSleepers = (kept.isAsleep = isHeld(kept, pass)) || this.hasSleepers;
    const lasts = (kept: Kept): boolean => kept.isAsleep || kept.shown === pass;
    for (const [name, first] of this.byName) {
      let kept: Kept | undefined = first;
      while (kept && !lasts(kept)) kept = kept.twin;
      if (kept) this.byName.set(name, kept);
      else this.byName.delete(name);
      for (; kept; kept = kept.twin) while (kept.twin && !lasts(kept.twin)) kept.twin = kept.twin.twin;
    }
  }

  private *all(): Generator<Kept> {
    for (const first of this.byName.values())
      for (let kept: Kept | undefined = first; kept; kept = kept.twin) yield kept;
  }
}

/** Whether a pass came to it, or to the content around it, and built nothing there. */
function isHeld(kept: Kept | undefined, pass: number): boolean {
  while (kept && kept.visited !== pass) kept = keptAround(kept.parent);
  return kept !== undefined && kept.shown !== pass;
}
