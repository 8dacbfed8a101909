import { clamp } from "imtsx";

/** Until a row has been measured. */
const FIRST_GUESS = 32;
/** How many measurements are kept besides those of the rows that are built. */
const KEPT = 256;
const KEPT_EXCEPTIONS = 500;
/** Layout's own rounding, far down a long list, stays below this. */
const SAME_HEIGHT = 0.001;

/**
 * Where each row of a list stands. It remembers the heights of the rows seen lately and takes all others for average,
 * so neither its memory nor its time grows with the count.
 */
export class RowHeights {
  count = 0;
  gap = 0;
  /** Set when all rows are this high. */
  fixed: number | undefined = undefined;
  /** What a row that has not been measured counts as. Unless it is set, the first rows that are measured decide. */
  average: number | undefined = undefined;
  /** By index, the longest unused first. */
  private readonly known = new Map<number, number>();

  get usual(): number {
    return this.fixed ?? this.average ?? FIRST_GUESS;
  }

  get total(): number {
    return Math.max(0, this.offsetOf(this.count) - this.gap);
  }

  isKnown(index: number): boolean {
    return this.fixed !== undefined || this.known.has(index);
  }

  heightOf(index: number): number {
    return this.known.get(index) ?? this.usual;
  }

  offsetOf(index: number): number {
    const { usual } = this;
    let offset = index * (usual + this.gap);
    for (const [other, height] of this.known) if (other < index) offset += height - usual;
    return offset;
  }

  /** The row at an offset, or the nearest. */
  indexAt(offset: number): number {
    const { usual } = this;
    const pitch = usual + this.gap;
    let excess = 0;
    let limit = this.count - 1;
    for (const index of [...this.known.keys()].sort((a, b) => a - b)) {
      const height = this.heightOf(index);
      if (offset < index * pitch + excess + height + this.gap) {
        limit = Math.min(limit, index);
        break;
      }
      excess += height - usual;
    }
    return clamp(Math.floor((offset - excess) / pitch), 0, limit);
  }

  /** Takes the heights of the rows that are built. */
  record(heights: ReadonlyMap<number, number>): void {
    const { known } = this;
    let sum = 0;
    for (const [index, height] of heights) {
      const before = known.get(index);
      known.delete(index);
      known.set(index, before !== undefined && Math.abs(before - height) < SAME_HEIGHT ? before : height);
      sum += height;
    }
    for (const index of known.keys()) if (known.size > KEPT + heights.size) known.delete(index);
    // Set once: the thumb would wander if the length of the whole list followed each row.
    if (sum > 0) this.average ??= Math.max(1, Math.round(sum / heights.size));
  }

  /** Takes the height of one row, in a list whose `average` is set and in which most rows are that high. */
  recordException(index: number, height: number): void {
    const { known } = this;
    known.delete(index);
    if (height !== this.usual) known.set(index, height);
    if (known.size > KEPT_EXCEPTIONS) known.delete(known.keys().next().value!);
  }

  forget(): void {
    this.known.clear();
  }
}
