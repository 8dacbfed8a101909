// "Placing Grid Items" in CSS Grid.

import type { Cell, Span } from "./grid-cell.ts";
import { AUTO_LINES, type GridStyle, type Lines } from "./grid-style.ts";
import { Occupancy } from "./grid-occupancy.ts";

/** A line's number as an offset from the start of the `explicit` tracks, which are those of the template. */
function lineOffset(line: number, explicit: number): number {
  return line > 0 ? line - 1 : explicit + 1 + line;
}

function resolveLines(span: Span, { start, end, span: given }: Lines, explicit: number): void {
  const length = given || 1;
  const from = lineOffset(start, explicit);
  const to = lineOffset(end, explicit);
  if (start !== 0 && end !== 0) {
    span.line = Math.min(from, to);
    span.length = Math.abs(to - from) || 1;
  } else {
    span.line = start !== 0 ? from : end !== 0 ? to - length : NaN;
    span.length = length;
  }
}

/** The lines around a float, from the start of the explicit tracks. Undefined is `auto`: the edge of the grid's box. */
export function floatLines(lines: Lines | undefined, explicit: number): [number | undefined, number | undefined] {
  const { start, end, span } = lines ?? AUTO_LINES;
  const from = start === 0 ? undefined : lineOffset(start, explicit);
  const to = end === 0 ? undefined : lineOffset(end, explicit);
  if (from !== undefined && to !== undefined) return [Math.min(from, to), from === to ? to + 1 : Math.max(from, to)];
  if (span === 0) return [from, to];
  return from !== undefined ? [from, from + span] : [to === undefined ? to : to - span, to];
}

/** Makes the lines count from the first track that any child needs. Returns how many come before the template's. */
function shiftToZero(spans: readonly Span[]): number {
  let leading = 0;
  for (const { line } of spans) if (-line > leading) leading = -line;
  if (leading > 0) for (const span of spans) span.line += leading;
  return leading;
}

/** Gives each cell its lines. Returns how many columns and rows it added before the explicit ones. */
export function placeCells(
  cells: readonly Cell[],
  style: GridStyle,
  explicitColumns: number,
  explicitRows: number,
): [columns: number, rows: number] {
  for (const { item, column, row } of cells) {
    resolveLines(column, item.style.cell?.column ?? AUTO_LINES, explicitColumns);
    resolveLines(row, item.style.cell?.row ?? AUTO_LINES, explicitRows);
  }
  const columns = cells.map((cell) => cell.column);
  const rows = cells.map((cell) => cell.row);
  const leadingColumns = shiftToZero(columns);
  const leadingRows = shiftToZero(rows);
  const dense = style.flow.endsWith("dense");
  if (style.flow.startsWith("column")) autoPlace(columns, rows, leadingRows + explicitRows, dense);
  else autoPlace(rows, columns, leadingColumns + explicitColumns, dense);
  return [leadingColumns, leadingRows];
}

const isPlaced = (span: Span): boolean => !Number.isNaN(span.line);

/** Fills in the lines that are `auto`, row by row. The two lists hold the spans of the same cells. */
function autoPlace(rows: readonly Span[], columns: readonly Span[], columnCount: number, dense: boolean): void {
  if (rows.every(isPlaced) && columns.every(isPlaced)) return;
  const taken = new Occupancy();
  rows.forEach((row, index) => {
    const column = columns[index]!;
    if (isPlaced(row) && isPlaced(column)) taken.take(row.line, row.length, column.line, column.length);
  });
  placeInGivenRows(rows, columns, taken, dense);
  for (const column of columns) columnCount = Math.max(columnCount, (column.line || 0) + column.length);
  placeInFreeRows(rows, columns, taken, columnCount, dense);
}

// Dense packing searches from the start for each child. Places only ever fill up, so the search can as well go on
// from where the last child of the same shape ended up. That keeps it linear.

function placeInGivenRows(rows: readonly Span[], columns: readonly Span[], taken: Occupancy, dense: boolean): void {
  const cursors = new Map<string | number, number>();
  rows.forEach((row, index) => {
    const column = columns[index]!;
    if (!isPlaced(row) || isPlaced(column)) return;
    const key = dense ? `${row.line} ${row.length} ${column.length}` : row.line;
    column.line = taken.freeColumn(row.line, row.length, cursors.get(key) ?? 0, column.length);
    cursors.set(key, column.line + column.length);
    taken.take(row.line, row.length, column.line, column.length);
  });
}

function placeInFreeRows(
  rows: readonly Span[],
  columns: readonly Span[],
  taken: Occupancy,
  columnCount: number,
  dense: boolean,
): void {
  const cursors = new Map<string, { row: number; column: number }>();
  rows.forEach((row, index) => {
    if (isPlaced(row)) return;
    const column = columns[index]!;
    const key = dense ? `${row.length} ${column.line} ${column.length}` : "";
    let cursor = cursors.get(key);
    if (!cursor) cursors.set(key, (cursor = { row: 0, column: 0 }));

    const firstColumn = column.line || 0;
    const lastColumn = isPlaced(column) ? column.line : columnCount - column.length;
    let found = Math.max(cursor.column, firstColumn);
    for (;;) {
      const triesWholeRow = found === firstColumn;
      found = taken.freeColumn(cursor.row, row.length, found, column.length);
      if (found <= lastColumn) break;
      cursor.row = triesWholeRow ? taken.nextChance(cursor.row) : cursor.row + 1;
      found = firstColumn;
    }
    row.line = cursor.row;
    column.line = found;
    cursor.column = found + column.length;
    taken.take(row.line, row.length, column.line, column.length);
  });
}
