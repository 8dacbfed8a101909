import { callHandler, clamp, getRect, getScroll, scrollTo, warn, type Key, type Ref } from "imtsx";
import { checkCount } from "../lists/checks.ts";
import { followKeys, type KeyedRow } from "../lists/follow-keys.ts";
import { RowWindow } from "../lists/row-window.ts";
import { takeRowRequest } from "../lists/scroll-to-row.ts";
import { Columns, type PlacedColumn } from "./columns.ts";
import { RowOrder } from "./row-order.ts";
import type { TableProps, TableSort } from "./table-props.ts";

/** The position of the header row. Those of the data start at 0. */
export const HEADER = -1;

/** A cell, by its row's position and its column's index. */
export interface CellPlace {
  readonly position: number;
  readonly column: number;
}

/** What a table knows between passes: its order, its columns, the rows that it builds, and its active cell. */
export class Grid<Row> {
  /** These describe the current pass. */
  props!: TableProps<Row>;
  id = "";
  count = 0;
  rtl = false;
  viewWidth = 0;

  readonly columns = new Columns<Row>();
  readonly order = new RowOrder<Row>();
  readonly rowWindow = new RowWindow();
  /** The cell that keys act on. It follows its row when rows move. */
  active: CellPlace | undefined = undefined;
  /** The active cell's row, by its index in the data. */
  private activeRow: KeyedRow | undefined = undefined;
  private readonly ownSort: Ref<TableSort | undefined> = { value: undefined };
  private sortName: string | undefined = undefined;

  get sort(): TableSort | undefined {
    return (this.props.sort ?? this.ownSort).value;
  }

  rowAt(index: number): Row {
    const { props } = this;
    return props.rows ? props.rows[index]! : props.rowAt(index);
  }

  keyOf(index: number): Key {
    return this.props.keyOf ? this.props.keyOf(this.rowAt(index), index) : index;
  }

  keyAt(position: number): Key {
    return this.keyOf(this.order.indexAt(position));
  }

  cellId({ position, column }: CellPlace): string {
    return `${this.id}:cell:${position}:${column}`;
  }

  isActive(position: number, column: number): boolean {
    return this.active?.position === position && this.active.column === column;
  }

  /** Starts a pass: takes over what the program did to the rows, the columns and the sort. */
  follow(props: TableProps<Row>, id: string, rtl: boolean): void {
    if (!Array.isArray(props.columns)) throw new TypeError("A Table needs an array of columns.");
    if (props.rows ? !Array.isArray(props.rows) : typeof props.rowAt !== "function")
      throw new TypeError("A Table needs its rows: an array as `rows`, or `count` with a function as `rowAt`.");
    const count = checkCount("Table", props.rows?.length ?? props.count);
    const added = count - this.count;
    Object.assign(this, { props, id, rtl, count, viewWidth: getRect(id)?.width ?? 0 });
    this.columns.place(props.columns, this.viewWidth);
    this.followSort();
    this.followActive(added);
  }

  /** Decides which rows to build. */
  placeRows(rowHeight: number, headerHeight: number): void {
    const { id, count, rowWindow, order, props } = this;
    const request = takeRowRequest(id);
    if (request) rowWindow.show({ ...request, index: order.positionOf(request.index) });
    rowWindow.update({
      ...{ id, count, rowHeight, gap: 0, before: headerHeight, covered: headerHeight, after: 0 },
      keyAt: (position) => this.keyAt(position),
      stickToEnd: props.stickToEnd ?? false,
      keptRow: this.active?.position,
    });
  }

  /** Makes the nearest cell that exists the active one. */
  moveTo({ position, column }: CellPlace): void {
    const before = this.active;
    this.setActive(position, column);
    const { active, activeRow } = this;
    if (!active || !activeRow || (before && this.isActive(before.position, before.column))) return;
    const { index } = activeRow;
    callHandler(this.props.onCellFocus, this.rowAt(index), this.columns.all[active.column]!.key, index);
  }

  revealActive(isSideways = false): void {
    const { active, columns, id, viewWidth } = this;
    if (!active) return;
    if (active.position !== HEADER) this.rowWindow.show({ index: active.position, align: "nearest" });
    const { start, width, isRowHeader } = columns.all[active.column]!;
    const x = Math.min(start - columns.covered, Math.max(Math.abs(getScroll(id).x), start + width - viewWidth));
    // A row header is always in view. A key that goes sideways to it asks for the start of the row.
    if (!isRowHeader) scrollTo({ x: this.rtl ? -x : x }, id);
    else if (isSideways) scrollTo({ x: 0 }, id);
  }

  /** Goes from ascending to descending to unsorted. */
  cycleSort({ key, column }: PlacedColumn<Row>): void {
    if (!column.sortable) return;
    const now = this.sort?.column === key ? this.sort.direction : undefined;
    const next: TableSort | undefined =
      now === "descending" ? undefined : { column: key, direction: now ? "descending" : "ascending" };
    (this.props.sort ?? this.ownSort).value = next;
    callHandler(this.props.onSort, next);
  }

  private setActive(wantedPosition: number, wantedColumn: number): void {
    const position = clamp(wantedPosition, HEADER, this.count - 1);
    const column = Math.min(Math.max(0, wantedColumn), this.columns.all.length - 1);
    const index = this.order.indexAt(position);
    this.active = column < 0 ? undefined : { position, column };
    this.activeRow = position === HEADER ? undefined : { index, key: this.keyOf(index) };
  }

  private followSort(): void {
    const { sort, props, count, rowWindow } = this;
    const name = sort ? `${sort.direction} ${sort.column}` : "";
    if (name !== (this.sortName ?? name)) rowWindow.show({ index: 0, align: "start" });
    this.sortName = name;
    const column = sort && this.columns.all.find(({ key }) => key === sort.column)?.column;
    // The table's own sort just rests while its column is hidden.
    if (sort && !column && props.sort) warn(`A Table can't sort by "${sort.column}": it has no such column`);
    const sign = sort?.direction === "descending" ? -1 : 1;
    const rowAt = (index: number): Row => this.rowAt(index);
    this.order.update(
      column && !props.presorted ? { name, column, sign, count, rowAt, rows: props.rows } : undefined,
      rowWindow.rows.map(({ index }) => index),
    );
  }

  private followActive(added: number): void {
    const { active, activeRow: row } = this;
    if (!active) return;
    const moves = row && followKeys([row], this.count, added, (index) => this.keyOf(index));
    const index = moves ? moves.get(row.key) : row?.index;
    this.setActive(index === undefined ? active.position : this.order.positionOf(index), active.column);
  }
}
