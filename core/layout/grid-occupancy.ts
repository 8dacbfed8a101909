/** How many entries of a sorted list are at most `value`. */
function countUpTo(sorted: readonly number[], value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Which places of a grid are taken. Rows that are taken alike form one band, so a child costs the same however far
 * out it stands and however much it spans. A grid that flows by columns swaps the two axes.
 */
export class Occupancy {
  /** The first row of each band. The last band is empty and has no end. */
  private readonly tops = [0];
  /** For each band, the columns at which taken stretches start and end in turn. */
  private readonly edges: number[][] = [[]];

  take(row: number, rows: number, column: number, columns: number): void {
    const first = this.startBandAt(row);
    const end = this.startBandAt(row + rows);
    for (let band = first; band < end; band++) {
      const edges = this.edges[band]!;
      const from = countUpTo(edges, column - 1);
      const to = countUpTo(edges, column + columns);
      // After an odd number of edges comes a taken stretch, which the new one joins.
      edges.splice(from, to - from, ...(from % 2 ? [] : [column]), ...(to % 2 ? [] : [column + columns]));
    }
  }

  /** The first column, from `column` on, at which an area of this size is free. It may be past the grid's last. */
  freeColumn(row: number, rows: number, column: number, columns: number): number {
    const first = countUpTo(this.tops, row) - 1;
    for (let band = first; band < this.tops.length && this.tops[band]! < row + rows;) {
      const edges = this.edges[band]!;
      const at = countUpTo(edges, column);
      if (at % 2 === 0 && (at === edges.length || edges[at]! >= column + columns)) {
        band++;
      } else {
        column = edges[at | 1]!;
        band = first;
      }
    }
    return column;
  }

  /** The next row that can have room for an area which has none in `row`. */
  nextChance(row: number): number {
    return this.tops[countUpTo(this.tops, row)]!;
  }

  private startBandAt(row: number): number {
    const after = countUpTo(this.tops, row);
    if (this.tops[after - 1] === row) return after - 1;
    this.tops.splice(after, 0, row);
    this.edges.splice(after, 0, this.edges[after - 1]!.slice());
    return after;
  }
}
