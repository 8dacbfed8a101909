import type { Key } from "../base/element.ts";
import type { Scope } from "./scope.ts";

/** A scope's children by key. Most passes ask for them in the order of the pass before, which saves looking them up. */
export class KeyedScopes extends Map<Key, Scope> {
  /** Key and scope in turn, for each place among the children. */
  private order: unknown[] = [];

  /** As `get`, for the child that a pass builds at this place. */
  at(place: number, key: Key): Scope | undefined {
    const { order } = this;
    if (order[2 * place] === key) return order[2 * place + 1] as Scope;
    const scope = this.get(key);
    if (!scope) return undefined;
    while (order.length < 2 * place) order.push(undefined);
    order[2 * place] = key;
    order[2 * place + 1] = scope;
    return scope;
  }

  /** Call when a key loses its scope, or gets another. */
  forgetOrder(): void {
    if (this.order.length > 0) this.order = [];
  }
}
