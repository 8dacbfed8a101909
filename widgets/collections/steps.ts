import { clamp, getLocalRect, type KeyPress } from "imtsx";

/** Items of which keys may pass over some. */
export interface SteppedList {
  readonly count: number;
  isSkipped?(this: void, index: number): boolean;
}

/** How far the page keys go: all the rows that show but one, which stays in view. */
export function rowsPerPage(viewHeight: number, rowHeight: number): number {
  return Math.max(1, Math.floor(viewHeight / (rowHeight || 1)) - 1);
}

/** The same, from the boxes of a list and of one of its rows. */
export function measurePage(listId: string, rowId: string): number {
  return rowsPerPage(getLocalRect(listId)?.height ?? 0, getLocalRect(rowId)?.height ?? Infinity);
}

/** How many rows an arrow, page, Home or End key moves by; undefined for other keys, and for those of the browser. */
export function stepOf({ key, alt, ctrl }: KeyPress, page: () => number): number | undefined {
  if (alt) return undefined;
  switch (key) {
    case "ArrowDown":
      return 1;
    case "ArrowUp":
      return -1;
    case "PageDown":
      return ctrl ? undefined : page();
    case "PageUp":
      return ctrl ? undefined : -page();
    case "End":
      return Infinity;
    case "Home":
      return -Infinity;
  }
  return undefined;
}

/** The first item that isn't skipped, going from an index in one direction; -1 if there is none. */
export function firstReachable({ count, isSkipped }: SteppedList, from = 0, direction = 1): number {
  for (let index = from; index >= 0 && index < count; index += direction) if (!isSkipped?.(index)) return index;
  return -1;
}

/** The item that a step leads to, or -1. From -1, a step back starts at the end. */
export function stepFrom(list: SteppedList, from: number, step: number): number {
  const target = clamp((from < 0 && step < 0 ? list.count : from) + step, 0, list.count - 1);
  const ahead = firstReachable(list, target, Math.sign(step));
  return ahead >= 0 ? ahead : firstReachable(list, target, -Math.sign(step));
}
