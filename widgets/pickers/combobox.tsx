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
import { useDerived } from "../collections/long-lists.ts";
import { bestMatch, MATCH } from "../collections/matching.ts";
import { itemsOf, useOptions } from "../collections/options.ts";
import { firstReachable } from "../collections/steps.ts";
import { chevronDown } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import { Edit, type EditRules, type Reading } from "../fields/edit.ts";
import type { OwnedEditorProps, TextEditorProps } from "../fields/editor-props.ts";
import type { FieldProps } from "../fields/framed-field.tsx";
import { LineEditor } from "../fields/text-editor.tsx";
import { fold } from "../locale/collation.ts";
import { useTheme } from "../theme.ts";
import { emitEditor, type CallProps } from "../widget-props.ts";
import { Dropdown, DropdownState, type DropdownLookProps } from "./dropdown.tsx";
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
  readonly edit: Edit<T>;
  /** The pass before had typing in it. */
  wasTyped?: boolean;
  /** The value's option, which is remembered in case the options are replaced by a search's results. */
  known?: ChoiceItem<T>;
}

function matching<T>(items: ChoiceItem<T>[], typed: string, filter: ComboboxFieldProps<T>["filter"]): ChoiceItem<T>[] {
  const wanted = fold(typed.trim());
  return typed === ""
    ? items
    : items.filter((item) => (filter ? filter(item, typed) : fold(item.label).includes(wanted)));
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
  const { value } = binding(props);
  const { options: all, keyOf } = useOptions<T>(props.options);
  const selected = all[useDerived("selected", all, [value], () => indexOfChoice(all, value))];
  const listed = (typed: string): ChoiceItem<T>[] => matching(all, typed, filter);
  /** A text means the option whose label it is. That waits for the end of the edit, since it may start a longer one. */
  const read = (draft: string): Reading<T> => {
    if (freeText) return { value: draft as T };
    if (draft.trim() === "" || draft.trim() === entry.known?.label.trim()) return undefined;
    const options = listed(draft);
    const named = options[match(options, draft, MATCH.folded)];
    return named && { value: named.value, waits: true };
  };
  const match = (options: ChoiceItem<T>[], text: string, worst?: number): number =>
    bestMatch(itemsOf(options, keyOf), text, { worst, favourite: indexOfChoice(options, value) });
  const rules: EditRules<T> = { source: props, read };
  const entry: Entry<T> = use(comboboxBehavior, () => ({ state: new DropdownState(), edit: new Edit(rules) }));
  const { state, edit } = entry;
  const { draft } = edit;
  // An app may clear or change its value because a search has begun, which must not end that search.
  if (edit.follow(rules) === "replaced" && !freeText && draft !== undefined && (entry.wasTyped || !selected))
    edit.type(draft);
  entry.wasTyped = false;
  entry.known = selected ?? (Object.is(entry.known?.value, value) ? entry.known : undefined);
  const typed = edit.draft ?? "";
  const items = useDerived("matches", all, [typed], () => listed(typed));
  state.follow(itemsOf(items, keyOf));
  if (!freeText && typed.trim() !== "" && !state.isSteered) {
    const best = useDerived("best", items, [typed], () => match(items, typed));
    const wanted = best >= 0 ? best : firstReachable(state.items);
    if (wanted !== state.active) state.goTo(wanted);
  }

  const open = (): void => state.open(indexOfChoice(items, value));
  const commit = (): boolean => {
    const isEmptied = !freeText && edit.draft?.trim() === "";
    state.isOpen = false;
    edit.commit();
    if (isEmptied) callHandler(onClear);
    return true;
  };
  const cancel = (): void => {
    state.isOpen = false;
    edit.cancel();
  };
  const choose = (item: ChoiceItem<T>): void => {
    if (item.disabled) return;
    edit.set((entry.known = item).value);
    commit();
  };
  const type = (text: string): void => {
    edit.type(text);
    entry.wasTyped = true;
    state.open(-1);
    callHandler(onType, text);
  };
  const isListed = state.isOpen && !disabled && !(freeText && items.length === 0);
  const onKeyDown = (key: KeyPress): boolean => {
    const isAny = (...combos: string[]): boolean => combos.some((combo) => isKey(key, combo));
    const active = isListed ? items[state.active] : undefined;
    const isBusy = isListed || (!freeText && edit.draft !== undefined);
    if (key.key === "Enter" || isAny("Tab", "Shift+Tab")) {
      if (active) choose(active);
      // The option that was gone to has left the list, and the typed text was not what the key meant.
      else if (isListed && state.isSteered && state.cursor.isStandIn && !freeText) cancel();
      else commit();
      return isAny("Enter") && (active !== undefined || (isBusy && !freeText));
    }
    if (isAny("Escape")) {
      if (freeText) commit();
      else cancel();
      return isBusy;
    }
    if (isAny("Alt+ArrowUp")) state.isOpen = false;
    else if (!state.isOpen && isAny("ArrowDown", "ArrowUp", "Alt+ArrowDown")) {
      open();
      if (state.active < 0 && !key.alt) state.step(key);
    } else if (state.isOpen && isAny("ArrowDown", "ArrowUp", "PageDown", "PageUp")) {
      state.step(key);
    } else return false;
    return true;
  };

  const click = isHovered(id) ? input()[input().pointer.kind === "touch" ? "release" : "press"] : undefined;
  if (disabled) state.isOpen = false;
  else if (click?.button === 0 && click.count === 1) {
    if (!state.isOpen) open();
    else if (edit.draft === undefined) state.isOpen = false;
  }

  const valueText = freeText && typeof value === "string" ? value : (entry.known?.label ?? "");
  const editor: OwnedEditorProps = {
    ...{ id, label, disabled, placeholder, onKeyDown },
    role: "combobox",
    hasPopup: "listbox",
    ariaAutocomplete: "list",
    autocomplete: "off",
    ...state.semantics(id),
    selectOnFocus: !freeText,
    // Free text is the caller's to change or turn down, as in any text field.
    value: freeText ? valueText : (edit.draft ?? valueText),
    onChange: type,
    owner: { commit, keepsLinesApart: false },
  };
  return {
    editor,
    dropdown: isListed && <Dropdown {...{ id, label, state, items }} value={value} look={props} onChoose={choose} />,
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
