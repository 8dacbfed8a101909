import {
  callHandler,
  clamp,
  getRect,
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
import { scrollToRow } from "../lists/scroll-to-row.ts";
import type { VirtualListProps } from "../lists/virtual-list.tsx";
import { useDerived } from "../long-lists.ts";
import { asKey, useOwnValue, type OptionalBindProps } from "../own-value.ts";
import { Typeahead } from "../typeahead.ts";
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
  readonly typeahead = new Typeahead();
  /** The row that keys act on, and the one from which Shift selects. */
  active: { key?: Key; index: number } = { index: 0 };
  anchor: Key | undefined = undefined;
  /** The keys of the selection in the last pass. */
  selected: ReadonlySet<Key> = new Set();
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
  const { rows, typeahead } = state;
  const open = props.open ?? use(TreeRows, () => new Set(props.defaultOpen));
  rows.update({ nodes: listOf(props.nodes, 'The prop "nodes" must be'), childrenOf, keyOf, open });
  const { count } = rows;
  const rtl = textContext().dir === "rtl";
  const rowId = (index: number): string => `${id}:node${index}`;

  const selection = useOwnValue(props as OptionalBindProps<unknown>, multiple ? [] : undefined);
  const { value } = selection;
  const chosen = multiple
    ? listOf((value ?? []) as T[], "With multiple, the value must be")
    : value === undefined || value === null
      ? []
      : [value as T];
  const selected = useDerived("selected", chosen, undefined, () => new Set(chosen.map((node) => keyOf(node))));
  // A selection that the app has made is brought into view.
  const [first] = selected;
  const isElsewhere = first !== undefined && !state.selected.has(first) && !selected.has(state.active.key!);
  if (isElsewhere && rows.find(first) >= 0) state.active.key = state.anchor = first;
  state.selected = selected;
  const found = state.active.key === undefined ? -1 : rows.find(state.active.key, state.active.index);
  const active = found >= 0 ? found : Math.min(Math.max(0, state.active.index), count - 1);
  state.active = { key: found >= 0 ? state.active.key : undefined, index: active };

  const canSelect = (node: T): boolean => !isNodeDisabled?.(node);
  const select = (index: number, how: "only" | "toggle" | "range"): void => {
    const { node, key } = rows.at(index);
    if (multiple && how === "range") {
      state.anchor ??= rows.at(active).key;
      const anchor = rows.find(state.anchor);
      const from = anchor < 0 ? index : anchor;
      selection.value = rows
        .all()
        .slice(Math.min(from, index), Math.max(from, index) + 1)
        .filter(canSelect);
      return;
    }
    state.anchor = key;
    if (!canSelect(node)) return;
    if (multiple && how === "toggle")
      selection.value = selected.has(key) ? chosen.filter((other) => keyOf(other) !== key) : [...chosen, node];
    else if (selected.size !== 1 || !selected.has(key)) selection.value = multiple ? [node] : node;
  };
  const moveTo = (wanted: number, how?: "only" | "toggle" | "range"): void => {
    const index = clamp(wanted, 0, count - 1);
    if (how) select(index, how);
    state.active = { key: rows.at(index).key, index };
    scrollToRow(id, index);
  };
  const activate = (index: number): void => {
    const { node, key, isOpen } = rows.at(index);
    if (onActivate && canSelect(node)) callHandler(onActivate, node);
    else if (rows.hasChildren(node)) rows.setOpen(key, !isOpen);
  };

  const onKeyDown = (press: KeyPress): boolean => {
    if (count === 0) return false;
    const { node, key, isOpen, parentRow, siblings } = rows.at(active);
    const keepsSelection = multiple && (press.ctrl || press.meta);
    const plain = keepsSelection ? { ...press, ctrl: false, meta: false, shift: false } : { ...press, shift: false };
    const go = (index: number): void => moveTo(index, press.shift ? "range" : keepsSelection ? undefined : "only");
    const page = (): number => Math.max(1, Math.floor(getRect(id)!.height / (getRect(rowId(active))?.height || 1)) - 1);
    const arrow = arrowOf(plain, rtl);
    if (arrow?.y) go(active + arrow.y);
    else if (arrow?.x === 1) {
      if (!isOpen && rows.hasChildren(node)) rows.setOpen(key, true);
      else if (active + 1 < count && rows.at(active + 1).parentRow === active) go(active + 1);
    } else if (arrow) {
      if (isOpen && rows.hasChildren(node)) rows.setOpen(key, false);
      else if (parentRow >= 0) go(parentRow);
    } else if (isKey(plain, "Home")) go(0);
    else if (isKey(plain, "End")) go(count - 1);
    else if (isKey(plain, "PageDown")) go(active + page());
    else if (isKey(plain, "PageUp")) go(active - page());
    else if (multiple && isKey(press, "Mod+A")) selection.value = rows.all().filter(canSelect);
    else if (isKey(press, "Enter")) {
      moveTo(active, selected.has(key) ? undefined : "only");
      activate(active);
    } else if (press.key === "*") {
      moveTo(active);
      for (const sibling of siblings) if (rows.hasChildren(sibling)) rows.setOpen(keyOf(sibling), true);
    } else if (typeahead.accepts(press)) {
      const labels = rows.all().map((other) => ({ label: String(labelOf(other)) }));
      const match = typeahead.find(press, labels, active);
      if (match >= 0) moveTo(match, "only");
      return true;
    } else if (plain.key === " ") moveTo(active, press.shift ? "range" : "toggle");
    else return false;
    typeahead.reset();
    return true;
  };

  const row = (index: number): TreeRow<T> => {
    const { node, key, level, place, siblings, isOpen } = rows.at(index);
    const hasChildren = rows.hasChildren(node);
    const load = rows.loads.get(key);
    const onClick = (): void => {
      const { modifiers, release } = input();
      const how = modifiers.shift ? "range" : modifiers.ctrl || modifiers.meta ? "toggle" : "only";
      moveTo(index, how);
      if (release?.count === 2 && how === "only") activate(index);
    };
    const flip = (): void => {
      moveTo(index);
      rows.setOpen(key, !isOpen);
    };
    const box: BoxProps = {
      id: rowId(index),
      role: "treeitem",
      label: String(labelOf(node)),
      description: load === "failed" ? "Could not be loaded" : undefined,
      level,
      posInSet: place + 1,
      setSize: siblings.length,
      expanded: hasChildren ? isOpen : undefined,
      selected: selected.has(key),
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
      keyOf: (index) => rows.at(index).key,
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
