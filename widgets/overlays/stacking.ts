import {
  bypassMemo,
  callHandler,
  createContext,
  getRect,
  input,
  isKey,
  requestPass,
  shortcut,
  use,
  useContext,
  useData,
  type Input,
  type KeyPress,
} from "imtsx";
import { keysFromOverlays } from "../keys-from-overlays.ts";

// What stands above what, from the bottom up:
//
//   below 0    windows, the one that was used last on top
//   0          popups, menus and modals, the one that opened last on top
//   0 to 1     a window inside a modal, and then whatever opens while that window is there
//   1, 2, 3    toasts, tooltips, and what is being dragged
//
// A window inside a modal must stand above that modal and below what opens later, which one shared `z` can't express.
// So such a window starts a new level, and an overlay opens on the highest level that is in use.

/** The `z` of each kind of layer. */
export const LAYER_Z = { popup: 0, toast: 1, tooltip: 2, dragged: 3 } as const;

/** The level of the `Modal` around this place. */
export const ModalLevel = /* @__PURE__ */ createContext<number | undefined>(undefined);

/** An overlay that Escape or a press outside can close. */
interface Closable {
  /** Grows with each overlay that opens. */
  readonly order: number;
  z: number;
  isEscaped: boolean;
}

/** The overlays and windows of one app. */
class Stack {
  opened = 0;
  readonly levels = new Set<{ level: number }>();
  /** From the bottom up. */
  readonly windows: { id: string }[] = [];
  /** Those of the pass before, which is what a person's input was aimed at. */
  private shown: Closable[] = [];
  private building: Closable[] = [];
  private pass: Input | undefined = undefined;

  add(entry: Closable): void {
    if (this.pass !== input()) [this.pass, this.shown, this.building] = [input(), this.building, []];
    this.building.push(entry);
  }

  /** The topmost of those whose `z` is no greater than this. */
  top(z = Infinity): Closable | undefined {
    return this.shown
      .filter((entry) => entry.z <= z)
      .sort((a, b) => a.z - b.z || a.order - b.order)
      .at(-1);
  }
}

function useStack(): Stack {
  return useData(Stack, "stack", () => new Stack());
}

/** Level 0 has `z` 0, and all levels stay below the 1 of toasts. */
function zOfLevel(level: number): number {
  return level / (level + 1);
}

/** The level that the current component stands on while it is drawn: the one given, or else the highest in use when it opened. */
export function useLevel(wanted?: number): number {
  const { levels } = useStack();
  const open = (): { level: number } => {
    const entry = { level: wanted ?? [...levels].reduce((most, { level }) => Math.max(most, level), 0) };
    levels.add(entry);
    return entry;
  };
  return use(useLevel, open, (gone) => void levels.delete(gone)).level;
}

/** The `z` for a popup or a modal that the current component draws. */
export function useOverlayZ(): number {
  return zOfLevel(useLevel());
}

/** An overlay's place among those that are open. */
export interface Stacked {
  /** No overlay of its kind is above it, so a press outside is its own to act on. */
  isTop: boolean;
  /** For its box: gets Escape to the topmost overlay before the boxes around see it. */
  onKeyDown: (key: KeyPress) => boolean;
}

/** Counts the current component as an open overlay, and runs `onEscape` when Escape is meant for it. */
export function useOverlayStack(z: number, onEscape: (() => unknown) | undefined): Stacked {
  const stack = useStack();
  const entry = use<Closable>(useOverlayStack, () => ({ order: ++stack.opened, z, isEscaped: false }));
  entry.z = z;
  bypassMemo();
  stack.add(entry);
  if (entry.isEscaped || (stack.top() === entry && shortcut("Escape", { urgent: true }))) {
    entry.isEscaped = false;
    callHandler(onEscape);
  }
  const onKeyDown = (key: KeyPress): boolean => {
    keysFromOverlays.add(key);
    const top = stack.top();
    return top !== undefined && isKey(key, "Escape") && (top.isEscaped = true);
  };
  return { isTop: stack.top(z) === entry, onKeyDown };
}

/** Counts the current component as a window. It comes to the top when it opens, and in a pass in which it `isRaised`. */
export function useWindowStack(id: string, isRaised: boolean): { z: number; isTop: boolean; openedAs: number } {
  const { windows } = useStack();
  bypassMemo();
  const remove = (entry: { id: string }): void => {
    if (windows.includes(entry)) windows.splice(windows.indexOf(entry), 1);
  };
  const entry = use(useWindowStack, () => ({ id, openedAs: windows.length }), remove);
  entry.id = id;
  if (isRaised || !windows.includes(entry)) {
    remove(entry);
    windows.push(entry);
    requestPass();
  }
  const place = windows.indexOf(entry) - windows.length;
  const modalLevel = useContext(ModalLevel);
  const z = modalLevel === undefined ? place : zOfLevel(useLevel(modalLevel + 1) + place / (windows.length + 1));
  // One in a hidden `Keep` holds its place, but covers nothing.
  const isTop = windows.slice(windows.indexOf(entry) + 1).every((above) => !getRect(above.id));
  return { z, isTop, openedAs: entry.openedAs };
}
