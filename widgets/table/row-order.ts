import type { CellValue, TableColumn } from "./table-props.ts";

/** Up to this many rows, the whole order is checked on each pass. */
const FULLY_CHECKED_ROWS = 500;

let collator: Intl.Collator | undefined;

type Sortable = string | number | bigint | undefined;

function sortable(value: CellValue): Sortable {
  const plain = value instanceof Date || typeof value === "boolean" ? Number(value) : value;
  return plain === null || plain === "" || Number.isNaN(plain) ? undefined : plain;
}

/** Numbers come before words, and "file 9" before "file 10". */
function compareValues(a: NonNullable<Sortable>, b: NonNullable<Sortable>): number {
  if (typeof a !== "string" && typeof b !== "string") return a < b ? -1 : Number(a > b);
  if (typeof a !== "string" || typeof b !== "string") return typeof a === "string" ? 1 : -1;
  return (collator ??= new Intl.Collator(undefined, { numeric: true })).compare(a, b);
}

/** What to sort by, as of this pass. */
export interface SortRequest<Row> {
  /** Differs for another column or direction. */
  name: string;
  column: TableColumn<Row>;
  sign: number;
  count: number;
  rowAt: (index: number) => Row;
  /** The array that the rows come from, if they do. */
  rows: readonly Row[] | undefined;
}

/** Compares rows by index. Empty cells come last either way, and equal rows keep their order. */
function comparer<Row>({ column, sign, rowAt }: SortRequest<Row>, valueAt: (index: number) => Sortable) {
  return (a: number, b: number): number => {
    if (column.compare) return sign * column.compare(rowAt(a), rowAt(b)) || a - b;
    const first = valueAt(a);
    const second = valueAt(b);
    if (first === second) return a - b;
    if (first === undefined || second === undefined) return first === undefined ? 1 : -1;
    return sign * compareValues(first, second) || a - b;
  };
}

/** Maps between a row's index in the data and its position in the table. Unsorted, it holds nothing. */
export class RowOrder<Row> {
  private sorted: { request: SortRequest<Row>; indexes: number[]; positions: Uint32Array } | undefined = undefined;

  indexAt(position: number): number {
    return this.sorted?.indexes[position] ?? position;
  }

  positionOf(index: number): number {
    return this.sorted?.positions[index] ?? index;
  }

  /** Sorts anew if the request or the data differs, or if a row at one of the `watched` positions is out of order. */
  update(request: SortRequest<Row> | undefined, watched: readonly number[]): void {
    if (!request) return void (this.sorted = undefined);
    const { name, column, count, rowAt, rows } = request;
    const valueAt = (index: number): Sortable => sortable(column.value?.(rowAt(index), index));
    const before = this.sorted?.request.name === name ? this.sorted : undefined;
    if (before?.request.count === count && before.request.rows === rows) {
      const { indexes } = before;
      const compare = comparer(request, valueAt);
      const follows = (at: number): boolean => at < 1 || at >= count || compare(indexes[at - 1]!, indexes[at]!) < 0;
      const checked = count <= FULLY_CHECKED_ROWS ? [...indexes.keys()] : watched.flatMap((at) => [at, at + 1]);
      if (checked.every(follows)) return;
    }
    // Starting from the last order makes a small change quick to sort.
    const indexes = before?.indexes.filter((index) => index < count) ?? [];
    while (indexes.length < count) indexes.push(indexes.length);
    const values = column.compare ? [] : Array.from({ length: count }, (_, index) => valueAt(index));
    indexes.sort(comparer(request, (index) => values[index]));
    const positions = new Uint32Array(count);
    indexes.forEach((index, position) => (positions[index] = position));
    this.sorted = { request, indexes, positions };
  }
}
