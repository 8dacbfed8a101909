import { binding, callHandler, input, isKey, use, useId, type BindProps, type BoxProps, type KeyPress } from "imtsx";
import { indexOfChoice, type ChoiceItem, type ChoiceProps } from "../choices.ts";
import { useChoices, useDerived } from "../long-lists.ts";
import { Typeahead } from "../typeahead.ts";
import { enabledFrom, optionForKey } from "./option-keys.ts";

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
}

interface Selection {
  has(index: number): boolean;
  /** Where the keys start. */
  first: number;
  /** What a click or Space does. */
  pick(index: number): void;
  setRange(from: number, to: number, isOn: boolean): void;
}

function useSingle<T>(props: BindProps<T>, items: ChoiceItem<T>[]): Selection {
  const chosen = binding(props);
  const first = useDerived("selected", items, chosen.value, () => indexOfChoice(items, chosen.value));
  const pick = (index: number): void => void (chosen.value = items[index]!.value);
  return { first, has: (index) => index === first, pick, setRange: (_, to) => pick(to) };
}

function useMultiple<T>(props: BindProps<T[]>, items: ChoiceItem<T>[]): Selection {
  const chosen = binding(props);
  const values = chosen.value;
  if (!Array.isArray(values))
    throw new TypeError(`The value of a ListBox with "multiple" must be an array, not ${typeof values}.`);
  const set = useDerived("set", values, undefined, () => new Set(values));
  const has = (index: number): boolean => set.has(items[index]!.value);
  const setRange = (from: number, to: number, isOn: boolean): void => {
    // Values that no option stands for stay, as they must while the options are filtered.
    const next = new Set(set);
    for (const { value, disabled } of items.slice(Math.min(from, to), Math.max(from, to) + 1)) {
      if (!disabled && isOn) next.add(value);
      else if (!disabled) next.delete(value);
    }
    if (next.size !== set.size) chosen.value = [...next];
  };
  const first = useDerived("selected", items, values, () => items.findIndex(({ value }) => set.has(value)));
  return { first, has, setRange, pick: (index) => setRange(index, index, !has(index)) };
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
  const items = useChoices<T>(props.options);
  const selection = props.multiple ? useMultiple(props, items) : useSingle(props, items);
  const state = use(listBoxBehavior, () => ({ active: -1, anchor: -1, typeahead: new Typeahead() }));
  if (!multiple || !items[state.active]) state.active = selection.first;
  const active = state.active >= 0 ? state.active : enabledFrom(items, 0, 1);
  const isEnabled = (index: number): boolean => items[index] !== undefined && !items[index].disabled;

  const goTo = (index: number, isExtending: boolean, picks: boolean): void => {
    if (!isEnabled(index)) return;
    const anchor = items[state.anchor] ? state.anchor : active;
    if (isExtending) selection.setRange(anchor, index, true);
    else if (picks) selection.pick(index);
    state.anchor = isExtending ? anchor : index;
    state.active = index;
  };
  const onKeyDown = (key: KeyPress): boolean => {
    // Until something is selected, the first key selects the option that it is on.
    const from = multiple ? active : state.active;
    if (state.typeahead.accepts(key)) {
      goTo(state.typeahead.find(key, items, from), false, !multiple);
      return true;
    }
    state.typeahead.reset();
    const next = key.alt ? undefined : optionForKey(key, items, from);
    if (next !== undefined) goTo(next, key.shift, !multiple);
    else if (isKey(key, "Space") || isKey(key, "Shift+Space")) goTo(active, key.shift, true);
    else if (isKey(key, "Enter") && onActivate && isEnabled(active)) callHandler(onActivate, items[active]!.value);
    else if (isKey(key, "Mod+A") && multiple) {
      const hasAll = items.every((item, index) => item.disabled || selection.has(index));
      selection.setRange(0, items.length - 1, !hasAll);
    } else return false;
    return true;
  };
  const click = (index: number): void => {
    const { modifiers, release } = input();
    if (release?.count === 2 && onActivate) callHandler(onActivate, items[index]!.value);
    else goTo(index, modifiers.shift, true);
  };

  return {
    items,
    active,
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
