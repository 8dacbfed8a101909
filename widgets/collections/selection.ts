import { environment, input, type Modifiers } from "imtsx";
import { Bookmark, type KeyedList } from "./follow-keys.ts";

/** Where a widget keeps its selection, as of this pass. `Held` is what stands for an item there: a key, or a value. */
export interface SelectionStore<Held> {
  readonly mode: "none" | "single" | "multiple";
  /** Every click toggles, as if Mod were held, and so no gesture drops what was selected before. */
  readonly isAdditive?: boolean;
  readonly held: ReadonlySet<Held>;
  heldAt(index: number): Held;
  canSelect?(index: number): boolean;
  /** Runs only for a change. */
  write(next: ReadonlySet<Held>): void;
}

/** How a person picks an item. */
export interface Gesture {
  /** With all items from the one that was picked before. */
  range?: boolean;
  /** Leaving the other items as they are. */
  toggle?: boolean;
}

export function holdsMod({ ctrl, meta }: Readonly<Modifiers>): boolean {
  return environment().mac ? meta : ctrl;
}

/** What clicks and keys do to the selection of a list, a tree or a table. */
export class Selection<Held> {
  private list!: KeyedList;
  private store!: SelectionStore<Held>;
  /** The item from which a range starts. */
  private anchor: Bookmark | undefined = undefined;
  /** What the last range from that anchor added, which the next one takes back. */
  private ranged: Held[] = [];

  /** Call once in each pass, before all else. */
  follow(list: KeyedList, store: SelectionStore<Held>): void {
    this.list = list;
    this.store = store;
  }

  get mode(): SelectionStore<Held>["mode"] {
    return this.store.mode;
  }

  get size(): number {
    return this.store.held.size;
  }

  has(index: number): boolean {
    return this.mode !== "none" && this.store.held.has(this.store.heldAt(index));
  }

  anchorOn(index: number): void {
    this.anchor = index < 0 ? undefined : new Bookmark(this.list, index);
    this.ranged = [];
  }

  pick(index: number, { range, toggle }: Gesture = {}): void {
    const { store } = this;
    if (store.mode === "none") return;
    const isMultiple = store.mode === "multiple";
    const keepsOthers = isMultiple && (toggle || store.isAdditive);
    const next = new Set(keepsOthers ? store.held : []);
    const from = range && isMultiple ? (this.anchor?.find(this.list) ?? -1) : -1;
    if (from >= 0) {
      for (const held of this.ranged) next.delete(held);
      this.ranged = this.selectable(Math.min(from, index), Math.max(from, index)).filter((held) => !next.has(held));
      for (const held of this.ranged) next.add(held);
    } else {
      this.anchorOn(index);
      if (store.canSelect?.(index) === false) return;
      if ((toggle || keepsOthers) && !range && this.has(index)) next.delete(store.heldAt(index));
      else next.add(store.heldAt(index));
    }
    this.write(next);
  }

  /** A click on an item, while the keys were on the one at `from`. */
  click(from: number, index: number): void {
    const { modifiers, pointer } = input();
    if (!this.anchor) this.anchorOn(from);
    // A finger has no Ctrl to hold.
    const toggle = holdsMod(modifiers) || (this.mode === "multiple" && pointer.kind === "touch");
    this.pick(index, { range: modifiers.shift, toggle });
  }

  /** A key has moved from one item to another. With `toggle` alone, it selects nothing. */
  move(from: number, index: number, gesture: Gesture): void {
    if (!this.anchor) this.anchorOn(from);
    if (gesture.range && this.mode === "multiple") this.pick(index, gesture);
    else if (this.store.isAdditive) this.anchorOn(index);
    else if (!gesture.toggle) this.pick(index);
  }

  /** Space on an item. */
  press(index: number, { shift }: Readonly<Modifiers>): void {
    this.pick(index, { range: shift, toggle: this.mode === "multiple" && !shift });
  }

  /** Selects all items, or none if all are selected. */
  toggleAll(): void {
    const { held, isAdditive } = this.store;
    const all = this.selectable(0, this.list.count - 1);
    const next = new Set(isAdditive ? held : []);
    if (all.every((one) => held.has(one))) for (const one of all) next.delete(one);
    else for (const one of all) next.add(one);
    this.ranged = [];
    this.write(next);
  }

  private selectable(first: number, last: number): Held[] {
    const { store } = this;
    const found: Held[] = [];
    for (let index = first; index <= last; index++)
      if (store.canSelect?.(index) !== false) found.push(store.heldAt(index));
    return found;
  }

  private write(next: ReadonlySet<Held>): void {
    const { held } = this.store;
    if (next.size !== held.size || [...next].some((one) => !held.has(one))) this.store.write(next);
  }
}
