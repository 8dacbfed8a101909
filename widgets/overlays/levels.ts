import { createContext, use, useData } from "imtsx";

// Popups and modals share one `z`, so the last to open is on top. Windows stand below them, but one that is drawn in a
// modal must stand above that modal, and below whatever opens later. So each such window starts a new level.

/** The level of the `Modal` around this place. */
export const ModalLevel = /* @__PURE__ */ createContext<number | undefined>(undefined);

/** Level 0 has `z` 0, and all levels stay below the 1 of toasts. */
export function zOfLevel(level: number): number {
  return level / (level + 1);
}

/** A level that the current component holds while it is drawn: the one given, or else the highest that was held when it opened. */
export function useLevel(wanted?: number): number {
  const held = useData(useLevel, "held", () => new Set<{ level: number }>());
  const open = (): { level: number } => {
    const entry = { level: wanted ?? [...held].reduce((most, { level }) => Math.max(most, level), 0) };
    held.add(entry);
    return entry;
  };
  return use(useLevel, open, (gone) => void held.delete(gone)).level;
}
