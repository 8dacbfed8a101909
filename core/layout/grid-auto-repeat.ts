import { limits } from "../base/limits.ts";
import { EPSILON } from "./constants.ts";
import { countTracks, type TrackList } from "./grid-style.ts";
import { fixedBreadth } from "./grid-track.ts";

/**
 * How often `auto-fill` or `auto-fit` would repeat: as often as fits in `most`, or if that is infinite, as seldom as
 * fills `least`. For a definite size the two are equal. 0 for a list that has neither.
 */
export function countFills(list: TrackList, gap: number, least: number, most: number): number {
  let repeated = 0;
  let others = -gap;
  for (const { sizes, times } of list) {
    for (const { min, max } of sizes) {
      const size = Math.max(fixedBreadth(min, least), fixedBreadth(max, least));
      if (typeof times === "number") others += (size + gap) * times;
      else repeated += Math.max(1, size) + gap;
    }
  }
  if (repeated === 0) return 0;
  const fills =
    most === Infinity
      ? Math.ceil((least - others) / repeated - EPSILON)
      : Math.floor((most - others) / repeated + EPSILON);
  return fills > 1 ? fills : 1;
}

/** The most repetitions that keep a list within the limit on tracks. */
export function mostFills(list: TrackList): number {
  const others = countTracks(list, 0);
  return Math.floor((limits.gridTracks - others) / (countTracks(list, 1) - others));
}
