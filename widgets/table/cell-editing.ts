import { callHandler, focus, type Key } from "imtsx";
import { useLocale } from "../locale/locale.tsx";
import { readNumber } from "../locale/read-number.ts";
import { cellText, isEditable } from "./columns.ts";
import { HEADER, type Grid } from "./grid.ts";
import type { TableColumn } from "./table-props.ts";

/** An edit that is under way. */
export interface Draft {
  readonly rowKey: Key;
  readonly columnKey: string;
  readonly original: string;
  text: string;
  isRefused: boolean;
  /** Why it was last refused, if the column said. */
  reason?: string;
}

interface EditableCell<Row> {
  column: TableColumn<Row>;
  columnKey: string;
  row: Row;
  index: number;
}

/** Edits a table's active cell. The data changes only when an edit ends. */
export class CellEditing<Row> {
  draft: Draft | undefined = undefined;
  private readonly grid: Grid<Row>;

  constructor(grid: Grid<Row>) {
    this.grid = grid;
  }

  /** Drops an edit whose row or column has gone, so that it can't land in another. */
  follow(): void {
    const { draft, grid } = this;
    const cell = draft && this.activeCell();
    const isThere = cell && cell.columnKey === draft.columnKey && grid.keyOf(cell.index) === draft.rowKey;
    if (draft && (!isThere || grid.props.disabled)) this.close();
  }

  /** With `text` in place of the cell's own. False if the cell is not editable. */
  start(text?: string): boolean {
    const cell = this.activeCell();
    if (!cell) return false;
    const { column, columnKey, row, index } = cell;
    const original = column.editText?.(row, index) ?? cellText(column, row, index);
    this.draft = { rowKey: this.grid.keyOf(index), columnKey, original, text: text ?? original, isRefused: false };
    this.grid.revealActive();
    return true;
  }

  /** Hands the text to the column, and ends the edit. False, with the edit still open, if the text won't do. */
  commit(): boolean {
    const { draft } = this;
    const cell = this.activeCell();
    if (draft && cell && draft.text !== draft.original) {
      const { column, row, index } = cell;
      const { tag, texts } = useLocale();
      const reading = readNumber(draft.text, { tag }, texts);
      const number = reading && "value" in reading ? reading.value : undefined;
      const verdict = column.validate?.(draft.text, row);
      draft.reason = typeof verdict === "string" ? verdict : undefined;
      draft.isRefused = verdict === false || !!draft.reason || (!!column.onEditNumber && number === undefined);
      if (draft.isRefused) return false;
      if (column.onEditNumber) callHandler(column.onEditNumber, row, number!, index);
      else callHandler(column.onEdit, row, draft.text, index);
    }
    this.draft = undefined;
    return true;
  }

  /** Sets the active cell's text at once, or opens the field if that text won't do. */
  replace(text: string): boolean {
    if (!this.start(text)) return false;
    this.commit();
    return true;
  }

  /** Ends the edit without a change, and gives the focus back to the table. */
  close(): void {
    this.draft = undefined;
    focus(this.grid.id);
  }

  private activeCell(): EditableCell<Row> | undefined {
    const { grid } = this;
    if (!grid.active || grid.active.position === HEADER) return undefined;
    const { column, key } = grid.columns.all[grid.active.column]!;
    const index = grid.order.indexAt(grid.active.position);
    return isEditable(column) ? { column, columnKey: key, row: grid.rowAt(index), index } : undefined;
  }
}
