import {
  binding,
  hasFocus,
  isKey,
  use,
  useId,
  type BindProps,
  type BoxProps,
  type Children,
  type KeyPress,
  type Ref,
  type Tag,
} from "imtsx";
import { indexOfChoice, type ChoiceItem, type ChoiceProps } from "../choices.ts";
import { useDerived } from "../collections/long-lists.ts";
import { itemsOf, useOptions } from "../collections/options.ts";
import { firstReachable } from "../collections/steps.ts";
import { chevronDown } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import type { FieldProps } from "../fields/framed-field.tsx";
import { useTheme } from "../theme.ts";
import { emitEditor, type CallProps } from "../widget-props.ts";
import { Dropdown, DropdownState, type DropdownLookProps } from "./dropdown.tsx";
import { PickerFrame, useControlLook } from "./picker-frame.tsx";

/** The props of `Select`. */
export type SelectProps<T> = FieldProps &
  ChoiceProps<T> &
  DropdownLookProps<NoInfer<T>> &
  BindProps<T> & {
    /** Shown while the value is none of the options. */
    placeholder?: string;
  };

/** What `selectBehavior` gives. */
export interface SelectBehavior<T> {
  /** For the box that shows the value and takes the focus. */
  trigger: BoxProps;
  /** The list while it is open. Draw it after that box. */
  dropdown: Children;
  /** The option that the value is, if any. */
  selected: ChoiceItem<T> | undefined;
}

/**
 * The role, keys and list of a `Select`, for a look of your own. Call it once in a component.
 *
 * @example
 * const { trigger, dropdown, selected } = selectBehavior({ label: "Size", bind, options: ["S", "M", "L"] });
 * return <><text {...trigger} underline>{selected?.label}</text>{dropdown}</>;
 */
export function selectBehavior<T>(props: SelectProps<T>): SelectBehavior<T> {
  const ownId = useId();
  const { id = ownId, label, disabled } = props;
  const chosen = binding(props);
  const { options: items, keyOf } = useOptions<T>(props.options);
  const index = useDerived("selected", items, [chosen.value], () => indexOfChoice(items, chosen.value));
  const state = use(selectBehavior, () => new DropdownState());
  state.follow(itemsOf(items, keyOf));
  if (state.isOpen && (disabled || !hasFocus(id))) state.isOpen = false;

  const open = (): void => state.open(index >= 0 ? index : firstReachable(state.items));
  // The options may arrive after it has opened.
  if (state.isOpen && state.cursor.index < 0 && items.length > 0) open();
  const choose = (item: ChoiceItem<T> | undefined): void => {
    state.isOpen = false;
    if (item && !item.disabled) chosen.value = item.value;
  };
  const onKeyDown = (key: KeyPress): boolean => {
    const wasOpen = state.isOpen;
    const isAny = (...combos: string[]): boolean => combos.some((combo) => isKey(key, combo));
    const typed = state.findTyped(key, wasOpen ? state.active : index);
    if (typed !== undefined) {
      if (!wasOpen) open();
      if (typed >= 0) state.goTo(typed);
      return true;
    }
    if (!wasOpen) {
      if (!isAny("ArrowDown", "ArrowUp", "Alt+ArrowDown", "Enter", "Space", "Home", "End")) return false;
      open();
      if (isAny("Home", "End")) state.step(key);
    } else if (isAny("Escape")) state.isOpen = false;
    else if (isAny("Enter", "Space", "Alt+ArrowUp", "Tab", "Shift+Tab")) {
      // The key that opened the list may still be down.
      if (!key.repeat) choose(items[state.active]);
      return key.key !== "Tab";
    } else return state.step(key);
    return true;
  };

  return {
    trigger: {
      ...{ id, label, disabled, onKeyDown },
      role: "combobox",
      hasPopup: "listbox",
      ...state.semantics(id),
      onClick: () => (state.isOpen ? (state.isOpen = false) : open()),
    },
    dropdown: state.isOpen && (
      <Dropdown {...{ id, label, state, items }} value={chosen.value} look={props} onChoose={choose} />
    ),
    selected: items[index],
  };
}

/** With its padding and chevron, that makes it as wide as a `TextInput`. */
const TEXT_WIDTH = 162;

/**
 * Shows one of a list of options, and opens the list to choose another.
 *
 * @example
 * <Select label="Size" bind={ref(order, "size")} options={["Small", "Medium", "Large"]} />
 */
export function Select<T>(props: SelectProps<T>): Tag {
  const ownId = useId();
  const picker = { ...props, id: props.id ?? ownId };
  const theme = useTheme();
  const { trigger, dropdown, selected } = selectBehavior<T>(picker);
  return (
    <PickerFrame picker={picker}>
      <box {...useControlLook(picker)} {...trigger} row crossAlign="center" gap={8} selectable={false} cursor="default">
        {/* Its width must not change with its value. */}
        <box grow clip>
          <box width={TEXT_WIDTH} />
          <box row width={0} minWidth="100%" gap={8} crossAlign="center">
            {selected?.icon && <Icon icon={selected.icon} />}
            <text maxLines={1} color={selected ? undefined : theme.mutedText}>
              {selected?.label ?? props.placeholder}
            </text>
          </box>
        </box>
        <Icon icon={chevronDown} color={theme.mutedText} margin={[0, -2]} />
      </box>
      {dropdown}
    </PickerFrame>
  );
}

/**
 * Draws a `Select`, and tells whether another option was chosen.
 *
 * @example
 * if (select("Level", ref(filter, "level"), ["Info", "Warning", "Error"])) refilter();
 */
export function select<T>(
  label: string,
  bind: Ref<T>,
  options: ChoiceProps<T>["options"],
  props?: Omit<CallProps<SelectProps<T>>, "options">,
): boolean {
  return emitEditor<T, SelectProps<T>>(Select, { ...props, label, bind, options });
}
