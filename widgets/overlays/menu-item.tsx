import { binding, callHandler, emit, useId, type BindProps, type Key, type Ref, type Tag } from "imtsx";
import type { ChoiceProps } from "../choices.ts";
import { useOptions } from "../collections/options.ts";
import { check, dot } from "../display/glyphs.ts";
import type { IconData } from "../display/icon.tsx";
import { useTheme } from "../theme.ts";
import { emitEditor, type CallProps, type BoxBehavior } from "../widget-props.ts";
import { PANEL_PAD } from "./menu-panel.tsx";
import { MenuRow, useMenuRow, usePanel } from "./menu-row.tsx";

/** What every item of a menu takes. */
export interface MenuEntryProps {
  /** What it says, and its name for assistive technology and tests. */
  label: string;
  /** A name unique in the app, for anchors and tests. */
  id?: string;
  key?: Key;
  /** Dims it. The pointer and the keys pass over it. */
  disabled?: boolean;
  /** Leaves the menu open when it is chosen. */
  keepOpen?: boolean;
}

/** What `menuItemBehavior` takes. */
export interface MenuItemBehaviorProps extends MenuEntryProps {
  /** Runs when it is chosen. */
  onClick?: () => unknown;
}

/** The props of `MenuItem`. */
export interface MenuItemProps extends MenuItemBehaviorProps {
  /** Stands before the label. */
  icon?: IconData;
  /** A combination to show, such as "Mod+S". Listening for it is up to `shortcut`. */
  shortcut?: string;
  /** "danger" is for one that destroys. */
  variant?: "default" | "danger";
}

/** The props of `MenuCheckbox`. */
export type MenuCheckboxProps = MenuEntryProps & Pick<MenuItemProps, "shortcut"> & BindProps<boolean>;

/** The props of `MenuRadioGroup`. Its label names the group, and isn't shown. */
export type MenuRadioGroupProps<T> = MenuEntryProps & ChoiceProps<T> & BindProps<T>;

/**
 * The role, focus, keys and pointer of a `MenuItem`, to spread on a box with a look of your own. The item that is
 * highlighted has the focus. Call it once in a component that stands in a menu.
 *
 * @example
 * const Swatch = (props: MenuItemProps) => <box {...menuItemBehavior(props).box} height={24} bg={props.label} focus={{ border: 2 }} />;
 */
export function menuItemBehavior(props: MenuItemBehaviorProps): BoxBehavior {
  const ownId = useId();
  const { id = ownId, label, disabled = false, keepOpen, onClick } = props;
  const { root } = usePanel();
  const box = useMenuRow({ id, label }, disabled, () => {
    if (!keepOpen) root.close();
    callHandler(onClick);
  });
  return { box };
}

/**
 * A command in a `Menu` or a `ContextMenu`.
 *
 * @example
 * <MenuItem label="Save" shortcut="Mod+S" onClick={save} />
 */
export function MenuItem(props: MenuItemProps): Tag {
  return (
    <MenuRow
      behavior={menuItemBehavior(props).box}
      mark={props.icon}
      danger={props.variant === "danger"}
      shortcut={props.shortcut}
    />
  );
}

/** An item of a menu that is on or off. */
export function MenuCheckbox(props: MenuCheckboxProps): Tag {
  const isOn = binding(props);
  const behavior = menuItemBehavior({ ...props, onClick: () => (isOn.value = !isOn.value) }).box;
  return (
    <MenuRow
      behavior={{ ...behavior, role: "menuitemcheckbox", checked: Boolean(isOn.value) }}
      mark={isOn.value ? check : null}
      shortcut={props.shortcut}
    />
  );
}

function MenuRadio({ checked, ...props }: MenuItemProps & { checked: boolean }): Tag {
  return (
    <MenuRow
      behavior={{ ...menuItemBehavior(props).box, role: "menuitemradio", checked }}
      mark={checked ? dot : (props.icon ?? null)}
    />
  );
}

/**
 * Items of a menu of which one is chosen.
 *
 * @example
 * <MenuRadioGroup label="Sort by" bind={ref(view, "sort")} options={["Name", "Date", "Size"]} />
 */
export function MenuRadioGroup<T>(props: MenuRadioGroupProps<T>): Tag {
  const { id, label, disabled, keepOpen } = props;
  const chosen = binding(props);
  const { options, keyOf } = useOptions<T>(props.options);
  return (
    <box id={id} role="group" label={label} crossAlign="stretch" shrink={0}>
      {options.map((item) => (
        <MenuRadio
          key={keyOf(item)}
          label={item.label}
          icon={item.icon}
          disabled={disabled || item.disabled}
          keepOpen={keepOpen}
          checked={Object.is(item.value, chosen.value)}
          onClick={() => (chosen.value = item.value)}
        />
      ))}
    </box>
  );
}

/** A line between the groups of a menu. */
export function MenuSeparator(): Tag {
  return <box role="separator" height={1} margin={[PANEL_PAD, -PANEL_PAD]} bg={useTheme().border} />;
}

/**
 * Draws a `MenuItem`, and tells whether it was chosen.
 *
 * @example
 * if (menuItem("Open", { shortcut: "Mod+O" })) open();
 */
export function menuItem(label: string, props?: CallProps<MenuItemProps>): boolean {
  let isChosen = false;
  const onClick = (): unknown => {
    isChosen = true;
    return props?.onClick?.();
  };
  emit(<MenuItem {...props} label={label} onClick={onClick} />);
  return isChosen;
}

/** Draws a `MenuCheckbox`, and tells whether it was switched. */
export function menuCheckbox(label: string, bind: Ref<boolean>, props?: CallProps<MenuCheckboxProps>): boolean {
  return emitEditor<boolean, MenuCheckboxProps>(MenuCheckbox, { ...props, label, bind });
}

/** Draws a `MenuRadioGroup`, and tells whether another option was chosen. */
export function menuRadioGroup<T>(
  label: string,
  bind: Ref<T>,
  options: ChoiceProps<T>["options"],
  props?: Omit<CallProps<MenuRadioGroupProps<T>>, "options">,
): boolean {
  return emitEditor<T, MenuRadioGroupProps<T>>(MenuRadioGroup, { ...props, label, bind, options });
}

/** Draws a `MenuSeparator`. */
export function menuSeparator(): void {
  emit(<MenuSeparator />);
}
