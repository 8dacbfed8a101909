// "Resolve Intrinsic Track Sizes" in CSS Grid.

import { EPSILON } from "./constants.ts";
import type { Axis } from "./grid-axis.ts";
import type { Span } from "./grid-cell.ts";
import { shareEqually, type Track } from "./grid-track.ts";

/** One round in which children make tracks grow. */
interface Round {
  /** Which contribution of the children counts. */
  readonly asks: (span: Span) => number;
  /** It raises the tracks' growth limits, rather than their base sizes. */
  readonly raisesLimits: boolean;
  readonly affects: (track: Track) => boolean;
  /** Which tracks take what is left when all are at their limits. If none does, all do. */
  readonly takesRest: (track: Track) => boolean;
}

const hasContentMax = (track: Track): boolean => track.hasContentMax;
const hasMaxContentMax = (track: Track): boolean => track.max === "max-content" || track.max === "auto";

const SIZE_ROUNDS: readonly Round[] = [
  { asks: (span) => span.least, raisesLimits: false, affects: ({ min }) => min !== "fixed", takesRest: hasContentMax },
  {
    asks: (span) => span.min,
    raisesLimits: false,
    affects: ({ min }) => min === "min-content" || min === "max-content",
    takesRest: hasContentMax,
  },
  {
    asks: (span) => span.max,
    raisesLimits: false,
    affects: ({ min }) => min === "max-content",
    takesRest: hasMaxContentMax,
  },
];
const ALL_ROUNDS: readonly Round[] = [
  ...SIZE_ROUNDS,
  { asks: (span) => span.min, raisesLimits: true, affects: hasContentMax, takesRest: hasContentMax },
  { asks: (span) => span.max, raisesLimits: true, affects: hasMaxContentMax, takesRest: hasMaxContentMax },
];

/** Grows the tracks that depend on content to hold the children: those in one track first, then by their spans. */
export function fitTracksToContent(axis: Axis): void {
  const byLength = new Map<number, Span[]>();
  const flexible: Span[] = [];
  const singles: Span[] = [];
  for (const span of axis.spans) {
    if (!span.hasContentTrack) continue;
    if (span.hasFlexTrack) flexible.push(span);
    else if (span.length === 1) singles.push(span);
    else if (!byLength.get(span.length)?.push(span)) byLength.set(span.length, [span]);
  }
  for (const span of singles) fitSingle(axis.tracks[span.first]!, span);
  for (const length of [...byLength.keys()].sort((a, b) => a - b)) {
    for (const round of ALL_ROUNDS) runRound(axis, byLength.get(length)!, round);
  }
  for (const round of SIZE_ROUNDS) runRound(axis, flexible, round);
  for (const track of axis.tracks) track.limit = track.finiteLimit;
}

function fitSingle(track: Track, span: Span): void {
  const { min, max } = track;
  if (min !== "fixed") {
    track.size = Math.max(track.size, span.least, min === "auto" ? 0 : min === "min-content" ? span.min : span.max);
  }
  const asked = max === "fixed" ? 0 : Math.min(track.fit, max === "min-content" ? span.min : span.max);
  track.limit = Math.max(track.finiteLimit, track.size, asked);
}

function runRound(axis: Axis, spans: readonly Span[], round: Round): void {
  const touched: Track[] = [];
  for (const span of spans) {
    const growing: Track[] = [];
    let space = round.asks(span) + axis.gap;
    for (let index = span.first; index < span.end; index++) {
      const track = axis.tracks[index]!;
      space -= ((round.raisesLimits ? track.finiteLimit : track.size) + axis.gap) * track.count;
      if (!round.affects(track) || (span.hasFlexTrack && track.max !== "flex")) continue;
      if (track.planned < 0) touched.push(track);
      track.planned = Math.max(0, track.planned);
      track.share = 0;
      growing.push(track);
    }
    if (space <= 0 || growing.length === 0) continue;
    shareOut(growing, space, round);
    for (const track of growing) track.planned = Math.max(track.planned, track.share);
  }
  for (const track of touched) {
    if (round.raisesLimits) {
      track.isLimitFresh = track.limit === Infinity;
      track.limit = track.finiteLimit + track.planned;
    } else {
      track.size += track.planned;
      track.limit = Math.max(track.limit, track.size);
    }
    track.planned = -1;
  }
}

/** "Distribute extra space": sets each track's share of what one child lacks. */
function shareOut(tracks: Track[], space: number, { raisesLimits, takesRest }: Round): void {
  let flex = 0;
  for (const track of tracks) flex += track.flex * track.count;
  if (flex > 0) {
    for (const track of tracks) track.share = (space * track.flex) / flex;
    return;
  }
  for (const track of tracks) {
    if (!raisesLimits) track.capacity = track.limit - track.size;
    else track.capacity = track.limit === Infinity || track.isLimitFresh ? roomToFit(track) : 0;
  }
  space = shareEqually(tracks, space);
  if (space < EPSILON) return;
  const takers = tracks.some(takesRest) ? tracks.filter(takesRest) : tracks;
  for (const track of takers) track.capacity = raisesLimits ? roomToFit(track) : Infinity;
  shareEqually(takers, space);
}

function roomToFit(track: Track): number {
  return Math.max(0, track.fit - track.finiteLimit - track.share);
}
