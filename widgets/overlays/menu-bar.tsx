import { emit, focus, isKey, pressAction, use, type BoxProps, type Children, type KeyPress, type Tag } from "imtsx";
import { sidewaysKeys } from "../arrows.ts";
import { useTheme } from "../theme.ts";
import { BarLevel, MenuContext } from "./menu-level.ts";

/** The props of `MenuBar`. Those of a box replace its look. */
export type MenuBarProps = Omit<BoxProps, "role" | "onKeyDown" | "onClick">;

/**
 * A row of `Menu`s. It is one stop for Tab, and fills its parent's width.
 *
 * @example
 * <MenuBar>
 *   <Menu label="File"><MenuItem label="Open" onClick={open} /></Menu>
 *   <Menu label="Edit"><MenuItem label="Undo" onClick={undo} /></Menu>
 * </MenuBar>
 */
export function MenuBar({ children, ...box }: MenuBarProps): Tag {
  const theme = useTheme();
  const bar = use("bar", () => new BarLevel());
  bar.entries = [];
  if (box.disabled) bar.opened = undefined;
  const indexOf = (id: string | undefined): number => bar.entries.findIndex((entry) => entry.id === id);

  const afterTitles = (): void => {
    // The press belongs to the bar, so that it can go on to other titles and to their items.
    pressAction();
    const focused = bar.entries[bar.focusedIndex];
    if (indexOf(bar.opened?.id) < 0) bar.opened = undefined;
    if (!bar.opened) bar.hadFocus = focused !== undefined;
    bar.tabStopId = (focused ?? bar.entries[indexOf(bar.tabStopId)])?.id;
  };
  const onKeyDown = (key: KeyPress): boolean => {
    const [back, forward] = sidewaysKeys();
    const index = bar.opened ? indexOf(bar.opened.id) : bar.focusedIndex;
    if (index < 0 || (bar.opened && !isKey(key, back) && !isKey(key, forward))) return false;
    const entry = bar.entryFor(key, index, back, forward);
    if (entry && bar.opened) bar.opened = { id: entry.id, focus: "first" };
    else if (entry) focus(entry.id);
    return entry !== undefined;
  };

  return (
    <box
      row
      wrap
      expand
      shrink={0}
      crossAlign="center"
      pad={4}
      bg={theme.surface}
      border={[0, 0, 1, 0]}
      borderColor={theme.border}
      {...box}
      role="menubar"
      onKeyDown={onKeyDown}
    >
      <MenuContext value={bar}>{children}</MenuContext>
      {afterTitles}
    </box>
  );
}

/** Draws a `MenuBar`. */
export function menuBar(menus: Children, props?: Omit<MenuBarProps, "children">): void {
  emit(<MenuBar {...props}>{menus}</MenuBar>);
}
