import type { Key } from "imtsx";

/** A row is looked for this far from where it is expected, before the whole list is read. */
const NEAR_ROWS = 2000;
/** Reading every key of a longer list would freeze the app. */
const MOST_SEARCHED_ROWS = 10_000_000;

/** Rows that are told apart by their keys. */
export interface KeyedList {
  readonly count: number;
  keyAt(this: void, index: number): Key;
}

/** A row as some pass saw it. */
export interface KeyedRow {
  readonly index: number;
  readonly key: Key;
}

/** Where rows are now, by key. One that was not found is left out. */
export type Moves = ReadonlyMap<Key, number>;

/**
 * Finds rows after the data may have changed; undefined if each is where it was. A row is looked for around its old
 * index, and around where it would be had all `added` rows come before it. Unless what that finds `isEnough`, the whole
 * list is read.
 */
export function followKeys(
  rows: readonly KeyedRow[],
  { count, keyAt }: KeyedList,
  added: number,
  isEnough: (found: Moves) => boolean,
): Moves | undefined {
  if (rows.every(({ index, key }) => index < count && Object.is(keyAt(index), key))) return undefined;
  const wanted = new Set(rows.map(({ key }) => key));
  const found = new Map<Key, number>();
  const look = (index: number): void => {
    if (index < 0 || index >= count) return;
    const key = keyAt(index);
    if (wanted.delete(key)) found.set(key, index);
  };
  for (const { index } of rows) [index, index + added].forEach(look);
  // A focused row can be far from the rest, at either end.
  const centers = [rows[0]!.index, rows.at(-1)!.index].flatMap((index) => (added ? [index, index + added] : [index]));
  for (let distance = 1; distance <= Math.min(NEAR_ROWS, count) && wanted.size > 0; distance++) {
    for (const center of centers) [center - distance, center + distance].forEach(look);
  }
  if (count > MOST_SEARCHED_ROWS || (count > NEAR_ROWS && isEnough(found))) return found;
  for (let index = 0; index < count && wanted.size > 0; index++) look(index);
  return found;
}

/** Remembers a row by its key, and its place by the keys of its neighbours. */
export class Bookmark implements KeyedRow {
  readonly index: number;
  readonly key: Key;
  /** How long the list was. */
  readonly count: number;
  private readonly previous: KeyedRow | undefined;
  private readonly next: KeyedRow | undefined;

  constructor({ count, keyAt }: KeyedList, index: number) {
    const rowAt = (at: number): KeyedRow | undefined =>
      at >= 0 && at < count ? { index: at, key: keyAt(at) } : undefined;
    this.index = index;
    this.key = keyAt(index);
    this.count = count;
    this.previous = rowAt(index - 1);
    this.next = rowAt(index + 1);
  }

  /** Where the row is now; -1 if it is gone. */
  find(list: KeyedList, reach: "near" | "whole" = "whole"): number {
    const moves = followKeys([this], list, list.count - this.count, () => reach === "near");
    return moves ? (moves.get(this.key) ?? -1) : this.index;
  }

  /** For a row that is gone: the index that it would have, from 0 to the count. */
  findGap(list: KeyedList): number {
    const { previous, next } = this;
    const neighbours = [previous, next].filter((row) => row !== undefined);
    const moves = followKeys(neighbours, list, list.count - this.count, (found) => found.size > 0);
    const [before, after] = [previous, next].map((row) => row && (moves ? moves.get(row.key) : row.index));
    return after ?? (before === undefined ? Math.min(this.index, list.count) : before + 1);
  }
}
