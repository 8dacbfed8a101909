import type { Percent } from "./layout-style.ts";
import { resolve } from "./sizes.ts";
import type { Breadth, TrackSize } from "./grid-style.ts";

type Sizing = "fixed" | Exclude<Breadth, number | Percent>;

/** A breadth in pixels; negative if it depends on content, or is a percentage of an indefinite `room`. */
export function fixedBreadth(breadth: Breadth | "flex" | undefined, room: number): number {
  return resolve(typeof breadth === "string" ? undefined : breadth, room);
}

/**
 * Stands for `count` tracks that have one size in the template and the same children over them, and so end up
 * equal. That is why empty tracks cost nothing. All sizes are those of a single one.
 */
export class Track {
  readonly given: TrackSize;
  readonly count: number;
  /** The line at which the first of them starts, and how many lines on each next one does. */
  readonly line: number;
  readonly stride: number;

  min: Sizing = "auto";
  max: Sizing | "flex" = "auto";
  flex = 0;
  /** Where `fit-content()` stops it. */
  fit = Infinity;

  /** The base size and the growth limit, as CSS calls them. The base size ends as the final one. */
  size = 0;
  limit = Infinity;
  /** From the start of the grid's content box. */
  offset = 0;

  /** The most that any child of a round has asked it to grow; negative if none has been over it. */
  planned = -1;
  /** What it gets of the space that is being shared out, and the most that it can take. */
  share = 0;
  capacity = 0;
  /** Its limit was infinite until this round, so the same children may raise it further. */
  isLimitFresh = false;

  constructor(given: TrackSize, count: number, line: number, stride: number) {
    this.given = given;
    this.count = count;
    this.line = line;
    this.stride = stride;
  }

  /** "Initialize Track Sizes". A percentage of an indefinite `room` counts as `auto`. */
  reset(room: number): void {
    const { min, max, flex, fit } = this.given;
    const least = fixedBreadth(min, room);
    const most = fixedBreadth(max, room);
    const cap = fixedBreadth(fit, room);
    this.min = least >= 0 ? "fixed" : typeof min === "string" ? min : "auto";
    this.max = most >= 0 ? "fixed" : typeof max === "string" ? max : "auto";
    this.flex = flex ?? 0;
    this.fit = cap >= 0 ? cap : Infinity;
    this.size = Math.max(0, least);
    this.limit = most >= 0 ? Math.max(most, this.size) : Infinity;
    this.isLimitFresh = false;
  }

  get hasContentMax(): boolean {
    return this.max !== "fixed" && this.max !== "flex";
  }

  get finiteLimit(): number {
    return this.limit === Infinity ? this.size : this.limit;
  }
}

/** Adds equal parts of `space` to the tracks' shares, each up to its capacity. Returns what is left. Sorts the list. */
export function shareEqually(tracks: Track[], space: number): number {
  let count = 0;
  for (const track of tracks) count += track.count;
  if (tracks.length > 1) tracks.sort((a, b) => (a.capacity === b.capacity ? 0 : a.capacity - b.capacity));
  for (const track of tracks) {
    const part = Math.min(track.capacity, space / count);
    track.share += part;
    space -= part * track.count;
    count -= track.count;
  }
  return space;
}
