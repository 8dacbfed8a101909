import {
  callHandler,
  focus,
  hasFocusWithin,
  input,
  isHovered,
  isKey,
  scrollIntoView,
  textContext,
  use,
  useId,
  type BoxProps,
  type KeyPress,
} from "imtsx";
import { arrowOf } from "../arrows.ts";
import { indexOfChoice, readChoices, type Choice, type ChoiceItem } from "../choices.ts";
import { useLocale } from "../locale/locale.tsx";
import { asKey, useOwnValue, type OptionalBindProps } from "../own-value.ts";
import type { ControlProps } from "../widget-props.ts";

/** What `tabsBehavior` takes. Its value is that of the selected tab. */
export interface TabsBehaviorProps<T>
  extends Pick<ControlProps, "id" | "disabled" | "autoFocus">, OptionalBindProps<T> {
  /** The name of the row of tabs, for assistive technology and tests. */
  label: string;
  /** The tabs: strings, or `{ value, label, icon, disabled }`. */
  options: readonly Choice<T>[];
  /** The tab that starts selected, when it keeps its own value; the first unless given. */
  defaultValue?: NoInfer<T>;
  /** Gives tabs a close button. It runs for that, for a middle click and for Delete. Take the tab out of `options` then. */
  onClose?: (value: T) => unknown;
  /** Which tabs `onClose` is for; all unless given. */
  canClose?: (value: T) => boolean;
}

/** What `tabsBehavior` gives. */
export interface TabsBehavior<T> {
  /** The tab whose panel shows. There is none when no tab can be selected. */
  selected: ChoiceItem<T> | undefined;
  /** To spread on the box around the tabs. */
  list: BoxProps;
  /** Each tab in full, with the props for its box and, if it can be closed, for its close button. */
  tabs: (ChoiceItem<T> & { box: BoxProps; close: BoxProps | undefined })[];
  /** To spread on the box around the selected tab's content. */
  panel: BoxProps;
}

const MIDDLE_BUTTON = 1;

function targetOf(key: KeyPress, from: number, enabled: readonly number[], rtl: boolean): number | undefined {
  const step = arrowOf(key, rtl)?.x;
  if (step) return enabled.at((enabled.indexOf(from) + step) % enabled.length);
  return isKey(key, "Home") ? enabled[0] : isKey(key, "End") ? enabled.at(-1) : undefined;
}

/**
 * The roles, state, focus and keys of `Tabs`, for a look of your own. Call it once in a component's body.
 *
 * @example
 * const { list, tabs, panel, selected } = tabsBehavior({ label: "View", options: ["Code", "Preview"] });
 * return [
 *   <box {...list} row>{tabs.map(({ box, label }) => <box {...box} border={box.selected ? 1 : 0}>{label}</box>)}</box>,
 *   <box {...panel}>{selected?.label}</box>,
 * ];
 */
export function tabsBehavior<T>(props: TabsBehaviorProps<T>): TabsBehavior<T> {
  const ownId = useId();
  const { id = ownId, label, disabled, autoFocus, onClose, canClose } = props;
  const items = readChoices<T>(props.options);
  const enabled = items.flatMap((item, index) => (item.disabled ? [] : index));
  const choice = useOwnValue<T>(props, (props.defaultValue ?? items[enabled[0]!]?.value) as T);
  const last = use(tabsBehavior, () => ({ index: -1, item: undefined as ChoiceItem<T> | undefined }));
  const tabId = (index: number): string => `${id}:${index}`;

  let current = indexOfChoice(items, choice.value);
  if (current < 0 && last.item) current = indexOfChoice(items, last.item.value);
  if (current < 0) {
    current = enabled.find((index) => index >= last.index) ?? enabled.at(-1) ?? -1;
    // The selected tab was closed, and its neighbour takes over.
    if (last.item && current >= 0) choice.value = items[current]!.value;
  }
  const selected = items[current];
  if (selected && !(last.item && Object.is(last.item.value, selected.value))) {
    if (last.item) scrollIntoView(tabId(current));
    if (hasFocusWithin(id) || (autoFocus && !last.item)) focus(tabId(current));
  }
  Object.assign(last, { index: current, item: selected });

  const rtl = textContext().dir === "rtl";
  const tabStop = enabled.includes(current) ? current : enabled[0];
  const panelId = `${id}:panel`;
  const tabs = items.map((item, index) => {
    const isClosable = onClose !== undefined && (canClose?.(item.value) ?? true);
    const close = (): unknown => callHandler(onClose, item.value);
    const isMiddleClicked = isClosable && isHovered(tabId(index)) && input().press?.button === MIDDLE_BUTTON;
    if (isMiddleClicked && !disabled && !item.disabled) close();
    const onKeyDown = (key: KeyPress): boolean => {
      const isClosing = isClosable && isKey(key, "Delete");
      if (isClosing) close();
      const target = targetOf(key, index, enabled, rtl);
      if (target === undefined) return isClosing;
      choice.value = items[target]!.value;
      focus(tabId(target));
      return true;
    };
    const box: BoxProps = {
      id: tabId(index),
      key: asKey(item.value),
      role: "tab",
      label: item.label,
      description: isClosable ? useLocale().texts.deleteToClose : undefined,
      selected: index === current,
      controls: index === current ? panelId : undefined,
      disabled: item.disabled,
      tabStop: index === tabStop,
      onClick: () => (choice.value = item.value),
      onKeyDown,
    };
    // A tab may hold nothing that takes the focus, so the button is for the pointer alone.
    const button = { id: `${box.id}:close`, decorative: true, focusable: false, keepFocus: true, onClick: close };
    return { ...item, box, close: isClosable ? button : undefined };
  });
  return {
    selected,
    list: { id, role: "tablist", label, disabled },
    tabs,
    panel: {
      id: panelId,
      key: asKey(selected?.value),
      role: "tabpanel",
      labelledBy: selected && tabId(current),
      focusable: true,
      disabled,
    },
  };
}
