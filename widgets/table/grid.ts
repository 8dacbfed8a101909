import { callHandler, clamp, getLocalRect, getScroll, scrollTo, warn, type Key, type Ref } from "imtsx";
import { checkCount } from "../collections/checks.ts";
import { Cursor, type CursorList } from "../collections/cursor.ts";
import type { Bookmark } from "../collections/follow-keys.ts";
import { RowWindow } from "../collections/row-window.ts";
import { takeRowRequest } from "../collections/scroll-to-row.ts";
import { useLocale, type ResolvedLocale } from "../locale/locale.tsx";
import { Columns, type PlacedColumn } from "./columns.ts";
import { RowIdentity } from "./row-identity.ts";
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
  locale!: ResolvedLocale;
  /** The rows, by position. */
  list!: CursorList;
  id = "";
  count = 0;
  rtl = false;
  viewWidth = 0;

  readonly columns = new Columns<Row>();
  readonly order = new RowOrder<Row>();
  readonly rowWindow = new RowWindow();
  /** The cell that keys act on. It follows its row and its column when they move. */
  active: CellPlace | undefined = undefined;
  /** The row's is on no item while the header has the active cell. */
  private readonly rowCursor = new Cursor();
  private readonly columnCursor = new Cursor();
  private identity: RowIdentity<Row> | undefined = undefined;
  /** How far the active row has moved in the data in this pass, and in all passes with an open edit. */
  private activeShift = 0;
  private editShift = 0;
  private readonly ownSort: Ref<TableSort | undefined> = { value: undefined };
  private sortName: string | undefined = undefined;

  get sort(): TableSort | undefined {
    return (this.props.sort ?? this.ownSort).value;
  }

  /** The cell that a person went to is gone, and the active one has only taken its place. */
  get isOnStandIn(): boolean {
    return this.rowCursor.isStandIn || this.columnCursor.isStandIn;
  }

  /** Call when a key would act on the active cell. False if the key was meant for one that has just gone. */
  confirmActive(): boolean {
    const isColumnMeant = this.columnCursor.confirm();
    return this.rowCursor.confirm() && isColumnMeant;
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
    Object.assign(this, { props, id, rtl, count, locale: useLocale(), viewWidth: getLocalRect(id)?.width ?? 0 });
    this.columns.place(props.columns, this.viewWidth);
    this.followSort();
    this.followActive();
  }

  /** Decides which rows to build. */
  placeRows(rowHeight: number, headerHeight: number, isEditing: boolean): void {
    const { id, count, rowWindow, order, props } = this;
    const request = takeRowRequest(id);
    if (request) rowWindow.show({ ...request, index: order.positionOf(request.index) });
    // Where indexes are the keys, a row that moves would get a new box, and its field would lose the caret and a key.
    if (isEditing) this.editShift += this.activeShift;
    rowWindow.update({
      ...{ id, count, rowHeight, gap: 0, before: headerHeight, covered: headerHeight, after: 0 },
      keyAt: props.keyOf ? this.list.keyAt : (position) => order.indexAt(position) - this.editShift,
      stickToEnd: props.stickToEnd ?? false,
      keptRow: this.active?.position,
    });
  }

  /** Makes the nearest cell that exists the active one. */
  moveTo({ position, column }: CellPlace): void {
    const before = this.active;
    const wasOnStandIn = this.isOnStandIn;
    this.rowCursor.moveTo(clamp(position, HEADER, this.count - 1));
    this.columnCursor.moveTo(Math.min(Math.max(0, column), this.columns.all.length - 1));
    this.readCursors();
    const { active } = this;
    const isSame = before && !wasOnStandIn && this.isActive(before.position, before.column);
    if (!active || active.position === HEADER || isSame) return;
    const index = this.order.indexAt(active.position);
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

  private readCursors(): void {
    const [position, column] = [this.rowCursor.index, this.columnCursor.index];
    const { rows, keyOf } = this.props;
    this.active = column < 0 ? undefined : { position, column };
    this.identity =
      rows && !keyOf && position !== HEADER ? new RowIdentity(rows, this.order.indexAt(position)) : undefined;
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
      column && !props.presorted
        ? { name, column, sign, count, rowAt, rows: props.rows, locale: this.locale }
        : undefined,
      rowWindow.rows.map(({ index }) => index),
    );
  }

  private followActive(): void {
    const { count, props, identity, order } = this;
    const { all } = this.columns;
    const findWithoutKeys = ({ key }: Bookmark): number => {
      const index = identity && props.rows ? identity.find(props.rows) : Number(key);
      if (index >= 0) this.activeShift = index - Number(key);
      return index >= 0 && index < count ? order.positionOf(index) : -1;
    };
    this.activeShift = 0;
    this.list = { count, keyAt: (position) => this.keyAt(position) };
    this.rowCursor.follow(props.keyOf ? this.list : { ...this.list, find: findWithoutKeys });
    this.columnCursor.follow({ count: all.length, keyAt: (index) => all[index]!.key });
    this.readCursors();
  }
}
