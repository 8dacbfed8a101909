import {
  bypassMemo,
  createContext,
  focus,
  hasFocus,
  hasFocusWithin,
  isKey,
  requestPass,
  useContext,
  type KeyPress,
  type Point,
} from "imtsx";
import { Typeahead } from "../collections/typeahead.ts";
import { MenuHighlight, type MenuEntry } from "./menu-highlight.ts";

/** One time that a menu is open. It is also the key of its panel, which so starts afresh each time. */
export interface Opening {
  /** The `id` of what opened it. */
  readonly id: string;
  /** Where the focus has yet to go. */
  focus: "first" | "last" | "panel" | undefined;
  /** Where the press that opened it is, until that moves away. Its release there chooses nothing. */
  pressedAt?: Point;
  isByHover?: boolean;
}

/** What a menu and all its submenus share. */
export interface MenuRoot {
  readonly opening: Opening;
  readonly close: () => void;
}

/** A menu bar, or one panel of a menu. Its items list themselves here in each pass. */
export class MenuLevel {
  entries: MenuEntry[] = [];
  /** Of the item whose menu is open. */
  opened: Opening | undefined = undefined;
  private readonly typeahead = new Typeahead();

  get focusedIndex(): number {
    return this.entries.findIndex(({ id }) => hasFocus(id));
  }

  /** The item that a key leads to from the one at `index`: null if it leads to none, undefined if it is no such key. */
  entryFor(key: KeyPress, index: number, previous: string, next: string): MenuEntry | null | undefined {
    const { entries, typeahead } = this;
    if (typeahead.accepts(key)) {
      const labels = { count: entries.length, labelAt: (at: number) => entries[at]!.label };
      return entries[typeahead.find(key, labels, index)] ?? null;
    }
    typeahead.reset();
    if (isKey(key, next)) return entries[(index + 1) % entries.length] ?? null;
    if (isKey(key, previous)) return entries.at(Math.max(index, 0) - 1) ?? null;
    if (isKey(key, "Home") || isKey(key, "PageUp")) return entries[0] ?? null;
    if (isKey(key, "End") || isKey(key, "PageDown")) return entries.at(-1) ?? null;
    return undefined;
  }

  /** Highlights an item, and closes the submenu of any other. */
  moveTo(id: string): void {
    focus(id);
    if (this.opened?.id !== id) this.opened = undefined;
  }
}

export class BarLevel extends MenuLevel {
  /** The one title that Tab reaches. */
  tabStopId: string | undefined = undefined;
  /** The focus was in the bar when a menu opened, so Escape leaves it there. */
  hadFocus = false;
}

export class PanelLevel extends MenuLevel {
  readonly root: MenuRoot;
  /** Some item has an icon or a tick, so all leave room for one: as of the last pass, and in this one. */
  hasMarks = false;
  foundMarks = false;
  readonly highlight = new MenuHighlight();

  constructor(root: MenuRoot) {
    super();
    this.root = root;
  }

  /** Call once the items are built. Keeps the focus and the open submenu with their items. */
  followEntries(panelId: string): void {
    const { highlight, opened } = this;
    highlight.follow(this.entries, panelId);
    const opener = opened && highlight.successorOf(opened.id);
    if (!opened || opener === opened.id) return;
    this.opened = opener === undefined ? undefined : { id: opener, focus: undefined };
    if (hasFocusWithin(panelIdOf(opened.id))) focus(opener ?? panelId);
    requestPass();
  }
}

export const MenuContext = /* @__PURE__ */ createContext<BarLevel | PanelLevel | undefined>(undefined);

/** The bar or panel around the caller, which lists its entries anew on each pass. */
export function useMenuLevel(): BarLevel | PanelLevel | undefined {
  const level = useContext(MenuContext);
  if (level) bypassMemo();
  return level;
}

/** What opens a context menu. */
export const MENU_KEYS = ["Shift+F10", "ContextMenu"];

export function panelIdOf(openerId: string): string {
  return `${openerId}:menu`;
}
