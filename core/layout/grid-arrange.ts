import { alignedOffset } from "./alignment.ts";
import { arrangeFloat } from "./floats.ts";
import type { Item } from "./item.ts";
import { inside } from "./sizes.ts";
import type { Axis } from "./grid-axis.ts";
import { arrangeInArea, hasBaseline, widthInArea } from "./grid-cell-sizes.ts";
import type { Cell } from "./grid-cell.ts";
import { stateFor, type GridState } from "./grid-state.ts";
import type { Lines } from "./grid-style.ts";
import { fitTracks } from "./grid-measure.ts";
import { floatLines } from "./grid-placement.ts";
import { alignBaselines } from "./grid-rows.ts";

/** Places the children and the floats of a grid that has its final size, and sets its baseline. */
export function arrangeGrid(item: Item, percentBase: number): void {
  const { node, style } = item;
  const width = inside(node.width, item.padX);
  const height = inside(node.height, item.padY);
  const baseHeight = inside(percentBase, item.padY);
  const state = stateFor(item, width, baseHeight);
  fitTracks(item, state, width, height, baseHeight);

  const { cells, columns, rows } = state;
  for (const cell of cells) {
    const areaHeight = rows.sizeOf(cell.row);
    arrangeInArea(item, cell, widthInArea(item, cell, columns.sizeOf(cell.column), areaHeight), areaHeight);
  }
  alignBaselines(cells.filter(hasBaseline), (cell) => cell.item.baseline);
  for (const cell of cells) placeInArea(item, state, cell);

  const leader = cells.length > 0 ? cells.reduce((a, b) => (givesBaselineBefore(b, a) ? b : a)).item : undefined;
  item.baseline = leader ? leader.node.y + leader.baseline : node.height;

  const padStart = node.rtl ? style.padRight : style.padLeft;
  for (let float = item.firstFloat; float !== undefined; float = float.next) {
    const [x, areaWidth] = floatArea(columns, float.style.cell?.column, padStart, node.width);
    const [y, areaHeight] = floatArea(rows, float.style.cell?.row, style.padTop, node.height);
    arrangeFloat(float, item, areaWidth, areaHeight);
    float.node.x += node.rtl ? node.width - x - areaWidth : x;
    float.node.y += y;
  }
}

function placeInArea(parent: Item, { columns, rows }: GridState, cell: Cell): void {
  const { node, style, marginX, marginY } = cell.item;
  const { rtl, width } = parent.node;
  const { padTop, padRight, padLeft } = parent.style;
  const freeX = columns.sizeOf(cell.column) - node.width - marginX;
  const freeY = rows.sizeOf(cell.row) - node.height - marginY;
  // Horizontal distances run from the side where the parent's text starts.
  const before = rtl ? style.marginRight : style.marginLeft;
  const after = rtl ? style.marginLeft : style.marginRight;
  const x = columns.startOf(cell.column.first) + alignedOffset(cell.alignX ?? "start", freeX, before, after);
  const y =
    rows.startOf(cell.row.first) + alignedOffset(cell.alignY ?? "start", freeY, style.marginTop, style.marginBottom);
  node.x = rtl ? width - padRight - x - node.width : padLeft + x;
  node.y = padTop + y + cell.drop;
}

/** A grid has the baseline that its first row shares, or else that of the first child in the row. */
function givesBaselineBefore(a: Cell, b: Cell): boolean {
  if (a.row.line !== b.row.line) return a.row.line < b.row.line;
  return hasBaseline(a) === hasBaseline(b) ? a.column.line < b.column.line : hasBaseline(a);
}

/** The part of a grid's box that a float's insets count from. A line that the grid lacks stands for its edge. */
function floatArea(axis: Axis, lines: Lines | undefined, pad: number, size: number): [start: number, size: number] {
  const [first, end] = floatLines(lines, axis.explicit).map((mark) =>
    mark === undefined ? undefined : axis.trackAtMark(mark),
  );
  const from = first === undefined ? 0 : pad + axis.startOf(first);
  const to = end === undefined ? size : pad + axis.endBefore(end);
  return [from, Math.max(0, to - from)];
}
