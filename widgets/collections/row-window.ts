import { clamp, getLocalRect, getScroll, scrollTo, type Key, type ScrollAlign } from "imtsx";
import { windowSpan } from "../local.ts";
import { followKeys, type KeyedList, type KeyedRow, type Moves } from "./follow-keys.ts";
import { RowHeights } from "./row-heights.ts";
import { steadyRow } from "./scroll-anchor.ts";
import type { RowRequest } from "./scroll-to-row.ts";

/** Rows are built this far past the view, for Tab, shadows and the next small scroll. */
const OVERSCAN_PIXELS = 40;
/** Bounds the rows that one pass builds, however flat they are. */
const LEAST_PITCH = 1;

/** A row to build. */
export interface PlacedRow extends KeyedRow {
  /** The space between it and the row built before it. */
  readonly margin: number;
  /** Set while it has the focus or a press, which keeps it built wherever the view goes. */
  isHeld: boolean;
}

/** A list, as of this pass. */
export interface RowSource {
  /** The scroller. */
  id: string;
  count: number;
  rowHeight: number | undefined;
  gap: number;
  keyAt: ((index: number) => Key) | undefined;
  /** The scroller's content above and below the rows. */
  before: number;
  after: number;
  /** How much of the view's top a sticky header hides. */
  covered: number;
  stickToEnd: boolean;
  /** A row to build even if it is out of view. */
  keptRow: number | undefined;
}

/** A row, and how far its top is below the scroll offset. It stays there while all else changes. */
interface Anchor {
  index: number;
  below: number;
}

export function rowId(listId: string, index: number): string {
  return `${listId}:row:${index}`;
}

/** Decides which rows of a scroller to build, and corrects its offset so that what is in view stays still. */
export class RowWindow {
  readonly heights = new RowHeights();
  rows: PlacedRow[] = [];
  /** The height in which rows show. */
  viewHeight = 0;
  private target: RowRequest | undefined = undefined;
  private isNew = true;
  /** The last offset, as the pass before expected it. Rows that turn out higher push the scroller's own further. */
  private end = 0;

  show(request: RowRequest): void {
    this.target = request;
  }

  /** Call once in each pass, before the rows are built. */
  update(source: RowSource): void {
    const { heights } = this;
    const { id, count, before, after, covered } = source;
    const rect = getLocalRect(id);
    const scroll = getScroll(id);
    const { top: windowTop, height: windowHeight } = windowSpan(id);
    const height = rect?.height ?? windowHeight;
    const wasAtEnd = rect ? scroll.y >= Math.min(scroll.maxY, this.end) - 0.01 : this.isNew;
    const added = count - heights.count;
    this.viewHeight = height - covered;
    this.isNew = false;

    // Of a list that is taller than the window, only the part in the window counts.
    const shown = Math.min(height, windowHeight);
    const hidden = clamp(windowTop, 0, height - shown);
    const anchors = this.anchorsAt(scroll.y - before, hidden + covered, hidden + shown);
    const moves = source.keyAt && this.followRows(anchors, { count, keyAt: source.keyAt });
    const indexNow = (row: KeyedRow): number | undefined => (moves ? moves.get(row.key) : row.index);
    let anchor = moves ? this.followAnchor(anchors, moves, added) : anchors[0]!;
    const metNewRows = this.measure(source, indexNow, moves !== undefined);

    const end = (this.end = Math.max(0, before + heights.total + after - height));
    const offsetFor = ({ index, below }: Anchor): number => before + heights.offsetOf(index) - below;
    const followsEnd = source.stickToEnd ? wasAtEnd : wasAtEnd && scroll.y > 0 && added === 0 && metNewRows;
    if (followsEnd) anchor = { index: count, below: before + heights.offsetOf(count) - end };
    // As in browsers, a list that is at its very top shows the rows that arrive there.
    else if (scroll.y === 0 && hidden === 0 && !source.stickToEnd) anchor = { index: 0, below: before };
    anchor.index = Math.min(anchor.index, count);
    if (this.target && rect && count > 0) anchor = this.anchorOnTarget(offsetFor(anchor) - before, covered) ?? anchor;

    const wanted = offsetFor(anchor);
    const y = clamp(wanted, 0, end);
    if (Math.abs(wanted - scroll.y) > 0.001) scrollTo({ y: wanted >= end && wanted > 0 ? Infinity : y }, id);

    const top = y - before + hidden;
    const held = this.rows.filter((row) => row.isHeld).flatMap((row) => indexNow(row) ?? []);
    // The neighbours of a held row are there for Tab to go to.
    const kept = [...held.flatMap((index) => [index - 1, index, index + 1]), source.keptRow ?? -1];
    this.place(source, [...this.cover(anchor.index, top, top + shown), ...kept]);
  }

  /** The rows that could anchor the view, the best first: those in it that have been measured, else the one at its top. */
  private anchorsAt(offset: number, from: number, to: number): Anchor[] {
    const { heights } = this;
    const anchorOn = (index: number): Anchor => ({ index, below: heights.offsetOf(index) - offset });
    const inView = this.rows
      .filter(({ index }) => heights.isKnown(index))
      .map(({ index }) => anchorOn(index))
      .filter(({ index, below }) => below < to && below + heights.heightOf(index) > from);
    return inView.length > 0 ? inView : [anchorOn(heights.indexAt(offset + from))];
  }

  /** Looks as far as it takes to find the held rows, and most of those in view. */
  private followRows(anchors: readonly Anchor[], list: KeyedList): Moves | undefined {
    return followKeys(this.rows, list, list.count - this.heights.count, (found) => {
      const missing = this.rows.filter(({ key }) => !found.has(key));
      const missingInView = missing.filter((row) => anchors.some(({ index }) => index === row.index));
      return !missing.some((row) => row.isHeld) && missingInView.length <= anchors.length / 2;
    });
  }

  private followAnchor(anchors: readonly Anchor[], moves: Moves, added: number): Anchor {
    const keys = new Map(this.rows.map(({ index, key }) => [index, key]));
    const survivors = anchors.flatMap(({ index, below }) => {
      const now = keys.has(index) ? moves.get(keys.get(index)!) : undefined;
      return now === undefined ? [] : [{ index: now, below, shift: now - index }];
    });
    const steady = steadyRow(survivors, added);
    if (steady) return steady;
    // The view has left the rows that were built, so it moves as the nearest of them did.
    const [first] = anchors as [Anchor];
    const distance = (row: KeyedRow): number => Math.abs(row.index - first.index);
    const [near] = this.rows.filter(({ key }) => moves.has(key)).sort((a, b) => distance(a) - distance(b));
    if (survivors.length > 0 || keys.has(first.index) || !near) return first;
    return { index: Math.max(0, first.index + moves.get(near.key)! - near.index), below: first.below };
  }

  /** Brings the heights up to date with the last layout. True if it had rows that were never measured. */
  private measure(source: RowSource, indexNow: (row: KeyedRow) => number | undefined, haveMoved: boolean): boolean {
    const { heights } = this;
    const { id, count, gap, rowHeight } = source;
    const metNewRows = this.rows.some(({ index }) => !heights.isKnown(index));
    Object.assign(heights, { count, gap, fixed: rowHeight });
    if (haveMoved || rowHeight !== undefined) heights.forget();
    if (rowHeight !== undefined) return false;
    const measured = new Map<number, number>();
    for (const row of this.rows) {
      const [index, rect] = [indexNow(row), getLocalRect(rowId(id, row.index))];
      if (index !== undefined && rect) measured.set(index, rect.height);
    }
    heights.record(measured);
    return metNewRows;
  }

  /** Undefined if the target shows already. It stays the target until its real height is known. */
  private anchorOnTarget(offset: number, covered: number): Anchor | undefined {
    const { heights, viewHeight } = this;
    const index = clamp(this.target!.index, 0, heights.count - 1);
    const room = viewHeight - heights.heightOf(index);
    const below = heights.offsetOf(index) - offset - covered;
    let align: ScrollAlign = this.target!.align;
    if (align === "nearest" && below < Math.min(0, room)) align = "start";
    else if (align === "nearest" && below > Math.max(0, room)) align = room < 0 ? "start" : "end";
    const isMeasured = heights.fixed !== undefined || this.rows.some((row) => row.index === index);
    this.target = isMeasured ? undefined : { index, align };
    if (align === "nearest") return undefined;
    return { index, below: covered + room * { start: 0, center: 0.5, end: 1 }[align] };
  }

  /** The rows between two offsets, counted from one whose place is sure. */
  private cover(anchor: number, from: number, to: number): number[] {
    const { heights } = this;
    // A row of unknown height counts as low as any in sight, so that it takes few passes to fill the view.
    const least = this.rows.reduce((low, { index }) => Math.min(low, heights.heightOf(index)), heights.usual);
    const pitchOf = (index: number): number => {
      const height = heights.isKnown(index) ? heights.heightOf(index) : least;
      return heights.fixed === undefined ? Math.max(height + heights.gap, LEAST_PITCH) : height + heights.gap;
    };
    const offset = heights.offsetOf(anchor);
    const isNear = offset >= from - (to - from) && offset <= to + (to - from);
    let first = isNear ? anchor : heights.indexAt(from);
    let end = first;
    const start = heights.offsetOf(first);
    for (let top = start; first > 0 && top > from - OVERSCAN_PIXELS;) top -= pitchOf(--first);
    for (let bottom = start; end < heights.count && bottom < to + OVERSCAN_PIXELS;) bottom += pitchOf(end++);
    return Array.from({ length: end - first }, (_, at) => first + at);
  }

  private place({ id, count, keyAt }: RowSource, indexes: readonly number[]): void {
    const { heights } = this;
    const sorted = [...new Set(indexes)].filter((index) => index >= 0 && index < count).sort((a, b) => a - b);
    this.rows = sorted.map((index, at) => {
      const previous = sorted[at - 1];
      const from = previous === undefined ? 0 : previous + 1;
      const skipped = from === index ? 0 : heights.offsetOf(index) - heights.offsetOf(from);
      // Asking is what earns another pass once the row has a height.
      if (heights.fixed === undefined) getLocalRect(rowId(id, index));
      return { index, key: keyAt ? keyAt(index) : index, margin: skipped + (at > 0 ? heights.gap : 0), isHeld: false };
    });
  }
}
