import { warn } from "imtsx";
import type { TableColumn } from "./table-props.ts";

const LEAST_SHARED_WIDTH = 120;
const LEAST_WIDTH = 32;

/** A column, and where it stands from the table's starting side. */
export interface PlacedColumn<Row> {
  readonly column: TableColumn<Row>;
  readonly index: number;
  readonly key: string;
  readonly start: number;
  readonly width: number;
  readonly isRowHeader: boolean;
}

function checkColumn<Row>(column: TableColumn<Row>, index: number): void {
  if (typeof column?.title !== "string") throw new TypeError(`A Table's column ${index} needs a string as its title.`);
  if (column.value !== undefined && typeof column.value !== "function")
    throw new TypeError(`The value of the column "${column.title}" must be a function, such as (row) => row.name.`);
  // Its key looks like a field's name, as other tables have it.
  if (column.key !== undefined && column.title !== "" && !column.value && !column.render && !isEditable(column))
    warn(`The column "${column.title}" shows nothing: give it a value, such as (row) => row.${column.key}`);
}

export function isEditable<Row>(column: TableColumn<Row>): boolean {
  return column.onEdit !== undefined || column.onEditNumber !== undefined;
}

function positive(length: number | undefined): number | undefined {
  return length !== undefined && length > 0 && length < Infinity ? length : undefined;
}

/** The columns of a table, with the widths that people have given them. */
export class Columns<Row> {
  all: PlacedColumn<Row>[] = [];
  width = 0;
  private readonly resized = new Map<string, number>();

  /** How much of the view's starting side a row header hides. */
  get covered(): number {
    return this.all[0]?.isRowHeader ? this.all[0].width : 0;
  }

  place(columns: readonly TableColumn<Row>[], room: number): void {
    const taken = new Set<string>();
    const sized = columns.map((column, index) => {
      checkColumn(column, index);
      const name = column.key ?? column.title;
      // Columns of icons often share an empty title.
      const key = taken.has(name) ? `${name}:${index}` : name;
      taken.add(key);
      const own = this.resized.get(key) ?? positive(column.width);
      const least = positive(column.minWidth) ?? (own === undefined ? LEAST_SHARED_WIDTH : 0);
      return { column, index, key, isShared: own === undefined, width: Math.max(own ?? 0, least) };
    });
    let spare = Math.max(0, room - sized.reduce((sum, { width }) => sum + width, 0));
    let sharers = sized.filter(({ isShared }) => isShared).length;
    this.width = 0;
    this.all = sized.map(({ column, index, key, isShared, width: least }) => {
      const share = isShared ? Math.floor(spare / sharers--) : 0;
      const start = this.width;
      spare -= share;
      this.width += least + share;
      return { column, index, key, start, width: least + share, isRowHeader: index === 0 && column.rowHeader === true };
    });
  }

  /** Without a width, it goes back to its own. */
  resize({ column, index, key }: PlacedColumn<Row>, width: number | undefined): void {
    if (width === undefined) return void this.resized.delete(key);
    // The columns before it must stop sharing, or its edge would slip from under the pointer.
    for (const other of this.all.slice(0, index)) this.resized.set(other.key, other.width);
    this.resized.set(key, Math.max(Math.round(width), positive(column.minWidth) ?? LEAST_WIDTH));
  }

  /** Those to build: within a view's width of the view, the row header, and the one at index `kept`. */
  near(offset: number, viewWidth: number, kept: number | undefined): PlacedColumn<Row>[] {
    return this.all.filter(({ start, width, index, isRowHeader }) => {
      return (start < offset + 2 * viewWidth && start + width > offset - viewWidth) || isRowHeader || index === kept;
    });
  }
}
