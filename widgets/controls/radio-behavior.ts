import { binding, focus, isKey, textContext, use, useId, type BindProps, type BoxProps, type KeyPress } from "imtsx";
import { indexOfChoice, readChoices, type ChoiceItem, type ChoiceProps } from "../choices.ts";
import type { BehaviorProps } from "../widget-props.ts";

/** What `radioGroupBehavior` takes. */
export type RadioGroupBehaviorProps<T> = BehaviorProps & ChoiceProps<T> & BindProps<T>;

/** What `radioGroupBehavior` gives. */
export interface RadioGroupBehavior<T> {
  /** To spread on the box around the options. */
  group: BoxProps;
  /** Each option in full, with the props to spread on its box. `box.checked` tells whether it is the chosen one. */
  options: (ChoiceItem<T> & { box: BoxProps })[];
}

/** The option that a key leads to, among those that can be chosen. The arrows wrap around. */
function targetOf(key: KeyPress, from: number, enabled: readonly number[], rtl: boolean): number | undefined {
  const [back, forth] = rtl ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
  const place = enabled.indexOf(from);
  if (isKey(key, "ArrowDown") || isKey(key, forth)) return enabled[(place + 1) % enabled.length];
  if (isKey(key, "ArrowUp") || isKey(key, back)) return enabled.at(place - 1);
  if (isKey(key, "Home")) return enabled[0];
  return isKey(key, "End") ? enabled.at(-1) : undefined;
}

/**
 * The roles, state, focus and keys of a `RadioGroup` or a `SegmentedControl`, for a look of your own. Call it once in
 * a component's body.
 *
 * @example
 * const { group, options } = radioGroupBehavior({ label: "Plan", options: ["Free", "Team"], bind });
 * return <box {...group} row>{options.map(({ box, label }) => <box {...box} border={box.checked ? 2 : 0}>{label}</box>)}</box>;
 */
export function radioGroupBehavior<T>(props: RadioGroupBehaviorProps<T>): RadioGroupBehavior<T> {
  const ownId = useId();
  const { id = ownId, label, disabled, autoFocus } = props;
  const choice = binding<T>(props);
  const items = readChoices<T>(props.options);
  const chosen = indexOfChoice(items, choice.value);
  const enabled = items.flatMap((item, index) => (item.disabled ? [] : index));
  const tabStop = enabled.includes(chosen) ? chosen : enabled[0];
  // Were `autoFocus` to move with the choice, it would take the focus each time that the value changed.
  const firstTabStop = use(radioGroupBehavior, () => ({ index: tabStop })).index;
  const rtl = textContext().dir === "rtl";

  const boxOf = (item: ChoiceItem<T>, index: number): BoxProps => ({
    id: `${id}:${index}`,
    role: "radio",
    label: item.label,
    checked: index === chosen,
    disabled: item.disabled,
    tabStop: index === tabStop,
    autoFocus: autoFocus && index === firstTabStop,
    onClick: () => (choice.value = item.value),
    onKeyDown(key) {
      const target = targetOf(key, index, enabled, rtl);
      if (target === undefined) return false;
      choice.value = items[target]!.value;
      focus(`${id}:${target}`);
      return true;
    },
  });
  return {
    group: { id, role: "radiogroup", label, disabled },
    options: items.map((item, index) => ({ ...item, box: boxOf(item, index) })),
  };
}
