import {
  callHandler,
  hasFocus,
  input,
  isKey,
  textContext,
  use,
  useId,
  type BoxProps,
  type Key,
  type KeyPress,
} from "imtsx";
import { arrowOf } from "../arrows.ts";
import { listOf } from "../checked-props.ts";
import { SelectableCollection } from "../collections/collection.ts";
import { useDerivedFromProp } from "../collections/long-lists.ts";
import { holdsMod, type SelectionStore } from "../collections/selection.ts";
import { measurePage } from "../collections/steps.ts";
import type { VirtualListProps } from "../lists/virtual-list.tsx";
import { useLocale } from "../locale/locale.tsx";
import { asKey, useOwnValue, type OptionalBindProps } from "../own-value.ts";
import type { TreeBehaviorProps } from "./tree-props.ts";
import { TreeRows } from "./tree-rows.ts";

/** A row of a tree, as `treeBehavior` gives it. */
export interface TreeRow<T> {
  node: T;
  /** Keys act on this row. */
  isActive: boolean;
  /** Its children could not be loaded. Opening it tries again. */
  hasFailed: boolean;
  /** To spread on the row's box. Its `level`, `expanded`, `selected` and `busy` tell what to draw. */
  box: BoxProps;
  /** To spread on the box that opens and closes it. A leaf has none. */
  toggle: BoxProps | undefined;
}

/** What `treeBehavior` gives. */
export interface TreeBehavior<T> {
  /** To spread on a `VirtualList`. */
  list: Omit<VirtualListProps, "children">;
  row(this: void, index: number): TreeRow<T>;
}

class TreeState<T> {
  readonly rows = new TreeRows<T>();
  readonly collection = new SelectableCollection<Key>();
  /** The keys of the nodes around the active one, from the inside out. */
  ancestors: Key[] = [];
  /** The keys of the selection in the last pass. */
  private selected: ReadonlySet<Key> = new Set();
  /** A node that the app has selected, and the count of rows among which it was last missed. */
  awaited: { key: Key; count: number } | undefined = undefined;

  /** The innermost node around the active one that still shows, if it has closed over it. */
  findClosedAncestor(): number {
    const { rows } = this;
    for (const key of this.ancestors) {
      const index = rows.find(key);
      if (index >= 0) return rows.at(index).isOpen ? -1 : index;
    }
    return -1;
  }

  /** Goes to a selection that the app has made, as soon as that has a row. */
  followSelection(selected: ReadonlySet<Key>): void {
    const { rows, collection } = this;
    const [first] = selected;
    const { index } = collection.cursor;
    const isElsewhere = index < 0 || !collection.selection.has(index);
    if (first !== undefined && !this.selected.has(first) && isElsewhere) this.awaited = { key: first, count: -1 };
    this.selected = selected;
    const { awaited } = this;
    if (!awaited || awaited.count === rows.count || !selected.has(awaited.key)) return;
    const found = rows.find(awaited.key);
    this.awaited = found < 0 ? { ...awaited, count: rows.count } : undefined;
    if (found < 0) return;
    collection.goTo(found);
    collection.selection.anchorOn(found);
  }
}

/** The tree's value, which holds nodes, as a selection of keys. */
function useSelectedNodes<T>(props: TreeBehaviorProps<T>, { rows, collection }: TreeState<T>): SelectionStore<Key> {
  const { multiple, keyOf = asKey, isNodeDisabled } = props;
  const selection = useOwnValue(props as OptionalBindProps<unknown>, multiple ? [] : undefined);
  const { value } = selection;
  const chosen = multiple
    ? listOf((value ?? []) as T[], "With multiple, the value must be")
    : value === undefined || value === null
      ? []
      : [value as T];
  const write = (keys: ReadonlySet<Key>): void => {
    const nodes = new Map([...chosen, rows.at(collection.cursor.index).node].map((node) => [keyOf(node), node]));
    if ([...keys].some((key) => !nodes.has(key))) for (const node of rows.all()) nodes.set(keyOf(node), node);
    const next = [...keys].map((key) => nodes.get(key)!);
    if (multiple || next.length > 0) selection.value = multiple ? next : next[0];
  };
  return {
    mode: multiple ? "multiple" : "single",
    held: useDerivedFromProp("selected", chosen, () => new Set(chosen.map((node) => keyOf(node)))),
    heldAt: (index) => rows.at(index).key,
    canSelect: (index) => !isNodeDisabled?.(rows.at(index).node),
    write,
  };
}

/**
 * The rows, selection, roles and keys of a `Tree`, for a look of your own. Call it once in a component's body.
 *
 * @example
 * const { list, row } = treeBehavior(props);
 * return (
 *   <VirtualList {...list} rowHeight={20} rowProps={(index) => row(index).box}>
 *     {(index) => props.labelOf(row(index).node)}
 *   </VirtualList>
 * );
 */
export function treeBehavior<T>(props: TreeBehaviorProps<T>): TreeBehavior<T> {
  const ownId = useId();
  const { id = ownId, label, labelOf, childrenOf, keyOf = asKey, isNodeDisabled, onActivate, multiple } = props;
  const state = use(treeBehavior, () => new TreeState<T>());
  const { rows, collection } = state;
  const { cursor, selection } = collection;
  const open = props.open ?? use(TreeRows, () => new Set(props.defaultOpen));
  rows.update({ nodes: listOf(props.nodes, 'The prop "nodes" must be'), childrenOf, keyOf, open });
  const { count } = rows;
  const { texts } = useLocale();
  const rtl = textContext().dir === "rtl";
  const rowId = (index: number): string => `${id}:node${index}`;

  const keyAt = (index: number): Key => rows.at(index).key;
  const labelAt = (index: number): string => String(labelOf(rows.at(index).node));
  const store = useSelectedNodes(props, state);
  collection.followWith({ count, keyAt, labelAt, findCover: () => state.findClosedAncestor() }, store);
  state.followSelection(store.held);
  const active = collection.activeIndex(hasFocus(id));
  state.ancestors = rows.ancestorsOf(active);
  collection.steer(id);

  const canSelect = (node: T): boolean => !isNodeDisabled?.(node);
  const activate = (index: number): void => {
    const { node, key, isOpen } = rows.at(index);
    if (onActivate && canSelect(node)) callHandler(onActivate, node);
    else if (rows.hasChildren(node)) rows.setOpen(key, !isOpen);
  };

  /** The keys that open, close and activate the active node. */
  const actionFor = (press: KeyPress): (() => void) | undefined => {
    const { node, key, isOpen, parentRow, siblings } = rows.at(active);
    const plain = multiple ? { ...press, ctrl: false, meta: false } : press;
    const inward = arrowOf(plain, rtl)?.x;
    if (inward)
      return () => {
        const hasOpenChild = active + 1 < count && rows.at(active + 1).parentRow === active;
        if (rows.hasChildren(node) && isOpen !== inward > 0) rows.setOpen(key, !isOpen);
        else collection.goByKey(inward < 0 ? parentRow : hasOpenChild ? active + 1 : -1, press);
      };
    if (isKey(press, "Enter"))
      return () => {
        if (selection.has(active)) collection.goTo(active);
        else collection.goByKey(active);
        activate(active);
      };
    if (press.key !== "*") return undefined;
    return () => {
      collection.goTo(active);
      for (const sibling of siblings) if (rows.hasChildren(sibling)) rows.setOpen(keyOf(sibling), true);
    };
  };
  const onKeyDown = (press: KeyPress): boolean => {
    if (count === 0) return false;
    state.awaited = undefined;
    const action = actionFor(press);
    // With one selected node, Mod has no meaning here, and is left to the app's shortcuts.
    if (!action)
      return (
        (multiple || press.alt || !holdsMod(press)) && collection.handleKey(press, () => measurePage(id, rowId(active)))
      );
    collection.endWord();
    if (cursor.confirm()) action();
    return true;
  };

  const row = (index: number): TreeRow<T> => {
    const { node, key, level, place, siblings, isOpen } = rows.at(index);
    const hasChildren = rows.hasChildren(node);
    const load = rows.loads.get(key);
    const onClick = (): void => {
      const { modifiers, release } = input();
      // The first half of a double click may have been on a node that has moved away since.
      const isDouble = release?.count === 2 && index === active && !cursor.isStandIn;
      state.awaited = undefined;
      if (isDouble && !modifiers.shift && !holdsMod(modifiers)) activate(index);
      else collection.click(index);
    };
    const flip = (): void => {
      state.awaited = undefined;
      collection.goTo(index);
      rows.setOpen(key, !isOpen);
    };
    const box: BoxProps = {
      id: rowId(index),
      role: "treeitem",
      label: labelAt(index),
      description: load === "failed" ? texts.loadFailed : undefined,
      level,
      posInSet: place + 1,
      setSize: siblings.length,
      expanded: hasChildren ? isOpen : undefined,
      selected: store.held.has(key),
      busy: isOpen && load === "loading" ? true : undefined,
      disabled: !canSelect(node),
      focusable: false,
      onClick,
    };
    const toggle = { id: `${box.id}:toggle`, decorative: true, focusable: false, onClick: flip };
    return {
      node,
      isActive: index === active,
      hasFailed: load === "failed",
      box,
      toggle: hasChildren ? toggle : undefined,
    };
  };

  return {
    list: {
      id,
      role: "tree",
      label,
      count,
      keyOf: keyAt,
      activeRow: active,
      activeDescendant: count > 0 ? rowId(active) : undefined,
      multiSelectable: multiple || undefined,
      focusable: true,
      disabled: props.disabled,
      autoFocus: props.autoFocus,
      onKeyDown,
    },
    row,
  };
}
