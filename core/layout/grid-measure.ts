// A grid answers the same three questions as a flexbox: its content widths, its height at a width, and where its
// children stand (arrange-grid.ts). For each, grid-state.ts puts the children in tracks, and then columns.ts and
// rows.ts size those.

import { INDEFINITE } from "./constants.ts";
import type { Item } from "./item.ts";
import { clampHeight, inside } from "./sizes.ts";
import { followsRows } from "./grid-cell-sizes.ts";
import type { Cell } from "./grid-cell.ts";
import {
  canBreak,
  fitColumns,
  narrowestColumns,
  roomForWord,
  widestColumns,
  type AreaHeights,
} from "./grid-columns.ts";
import { stateFor, type GridState } from "./grid-state.ts";
import { fitRows, stretchesRows } from "./grid-rows.ts";

const UNKNOWN_HEIGHTS: AreaHeights = () => INDEFINITE;

/** Before the rows are sized, an area has a height only if all its rows have a fixed one. */
function fixedHeights(item: Item, { rows }: GridState, height: number): AreaHeights {
  if (!item.widthFollowsHeight) return UNKNOWN_HEIGHTS;
  rows.reset(height);
  return ({ row }) => (row.fixedSize === Infinity ? INDEFINITE : row.fixedSize);
}

/** The heights of the areas as the rows are now. */
function sizedHeights({ rows }: GridState): AreaHeights {
  return ({ row }) => rows.sizeOf(row);
}

/** Sets the five content widths of a grid whose content box is `height` high, which may be indefinite. */
export function measureGridWidths(item: Item, height: number): void {
  const state = stateFor(item, INDEFINITE, height);
  const { cells } = state;
  let heights = fixedHeights(item, state, height);
  const sizeRowsToColumns = (): void => {
    state.columns.align("start", INDEFINITE);
    fitRows(item, state, height);
    heights = sizedHeights(state);
  };
  if (item.widthFollowsHeight) {
    widestColumns(item, state, heights);
    sizeRowsToColumns();
  }
  const max = widestColumns(item, state, heights);
  if (item.widthFollowsHeight) {
    narrowestColumns(item, state, fixedHeights(item, state, height), "minContent");
    sizeRowsToColumns();
  }
  const min = narrowestColumns(item, state, heights, "minContent");
  const clips = cells.some((cell) => cell.item.neededWidth < cell.item.minContent);
  const needed = clips ? narrowestColumns(item, state, heights, "neededWidth") : min;
  const breakable = cells.filter((cell) => canBreak(item, cell));
  const broken = breakable.length > 0 ? narrowestColumns(item, state, heights, "brokenWidth") : needed;
  const word = breakable.reduce((most, cell) => Math.max(most, roomForWord(state, cell, broken)), 0);

  item.maxContent = Math.max(min, max) + item.padX;
  item.minContent = min + item.padX;
  item.neededWidth = needed + item.padX;
  item.brokenWidth = broken + item.padX;
  item.wordWidth = broken < needed ? Math.min(word, needed) + item.padX : 0;
}

/** Sizes all tracks in the grid's final content box. `baseHeight` is its height if that was known beforehand. */
export function fitTracks(item: Item, state: GridState, width: number, height: number, baseHeight: number): void {
  fitColumns(item, state, width, fixedHeights(item, state, baseHeight));
  const followsItsRows = (cell: Cell): boolean => cell.column.hasContentTrack && followsRows(item, cell.item);
  if (item.widthFollowsHeight && state.cells.some(followsItsRows)) {
    fitRows(item, state, baseHeight);
    fitColumns(item, state, width, sizedHeights(state));
  }
  fitRows(item, state, height);
}

/** Sets the `contentHeight` and `neededHeight` of a grid. */
export function measureGridHeight(item: Item, width: number, baseHeight: number): void {
  const room = inside(width, item.padX);
  const state = stateFor(item, room, baseHeight);
  fitColumns(item, state, room, fixedHeights(item, state, baseHeight));
  const content = fitRows(item, state, baseHeight);
  const clips = ({ item: child }: Cell): boolean => child.neededHeight < child.contentHeight;
  // Rows that stretch do so up to the grid's `minHeight`, and that counts as content.
  const stretches = stretchesRows(item) && state.rows.tracks.some((track) => track.max === "auto");
  item.contentHeight = Math.max(content + item.padY, stretches ? clampHeight(item, 0, INDEFINITE) : 0);
  item.neededHeight = (state.cells.some(clips) ? fitRows(item, state, baseHeight, true) : content) + item.padY;
}
