import type { Key } from "imtsx";

/** How far from where it is expected a row is looked for. */
const SEARCH_ROWS = 2000;

/** A row as some pass built it. */
export interface KeyedRow {
  readonly index: number;
  readonly key: Key;
}

/**
 * Where rows are now that the data may have changed: undefined if each is where it was. A row is looked for around its
 * old index, and around where it would be had all `added` rows come before it. One that is not found is left out.
 */
export function followKeys(
  rows: readonly KeyedRow[],
  count: number,
  added: number,
  keyAt: (index: number) => Key,
): Map<Key, number> | undefined {
  if (rows.every(({ index, key }) => index < count && keyAt(index) === key)) return undefined;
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
  for (let distance = 1; distance <= SEARCH_ROWS && wanted.size > 0; distance++) {
    for (const center of centers) [center - distance, center + distance].forEach(look);
  }
  return found;
}
