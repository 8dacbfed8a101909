// A grid answers the same three questions as a flexbox: its content widths, its height at a width, and where its
// children stand (arrange-grid.ts). For each, grid-state.ts puts the children in tracks, and then columns.ts and
// rows.ts size those.

import { INDEFINITE } from "../constants.ts";
import type { Item } from "../item.ts";
import { clampHeight, inside } from "../sizes.ts";
import type { Cell } from "./cell.ts";
import { canBreak, fitColumns, narrowestColumns, roomForWord, widestColumns, type AreaHeights } from "./columns.ts";
import { stateFor, type GridState } from "./grid-state.ts";
import { fitRows, stretchesRows } from "./rows.ts";

const UNKNOWN_HEIGHTS: AreaHeights = () => INDEFINITE;

/** Before the rows are sized, an area has a height only if all its rows have a fixed one. */
function fixedHeights(item: Item, { rows }: GridState, height: number): AreaHeights {
  if (!item.widthFollowsHeight) return UNKNOWN_HEIGHTS;
  rows.reset(height);
  return ({ row }) => (row.fixedSize === Infinity ? INDEFINITE : row.fixedSize);
}

function sizedHeights({ rows }: GridState): AreaHeights {
  return ({ row }) => rows.sizeOf(row);
}

/** Sets the five content widths of a grid whose content box is `height` high, which may be indefinite. */
export function measureGridWidths(item: Item, height: number): void {
  const state = stateFor(item, INDEFINITE, height);
  const measure = (sizeColumns: (heights: AreaHeights) => number): number => {
    const width = sizeColumns(fixedHeights(item, state, height));
    if (!item.widthFollowsHeight) return width;
    state.columns.align("start", INDEFINITE);
    fitRows(item, state, height);
    return sizeColumns(sizedHeights(state));
  };
  const { cells } = state;
  const max = measure((heights) => widestColumns(item, state, heights));
  const min = measure((heights) => narrowestColumns(item, state, heights, "minContent"));
  const clips = cells.some((cell) => cell.item.neededWidth < cell.item.minContent);
  const needed = clips ? measure((heights) => narrowestColumns(item, state, heights, "neededWidth")) : min;
  const breakable = cells.filter((cell) => canBreak(item, cell));
  const broken =
    breakable.length > 0 ? measure((heights) => narrowestColumns(item, state, heights, "brokenWidth")) : needed;
  const word = breakable.reduce((most, cell) => Math.max(most, roomForWord(state, cell, broken)), 0);

  item.maxContent = Math.max(min, max) + item.padX;
  item.minContent = min + item.padX;
  item.neededWidth = needed + item.padX;
  item.brokenWidth = broken + item.padX;
  item.wordWidth = broken < needed ? Math.min(word, needed) + item.padX : 0;
}

/** Sizes all tracks in a content box whose height may be indefinite. */
export function fitTracks(item: Item, state: GridState, width: number, height: number): void {
  fitColumns(item, state, width, fixedHeights(item, state, height));
  fitRows(item, state, height);
}

/** Sizes the tracks once more, for children whose widths follow the heights that their rows now have. */
export function refitTracks(item: Item, state: GridState, width: number, height: number): void {
  fitColumns(item, state, width, sizedHeights(state));
  fitRows(item, state, height);
}

/** Sets the `contentHeight` and `neededHeight` of a grid. */
export function measureGridHeight(item: Item, width: number, baseHeight: number): void {
  const room = inside(width, item.padX);
  const state = stateFor(item, room, baseHeight);
  fitTracks(item, state, room, baseHeight);
  const content = state.rows.total;
  const clips = ({ item: child }: Cell): boolean => child.neededHeight < child.contentHeight;
  // Rows that stretch do so up to the grid's `minHeight`, and that counts as content.
  const stretches = stretchesRows(item) && state.rows.tracks.some((track) => track.max === "auto");
  item.contentHeight = Math.max(content + item.padY, stretches ? clampHeight(item, 0, INDEFINITE) : 0);
  item.neededHeight = (state.cells.some(clips) ? fitRows(item, state, baseHeight, true) : content) + item.padY;
}
