// "Track Sizing Algorithm" in CSS Grid.

import { EPSILON } from "./constants.ts";
import type { Axis } from "./grid-axis.ts";
import { fitTracksToContent } from "./grid-content-tracks.ts";
import { shareEqually, type Track } from "./grid-track.ts";

/**
 * Sizes the tracks of an axis that was just reset, and whose spans hold their contributions. With an indefinite `room`
 * they are as large as their content likes, and with a room of 0 as small as it allows.
 */
export function sizeTracks(axis: Axis, room: number, stretches: boolean): void {
  fitTracksToContent(axis);
  const { tracks } = axis;
  if (room < 0) {
    for (const track of tracks) track.size = track.limit;
    return growFlexTracks(tracks, frForContent(axis));
  }
  if (room <= axis.total) return;
  grow(tracks.slice(), room - axis.total, (track) => track.limit - track.size);
  growFlexTracks(tracks, frToFill(axis, 0, tracks.length, room));
  if (!stretches) return;
  const autoTracks = tracks.filter((track) => track.max === "auto");
  grow(autoTracks, room - axis.total, () => Infinity);
}

function grow(tracks: Track[], space: number, capacityOf: (track: Track) => number): void {
  if (!(space > 0)) return;
  for (const track of tracks) {
    track.share = 0;
    track.capacity = capacityOf(track);
  }
  shareEqually(tracks, space);
  for (const track of tracks) track.size += track.share;
}

function growFlexTracks(tracks: readonly Track[], fr: number): void {
  for (const track of tracks) if (track.flex * fr > track.size) track.size = track.flex * fr;
}

/** The least size of `1fr` at which every track and child has all that it likes. */
function frForContent(axis: Axis): number {
  let fr = 0;
  for (const track of axis.tracks) if (track.max === "flex") fr = Math.max(fr, track.size / Math.max(1, track.flex));
  for (const span of axis.spans) {
    if (span.hasFlexTrack) fr = Math.max(fr, frToFill(axis, span.first, span.end, span.max));
  }
  return fr;
}

/** "Find the Size of an fr": the one at which some tracks fill `room`. */
function frToFill({ tracks, gap }: Axis, first: number, end: number, room: number): number {
  const flexing: Track[] = [];
  let flex = 0;
  let left = room + gap;
  for (let index = first; index < end; index++) {
    const track = tracks[index]!;
    left -= (gap + (track.flex > 0 ? 0 : track.size)) * track.count;
    flex += track.flex * track.count;
    if (track.flex > 0) flexing.push(track);
  }
  // A track whose content needs more than its share keeps its size, and leaves the others less.
  for (const track of flexing.sort((a, b) => b.size / b.flex - a.size / a.flex)) {
    const fr = left / Math.max(1, flex);
    if (fr * track.flex >= track.size - EPSILON) return fr;
    left -= track.size * track.count;
    flex -= track.flex * track.count;
  }
  return 0;
}
