import type { Matrix, Rect } from "../base/geometry.ts";
import { COORDINATES, type PathData, type PathVerb } from "../display/display-list.ts";
import { pointBounds } from "../display/ink-bounds.ts";

/** One step of a shape's outline. `points` holds x and y in turn: the control points, then the end. */
export interface ShapeSegment {
  type: "move" | "line" | "quad" | "cubic" | "close";
  points: number[];
}

/** The key of a shape's outline as it is now, which later changes leave alone. For imtsx's own use. */
export const OUTLINE = Symbol.for("imtsx.outline");

/**
 * An outline of lines and curves. It is filled by non-zero winding, so an inner contour that runs the other way
 * cuts a hole. Each method changes the shape and returns it.
 *
 * @example
 * const triangle = new Shape().moveTo(0, 20).lineTo(10, 0).lineTo(20, 20).close();
 * <canvas width={20} height={20} draw={(g) => g.path(triangle, { fill: "tomato" })} />
 */
export class Shape {
  private verbs: PathVerb[] = [];
  private points: number[] = [];
  /** Where in `points` the last contour starts. */
  private contour = 0;
  private outline: PathData | undefined;

  /** Starts a new contour. */
  moveTo(x: number, y: number): this {
    this.contour = this.points.length;
    return this.add("move", x, y);
  }

  /** Adds a straight line. In an empty shape, it only sets the start. */
  lineTo(x: number, y: number): this {
    return this.verbs.length === 0 ? this.moveTo(x, y) : this.resume(x, y).add("line", x, y);
  }

  /** Adds a quadratic Bézier curve. */
  quadTo(controlX: number, controlY: number, x: number, y: number): this {
    return this.resume(controlX, controlY).add("quad", controlX, controlY, x, y);
  }

  /** Adds a cubic Bézier curve. */
  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.resume(x1, y1).add("cubic", x1, y1, x2, y2, x, y);
  }

  /**
   * Adds part of a circle or an ellipse around `x`, `y`, joined to an open contour by a line. Angles are in radians,
   * clockwise from the right. The arc runs anticlockwise if `end` is less than `start`, and for one turn at most.
   */
  arc(x: number, y: number, radius: number | readonly [x: number, y: number], start: number, end: number): this {
    const [radiusX, radiusY] = typeof radius === "number" ? [radius, radius] : radius;
    const [startX, startY] = [x + radiusX * Math.cos(start), y + radiusY * Math.sin(start)];
    if (this.verbs.at(-1) === "close") this.moveTo(startX, startY);
    else if (this.points.at(-2) !== startX || this.points.at(-1) !== startY) this.lineTo(startX, startY);
    const sweep = Math.max(-2 * Math.PI, Math.min(2 * Math.PI, end - start));
    addArc(this, [radiusX, 0, 0, radiusY, x, y], start, sweep);
    return this;
  }

  /** Joins the contour's end to its start. */
  close(): this {
    return this.verbs.length === 0 || this.verbs.at(-1) === "close" ? this : this.add("close");
  }

  /** Adds the contours of another shape. */
  append(other: Shape): this {
    if (other.verbs.length === 0) return this;
    const { verbs, points } = other[OUTLINE];
    this.contour = this.points.length + other.contour;
    for (const verb of verbs) this.verbs.push(verb);
    for (const coordinate of points) this.points.push(coordinate);
    this.outline = undefined;
    return this;
  }

  /** Empties the shape. */
  reset(): this {
    [this.verbs, this.points, this.outline] = [[], [], undefined];
    return this;
  }

  /** Moves every point. */
  translate(x: number, y: number): this {
    return this.transform([1, 0, 0, 1, x, y]);
  }

  /** Scales every point about the origin. */
  scale(x: number, y: number = x): this {
    return this.transform([x, 0, 0, y, 0, 0]);
  }

  /** Negates every y, for outlines whose y axis points up, as a font's does. */
  invertY(): this {
    return this.scale(1, -1);
  }

  /** Puts every point through a matrix. */
  transform(matrix: Matrix): this {
    this.points = mapPoints(this.points, matrix);
    this.outline = undefined;
    return this;
  }

  /** A copy that changes independently. */
  clone(): Shape {
    const copy = new Shape();
    [copy.verbs, copy.points, copy.contour] = [[...this.verbs], [...this.points], this.contour];
    return copy;
  }

  /** A new list of the steps so far. Each contour starts with a move. */
  get segments(): ShapeSegment[] {
    let next = 0;
    return this.verbs.map((type) => ({ type, points: this.points.slice(next, (next += COORDINATES[type])) }));
  }

  /** The smallest rectangle around the outline. Control points may lie outside it. */
  get bounds(): Rect {
    const reached: number[] = [];
    let end = 0;
    for (const verb of this.verbs) {
      const from = Math.max(0, end - 2);
      end += COORDINATES[verb];
      reached.push(this.points[end - 2]!, this.points[end - 1]!);
      if (verb === "quad" || verb === "cubic") reached.push(...turningPoints(this.points.slice(from, end)));
    }
    return pointBounds({ points: reached });
  }

  get [OUTLINE](): PathData {
    return (this.outline ??= { verbs: [...this.verbs], points: [...this.points] });
  }

  private resume(x: number, y: number): this {
    if (this.verbs.length === 0) return this.moveTo(x, y);
    return this.verbs.at(-1) === "close"
      ? this.moveTo(this.points[this.contour]!, this.points[this.contour + 1]!)
      : this;
  }

  private add(verb: PathVerb, ...coordinates: number[]): this {
    this.verbs.push(verb);
    this.points.push(...coordinates);
    this.outline = undefined;
    return this;
  }
}

function mapPoints(points: readonly number[], [a, b, c, d, e, f]: Matrix): number[] {
  return points.map((value, at) =>
    at % 2 === 0 ? a * value + c * points[at + 1]! + e : b * points[at - 1]! + d * value + f,
  );
}

/** Continues from the point at `start` along the unit circle as `ellipse` maps it. */
export function addArc(shape: Shape, ellipse: Matrix, start: number, sweep: number): void {
  if (sweep === 0) return;
  // A cubic strays from an eighth of a circle by 4 millionths of the radius. NaN gets a curve, and so is noticed.
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 4) - 1e-9) || 1;
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  for (let piece = 0; piece < count; piece++) {
    const [x0, y0] = [Math.cos(start + piece * step), Math.sin(start + piece * step)];
    const [x1, y1] = [Math.cos(start + (piece + 1) * step), Math.sin(start + (piece + 1) * step)];
    const curve = [x0 - handle * y0, y0 + handle * x0, x1 + handle * y1, y1 - handle * x1, x1, y1];
    shape.cubicTo(...(mapPoints(curve, ellipse) as Parameters<Shape["cubicTo"]>));
  }
}

/** Where a Bézier curve, given from its start, turns back in x or in y. */
function turningPoints(curve: readonly number[]): number[] {
  const axes = [0, 1].map((axis) => curve.filter((_, at) => at % 2 === axis));
  const times = axes.flatMap((values) => {
    const [p, q, r] = values.slice(1).map((value, at) => value - values[at]!) as [number, number, number?];
    if (r === undefined) return [p / (p - q)];
    // The roots of the derivative, in the form that stays exact as its square term vanishes.
    const [a, half] = [p - 2 * q + r, q - p];
    const pivot = -(half + (half < 0 ? -1 : 1) * Math.sqrt(half * half - a * p));
    return [pivot / a, p / pivot];
  });
  return times.filter((t) => t > 0 && t < 1).flatMap((t) => axes.map((values) => valueAt(values, t)));
}

function valueAt(values: readonly number[], t: number): number {
  if (values.length === 1) return values[0]!;
  const between = values.slice(1).map((value, at) => values[at]! + (value - values[at]!) * t);
  return valueAt(between, t);
}
