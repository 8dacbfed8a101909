import type { Point } from "../base/geometry.ts";
import { addArc, Shape } from "./shape.ts";

/** What each command takes: an x, a y, a plain number or a flag. */
const PARAMETERS: Readonly<Record<string, string>> = {
  M: "xy",
  L: "xy",
  H: "x",
  V: "y",
  C: "xyxyxy",
  S: "xyxy",
  Q: "xyxy",
  T: "xy",
  A: "nnnffxy",
  Z: "",
};

const SEPARATORS = /[\s,]*/y;
const COMMAND = /[achlmqstvz]/iy;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
/** One digit, so "0110" can be two flags and a number. */
const FLAG = /[01]/y;

/** Of a 32-bit float, as in browsers and Skia. */
const LARGEST = 3.4e38;
/** Below this, a radius, or a chord as a share of its radius, is lost in rounding. */
const NEGLIGIBLE = 1e-12;

class Scanner {
  private readonly data: string;
  private at = 0;

  constructor(data: string) {
    this.data = data;
    this.take(SEPARATORS);
  }

  get done(): boolean {
    return this.at >= this.data.length;
  }

  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const token = pattern.exec(this.data)?.[0];
    if (token === undefined) return undefined;
    SEPARATORS.lastIndex = pattern.lastIndex;
    SEPARATORS.test(this.data);
    this.at = SEPARATORS.lastIndex;
    return token;
  }

  number(): number {
    const start = this.at;
    const value = Number(this.take(NUMBER) ?? this.fail("a number"));
    if (Math.abs(value) <= LARGEST) return value;
    this.at = start;
    return this.fail("a smaller number");
  }

  fail(expected: string): never {
    const found = this.done ? "the end" : JSON.stringify(this.data.slice(this.at, this.at + 12));
    throw new SyntaxError(`SVG path data needs ${expected} at offset ${this.at}, but has ${found}.`);
  }
}

/**
 * Reads SVG path data, as in the `d` attribute. Arcs become cubic curves. Throws a SyntaxError that names the place
 * of a fault.
 *
 * @example
 * const check = parseSvgPath("M20 6 9 17l-5-5");
 * <canvas width={24} height={24} draw={(g) => g.path(check, { stroke: "green", strokeWidth: 2 })} />
 */
export function parseSvgPath(data: string): Shape {
  if (typeof data !== "string") throw new TypeError(`SVG path data must be a string, not ${typeof data}.`);
  const scanner = new Scanner(data);
  const shape = new Shape();
  let pen = { x: 0, y: 0 };
  let start = pen;
  /** The last control point, mirrored in the pen, for the command that may leave it out. */
  let smooth: (Point & { for: string }) | undefined;
  /** The command that further numbers belong to. */
  let repeated: string | undefined;

  for (let first = true; !scanner.done; first = false) {
    const letter: string =
      scanner.take(first ? /m/iy : COMMAND) ?? repeated ?? scanner.fail(first ? "M or m" : "a command");
    const command = letter.toUpperCase();
    const values = readParameters(scanner, PARAMETERS[command]!, letter === command ? { x: 0, y: 0 } : pen);
    if (command === "H") values.push(pen.y);
    if (command === "V") values.unshift(pen.x);
    if (command === "S" || command === "T") {
      const control = smooth?.for === command ? smooth : pen;
      values.unshift(control.x, control.y);
    }
    const end = command === "Z" ? start : { x: values.at(-2)!, y: values.at(-1)! };
    const mirrored = { x: 2 * end.x - values.at(-4)!, y: 2 * end.y - values.at(-3)! };
    smooth = undefined;

    if (command === "M") {
      shape.moveTo(end.x, end.y);
      start = end;
    } else if (command === "C" || command === "S") {
      shape.cubicTo(...(values as Parameters<Shape["cubicTo"]>));
      smooth = { ...mirrored, for: "S" };
    } else if (command === "Q" || command === "T") {
      shape.quadTo(...(values as Parameters<Shape["quadTo"]>));
      smooth = { ...mirrored, for: "T" };
    } else if (command === "A") {
      arcBetween(shape, pen, end, values);
    } else if (command === "Z") {
      shape.close();
    } else {
      shape.lineTo(end.x, end.y);
    }
    pen = end;
    repeated = command === "Z" ? undefined : letter === "M" ? "L" : letter === "m" ? "l" : letter;
  }
  return shape;
}

function readParameters(scanner: Scanner, kinds: string, origin: Point): number[] {
  return [...kinds].map((kind) => {
    if (kind === "f") return Number(scanner.take(FLAG) ?? scanner.fail("a flag, 0 or 1,"));
    const value = scanner.number();
    return kind === "x" || kind === "y" ? origin[kind] + value : value;
  });
}

/** Finds the arc's centre in the space where its ellipse is a unit circle. */
function arcBetween(shape: Shape, from: Point, to: Point, values: readonly number[]): void {
  const [givenX, givenY, degrees, large, clockwise] = values as [number, number, number, number, number];
  if (from.x === to.x && from.y === to.y) return;
  if (Math.min(Math.abs(givenX), Math.abs(givenY)) < NEGLIGIBLE) return void shape.lineTo(to.x, to.y);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [halfX, halfY] = [(to.x - from.x) / 2, (to.y - from.y) / 2];
  const chordX = (cos * halfX + sin * halfY) / Math.abs(givenX);
  const chordY = (cos * halfY - sin * halfX) / Math.abs(givenY);
  const halfChord = Math.hypot(chordX, chordY);
  if (halfChord < NEGLIGIBLE && !large) return void shape.lineTo(to.x, to.y);
  // Radii too small to span the chord grow until they do.
  const growth = Math.max(1, halfChord);
  const [radiusX, radiusY] = [Math.abs(givenX) * growth, Math.abs(givenY) * growth];
  const smallSweep = 2 * Math.asin(Math.min(1, halfChord));
  const turn = clockwise ? 1 : -1;
  const sweep = turn * (large ? 2 * Math.PI - smallSweep : smallSweep);
  // The middle of the arc faces square to the chord.
  const start = Math.atan2(chordY, chordX) - (turn * Math.PI) / 2 - sweep / 2;
  const [a, b, c, d] = [radiusX * cos, radiusX * sin, -radiusY * sin, radiusY * cos];
  const centerX = from.x - a * Math.cos(start) - c * Math.sin(start);
  const centerY = from.y - b * Math.cos(start) - d * Math.sin(start);
  addArc(shape, [a, b, c, d, centerX, centerY], start, sweep);
}
