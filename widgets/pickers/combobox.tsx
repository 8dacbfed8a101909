import {
  binding,
  callHandler,
  input,
  isHovered,
  isKey,
  use,
  useId,
  type BindProps,
  type Children,
  type KeyPress,
  type Ref,
  type Tag,
} from "imtsx";
import { indexOfChoice, type ChoiceItem, type ChoiceProps } from "../choices.ts";
import { chevronDown } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import type { TextEditorProps } from "../fields/editor-props.ts";
import type { FieldProps } from "../fields/framed-field.tsx";
import { LineEditor } from "../fields/text-editor.tsx";
import { useChoices, useDerived } from "../long-lists.ts";
import { useTheme } from "../theme.ts";
import { fold } from "../typeahead.ts";
import { emitEditor, type CallProps } from "../widget-props.ts";
import { Dropdown, DropdownState, type DropdownLookProps } from "./dropdown.tsx";
import { enabledFrom, optionForKey } from "./option-keys.ts";
import { FIELD_COLUMNS, FieldEnd, padForEnd, PickerFrame, useControlLook } from "./picker-frame.tsx";

/** What a `Combobox` takes besides its value. */
export interface ComboboxFieldProps<T> extends FieldProps, ChoiceProps<T>, DropdownLookProps<NoInfer<T>> {
  /** Shown while it is empty. */
  placeholder?: string;
  /** Whether to list an option for what was typed. Unless given, its label must hold that, whatever the case and accents. */
  filter?: (option: ChoiceItem<NoInfer<T>>, typed: string) => boolean;
  /** Runs with the text on each edit: the place to load options. */
  onType?: (text: string) => unknown;
  /** Runs when a person empties it and leaves or presses Enter. Without this, it goes back to its value. */
  onClear?: () => unknown;
  /** Makes whatever is typed the value, with the options as suggestions. Only for a value that can be any string. */
  freeText?: string extends NoInfer<T> ? boolean : false;
}

/** The props of `Combobox`. */
export type ComboboxProps<T> = ComboboxFieldProps<T> & BindProps<T>;

/** What `comboboxBehavior` gives. */
export interface ComboboxBehavior {
  /** For a `TextEditor`. */
  editor: TextEditorProps;
  /** The list while it is open. Draw it after the editor. */
  dropdown: Children;
}

interface Entry<T> {
  readonly state: DropdownState;
  /** What was typed since the text last stood for the value. */
  draft?: string;
  /** The value's option, which is remembered in case the options are replaced by a search's results. */
  known?: ChoiceItem<T>;
}

function matching<T>(items: ChoiceItem<T>[], typed: string, filter: ComboboxFieldProps<T>["filter"]): ChoiceItem<T>[] {
  const wanted = fold(typed.trim());
  return typed === ""
    ? items
    : items.filter((item) => (filter ? filter(item, typed) : fold(item.label).includes(wanted)));
}

function indexOfLabel(items: readonly ChoiceItem<unknown>[], test: (label: string) => boolean): number {
  return items.findIndex(({ label, disabled }) => !disabled && test(fold(label)));
}

/** An option that is what was typed; else one that starts with it; else the first. */
function bestMatch(items: readonly ChoiceItem<unknown>[], typed: string): number {
  const wanted = fold(typed.trim());
  const exact = indexOfLabel(items, (label) => label === wanted);
  const near = exact >= 0 ? exact : indexOfLabel(items, (label) => label.startsWith(wanted));
  return near >= 0 ? near : enabledFrom(items, 0, 1);
}

/**
 * The role, filtering, keys and list of a `Combobox`, for a look of your own. Call it once in a component.
 *
 * @example
 * const { editor, dropdown } = comboboxBehavior({ label: "City", bind, options: cities });
 * return <><TextEditor {...editor} border={[0, 0, 1, 0]} />{dropdown}</>;
 */
export function comboboxBehavior<T>(props: ComboboxProps<T>): ComboboxBehavior {
  const ownId = useId();
  const { id = ownId, label, disabled, placeholder, freeText, filter, onType, onClear } = props;
  const chosen = binding(props);
  const entry = use<Entry<T>>(comboboxBehavior, () => ({ state: new DropdownState() }));
  const { state } = entry;
  const all = useChoices<T>(props.options);
  const selected = all[useDerived("selected", all, chosen.value, () => indexOfChoice(all, chosen.value))];
  entry.known = selected ?? (Object.is(entry.known?.value, chosen.value) ? entry.known : undefined);
  if (freeText && entry.draft !== chosen.value) entry.draft = undefined;
  const typed = entry.draft ?? "";
  const items = useDerived("matches", all, typed, () => matching(all, typed, filter));
  if (!freeText && typed.trim() !== "" && !items[state.active]) state.active = bestMatch(items, typed);

  const open = (): void => state.open(indexOfChoice(items, chosen.value));
  const choose = (item: ChoiceItem<T> | undefined): void => {
    entry.draft = undefined;
    state.isOpen = false;
    if (item && !item.disabled) chosen.value = (entry.known = item).value;
  };
  /** Takes a text that names an option, and drops any other. */
  const commit = (): void => {
    const wanted = freeText || entry.draft === undefined ? undefined : fold(entry.draft.trim());
    choose(wanted ? items[indexOfLabel(items, (text) => text === wanted)] : undefined);
    if (wanted === "") callHandler(onClear);
  };
  const type = (text: string): void => {
    entry.draft = text;
    state.open(-1);
    if (freeText) chosen.value = text as T;
    callHandler(onType, text);
  };
  const isListed = state.isOpen && !disabled && !(freeText && items.length === 0);
  const onKeyDown = (key: KeyPress): boolean => {
    const isAny = (...combos: string[]): boolean => combos.some((combo) => isKey(key, combo));
    const active = isListed ? items[state.active] : undefined;
    const isBusy = isListed || (!freeText && entry.draft !== undefined);
    if (isAny("Enter", "Tab", "Shift+Tab")) {
      if (active) choose(active);
      else commit();
      return key.key === "Enter" && (active !== undefined || (isBusy && !freeText));
    }
    if (isAny("Escape")) {
      choose(undefined);
      return isBusy;
    }
    if (isAny("Alt+ArrowUp")) state.isOpen = false;
    else if (!state.isOpen && isAny("ArrowDown", "ArrowUp", "Alt+ArrowDown")) {
      open();
      if (state.active < 0 && !key.alt) state.active = optionForKey(key, items, -1)!;
    } else if (state.isOpen && isAny("ArrowDown", "ArrowUp", "PageDown", "PageUp")) {
      state.active = optionForKey(key, items, state.active)!;
    } else return false;
    return true;
  };

  const { press, release, pointer } = input();
  const click = pointer.kind === "touch" ? release : press;
  if (disabled) state.isOpen = false;
  else if (click?.button === 0 && click.count === 1 && isHovered(id)) {
    if (!state.isOpen) open();
    else if (entry.draft === undefined) state.isOpen = false;
  }

  const valueText = freeText && typeof chosen.value === "string" ? chosen.value : (entry.known?.label ?? "");
  return {
    editor: {
      ...{ id, label, disabled, placeholder, onKeyDown },
      role: "combobox",
      hasPopup: "listbox",
      ariaAutocomplete: "list",
      autocomplete: "off",
      ...state.semantics(id, items.length),
      selectOnFocus: !freeText,
      value: entry.draft ?? valueText,
      onChange: type,
      onBlur: commit,
    },
    dropdown: isListed && (
      <Dropdown {...{ id, label, state, items }} value={chosen.value} look={props} onChoose={choose} />
    ),
  };
}

/**
 * A field whose text narrows a list of options to choose from.
 *
 * @example
 * <Combobox label="Country" bind={ref(address, "country")} options={countries} />
 */
export function Combobox<T>(props: ComboboxProps<T>): Tag {
  const ownId = useId();
  const picker = { ...props, id: props.id ?? ownId };
  const { editor, dropdown } = comboboxBehavior<T>(picker);
  return (
    <PickerFrame picker={picker}>
      <LineEditor {...useControlLook(picker)} {...editor} pad={padForEnd(props)} columns={FIELD_COLUMNS} />
      <FieldEnd>
        <Icon icon={chevronDown} color={useTheme().mutedText} />
      </FieldEnd>
      {dropdown}
    </PickerFrame>
  );
}

/** Draws a `Combobox`, and tells whether its value was changed. */
export function combobox<T>(
  label: string,
  bind: Ref<T>,
  options: ChoiceProps<T>["options"],
  props?: Omit<CallProps<ComboboxProps<T>>, "options">,
): boolean {
  return emitEditor<T, ComboboxProps<T>>(Combobox, { ...props, label, bind, options });
}
