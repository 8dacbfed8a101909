import { bypassMemo, requestFrame, useData, type ScrollAlign } from "imtsx";

/** A row to bring into view. */
export interface RowRequest {
  readonly index: number;
  readonly align: ScrollAlign;
}

const ALIGNS: readonly ScrollAlign[] = ["nearest", "start", "center", "end"];

/** The requests that no list has taken yet, by its id. Each app has its own. */
function requests(): Map<string, RowRequest> {
  return useData(ALIGNS, "requests", () => new Map<string, RowRequest>());
}

/**
 * Scrolls the `VirtualList` or `Table` with this `id` to a row, built or not. An index past either end means that end.
 *
 * @example
 * <Button onClick={() => scrollToRow("log", firstError, "center")}>First error</Button>
 */
export function scrollToRow(id: string, index: number, align: ScrollAlign = "nearest"): void {
  if (typeof id !== "string" || typeof index !== "number" || Number.isNaN(index))
    throw new TypeError(`scrollToRow() takes a list's id and a row's index, not ${String(id)} and ${String(index)}.`);
  if (!ALIGNS.includes(align)) throw new TypeError(`scrollToRow() aligns to ${ALIGNS.join(", ")}, not ${align}.`);
  requests().set(id, { index: Math.floor(index), align });
  requestFrame();
}

export function takeRowRequest(id: string): RowRequest | undefined {
  const waiting = requests();
  const request = waiting.get(id);
  waiting.delete(id);
  bypassMemo(() => waiting.has(id));
  return request;
}

/** The ids of the lists whose owner has asked to keep the view still in this pass. */
function heldViews(): Set<string> {
  return useData(ALIGNS, "held", () => new Set<string>());
}

/** Keeps a list from scrolling to its `activeRow` in this pass, since a change of the data is all that moved that. */
export function holdView(id: string): void {
  heldViews().add(id);
}

export function takeViewHold(id: string): boolean {
  return heldViews().delete(id);
}
