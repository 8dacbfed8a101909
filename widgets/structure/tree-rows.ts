import { callHandler, warn, type Key } from "imtsx";
import { listOf } from "../checked-props.ts";

/** What is under a node: its children, a function that loads them, or nothing for a leaf. */
export type TreeChildren<T> = readonly T[] | (() => PromiseLike<readonly T[]> | readonly T[]) | undefined | null;

export interface TreeSource<T> {
  nodes: readonly T[];
  childrenOf: (node: T) => TreeChildren<T>;
  keyOf: (node: T) => Key;
  open: Set<Key>;
}

/** The children of an open node, or the roots. */
interface Branch<T> {
  readonly key: Key | undefined;
  readonly parent: Branch<T> | undefined;
  readonly level: number;
  /** The node's place among its siblings. */
  place: number;
  /** The node's own row, and the one after its last descendant. */
  row: number;
  end: number;
  nodes: readonly T[];
  length: number;
  open: Branch<T>[];
}

/** A node that shows. */
export interface Row<T> {
  node: T;
  key: Key;
  level: number;
  place: number;
  siblings: readonly T[];
  /** -1 for a root. */
  parentRow: number;
  isOpen: boolean;
}

const MAX_LEVELS = 1000;
const NONE: readonly never[] = [];

function newBranch<T>(key: Key | undefined, parent: Branch<T> | undefined): Branch<T> {
  return { key, parent, level: (parent?.level ?? 0) + 1, place: 0, row: -1, end: 0, nodes: NONE, length: 0, open: [] };
}

function isInside<T>(branch: Branch<T> | undefined, key: Key): boolean {
  while (branch && branch.key !== key) branch = branch.parent;
  return branch !== undefined;
}

/** Numbers the nodes that show. It keeps only the open ones, so a pass costs nothing for closed nodes and leaves. */
export class TreeRows<T> {
  readonly loads = new Map<Key, readonly T[] | "loading" | "failed">();
  private readonly root = newBranch<T>(undefined, undefined);
  private source!: TreeSource<T>;
  /** The keys that were open in the last pass. */
  private known: Key[] = [];
  private isStale = true;
  /** The rows that this pass has read. They outlast a handler that takes nodes out while later rows are still to be built. */
  private readonly read = new Map<number, Row<T>>();

  get count(): number {
    return this.root.end;
  }

  update(source: TreeSource<T>): void {
    this.source = source;
    this.read.clear();
    const { open } = source;
    this.isStale ||= open.size !== this.known.length || !this.known.every((key) => open.has(key));
    if (this.isStale) this.known = [...open];
    this.number(this.root, source.nodes);
    this.isStale = false;
  }

  setOpen(key: Key, isOpen: boolean): void {
    if (isOpen) this.source.open.add(key);
    else this.source.open.delete(key);
    if (this.loads.get(key) === "failed") this.loads.delete(key);
    this.isStale = true;
  }

  hasChildren(node: T): boolean {
    const children = this.source.childrenOf(node);
    return typeof children === "function" || (Array.isArray(children) && children.length > 0);
  }

  at(index: number): Row<T> {
    if (!this.read.has(index)) this.read.set(index, this.locate(index));
    return this.read.get(index)!;
  }

  private locate(index: number): Row<T> {
    for (let branch = this.root; ;) {
      const before = lastAtOrBefore(branch.open, index);
      if (before && index > before.row && index < before.end) {
        branch = before;
        continue;
      }
      const isOpen = before?.row === index;
      const place = !before ? index - branch.row - 1 : isOpen ? before.place : before.place + 1 + index - before.end;
      const { nodes: siblings, level, row: parentRow } = branch;
      const node = siblings[place]!;
      return { node, key: this.source.keyOf(node), level, place, siblings, parentRow, isOpen };
    }
  }

  /** The nodes that show, from the top. */
  all(branch = this.root, found: T[] = []): T[] {
    let next = 0;
    for (let place = 0; place < branch.length; place++) {
      found.push(branch.nodes[place]!);
      if (branch.open[next]?.place === place) this.all(branch.open[next++], found);
    }
    return found;
  }

  /** The row of a key; -1 if it doesn't show. */
  find(key: Key): number {
    return this.all().findIndex((node) => this.source.keyOf(node) === key);
  }

  /** The keys of the nodes around a row, from the inside out. */
  ancestorsOf(index: number): Key[] {
    const keys: Key[] = [];
    for (let branch = lastAtOrBefore(this.root.open, index - 1); branch && index < branch.end;) {
      keys.unshift(branch.key!);
      branch = lastAtOrBefore(branch.open, index - 1);
    }
    return keys;
  }

  private number(branch: Branch<T>, nodes: readonly T[]): void {
    const { keyOf } = this.source;
    const isSame = !this.isStale && nodes === branch.nodes && nodes.length === branch.length;
    if (!isSame || branch.open.some(({ key, place }) => keyOf(nodes[place]!) !== key)) this.findOpen(branch, nodes);
    let descendants = 0;
    for (const child of branch.open) {
      child.row = branch.row + 1 + child.place + descendants;
      this.number(child, this.childrenOf(nodes[child.place]!, child.key!));
      descendants += child.end - child.row - 1;
    }
    branch.end = branch.row + 1 + nodes.length + descendants;
  }

  private findOpen(branch: Branch<T>, nodes: readonly T[]): void {
    const { keyOf, open } = this.source;
    const before = new Map(branch.open.map((child) => [child.key, child]));
    Object.assign(branch, { nodes, length: nodes.length, open: [] });
    for (let place = 0; place < nodes.length && open.size > 0; place++) {
      const key = keyOf(nodes[place]!);
      if (!open.has(key)) continue;
      if (isInside(branch, key))
        warn("A tree's node is inside itself, or has the key of one around it, so it stays closed");
      else if (branch.level >= MAX_LEVELS) warn(`A tree shows no more than ${MAX_LEVELS} levels`);
      else branch.open.push(Object.assign(before.get(key) ?? newBranch(key, branch), { place }));
      before.delete(key);
    }
  }

  private childrenOf(node: T, key: Key): readonly T[] {
    const children = this.source.childrenOf(node);
    if (typeof children !== "function") return listOf(children ?? NONE, "childrenOf must give");
    if (!this.loads.has(key)) void callHandler(() => this.load(key, children));
    const loaded = this.loads.get(key);
    return typeof loaded === "object" ? loaded : NONE;
  }

  private async load(key: Key, load: Extract<TreeChildren<T>, () => unknown>): Promise<void> {
    this.loads.set(key, "loading");
    try {
      const nodes = await load();
      if (!Array.isArray(nodes)) throw new TypeError("The function that loads a node's children must give an array");
      this.loads.set(key, nodes as T[]);
    } catch (error) {
      this.setOpen(key, false);
      this.loads.set(key, "failed");
      throw error;
    }
  }
}

function lastAtOrBefore<T>(branches: readonly Branch<T>[], row: number): Branch<T> | undefined {
  let [low, high] = [0, branches.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (branches[middle]!.row <= row) low = middle + 1;
    else high = middle;
  }
  return branches[low - 1];
}
