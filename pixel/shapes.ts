// Which pixels a shape covers. Coordinates are whole and finite, but may be huge: loops run over the bounds, never over
// the shape. Each pixel is given once, since a colour table would show a second time.

/** Whole pixels. `right` and `bottom` are just outside. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Takes the pixels of a row from `from` up to but without `to`. They may lie outside the bounds. */
export type Span = (y: number, from: number, to: number) => void;

export function overlap(a: Bounds, b: Bounds): Bounds {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

/** Also true of bounds with a NaN. */
export function isEmpty({ left, top, right, bottom }: Bounds): boolean {
  return !(left < right && top < bottom);
}

export function traceLine(bounds: Bounds, x1: number, y1: number, x2: number, y2: number, span: Span): void {
  if (Math.abs(x2 - x1) >= Math.abs(y2 - y1))
    walk(bounds.left, bounds.right, x1, y1, x2, y2, (x, y) => span(y, x, x + 1));
  else walk(bounds.top, bounds.bottom, y1, x1, y2, x2, (y, x) => span(y, x, x + 1));
}

/** Steps along a line's longer axis, `a`, from `start` up to `end`. Either direction gives the same pixels. */
function walk(
  start: number,
  end: number,
  a1: number,
  b1: number,
  a2: number,
  b2: number,
  visit: (a: number, b: number) => void,
): void {
  if (a1 > a2) return walk(start, end, a2, b2, a1, b1, visit);
  // Measuring from the nearer end keeps a line exact when its other end is very far away.
  const [a0, b0] = Math.abs(a1) <= Math.abs(a2) ? [a1, b1] : [a2, b2];
  for (let a = Math.max(start, a1); a < end && a <= a2; a++) {
    visit(a, b0 + Math.round(((a - a0) * (b2 - b1)) / (a2 - a1 || 1)));
  }
}

export function traceRect(bounds: Bounds, rect: Bounds, isFilled: boolean, span: Span): void {
  if (isEmpty(rect)) return;
  const { left, top, right, bottom } = rect;
  for (let y = Math.max(bounds.top, top); y < bounds.bottom && y < bottom; y++) {
    if (isFilled || y === top || y === bottom - 1 || right - left <= 2) {
      span(y, left, right);
    } else {
      span(y, left, left + 1);
      span(y, right - 1, right);
    }
  }
}

/** At 1, a circle of radius 1 would be a square; at 0, every circle would have four spikes. */
const ROUNDNESS = 0.8;

export function traceCircle(bounds: Bounds, x: number, y: number, radius: number, isFilled: boolean, span: Span): void {
  const reach = (rise: number): number =>
    rise > radius ? -1 : Math.floor(Math.sqrt((radius - rise) * (radius + rise) + ROUNDNESS * radius));
  for (let row = Math.max(bounds.top, y - radius); row < bounds.bottom && row <= y + radius; row++) {
    const rise = Math.abs(row - y);
    const outer = reach(rise);
    const inner = isFilled ? 0 : Math.min(outer, reach(rise + 1) + 1);
    if (inner === 0) {
      span(row, x - outer, x + outer + 1);
    } else {
      span(row, x - outer, x - inner + 1);
      span(row, x + inner, x + outer + 1);
    }
  }
}
