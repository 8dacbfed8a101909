import {
  bypassMemo,
  callHandler,
  emit,
  environment,
  getRect,
  hasFocusWithin,
  input,
  isClicked,
  isInView,
  requestFrame,
  shortcut,
  textContext,
  use,
  useData,
  useId,
  type Children,
  type Input,
  type Key,
  type Point,
} from "imtsx";
import { useLocale } from "../locale/locale.tsx";
import { MENU_KEYS, type Opening } from "./menu-level.ts";
import { MenuPanel } from "./menu-panel.tsx";

/** The props of `ContextMenu`. */
export interface ContextMenuProps {
  key?: Key;
  /** Its name for assistive technology and tests; "Context menu" unless given. */
  label?: string;
  /** Keeps it from opening. */
  disabled?: boolean;
  /** Runs as it opens, before its items are built: the place to select what it is about. */
  onOpen?: () => unknown;
  /** Runs as it closes, before the `onClick` of an item that was chosen. */
  onClose?: () => unknown;
  /** The items. They are built only while it is open. */
  children?: Children;
}

const LONG_PRESS_MS = 500;
/** A finger that strays further than this isn't holding still. */
const FINGER_SLOP = 8;
/** A menu that a key opens stands under its box, or this far into a taller one. */
const KEY_DROP = 32;

type OpenMenu = Opening & { at: Point; wasInSight?: boolean };

interface MenuState {
  opened?: OpenMenu;
  /** A finger that is down on the box. It `isSpent` once it has asked for the menu. */
  hold?: Point & { since: number; isSpent: boolean };
}

/** Of the context menus that one gesture calls for, that of the smallest box, which opens in the next pass. */
interface Contest {
  best?: { state: MenuState; menu: OpenMenu; area: number; pass: Input };
}

function isLongPress(state: MenuState): boolean {
  const { pointer } = input();
  if (pointer.kind === "touch" && isClicked())
    state.hold = { x: pointer.x, y: pointer.y, since: input().time, isSpent: false };
  const { hold } = state;
  if (!hold) return false;
  const { pointers, time } = input();
  const hasStrayed = !hold.isSpent && Math.hypot(pointer.x - hold.x, pointer.y - hold.y) > FINGER_SLOP;
  if (pointers.length !== 1 || hasStrayed) state.hold = undefined;
  if (!state.hold || hold.isSpent) return false;
  hold.isSpent = time >= hold.since + LONG_PRESS_MS;
  if (!hold.isSpent) requestFrame(hold.since + LONG_PRESS_MS - time);
  return hold.isSpent;
}

/** The menu that this pass's input asks for. Its queries are about the open box. */
function askedMenu(id: string, state: MenuState, contest: Contest): OpenMenu | undefined {
  const { pointer } = input();
  const isSecondary = isClicked(2) || (environment().mac && input().modifiers.ctrl && isClicked());
  if (isLongPress(state) || isSecondary)
    return { id, focus: "panel", at: { x: pointer.x, y: pointer.y }, pressedAt: pointer };
  // Another context menu may have taken the key, and still lose to this one.
  const isTaken = contest.best?.pass === input() && contest.best.menu.focus === "first";
  const rect = hasFocusWithin() && (isTaken || MENU_KEYS.some((combo) => shortcut(combo))) && getRect();
  if (!rect) return undefined;
  const x = textContext().dir === "rtl" ? rect.x + rect.width : rect.x;
  return { id, focus: "first", at: { x, y: Math.max(0, rect.y) + Math.min(rect.height, KEY_DROP) } };
}

/**
 * Gives the box that it stands in a menu, on the secondary button, a long press, Shift+F10 and the menu key. Of nested
 * boxes that have one, the innermost gets it.
 *
 * @example
 * <box focusable>
 *   {file.name}
 *   <ContextMenu><MenuItem label="Rename" onClick={rename} /></ContextMenu>
 * </box>
 */
export function ContextMenu(props: ContextMenuProps): Children {
  const { label = useLocale().texts.contextMenu, disabled, onOpen, onClose, children } = props;
  const id = useId();
  const state = use<MenuState>("menu", () => ({}));
  const contest = useData<Contest>(ContextMenu, "contest", () => ({}));
  const close = (): void => {
    if (!state.opened) return;
    state.opened = undefined;
    callHandler(onClose);
  };
  if (disabled) {
    state.hold = undefined;
    close();
  }

  return () => {
    const { best } = contest;
    bypassMemo(() => contest.best !== undefined);
    if (best?.state === state && best.pass !== input()) {
      contest.best = undefined;
      state.opened = best.menu;
      callHandler(onOpen);
    }
    const menu = disabled ? undefined : askedMenu(id, state, contest);
    if (menu) {
      const { width = 0, height = 0 } = getRect() ?? {};
      const area = width * height;
      if (best?.pass !== input() || area < best.area) contest.best = { state, menu, area, pass: input() };
      requestFrame();
    }
    const { opened } = state;
    if (!opened) return undefined;
    if (opened.wasInSight && !isInView()) return close();
    opened.wasInSight = isInView();
    return [
      // The finger lifts from this, and so doesn't click what it was held on.
      state.hold && <box layer float={{ top: 0, right: 0, bottom: 0, left: 0 }} keepFocus />,
      <MenuPanel
        key={opened}
        label={label}
        anchor={opened.at}
        offset={2}
        opening={opened}
        root={{ opening: opened, close }}
        onClose={close}
      >
        {children}
      </MenuPanel>,
    ];
  };
}

/**
 * Gives the open box a `ContextMenu`. `items` runs only while it is open.
 *
 * @example
 * contextMenu(() => {
 *   if (menuItem("Delete", { variant: "danger" })) remove(file);
 * });
 */
export function contextMenu(items: Children, props?: Omit<ContextMenuProps, "children">): void {
  emit(<ContextMenu {...props}>{items}</ContextMenu>);
}
