/**
 * Finds the active row of a table that has no `keyOf`, whose keys are indexes and so say nothing of where a row went.
 * A row that is an object is known by that. Where the objects are made anew, the index is all there is.
 */
export class RowIdentity<Row> {
  private readonly index: number;
  private readonly count: number;
  private readonly row: Row;
  private readonly previous: Row | undefined;
  private readonly next: Row | undefined;

  constructor(rows: readonly Row[], index: number) {
    this.index = index;
    this.count = rows.length;
    [this.previous, this.row, this.next] = [rows[index - 1], rows[index]!, rows[index + 1]];
  }

  /** Its index in the data now; -1 if it is gone. */
  find(rows: readonly Row[]): number {
    const { index, row, previous, next } = this;
    const sameIndex = index < rows.length ? index : -1;
    if (rows[index] === row || Object(row) !== row) return sameIndex;
    const found = rows.indexOf(row);
    if (found >= 0) return found;
    // It was replaced by a changed copy if its neighbours are still one row apart.
    const before = previous === undefined ? -1 : rows.indexOf(previous);
    const after = next === undefined ? -1 : rows.indexOf(next);
    if (before < 0 && after < 0) return sameIndex;
    if (before >= 0 && after >= 0) return after - before === 2 ? before + 1 : -1;
    const beside = before >= 0 ? before + 1 : after - 1;
    return rows.length === this.count && beside === index ? index : -1;
  }
}
