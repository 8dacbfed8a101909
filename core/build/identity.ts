import { describeValue, type Diagnostics } from "../base/diagnostics.ts";
import type { Key, Tag } from "../base/element.ts";
import type { Scope, ScopeType } from "../tree/scope.ts";
import type { Tree } from "../tree/tree.ts";

/** Finds, for each child that a pass builds, the scope that it had in the pass before. */
export class Identity {
  /** The view's code was replaced, so for one pass a component's name is enough to know it by. */
  isReloading = false;
  /** How many such passes have ended. */
  reloads = 0;
  /** Where `find` looked last, for `add`. */
  private slot = 0;
  private key: Key | undefined = undefined;
  private displaced: Scope | undefined = undefined;
  private readonly tree: Tree;
  private readonly diagnostics: Diagnostics;

  constructor(tree: Tree, diagnostics: Diagnostics) {
    this.tree = tree;
    this.diagnostics = diagnostics;
  }

  /** When it gives undefined, make the scope and `add` it. */
  find(parent: Scope, slot: number, key: Key | undefined, type: ScopeType, tag: Tag | undefined): Scope | undefined {
    const { pass } = this.tree;
    let scope = key === undefined ? parent.slots?.[slot] : parent.keyed?.at(parent.built, key);
    if (key !== undefined && scope?.seen === pass) {
      this.diagnostics.warn(`Two siblings have the key ${describeValue(key)}; each should have its own`, parent);
      key = parent.nextKey(key, pass);
      scope = parent.keyed?.get(key);
    }
    parent.built++;
    if (scope && (scope.type === type ? (scope.hasStableType = true) : this.adopt(scope, type))) {
      scope.seen = pass;
      if (this.isReloading) scope.source = tag?.source;
      return scope;
    }
    this.slot = slot;
    this.key = key;
    this.displaced = scope;
    return undefined;
  }

  add<T extends Scope>(parent: Scope, scope: T): T {
    const { slot, key, displaced, tree } = this;
    scope.seen = tree.pass;
    parent.setChild(slot, key, scope);
    if (displaced) tree.undoLog.add(() => parent.setChild(slot, key, displaced));
    else parent.held++;
    this.displaced = undefined;
    return scope;
  }

  /** A component declared inside another is a new function on each frame, with the same name and source. */
  private adopt(scope: Scope, type: ScopeType): boolean {
    const old = scope.type;
    if (typeof old !== "function" || typeof type !== "function" || old.name !== type.name) return false;
    if (!this.isReloading && (scope.hasStableType || old.toString() !== type.toString())) return false;
    scope.type = type;
    scope.hasStableType = false;
    scope.lastRun = undefined;
    return true;
  }
}
