/** How many answers a memo holds. An item gets at most a few different questions in a pass. */
const CAPACITY = 6;
const KEYS = 3;
const STRIDE = KEYS + 5;

/** Where the values stored under three keys start in a memo, or -1. */
export function recall(memo: readonly number[], a: number, b: number, c: number): number {
  for (let at = 1; at < memo.length; at += STRIDE) {
    if (memo[at] === a && memo[at + 1] === b && memo[at + 2] === c) return at + KEYS;
  }
  return -1;
}

/** Makes room for up to five values under three keys, in place of the oldest, and returns where they start. */
export function reserve(memo: number[], a: number, b: number, c: number): number {
  // The first element counts the entries made so far.
  const count = memo[0] ?? 0;
  const at = 1 + (count % CAPACITY) * STRIDE;
  while (memo.length < at + STRIDE) memo.push(0);
  memo[0] = count + 1;
  memo[at] = a;
  memo[at + 1] = b;
  memo[at + 2] = c;
  return at + KEYS;
}
