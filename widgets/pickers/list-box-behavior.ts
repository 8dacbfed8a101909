import {
  binding,
  callHandler,
  hasFocus,
  input,
  isKey,
  use,
  useId,
  type BindProps,
  type BoxProps,
  type Key,
  type KeyPress,
} from "imtsx";
import type { ChoiceItem, ChoiceProps } from "../choices.ts";
import { SelectableCollection } from "../collections/collection.ts";
import { useDerived, useDerivedFromProp } from "../collections/long-lists.ts";
import { itemsOf, useOptions } from "../collections/options.ts";
import type { SelectionStore } from "../collections/selection.ts";
import { measurePage } from "../collections/steps.ts";

/** A list box's value: one of its options, or with `multiple` an array of them, which is replaced on each change. */
export type ListBoxValueProps<T> = ({ multiple?: false } & BindProps<T>) | ({ multiple: true } & BindProps<T[]>);

/** What `listBoxBehavior` takes besides the value. */
export interface ListBoxChoiceProps<T> extends ChoiceProps<T>, Pick<BoxProps, "id" | "disabled"> {
  label: string;
  /** Runs on a double click or Enter on an option. */
  onActivate?: (value: NoInfer<T>) => unknown;
}

/** What `listBoxBehavior` takes. */
export type ListBoxBehaviorProps<T> = ListBoxChoiceProps<T> & ListBoxValueProps<T>;

/** What `listBoxBehavior` gives. */
export interface ListBoxBehavior<T> {
  /** For the box around the options, which takes the focus. */
  list: Omit<BoxProps, "children">;
  /** The options in full. */
  items: readonly ChoiceItem<T>[];
  /** For the box of an option. `selected` among them tells how to draw it. */
  option: (index: number) => Omit<BoxProps, "children">;
  /** The option that the keys are on, or -1. */
  active: number;
  /** What tells an option from the others: the `key` of its box, or the `keyOf` of a `VirtualList`. */
  keyOf: (index: number) => Key;
}

type Values<T> = Pick<SelectionStore<T>, "mode" | "isAdditive" | "held" | "write"> & { value: unknown };

function useSingle<T>(props: BindProps<T>): Values<T> {
  const chosen = binding(props);
  const write = (next: ReadonlySet<T>): void => next.forEach((value) => (chosen.value = value));
  return { mode: "single", value: chosen.value, held: new Set([chosen.value]), write };
}

/** Values that no option stands for stay, as they must while the options are filtered. */
function useMultiple<T>(props: BindProps<T[]>): Values<T> {
  const chosen = binding(props);
  const { value } = chosen;
  if (!Array.isArray(value))
    throw new TypeError(`The value of a ListBox with "multiple" must be an array, not ${typeof value}.`);
  const held = useDerivedFromProp("set", value, () => new Set(value));
  return { mode: "multiple", isAdditive: true, value, held, write: (next) => void (chosen.value = [...next]) };
}

/**
 * The roles, selection and keys of a `ListBox`, for a look of your own. Call it once in a component.
 *
 * @example
 * const { list, items, option } = listBoxBehavior({ label: "Tags", multiple: true, bind, options });
 * return <box {...list}>{items.map((item, index) => <text {...option(index)} underline={option(index).selected}>{item.label}</text>)}</box>;
 */
export function listBoxBehavior<T>(props: ListBoxBehaviorProps<T>): ListBoxBehavior<T> {
  const ownId = useId();
  const { id = ownId, label, disabled, multiple, onActivate } = props;
  const { options: items, keyOf } = useOptions<T>(props.options);
  const values = props.multiple ? useMultiple(props) : useSingle(props);
  const collection = use(listBoxBehavior, () => new SelectableCollection<T>());
  const { cursor, selection } = collection;
  const isEnabled = (index: number): boolean => !items[index]!.disabled;
  collection.followWith(itemsOf(items, keyOf), {
    ...values,
    heldAt: (index) => items[index]!.value,
    canSelect: isEnabled,
  });
  const first = useDerived("selected", items, [values.value], () =>
    items.findIndex(({ value }) => values.held.has(value)),
  );
  const isOnSelected = cursor.index >= 0 && selection.has(cursor.index);
  if (first >= 0 && (multiple ? cursor.index < 0 : !isOnSelected)) collection.goTo(first);
  const active = collection.activeIndex(hasFocus(id));
  collection.steer(id);

  const onKeyDown = (key: KeyPress): boolean => {
    // Until something is selected, the first key selects the option that it is on.
    const isInGap = !multiple && first < 0;
    if (collection.handleKey(key, () => measurePage(id, `${id}:option${active}`), isInGap)) return true;
    if (!isKey(key, "Enter") || !onActivate || active < 0 || !isEnabled(active)) return false;
    if (cursor.confirm()) callHandler(onActivate, items[active]!.value);
    return true;
  };
  const click = (index: number): void => {
    // The first half of a double click may have been on an option that has moved away since.
    const isDouble = input().release?.count === 2 && index === active && !cursor.isStandIn;
    if (isDouble && onActivate) callHandler(onActivate, items[index]!.value);
    else collection.click(index);
  };

  return {
    items,
    active,
    keyOf: collection.items.keyAt,
    list: {
      ...{ id, label, disabled, onKeyDown },
      role: "listbox",
      focusable: true,
      multiSelectable: multiple || undefined,
      activeDescendant: active < 0 ? undefined : `${id}:option${active}`,
    },
    option: (index) => ({
      id: `${id}:option${index}`,
      role: "option",
      label: items[index]!.label,
      selected: selection.has(index),
      disabled: items[index]!.disabled,
      focusable: false,
      onClick: () => click(index),
    }),
  };
}
