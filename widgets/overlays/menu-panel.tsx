import {
  focus,
  hasFocus,
  input,
  isClicked,
  isKey,
  requestFrame,
  use,
  type Children,
  type KeyPress,
  type Tag,
} from "imtsx";
import { sidewaysKeys } from "../arrows.ts";
import { MENU_KEYS, MenuContext, panelIdOf, PanelLevel, type MenuRoot, type Opening } from "./menu-level.ts";
import { MenuPointer } from "./menu-pointer.ts";
import { Popup, type PopupBehaviorProps } from "./popup.tsx";

export const PANEL_PAD = 4;
/** A press that strays less than this is a click, and not a drag into the menu. */
const CLICK_SLOP = 5;

interface MenuPanelProps extends Pick<PopupBehaviorProps, "anchor" | "side" | "align" | "offset" | "onClose"> {
  key: Opening;
  label: string;
  opening: Opening;
  root: MenuRoot;
  /** Of a submenu: closes it alone. */
  onBack?: () => void;
  /** Leaves the left and right keys to a menu bar. */
  isInBar?: boolean;
  children?: Children;
}

/** The open list of a menu, a submenu or a context menu. */
export function MenuPanel({ label, opening, root, onBack, isInBar, children, ...popup }: MenuPanelProps): Tag {
  const id = panelIdOf(opening.id);
  const { level, menuPointer } = use("panel", () => ({ level: new PanelLevel(root), menuPointer: new MenuPointer() }));
  level.entries = [];
  level.foundMarks = false;

  const { pressedAt } = opening;
  const { pointer, buttons, release } = input();
  const hasStrayed = pressedAt && Math.hypot(pointer.x - pressedAt.x, pointer.y - pressedAt.y) > CLICK_SLOP;
  if (hasStrayed || (buttons.size === 0 && !release)) opening.pressedAt = undefined;

  const afterItems = (): void => {
    // Taking the press keeps the browser's own menu away.
    isClicked(2);
    if (level.hasMarks !== level.foundMarks) requestFrame();
    level.hasMarks = level.foundMarks;
    level.followEntries(id);
    if (!opening.focus) return menuPointer.update(level, id);
    const entry = opening.focus === "panel" ? undefined : level.entries.at(opening.focus === "first" ? 0 : -1);
    focus(entry?.id ?? id);
    opening.focus = undefined;
  };

  const onKeyDown = (key: KeyPress): boolean => {
    const { index, gap } = level.highlight;
    const [back, forward] = sidewaysKeys();
    if (MENU_KEYS.some((combo) => isKey(key, combo))) return true;
    if (key.key === "Tab") root.close();
    if (isKey(key, "Escape") && level.opened) return !(level.opened = undefined);
    if (onBack && (isKey(key, "Escape") || isKey(key, back))) {
      onBack();
      return true;
    }
    if (isKey(key, back) || isKey(key, forward)) return !onBack && !isInBar;
    // Any other widget in the menu keeps its keys.
    if (index < 0 && gap < 0 && !hasFocus(id)) return false;
    const entry = level.entryFor(key, gap < 0 ? index : isKey(key, "ArrowUp") ? gap : gap - 1, "ArrowUp", "ArrowDown");
    if (entry) level.moveTo(entry.id);
    return entry !== undefined || key.key === " " || key.key === "Enter";
  };

  return (
    <Popup
      {...popup}
      id={id}
      role="menu"
      label={label}
      minWidth={160}
      pad={PANEL_PAD}
      crossAlign="stretch"
      selectable={false}
      focusable
      tabStop={false}
      focusRing={false}
      enter={!onBack && !isInBar}
      onKeyDown={onKeyDown}
    >
      <MenuContext value={level}>{children}</MenuContext>
      {afterItems}
    </Popup>
  );
}
