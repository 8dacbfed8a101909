import type { CrossAlign, Percent } from "./layout-style.ts";

/** One end of a track's size. */
export type Breadth = number | Percent | "auto" | "min-content" | "max-content";

/** Any size of a track, written as `minmax(min, max)`. */
export interface TrackSize {
  readonly min: Breadth;
  readonly max: Breadth | "flex";
  /** The number before `fr`, when `max` is "flex". */
  readonly flex?: number;
  /** The argument of `fit-content()`. */
  readonly fit?: number | Percent;
}

/** A `repeat()`. Tracks outside of one repeat once. */
export interface Repeat {
  readonly sizes: readonly TrackSize[];
  readonly times: number | "auto-fill" | "auto-fit";
}

export type TrackList = readonly Repeat[];

/** Where a child asks to stand along one axis. Lines count from 1, or back from -1, and 0 stands for `auto`. */
export interface Lines {
  readonly start: number;
  readonly end: number;
  /** The number after `span`; 0 if there is none. */
  readonly span: number;
}

export const AUTO_LINES: Lines = { start: 0, end: 0, span: 0 };
/** The columns of a box without a good `grid` prop. */
export const NOT_A_GRID: TrackList = [];
const AUTO_TRACKS: readonly TrackSize[] = [{ min: "auto", max: "auto" }];

/** The props of a box that only a grid reads. */
export class GridStyle {
  columns = NOT_A_GRID;
  rows: TrackList = [];
  autoColumns = AUTO_TRACKS;
  autoRows = AUTO_TRACKS;
  flow: "row" | "column" | "dense" | "row dense" | "column dense" = "row";
  justifyItems: CrossAlign | undefined = undefined;
}

/** The props of a box that only a grid around it reads. */
export class CellStyle {
  column = AUTO_LINES;
  row = AUTO_LINES;
  justifySelf: CrossAlign | undefined = undefined;
}

export function repeatsToFill(list: TrackList): boolean {
  return list.some(({ times }) => typeof times === "string");
}

/** How many tracks a list has if `auto-fill` or `auto-fit` repeats `fills` times. */
export function countTracks(list: TrackList, fills: number): number {
  return list.reduce((sum, { sizes, times }) => sum + sizes.length * (typeof times === "number" ? times : fills), 0);
}
