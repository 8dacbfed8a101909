import type { Font, GlyphPoint } from "opentype.js/dist/opentype.mjs";
import { viewOf } from "../../core/base/bytes.ts";
import type { Face } from "./font-types.ts";

// Reads the gvar table. opentype.js 2.0 misreads it for composite glyphs, and wherever a glyph has several sets of deltas.

const HAS_SHARED_POINTS = 0x8000;
const HAS_OWN_PEAK = 0x8000;
const HAS_OWN_REGION = 0x4000;
const HAS_OWN_POINTS = 0x2000;
const LOW_BITS = 0x0fff;

/** A place on each axis from -1 to 1, where 0 is the default. */
export function normalize({ tables }: Font, variations: Face["variations"]): number[] {
  return (tables.fvar?.axes ?? []).map(({ tag, minValue, defaultValue, maxValue }, axis) => {
    const offset = (variations[tag] ?? defaultValue) - defaultValue;
    const place = offset && offset / (offset < 0 ? defaultValue - minValue : maxValue - defaultValue);
    const map = tables.avar?.axisSegmentMaps[axis]?.axisValueMaps ?? [];
    const next = map.findIndex(({ fromCoordinate }) => fromCoordinate > place);
    if (next < 1) return place;
    const [low, high] = [map[next - 1]!, map[next]!];
    const share = (place - low.fromCoordinate) / (high.fromCoordinate - low.fromCoordinate);
    return low.toCoordinate + share * (high.toCoordinate - low.toCoordinate);
  });
}

/** The points of a glyph, moved to a normalized place. */
export function varyPoints(gvar: Uint8Array, id: number, points: GlyphPoint[], place: number[]): GlyphPoint[] {
  const view = viewOf(gvar);
  const offsetOf = (glyph: number): number =>
    view.getUint32(16) + (view.getUint16(14) & 1 ? view.getUint32(20 + 4 * glyph) : 2 * view.getUint16(20 + 2 * glyph));
  if (id >= view.getUint16(12) || offsetOf(id) === offsetOf(id + 1)) return points;

  const headers = new Cursor(view, offsetOf(id));
  const sets = headers.word();
  const data = new Cursor(view, offsetOf(id) + headers.word());
  const all = points.map((_, at) => at);
  const shared = (sets & HAS_SHARED_POINTS ? data.pointNumbers() : undefined) ?? all;
  const moved = points.map((point) => ({ ...point }));
  for (let left = sets & LOW_BITS; left > 0; left--) {
    const end = data.at + headers.word();
    const flags = headers.word();
    const sharedPeak = new Cursor(view, view.getUint32(8) + 2 * place.length * (flags & LOW_BITS));
    const peak = (flags & HAS_OWN_PEAK ? headers : sharedPeak).fractions(place.length);
    const low = flags & HAS_OWN_REGION ? headers.fractions(place.length) : peak.map((top) => Math.min(top, 0));
    const high = flags & HAS_OWN_REGION ? headers.fractions(place.length) : peak.map((top) => Math.max(top, 0));
    const weight = place.reduce((all, at, axis) => all * weightAt(at, low[axis]!, peak[axis]!, high[axis]!), 1);
    if (weight > 0) {
      const named = flags & HAS_OWN_POINTS ? (data.pointNumbers() ?? all) : shared;
      const deltas = data.deltas(2 * named.length);
      (["x", "y"] as const).forEach((side, half) => {
        const given = new Map(named.map((point, at) => [point, deltas[half * named.length + at]!]));
        inferDeltas(points, side, given).forEach((delta, at) => (moved[at]![side] += weight * delta));
      });
    }
    data.at = end;
  }
  return moved;
}

function weightAt(at: number, low: number, peak: number, high: number): number {
  if (peak === 0 || at === peak) return 1;
  if (at <= low || at >= high) return 0;
  return at < peak ? (at - low) / (peak - low) : (high - at) / (high - peak);
}

/** A point without a delta follows its nearest neighbours on the contour that have one. */
function inferDeltas(points: GlyphPoint[], side: "x" | "y", given: Map<number, number>): number[] {
  const deltas = points.map((_, at) => given.get(at) ?? 0);
  let start = 0;
  let anchors: number[] = [];
  points.forEach(({ lastPointOfContour }, last) => {
    if (given.has(last)) anchors.push(last);
    if (!lastPointOfContour) return;
    const after = (at: number): number => (at === last ? start : at + 1);
    anchors.forEach((from, index) => {
      const to = anchors[(index + 1) % anchors.length]!;
      const [a, b] = [points[from]![side], points[to]![side]];
      for (let at = after(from); at !== to; at = after(at)) {
        const share = Math.max(0, Math.min(1, (points[at]![side] - a) / (b - a)));
        if (a !== b) deltas[at] = deltas[from]! + share * (deltas[to]! - deltas[from]!);
        else if (deltas[from] === deltas[to]) deltas[at] = deltas[from]!;
      }
    });
    [start, anchors] = [last + 1, []];
  });
  return deltas;
}

class Cursor {
  at: number;
  private readonly view: DataView;

  constructor(view: DataView, at: number) {
    this.view = view;
    this.at = at;
  }

  byte(): number {
    return this.view.getUint8(this.at++);
  }

  word(): number {
    return 256 * this.byte() + this.byte();
  }

  fractions(count: number): number[] {
    return Array.from({ length: count }, () => ((this.word() << 16) >> 16) / 2 ** 14);
  }

  /** Undefined stands for all points. */
  pointNumbers(): number[] | undefined {
    const first = this.byte();
    const count = first < 128 ? first : 256 * (first - 128) + this.byte();
    const numbers: number[] = [];
    while (numbers.length < count) {
      const run = this.byte();
      for (let left = run & 127; left >= 0; left--) {
        numbers.push((numbers.at(-1) ?? 0) + (run & 128 ? this.word() : this.byte()));
      }
    }
    return count > 0 ? numbers : undefined;
  }

  deltas(count: number): number[] {
    const deltas: number[] = [];
    while (deltas.length < count) {
      const run = this.byte();
      for (let left = run & 63; left >= 0; left--) {
        deltas.push(run & 128 ? 0 : run & 64 ? (this.word() << 16) >> 16 : (this.byte() << 24) >> 24);
      }
    }
    return deltas;
  }
}
