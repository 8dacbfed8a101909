import { useData } from "imtsx";
import type { Extent } from "./scale.ts";

/** Numbers in order. What is not a finite number is a gap. */
export type PlotValues = ArrayLike<number | null | undefined>;

/** Arrays up to this long are read on each frame, so that changes in place show by themselves. */
const SHORT = 10_000;

/** What `compute` makes of an array. For a long one it is kept until its length or one of `inputs` changes. */
export function derived<T>(values: PlotValues, name: string, inputs: readonly unknown[], compute: () => T): T {
  if (values.length <= SHORT) return compute();
  const given = [values.length, ...inputs];
  // A few are kept, since one array can be in several plots.
  const kept = useData<{ given: unknown[]; result: T }[]>(values, `plot ${name}`, () => []);
  const found = kept.find((entry) => entry.given.every((input, index) => Object.is(input, given[index])));
  if (found) return found.result;
  kept.unshift({ given, result: compute() });
  kept.length = Math.min(kept.length, 4);
  return kept[0]!.result;
}

/** Of the finite values among the first `count`; undefined if there are none. */
export function extentOf(values: PlotValues, count: number): Extent | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (let index = Math.min(count, values.length) - 1; index >= 0; index--) {
    const value = values[index]!;
    if (!Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max } : undefined;
}

/** The least distance between neighbours that differ; NaN unless all are finite and in rising order. */
export function leastDistance(positions: PlotValues): number {
  let least = Infinity;
  for (let index = 0; index < positions.length; index++) {
    const distance = index === 0 ? 0 : positions[index]! - positions[index - 1]!;
    if (!Number.isFinite(positions[index]) || distance < 0) return NaN;
    if (distance > 0 && distance < least) least = distance;
  }
  return least === Infinity ? 1 : least;
}

/** The first index from `low` on that passes a test which all later ones pass too; `high` if none does. */
function firstWhere(low: number, high: number, test: (index: number) => boolean): number {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The point that is nearest to a pixel. */
export function nearestIndex(count: number, pixelOf: (index: number) => number, x: number): number {
  const after = firstWhere(0, count - 1, (index) => pixelOf(index) >= x);
  return after > 0 && x - pixelOf(after - 1) < pixelOf(after) - x ? after - 1 : after;
}

/**
 * The indexes worth drawing, in runs with gaps between. Each column of pixels keeps its first, least, greatest and last
 * point, so a line through them covers what a line through all would, and no spike is lost.
 */
export function decimate(values: PlotValues, count: number, pixelOf: (index: number) => number): number[][] {
  const runs: number[][] = [];
  const length = Math.min(count, values.length);
  let previous = -2;
  for (let start = 0, end; start < length; start = end) {
    const column = Math.floor(pixelOf(start));
    end = firstWhere(start + 1, length, (index) => pixelOf(index) >= column + 1);
    let [first, least, greatest, last, min, max] = [-1, -1, -1, -1, Infinity, -Infinity];
    for (let index = start; index < end; index++) {
      const value = values[index]!;
      if (!Number.isFinite(value)) continue;
      if (first < 0) first = index;
      if (value < min) min = values[(least = index)]!;
      if (value > max) max = values[(greatest = index)]!;
      last = index;
    }
    if (first < 0) continue;
    if (first !== previous + 1) runs.push([]);
    runs.at(-1)!.push(...new Set([first, Math.min(least, greatest), Math.max(least, greatest), last]));
    previous = last;
  }
  return runs;
}
