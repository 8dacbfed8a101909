import type { Component, Key, SourceLocation } from "../base/element.ts";
import type { Box } from "./box.ts";
import { KeyedScopes } from "./keyed-scopes.ts";
import { lastPassOf, type LastRun } from "./last-run.ts";
import type { StateEntry } from "./state-store.ts";

export const LIST = Symbol("list");
export const FUNCTION_CHILD = Symbol("function child");
export const BARE_TEXT = Symbol("bare text");

export type ScopeType = string | Component<never> | typeof LIST | typeof FUNCTION_CHILD | typeof BARE_TEXT;

interface Ordinals {
  pass: number;
  used: number;
  keys: object[];
}

/**
 * One identity in the UI: a box, a component, a list or a function child. It is the same object on each frame for as
 * long as its parent, its slot or key, and its type stay the same, and so it is what state hangs on.
 */
export class Scope {
  /** It changes only for the content of a `Keep`. */
  parent: Scope | undefined;
  type: ScopeType;
  source: SourceLocation | undefined;
  /** The last pass that built it. `lastPassOf` also counts those that kept it inside a `memo` component. */
  seen = 0;
  /** The last pass in which it asked for presses. */
  pressable = 0;
  /** Set once its component has been the same function in two passes, which rules out a closure made anew each time. */
  hasStableType = false;

  slots: (Scope | undefined)[] | undefined = undefined;
  keyed: KeyedScopes | undefined = undefined;
  /** How many children `slots` and `keyed` hold, and how many of them this pass has built. */
  held = 0;
  built = 0;
  private ordinals: Map<unknown, Ordinals> | undefined = undefined;

  state: Map<unknown, StateEntry> | undefined = undefined;
  /** Set for a `memo` component. */
  lastRun: LastRun | undefined = undefined;

  constructor(parent: Scope | undefined, type: ScopeType, source?: SourceLocation) {
    this.parent = parent;
    this.type = type;
    this.source = source;
  }

  isBox(): this is Box {
    return false;
  }

  /** Puts a child at its key, or without one at its slot. */
  setChild(slot: number, key: Key | undefined, child: Scope | undefined): void {
    // An array that starts at its exact size saves the spare room that the first push would add.
    if (key === undefined && slot === 0 && !this.slots) this.slots = [child];
    else if (key === undefined) (this.slots ??= [])[slot] = child;
    else {
      const keyed = (this.keyed ??= new KeyedScopes());
      if (keyed.has(key)) keyed.forgetOrder();
      if (child) keyed.set(key, child);
      else keyed.delete(key);
    }
  }

  /** A key for a child that is drawn by a call, and so has no slot. The nth call for a group gets the same key in each pass. */
  nextKey(group: unknown, pass: number): Key {
    this.ordinals ??= new Map();
    let ordinals = this.ordinals.get(group);
    if (!ordinals) this.ordinals.set(group, (ordinals = { pass, used: 0, keys: [] }));
    if (ordinals.pass !== pass) Object.assign(ordinals, { pass, used: 0 });
    return (ordinals.keys[ordinals.used++] ??= {});
  }

  /** Forgets the children that a pass did not build. */
  prune(pass: number): void {
    const { slots = [], keyed, ordinals } = this;
    let held = 0;
    slots.forEach((child, slot) => (child?.seen === pass ? held++ : (slots[slot] = undefined)));
    while (slots.length > 0 && !slots.at(-1)) slots.pop();
    keyed?.forgetOrder();
    keyed?.forEach((child, key) => (child.seen === pass ? held++ : keyed.delete(key)));
    ordinals?.forEach((group, name) =>
      group.pass === pass ? (group.keys.length = group.used) : ordinals.delete(name),
    );
    this.held = held;
  }

  /** Whether a scope is this one or lies inside it. */
  contains(scope: Scope | undefined): boolean {
    while (scope && scope !== this) scope = scope.parent;
    return scope === this;
  }

  /** Whether a box is this scope, or one of the outermost boxes that it draws. */
  standsFor(box: Box | undefined): boolean {
    let scope: Scope | undefined = box;
    while (scope && scope !== this) scope = scope.parent?.isBox() ? undefined : scope.parent;
    return scope === this;
  }

  /** The boxes that it stands for, of those built in pass `since` or later. */
  outerBoxes(since: number, found: Box[] = []): Box[] {
    if (this.seen < since && lastPassOf(this) < since) return found;
    if (this.isBox()) {
      found.push(this);
      return found;
    }
    this.slots?.forEach((child) => child?.outerBoxes(since, found));
    this.keyed?.forEach((child) => child.outerBoxes(since, found));
    return found;
  }
}
