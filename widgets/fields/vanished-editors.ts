import { drawAtRoot, getRect, useData } from "imtsx";

/** How to end the edit of each editor that has the focus, by the `id` of a box inside it. */
function useEnds(): Map<string, () => unknown> {
  return useData(useEnds, "ends", () => new Map<string, () => unknown>());
}

function EndVanishedEdits(): void {
  const ends = useEnds();
  for (const [id, end] of ends) if (!getRect(id) && ends.delete(id)) end();
}

/** An editor that is no longer built can't see its focus go, so the app's root calls `end` for it. Undefined calls that off. */
export function endWhenVanished(id: string, end: (() => unknown) | undefined): void {
  if (!end) return void useEnds().delete(id);
  useEnds().set(id, end);
  drawAtRoot(EndVanishedEdits);
}
