import { callHandler, focus, hasFocusWithin } from "imtsx";
import { Edit, type Reading } from "../fields/edit.ts";
import { readNumber } from "../locale/read-number.ts";
import { exactText } from "./cell-text.ts";
import { isEditable } from "./columns.ts";
import { HEADER, type Grid } from "./grid.ts";
import type { TableColumn } from "./table-props.ts";

interface EditableCell<Row> {
  column: TableColumn<Row>;
  row: Row;
  index: number;
}

/** Edits a table's active cell. The data changes only when an edit ends. */
export class CellEditing<Row> {
  /** The edit that is open. Its value is the cell's text. */
  edit: Edit<string> | undefined = undefined;
  /** The cell that was being typed in is gone. Until the person ends that edit or moves, typing edits nothing. */
  isOrphaned = false;
  /** The cell of the edit, as of the last pass that built the table. */
  private cell!: EditableCell<Row>;
  private readonly grid: Grid<Row>;

  constructor(grid: Grid<Row>) {
    this.grid = grid;
  }

  /** Cancels an edit whose row or column has gone, so that it can't land in another. */
  follow(): void {
    const { edit, grid } = this;
    if (!edit) return;
    const cell = grid.isOnStandIn || grid.props.disabled ? undefined : this.activeCell();
    if (cell) return void (this.cell = cell);
    this.close();
    this.isOrphaned = true;
  }

  /** With `text` in place of the cell's own. False if the cell is not editable. */
  start(text?: string): boolean {
    const cell = this.activeCell();
    if (!cell) return false;
    // The key was meant for a cell that has just gone, and so is the rest of its word.
    this.isOrphaned ||= !this.grid.confirmActive();
    if (this.isOrphaned) return true;
    const { column, row, index } = (this.cell = cell);
    const value = column.value?.(row, index);
    // What `onEdit` gets is the app's to read, so a number starts there as JavaScript writes it.
    const own = typeof value === "number" && !column.onEditNumber ? String(value) : exactText(value, this.grid.locale);
    const original = column.editText?.(row, index) ?? own;
    this.edit = new Edit<string>({
      source: { value: original, onChange: (changed) => this.store(changed) },
      read: (draft) => (draft === this.edit?.value ? undefined : this.read(draft)),
      isProse: !column.onEditNumber,
    });
    this.edit.type(text ?? original);
    this.grid.revealActive();
    return true;
  }

  /** Sets the active cell's text at once, or opens the field if that text won't do. */
  replace(text: string): boolean {
    const wasOrphaned = this.isOrphaned;
    if (!this.start(text)) return false;
    // No typing follows this.
    this.isOrphaned = wasOrphaned;
    if (this.edit?.commit()) this.edit = undefined;
    return true;
  }

  /** The focus has left the field: what it holds counts, if it can. */
  leave(): void {
    this.edit?.commit();
    this.drop();
  }

  /** Takes the field away, and gives the focus back to the table. What was not committed is cancelled. */
  close(): void {
    if (this.edit && hasFocusWithin(this.grid.id)) focus(this.grid.id);
    this.drop();
  }

  private drop(): void {
    if (this.edit?.draft !== undefined) this.edit.cancel();
    this.edit = undefined;
    this.isOrphaned = false;
  }

  private readNumber(text: string): { value: number } | { problem: string } {
    const { tag, texts } = this.grid.locale;
    // A column names no unit, so a letter after the digits is more likely a slip than one.
    const reading = /\p{L}[^\p{Nd}]*$/u.test(text) ? undefined : readNumber(text, { tag }, texts);
    return reading ?? { problem: texts.notANumber };
  }

  private read(draft: string): Reading<string> {
    const { column, row } = this.cell;
    const number = column.onEditNumber && this.readNumber(draft);
    const verdict = column.validate?.(draft, row);
    if (typeof verdict === "string" && verdict !== "") return { problem: verdict };
    if (number && "problem" in number) return number;
    return verdict === false ? { problem: "" } : { value: draft, waits: true };
  }

  private store(text: string): void {
    const { column, row, index } = this.cell;
    const number = column.onEditNumber && this.readNumber(text);
    if (!number) callHandler(column.onEdit, row, text, index);
    else if ("value" in number) callHandler(column.onEditNumber, row, number.value, index);
  }

  private activeCell(): EditableCell<Row> | undefined {
    const { grid } = this;
    const { active } = grid;
    if (!active || active.position === HEADER) return undefined;
    const { column } = grid.columns.all[active.column]!;
    const index = grid.order.indexAt(active.position);
    return isEditable(column) ? { column, row: grid.rowAt(index), index } : undefined;
  }
}
