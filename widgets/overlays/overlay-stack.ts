import { callHandler, input, isKey, shortcut, use, useData, type Input, type KeyPress } from "imtsx";
import { keysFromOverlays } from "./keys-from-overlays.ts";

/** The `z` of each kind of layer. Popups and modals share one, so whichever opened last is on top. */
export const LAYER_Z = { popup: 0, toast: 1, tooltip: 2 } as const;

interface Entry {
  /** Grows with each overlay that opens. */
  readonly order: number;
  z: number;
  isEscaped: boolean;
}

/** The overlays of one app. */
class OverlayStack {
  opened = 0;
  /** Those of the pass before, which is what a person's input was aimed at. */
  private shown: Entry[] = [];
  private building: Entry[] = [];
  private pass: Input | undefined = undefined;

  add(entry: Entry): void {
    if (this.pass !== input()) [this.pass, this.shown, this.building] = [input(), this.building, []];
    this.building.push(entry);
  }

  /** The topmost of those whose `z` is no greater than this. */
  top(z = Infinity): Entry | undefined {
    return this.shown
      .filter((entry) => entry.z <= z)
      .sort((a, b) => a.z - b.z || a.order - b.order)
      .at(-1);
  }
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
  const stack = useData(OverlayStack, "stack", () => new OverlayStack());
  const entry = use<Entry>(OverlayStack, () => ({ order: ++stack.opened, z, isEscaped: false }));
  entry.z = z;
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
