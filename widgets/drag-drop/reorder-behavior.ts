import {
  binding,
  clamp,
  dragAction,
  focus,
  getLocalRect,
  hasFocus,
  input,
  isKey,
  isUnderPointer,
  localPointer,
  ownEvent,
  requestPass,
  scrollIntoView,
  use,
  useId,
  type BindProps,
  type BoxProps,
  type Drag,
  type Key,
  type KeyPress,
} from "imtsx";
import { listOf } from "../checked-props.ts";
import { Bookmark, type KeyedList } from "../collections/follow-keys.ts";
import { useScrollAnchor } from "../collections/scroll-anchor.ts";
import { holdsMod } from "../collections/selection.ts";
import { measurePage, stepOf } from "../collections/steps.ts";
import { useLocale } from "../locale/locale.tsx";
import { asKey } from "../own-value.ts";
import type { ControlProps } from "../widget-props.ts";
import { useAnnouncer } from "./announce.tsx";
import { useDragSession, useGrip, type DragType } from "./drag-session.ts";
import { previewBox } from "./preview.ts";

/** What `reorderListBehavior` takes. Its value is the items; a move sets it to a new array. */
export type ReorderListBehaviorProps<T> = Pick<ControlProps, "id" | "disabled" | "autoFocus"> &
  BindProps<T[]> & {
    /** Its name, for assistive technology and tests. */
    label: string;
    /** An item's text, which is also how its moves are announced; `String(item)` unless given. */
    labelOf?: (item: T) => string;
    /** What tells an item from the others; the item itself unless given. */
    keyOf?: (item: T) => Key;
    /** Lets the pointer also drag items out, to a `DropTarget` of this type. */
    type?: DragType<T>;
  };

/** An item of a `ReorderList`, with props to spread on three boxes, each inside the one before. */
export interface ReorderRow<T> {
  item: T;
  label: string;
  /** It is being moved, by the pointer or by keys. */
  isLifted: boolean;
  /** Holds its place in the list. */
  slot: BoxProps;
  /** Holds its content, and follows the pointer. */
  box: BoxProps;
  /** Takes the focus, and a finger's drag. */
  handle: BoxProps;
}

/** What `reorderListBehavior` gives. */
export interface ReorderListBehavior<T> {
  /** To spread on the column around the rows. */
  list: BoxProps;
  /** In the order in which they show, which during a move is the order that a drop would give. */
  rows: ReorderRow<T>[];
}

interface Entry<T> {
  item: T;
  key: Key;
  /** It stays with the item when that moves. */
  id: string;
}

/** Gives each item an id that lasts as long as it is in the list. Equal items get one each. */
function useEntries<T>(listId: string, items: readonly T[], keyOf: (item: T) => Key): Entry<T>[] {
  const state = use(useEntries, () => ({ serials: new Map<Key, number[]>(), next: 0 }));
  const before = state.serials;
  const serials = (state.serials = new Map<Key, number[]>());
  return items.map((item) => {
    const key = keyOf(item);
    const serial = before.get(key)?.shift() ?? state.next++;
    serials.set(key, [...(serials.get(key) ?? []), serial]);
    return { item, key: serial, id: `${listId}:${serial}` };
  });
}

/** Where keys have carried an item: beside the last item that it passed, wherever the data moves that. */
class DropPlace {
  private passed: Bookmark;
  private readonly isAfter: boolean;

  /** `others` is the list without the carried item, and `to` is that item's index once it is dropped. */
  constructor(others: KeyedList, to: number, isAfter: boolean) {
    this.isAfter = isAfter;
    this.passed = new Bookmark(others, isAfter ? to - 1 : to);
  }

  follow(others: KeyedList): number {
    const index = this.passed.find(others);
    if (index < 0) return this.passed.findGap(others);
    this.passed = new Bookmark(others, index);
    return index + Number(this.isAfter);
  }
}

/**
 * The dragging, roles, keys and announcements of a `ReorderList`, for a look of your own. Call it once in a component's body.
 *
 * @example
 * const { list, rows } = reorderListBehavior({ label: "Steps", bind });
 * return <box {...list}>{rows.map(({ slot, box, handle, label }) => (
 *   <box {...slot}><box {...box} row><box {...handle}>≡</box>{label}</box></box>
 * ))}</box>;
 */
export function reorderListBehavior<T>(props: ReorderListBehaviorProps<T>): ReorderListBehavior<T> {
  const ownId = useId();
  const { id = ownId, label, labelOf = String, keyOf = asKey, type, disabled, autoFocus } = props;
  const items = binding<T[]>(props);
  const entries = useEntries(id, listOf(items.value, "The value of a ReorderList must be"), keyOf);
  const [session, grip, announce] = [useDragSession(), useGrip(), useAnnouncer()];
  const state = use(reorderListBehavior, () => ({
    movedId: "",
    to: 0,
    dropPlace: undefined as DropPlace | undefined,
    shownAt: -1,
    tabStopId: "",
    firstId: entries[0]?.id,
  }));
  const handleOf = (entry: Entry<T>): string => `${entry.id}:handle`;

  // A finger drags by the handle alone, so that it can still scroll the list.
  const { pointer, buttons, release } = input();
  const takesRows = pointer.kind !== "touch" && (pointer.inside || buttons.size > 0 || release !== undefined);
  let drag: Drag | undefined;
  for (const [index, entry] of disabled ? [] : entries.entries()) {
    const own = dragAction(handleOf(entry)) ?? (takesRows ? dragAction(`${entry.id}:row`) : undefined);
    if (own?.phase === "start") {
      Object.assign(state, { movedId: entry.id, to: index });
      focus(handleOf(entry));
    }
    if (hasFocus(handleOf(entry))) state.tabStopId = entry.id;
    drag ??= own;
  }
  const moved = entries.find((entry) => entry.id === state.movedId);
  const others = entries.filter((entry) => entry !== moved);
  const otherKeys: KeyedList = { count: others.length, keyAt: (index) => others[index]!.key };
  const reordered = (): Entry<T>[] => [...others.slice(0, state.to), moved!, ...others.slice(state.to)];
  const { texts } = useLocale();
  const tell = (text: typeof texts.isAt, { item }: Entry<T>, index: number): void =>
    announce(text(String(labelOf(item)), index + 1, entries.length));
  const commit = (): void => {
    if (state.to !== entries.indexOf(moved!)) items.value = reordered().map(({ item }) => item);
    tell(texts.droppedAt, moved!, state.to);
  };
  const cancel = (): void => {
    session.cancel(grip);
    if (moved) tell(texts.isBackAt, moved, entries.indexOf(moved));
  };

  const isLetGo = grip.follow(drag, moved && `${moved.id}:row`, type, moved?.item);
  if (session.heldBy(grip)?.byKeys && (!moved || !hasFocus(handleOf(moved)) || input().press)) cancel();
  const carried = moved && (isLetGo ? session.carried : session.heldBy(grip));
  const wasAt = state.to;
  if (moved && carried?.byKeys) state.to = state.dropPlace?.follow(otherKeys) ?? entries.indexOf(moved);
  state.to = Math.min(state.to, others.length);
  if (state.shownAt === wasAt) state.shownAt = state.to;
  if (carried && !carried.byKeys) {
    const { at, height } = grip.grabbed;
    const y = (localPointer(id)?.y ?? 0) - at.y;
    const own = getLocalRect(moved.id, id)?.y ?? 0;
    // A row gives way when the edge that leads has passed its middle.
    const isAbove = (entry: Entry<T>): boolean => {
      const rect = getLocalRect(entry.id, id);
      return rect !== undefined && rect.y + rect.height / 2 < (rect.y < own ? y : y + height);
    };
    // A target around the list doesn't get the rows that are let go inside it.
    const isLeaving = carried.over !== undefined && !isUnderPointer(id);
    const to = isLeaving ? entries.indexOf(moved) : others.filter(isAbove).length;
    if (to !== state.to) requestPass();
    state.to = to;
    if (isLetGo && !isLeaving) {
      session.carried = undefined;
      commit();
    }
  }

  const pickUpOrDrop = (entry: Entry<T>, index: number): void => {
    if (carried) {
      session.cancel(grip);
      return commit();
    }
    Object.assign(state, { movedId: entry.id, to: index, dropPlace: undefined });
    session.start(grip, undefined, entry.item, true);
    tell(texts.pickedUpAt, entry, index);
  };
  const onKeyDown = (key: KeyPress, entry: Entry<T>, index: number): boolean => {
    const step = holdsMod(key) ? undefined : stepOf(key, () => measurePage(id, entry.id));
    const target = step === undefined ? undefined : clamp(index + step, 0, entries.length - 1);
    if (isKey(key, "Escape") && (carried || drag)) cancel();
    else if (drag) return false;
    else if (target !== undefined && carried) {
      if (target !== state.to) state.dropPlace = new DropPlace(otherKeys, target, target > state.to);
      state.to = target;
      tell(texts.isAt, entry, target);
    } else if (target !== undefined) focus(handleOf(entries[target]!));
    else if (!isKey(key, "Space") && !isKey(key, "Enter")) return false;
    else if (!key.repeat) pickUpOrDrop(entry, index);
    return true;
  };
  // The row is in its new place only in the pass after the key.
  if (carried?.byKeys && state.shownAt !== state.to) scrollIntoView(moved!.id);
  state.shownAt = carried ? state.to : -1;

  const tabStop = entries.find((entry) => entry.id === state.tabStopId) ?? entries[0];
  const rows = (carried ? reordered() : entries).map((entry, index): ReorderRow<T> => {
    const isLifted = carried !== undefined && entry === moved;
    const preview = isLifted && !carried.byKeys && !isLetGo ? grip.grabbed : undefined;
    const name = String(labelOf(entry.item));
    const cursor = disabled ? undefined : preview ? "grabbing" : "grab";
    if (!disabled && ownEvent(handleOf(entry))?.type === "activate") pickUpOrDrop(entry, index);
    return {
      item: entry.item,
      label: name,
      isLifted,
      slot: {
        id: entry.id,
        key: entry.key,
        role: "listitem",
        expand: true,
        shrink: 0,
        height: preview?.height,
        z: isLifted ? 1 : 0,
        animate: true,
      },
      box: { id: `${entry.id}:row`, expand: true, selectable: false, cursor, ...(preview && previewBox(preview)) },
      handle: {
        id: handleOf(entry),
        role: "button",
        label: texts.move(name),
        description: texts.pickUpHelp,
        pressed: isLifted,
        focusable: true,
        tabStop: entry === tabStop,
        autoFocus: autoFocus && entry.id === state.firstId,
        onKeyDown: (key) => onKeyDown(key, entry, index),
      },
    };
  });
  useScrollAnchor(id, carried ? [] : entries);
  return { list: { id, role: "list", label, disabled }, rows };
}
