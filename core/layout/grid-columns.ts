import { EPSILON, INDEFINITE } from "./constants.ts";
import type { Item } from "./item.ts";
import { askForWidth, keepsWidth, type WidthFloor } from "./grid-cell-sizes.ts";
import type { Cell } from "./grid-cell.ts";
import type { GridState } from "./grid-state.ts";
import { sizeTracks } from "./grid-track-sizing.ts";

/** The height of a child's area as far as it is known while the columns are sized. May be indefinite. */
export type AreaHeights = (cell: Cell) => number;

/** Sizes the columns in `room`, with `base` for percentages, and returns their width. */
function sizeWith(
  item: Item,
  { cells, columns }: GridState,
  base: number,
  room: number,
  heights: AreaHeights,
  floorOf: (cell: Cell) => WidthFloor,
): number {
  columns.reset(base);
  for (const cell of cells) {
    const { hasContentTrack, hasFlexTrack } = cell.column;
    if (hasContentTrack || (hasFlexTrack && room < 0)) askForWidth(item, cell, heights(cell), floorOf(cell));
  }
  sizeTracks(columns, room, item.style.mainAlign === undefined);
  return columns.total;
}

/** The width of the columns when nothing wraps. */
export function widestColumns(item: Item, state: GridState, heights: AreaHeights): number {
  return sizeWith(item, state, INDEFINITE, INDEFINITE, heights, () => "minContent");
}

/** The least width of the columns, if each child keeps the given one of its widths. */
export function narrowestColumns(item: Item, state: GridState, heights: AreaHeights, floor: WidthFloor): number {
  return sizeWith(item, state, INDEFINITE, 0, heights, () => floor);
}

/** Whether the columns of a child could be narrower if its words broke. */
export function canBreak(parent: Item, { item, column }: Cell): boolean {
  if (item.wordWidth === 0 || item.ratio > 0 || !column.hasAutoMinimum || keepsWidth(parent, item)) return false;
  return item.style.minWidth === undefined && typeof item.style.width !== "number";
}

/** The room in which a child's longest word just fits, while the columns are `total` wide with all words broken. */
export function roomForWord({ columns }: GridState, { item, column }: Cell, total: number): number {
  return total - columns.sum(column.first, column.end, columns.gap) + item.wordWidth + item.marginX;
}

/** Sizes and aligns the columns in a content box `room` wide. */
export function fitColumns(item: Item, state: GridState, room: number, heights: AreaHeights): void {
  const total = sizeWith(item, state, room, room, heights, () => "neededWidth");
  if (total > room + EPSILON && state.cells.some((cell) => canBreak(item, cell))) {
    // As in a row, a word breaks only if it is too wide with all other texts out of the way, and breaking helps.
    const broken = sizeWith(item, state, room, 0, heights, () => "brokenWidth");
    const isTooWide = (cell: Cell): boolean =>
      canBreak(item, cell) && roomForWord(state, cell, broken) > room + EPSILON;
    const narrowed = new Set(broken > room + EPSILON ? [] : state.cells.filter(isTooWide));
    sizeWith(item, state, room, room, heights, (cell) => (narrowed.has(cell) ? "brokenWidth" : "neededWidth"));
  }
  state.columns.align(item.style.mainAlign, room);
}
