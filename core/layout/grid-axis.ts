import { leadingSpace, spaceBetween } from "./alignment.ts";
import type { LineAlign } from "./layout-style.ts";
import type { Span } from "./grid-cell.ts";
import { countTracks, type TrackList, type TrackSize } from "./grid-style.ts";
import { Track } from "./grid-track.ts";

/** What the tracks along one axis are made from. */
export interface AxisPlan {
  readonly template: TrackList;
  /** How often `auto-fill` or `auto-fit` repeats. */
  readonly fills: number;
  /** The sizes of the tracks outside the template, and how many of those come before it. */
  readonly implicit: readonly TrackSize[];
  readonly leading: number;
  readonly spans: readonly Span[];
  /** More lines whose places will be asked for, counted from the template's start. */
  readonly marks: readonly number[];
  readonly gap: number;
}

/** Lines up to `end`, whose tracks take their sizes from a pattern that starts at the line `origin`. */
interface Section {
  readonly sizes: readonly TrackSize[];
  readonly origin: number;
  readonly end: number;
  readonly collapses: boolean;
}

function sectionsOf({ template, fills, implicit, leading }: AxisPlan, lastLine: number): Section[] {
  let end = leading;
  const sections = [{ sizes: implicit, origin: leading, end, collapses: false }];
  for (const repeat of template) {
    const origin = end;
    end += countTracks([repeat], fills);
    sections.push({ sizes: repeat.sizes, origin, end, collapses: repeat.times === "auto-fit" });
  }
  sections.push({ sizes: implicit, origin: end, end: Math.max(end, lastLine), collapses: false });
  return sections;
}

/** The columns or the rows of a grid. The empty tracks of `auto-fit` are left out, and their gaps with them. */
export class Axis {
  readonly tracks: Track[] = [];
  readonly spans: readonly Span[];
  readonly gap: number;
  readonly leading: number;
  readonly explicit: number;
  /** How many tracks `tracks` stands for. */
  readonly count: number;
  /** The gap, with what alignment adds to it. */
  private spacing = 0;
  private start = 0;
  private readonly trackAtLine = new Map<number, number>();

  constructor(plan: AxisPlan) {
    const { spans, leading } = plan;
    this.spans = spans;
    this.gap = plan.gap;
    this.leading = leading;
    this.explicit = countTracks(plan.template, plan.fills);

    // For each line that matters, the farthest line that a child reaches from there.
    const reach = new Map<number, number>([[0, 0]]);
    const note = (line: number, end = 0): unknown => reach.set(line, Math.max(end, reach.get(line) ?? 0));
    let lastLine = this.explicit > 0 ? leading + this.explicit : 0;
    for (const { line, length } of spans) {
      note(line, line + length);
      note(line + length);
      lastLine = Math.max(lastLine, line + length);
    }
    const sections = sectionsOf(plan, lastLine);
    for (const { end } of sections) note(Math.min(end, lastLine));
    for (const mark of plan.marks) if (leading + mark >= 0 && leading + mark <= lastLine) note(leading + mark);

    this.addTracks(sections, reach);
    this.count = this.tracks.reduce((sum, track) => sum + track.count, 0);
    for (const span of spans) {
      span.first = this.trackAtLine.get(span.line)!;
      span.end = this.trackAtLine.get(span.line + span.length)!;
    }
  }

  private addTracks(sections: readonly Section[], reach: ReadonlyMap<number, number>): void {
    const lines = Float64Array.from(reach.keys()).sort();
    let section = 0;
    let coveredTo = 0;
    lines.forEach((line, index) => {
      this.trackAtLine.set(line, this.tracks.length);
      if (index === lines.length - 1) return;
      while (sections[section]!.end <= line) section++;
      const { sizes, origin, collapses } = sections[section]!;
      coveredTo = Math.max(coveredTo, reach.get(line)!);
      if (collapses && coveredTo <= line) return;
      const length = lines[index + 1]! - line;
      for (let step = 0; step < Math.min(length, sizes.length); step++) {
        const size = sizes.at((line + step - origin) % sizes.length)!;
        this.tracks.push(new Track(size, Math.ceil((length - step) / sizes.length), line + step, sizes.length));
      }
    });
  }

  /** Starts the tracks afresh, with `room` for their percentages, and tells each span what kinds it covers. */
  reset(room: number): void {
    const { tracks, gap } = this;
    for (const track of tracks) track.reset(room);
    for (const span of this.spans) {
      span.hasContentTrack = span.hasFlexTrack = span.hasAutoMinimum = span.hasContentMinimum = false;
      span.fixedSize = -gap;
      for (let index = span.first; index < span.end; index++) {
        const track = tracks[index]!;
        if (track.min !== "fixed" || track.hasContentMax) span.hasContentTrack = true;
        if (track.max === "flex") span.hasFlexTrack = true;
        if (track.min === "auto") span.hasAutoMinimum = true;
        else if (track.min !== "fixed") span.hasContentMinimum = true;
        span.fixedSize += (track.limit + gap) * track.count;
      }
    }
  }

  /** The size of some tracks, with the gaps between them. */
  sum(first: number, end: number, gap: number): number {
    let sum = 0;
    for (let index = first; index < end; index++) sum += (this.tracks[index]!.size + gap) * this.tracks[index]!.count;
    return first < end ? sum - gap : 0;
  }

  get total(): number {
    return this.sum(0, this.tracks.length, this.gap);
  }

  /** Sets the offsets of tracks that have their sizes, in a `room` that may be indefinite. */
  align(align: LineAlign | undefined, room: number): void {
    const free = room < 0 ? 0 : room - this.total;
    this.spacing = this.gap + spaceBetween(align, free, this.count);
    let offset = (this.start = leadingSpace(align, free, Math.max(1, this.count)));
    for (const track of this.tracks) {
      track.offset = offset;
      offset += (track.size + this.spacing) * track.count;
    }
  }

  /** Where the last track ends. */
  get end(): number {
    return this.endBefore(this.tracks.length);
  }

  /** Where the track at an index starts. The index after the last gives the end of that one. */
  startOf(index: number): number {
    return this.tracks[index]?.offset ?? this.endBefore(index);
  }

  /** Where the track before an index ends. The index 0 gives the start of the first. */
  endBefore(index: number): number {
    const track = this.tracks[index - 1];
    if (!track) return this.start;
    return track.offset + (track.size + this.spacing) * track.count - this.spacing;
  }

  /** The size of a child's area, once the tracks are aligned. */
  sizeOf(span: Span): number {
    return this.sum(span.first, span.end, this.spacing);
  }

  /** The index of the track after one of the plan's marks; undefined if the grid has no such line. */
  trackAtMark(mark: number): number | undefined {
    return this.trackAtLine.get(this.leading + mark);
  }

  /** Every single track in order, once they are aligned. */
  list(): { start: number; size: number }[] {
    const singles = this.tracks.flatMap(({ count, line, stride, size }) =>
      Array.from({ length: count }, (_, index) => ({ line: line + index * stride, size })),
    );
    let next = this.start;
    return singles
      .sort((a, b) => a.line - b.line)
      .map(({ size }) => {
        const start = next;
        next += size + this.spacing;
        return { start, size };
      });
  }
}
