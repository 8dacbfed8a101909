import { INDEFINITE } from "./constants.ts";
import type { Item } from "./item.ts";
import { heightFor } from "./row.ts";
import { definiteHeight, pixels } from "./sizes.ts";
import { askForHeight, hasBaseline, widthInArea } from "./grid-cell-sizes.ts";
import type { Cell } from "./grid-cell.ts";
import type { GridState } from "./grid-state.ts";
import { sizeTracks } from "./grid-track-sizing.ts";

export function stretchesRows({ style }: Item): boolean {
  return style.lineAlign === undefined || style.lineAlign === "stretch";
}

/** Sets the `drop` of children, so that those which start in one row share a baseline. */
export function alignBaselines(cells: readonly Cell[], baselineOf: (cell: Cell) => number): void {
  const ascentOf = (cell: Cell): number => pixels(cell.item.style.marginTop) + baselineOf(cell);
  const ascents = new Map<number, number>();
  for (const cell of cells)
    ascents.set(cell.row.line, Math.max(ascentOf(cell), ascents.get(cell.row.line) ?? -Infinity));
  for (const cell of cells) cell.drop = ascents.get(cell.row.line)! - ascentOf(cell);
}

/** It is remembered, since arranging a child for two heights at each level would take exponential time. */
function contentBaseline(cell: Cell): number {
  const { item, width, height } = cell;
  if (cell.baselineWidth !== width) {
    item.arrange(width, height, definiteHeight(item, width, INDEFINITE));
    cell.baseline = item.baseline;
    cell.baselineWidth = width;
  }
  return cell.baseline;
}

/**
 * Sizes and aligns the rows in a content box `room` high, which may be indefinite, and returns their height. The
 * columns must be aligned. With `givesWay`, what clips inside the children asks for nothing.
 */
export function fitRows(item: Item, { cells, columns, rows }: GridState, room: number, givesWay = false): number {
  rows.reset(room);
  const asksForHeight = ({ row }: Cell): boolean => row.hasContentTrack || (row.hasFlexTrack && room < 0);
  const onBaselines: Cell[] = [];
  for (const cell of cells) {
    const child = cell.item;
    const isOnBaseline = hasBaseline(cell);
    cell.drop = 0;
    if (!isOnBaseline && !asksForHeight(cell)) continue;
    cell.width = widthInArea(item, cell, columns.sizeOf(cell.column), INDEFINITE);
    cell.height = heightFor(child, cell.width, Infinity, INDEFINITE);
    if (isOnBaseline) onBaselines.push(cell);
  }
  if (onBaselines.length > 1) alignBaselines(onBaselines, contentBaseline);
  for (const cell of cells) if (asksForHeight(cell)) askForHeight(item, cell, givesWay);
  sizeTracks(rows, room, stretchesRows(item));
  rows.align(item.style.lineAlign, room);
  return rows.total;
}
