import { ValueOrder, type Rank } from "../collections/sorting.ts";
import type { ResolvedLocale } from "../locale/locale.tsx";
import type { CellValue, TableColumn } from "./table-props.ts";

/** Up to this many rows, the whole order is checked on each pass. */
const FULLY_CHECKED_ROWS = 500;

/** What to sort by, as of this pass. */
export interface SortRequest<Row> {
  /** Differs for another column or direction. */
  name: string;
  column: TableColumn<Row>;
  sign: number;
  locale: ResolvedLocale;
  count: number;
  rowAt: (index: number) => Row;
  /** The array that the rows come from, if they do. */
  rows: readonly Row[] | undefined;
}

/** Compares rows by index. Empty cells come last either way, and equal rows keep their order. */
function comparer<Row>(
  { column, sign, rowAt }: SortRequest<Row>,
  order: ValueOrder,
  rankAt: (index: number) => Rank | undefined,
) {
  return (a: number, b: number): number => {
    if (column.compare) return sign * column.compare(rowAt(a), rowAt(b)) || a - b;
    const first = rankAt(a);
    const second = rankAt(b);
    if (first === second) return a - b;
    if (first === undefined || second === undefined) return first === undefined ? 1 : -1;
    return sign * order.compare(first, second) || a - b;
  };
}

/** Maps between a row's index in the data and its position in the table. Unsorted, it holds nothing. */
export class RowOrder<Row> {
  private sorted:
    { request: SortRequest<Row>; order: ValueOrder; indexes: number[]; positions: Uint32Array } | undefined = undefined;

  indexAt(position: number): number {
    return this.sorted?.indexes[position] ?? position;
  }

  positionOf(index: number): number {
    return this.sorted?.positions[index] ?? index;
  }

  /** Sorts anew if the request or the data differs, or if a row at one of the `watched` positions is out of order. */
  update(request: SortRequest<Row> | undefined, watched: readonly number[]): void {
    if (!request) return void (this.sorted = undefined);
    const { name, column, count, rowAt, rows, locale } = request;
    const valueAt = (index: number): CellValue => column.value?.(rowAt(index), index);
    const before = this.sorted?.request.name === name ? this.sorted : undefined;
    if (before?.request.count === count && before.request.rows === rows && before.request.locale.tag === locale.tag) {
      const { indexes, order } = before;
      const compare = comparer(request, order, (index) => order.rank(valueAt(index)));
      const follows = (at: number): boolean => at < 1 || at >= count || compare(indexes[at - 1]!, indexes[at]!) < 0;
      const checked = count <= FULLY_CHECKED_ROWS ? [...indexes.keys()] : watched.flatMap((at) => [at, at + 1]);
      if (checked.every(follows)) return;
    }
    // Starting from the last order makes a small change quick to sort.
    const indexes = before?.indexes.filter((index) => index < count) ?? [];
    while (indexes.length < count) indexes.push(indexes.length);
    const values = column.compare ? [] : Array.from({ length: count }, (_, index) => valueAt(index));
    const order = new ValueOrder(values, locale);
    const ranks = values.map((value) => order.rank(value));
    indexes.sort(comparer(request, order, (index) => ranks[index]));
    const positions = new Uint32Array(count);
    indexes.forEach((index, position) => (positions[index] = position));
    this.sorted = { request, order, indexes, positions };
  }
}
