import {
  emit,
  focus,
  getRect,
  hasFocusWithin,
  input,
  isFocusVisible,
  isHovered,
  isInView,
  isKey,
  modAttrs,
  ownEvent,
  pressAction,
  scrollIntoView,
  textContext,
  use,
  useId,
  type BoxProps,
  type Children,
  type Input,
  type KeyPress,
  type Tag,
} from "imtsx";
import { sidewaysKeys } from "../arrows.ts";
import { Button, type ButtonProps } from "../controls/button.tsx";
import { chevronDown, chevronLeft, chevronRight } from "../display/glyphs.ts";
import { Icon, type IconData } from "../display/icon.tsx";
import { useTheme } from "../theme.ts";
import type { CallProps, ControlProps, LabelProps } from "../widget-props.ts";
import { BarLevel, panelIdOf, useMenuLevel, type Opening, type PanelLevel } from "./menu-level.ts";
import { MenuPanel, PANEL_PAD } from "./menu-panel.tsx";
import { isActivatingKey, MenuRow, useMenuRow } from "./menu-row.tsx";
import { useHasLeftSight, type PopupBehaviorProps } from "./popup.tsx";
import { useSurfaces } from "./surface.ts";

/** The props of `Menu`. Size, place, `variant` and `hideLabel` are for one that stands alone. */
export interface MenuProps
  extends ControlProps, LabelProps, Pick<ButtonProps, "variant">, Pick<PopupBehaviorProps, "side" | "align"> {
  /** Stands before the label. */
  icon?: IconData;
  /** One box with a look of your own, in place of the button. It is given the button's role, focus and keys. */
  trigger?: Children;
  /** The items. They are built only while it is open. */
  children?: Children;
}

type Named = MenuProps & { id: string };

/** Opens and closes the menu of a button or a bar's title, and gives the props for its box. */
function useOpener({ id, label, disabled }: Named, holder: { opened: Opening | undefined }): BoxProps {
  const { pointer } = input();
  const own = (): Opening | undefined => (holder.opened?.id === id ? holder.opened : undefined);
  // A mouse opens it on the press, so that it can drag on to an item. A finger may yet turn out to scroll.
  const isPressed = isHovered(id) && input()[pointer.kind === "touch" ? "release" : "press"]?.button === 0;
  if (disabled) holder.opened = own() ? undefined : holder.opened;
  else if (isPressed && own()?.isByHover) own()!.isByHover = false;
  else if (isPressed) holder.opened = own() ? undefined : { id, focus: "panel", pressedAt: pointer };
  else if (ownEvent(id)?.type === "activate") holder.opened = own() ? undefined : { id, focus: "first" };

  const onKeyDown = (key: KeyPress): boolean => {
    const start = isKey(key, "ArrowUp")
      ? "last"
      : isKey(key, "ArrowDown") || isActivatingKey(key)
        ? "first"
        : undefined;
    if (start && !key.repeat) {
      holder.opened = { id, focus: start };
      if (!isInView(id)) scrollIntoView(id);
    }
    return start !== undefined;
  };
  const controls = own() && panelIdOf(id);
  return { id, label, disabled, focusable: true, hasPopup: "menu", expanded: Boolean(controls), controls, onKeyDown };
}

function WithProps({ props, children }: { props: BoxProps; children: Children }): Children {
  modAttrs(props);
  return children;
}

function MenuButton(props: Named): Tag {
  const { id, label, hideLabel, icon, variant, trigger, side, align, disabled, autoFocus, children, ...placement } =
    props;
  const state = use("menu", (): { opened: Opening | undefined } => ({ opened: undefined }));
  const opener = useOpener(props, state);
  const { opened } = state;
  const close = (): void => (state.opened = undefined);
  const button = hideLabel ? (
    <Button variant={variant} disabled={disabled} icon={icon ?? chevronDown} />
  ) : (
    <Button variant={variant} disabled={disabled} icon={icon}>
      {label}
      <Icon icon={chevronDown} margin={[0, -2]} />
    </Button>
  );
  return (
    <box crossAlign="stretch" {...placement}>
      {/* The press belongs to a box around both the button and the items, so that it can go from one to the other. */}
      {() => void pressAction()}
      <WithProps props={{ ...opener, role: "button", autoFocus, onClick: undefined }}>{trigger ?? button}</WithProps>
      {opened && (
        <MenuPanel
          key={opened}
          {...{ label, side, align }}
          anchor={id}
          opening={opened}
          root={{ opening: opened, close }}
          onClose={close}
        >
          {children}
        </MenuPanel>
      )}
    </box>
  );
}

function BarMenu({ bar, ...props }: Named & { bar: BarLevel }): Children {
  const { id, label, icon, disabled, autoFocus, trigger, side, align, children } = props;
  const theme = useTheme();
  if (!disabled) bar.entries.push({ id, label });
  const hasMoved = ({ motion, pointer }: Input): boolean =>
    (motion.x !== 0 || motion.y !== 0) && pointer.kind !== "touch";
  if (bar.opened && bar.opened.id !== id && !disabled && isHovered(id) && hasMoved(input()))
    bar.opened = { id, focus: "panel", isByHover: true };
  // A click leaves the focus in the document that the menu acts on.
  const opener = { ...useOpener(props, bar), role: "menuitem", autoFocus, keepFocus: true } as const;
  const opened = bar.opened?.id === id && bar.opened;
  const close = (): void => {
    if (bar.opened?.id === id) bar.opened = undefined;
  };
  const dismiss = (): void => {
    if (bar.hadFocus && isFocusVisible() && hasFocusWithin(panelIdOf(id))) focus(id);
    close();
  };
  const title = (
    <box
      {...useSurfaces().row}
      gap={6}
      pad={[0, 10]}
      bg={opened ? theme.pressTint : undefined}
      hover={opened ? undefined : { bg: theme.hoverTint }}
      focusRing={theme.innerFocusRing}
    >
      {icon && <Icon icon={icon} />}
      {label}
    </box>
  );
  return [
    <WithProps props={{ ...opener, tabStop: (bar.tabStopId ?? bar.entries[0]?.id) === id }}>
      {trigger ?? title}
    </WithProps>,
    opened && (
      <MenuPanel
        key={opened}
        {...{ label, side, align }}
        anchor={id}
        offset={2}
        opening={opened}
        root={{ opening: opened, close }}
        onClose={dismiss}
        isInBar
      >
        {children}
      </MenuPanel>
    ),
  ];
}

function Submenu({ level, id, label, icon, disabled = false, children }: Named & { level: PanelLevel }): Children {
  const open = (isByPointer: boolean): void => {
    if (level.opened?.id !== id) level.opened = { id, focus: undefined };
    if (!isByPointer) level.opened.focus = "first";
  };
  const row = useMenuRow({ id, label, hasSubmenu: true }, disabled, open);
  const onKeyDown = (key: KeyPress): unknown => {
    if (!isKey(key, sidewaysKeys()[1])) return row.onKeyDown!(key);
    open(false);
    return true;
  };
  const back = (): void => {
    level.opened = undefined;
    focus(id);
  };
  if (level.opened?.id === id && (disabled || useHasLeftSight(id))) level.opened = undefined;
  const opened = level.opened?.id === id && level.opened;
  // This row may have just become another item, whose submenu the key or click was not meant for.
  const isInDoubt = input().event !== undefined && level.highlight.isRelabelled({ id, label });
  const rect = opened && !isInDoubt && getRect(id);
  const controls = rect ? panelIdOf(id) : undefined;
  return [
    <MenuRow behavior={{ ...row, onKeyDown, hasPopup: "menu", expanded: Boolean(rect), controls }} mark={icon}>
      <Icon icon={textContext().dir === "rtl" ? chevronLeft : chevronRight} margin={[0, -2]} />
    </MenuRow>,
    rect && (
      <MenuPanel
        key={opened}
        label={label}
        // Its first item lines up with this one.
        anchor={{ ...rect, y: rect.y - PANEL_PAD }}
        side="end"
        offset={PANEL_PAD - 2}
        opening={opened}
        root={level.root}
        onBack={back}
      >
        {children}
      </MenuPanel>
    ),
  ];
}

/**
 * A list of commands. By itself it is a button that opens them, in a `MenuBar` a title, and in another menu a submenu.
 *
 * @example
 * <Menu label="File">
 *   <MenuItem label="Open" shortcut="Mod+O" onClick={open} />
 *   <Menu label="Recent">{recent.map((file) => <MenuItem label={file.name} onClick={() => load(file)} />)}</Menu>
 * </Menu>
 */
export function Menu(props: MenuProps): Tag {
  const ownId = useId();
  const id = props.id ?? ownId;
  const level = useMenuLevel();
  if (!level) return <MenuButton {...props} id={id} />;
  return level instanceof BarLevel ? (
    <BarMenu {...props} id={id} bar={level} />
  ) : (
    <Submenu {...props} id={id} level={level} />
  );
}

/**
 * Draws a `Menu`. `items` runs only while it is open.
 *
 * @example
 * menu("File", () => {
 *   if (menuItem("Open")) open();
 * });
 */
export function menu(label: string, items: Children, props?: CallProps<MenuProps>): void {
  emit(
    <Menu {...props} label={label}>
      {items}
    </Menu>,
  );
}
