import { applyEdit, createEditState, writeClipboard } from "imtsx";
import type { Selection } from "../collections/selection.ts";
import { exactText } from "./cell-text.ts";
import { readCells, writeCells } from "./clipboard-text.ts";
import { HEADER, type Grid } from "./grid.ts";
import type { TableColumn } from "./table-props.ts";

const MANY_LINES = { multiline: true };

/** What a table copies, and what it takes from a paste. */
export class CellClipboard<Row> {
  private readonly grid: Grid<Row>;
  /** The whole rows that it copied last, and the keys of their columns. */
  private copied: { text: string; columns: string[] } | undefined = undefined;

  constructor(grid: Grid<Row>) {
    this.grid = grid;
  }

  /** Copies the selected rows, or without any the active cell. */
  copy(selection: Selection<unknown>): void {
    const { grid } = this;
    const columns = grid.columns.all.filter(({ column }) => column.value);
    const rows: string[][] = [];
    for (let position = 0; position < grid.count && rows.length < selection.size; position++) {
      if (selection.has(position)) rows.push(columns.map(({ column }) => this.textAt(position, column)));
    }
    this.copied = rows.length > 0 ? { text: writeCells(rows), columns: columns.map(({ key }) => key) } : undefined;
    const { active } = grid;
    if (this.copied) writeClipboard(this.copied.text);
    else if (active)
      writeClipboard(writeCells([[this.textAt(active.position, grid.columns.all[active.column]!.column)]]));
  }

  /** What the active cell takes from a paste: the first cell, or of this table's own rows the first in its column. */
  textForCell(pasted: string): string {
    const text = this.ownCellIn(pasted) ?? readCells(pasted)[0]![0]!;
    // This cleans it as a field would, but keeps the lines that one cell had.
    return applyEdit(createEditState("", MANY_LINES), { type: "paste", text }, MANY_LINES).text;
  }

  /** What a cell's open field takes. Several cells from elsewhere are left for the field to keep apart. */
  textForField(pasted: string): string {
    const cells = readCells(pasted).flat();
    return this.ownCellIn(pasted) ?? (cells.length === 1 ? cells[0]! : pasted);
  }

  private ownCellIn(pasted: string): string | undefined {
    const { grid, copied } = this;
    // Windows puts a carriage return before each line feed.
    if (!grid.active || copied?.text.replaceAll("\r", "") !== pasted.replaceAll("\r", "")) return undefined;
    return readCells(pasted)[0]![copied.columns.indexOf(grid.columns.all[grid.active.column]!.key)];
  }

  private textAt(position: number, column: TableColumn<Row>): string {
    const { grid } = this;
    if (position === HEADER) return column.title;
    const index = grid.order.indexAt(position);
    return exactText(column.value?.(grid.rowAt(index), index), grid.locale);
  }
}
