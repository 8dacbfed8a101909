import { intersection, type Rect } from "../base/geometry.ts";
import type { ImageSource } from "../contracts/backend.ts";
import type { ShapedText } from "../contracts/shaper.ts";
import { POP, SQUARE_CORNERS, type Corners, type GroupOp, type RoundRect } from "../display/display-list.ts";
import { fittedRadii, isEmpty } from "../display/ink-bounds.ts";
import { imageSource } from "../style/paint-props.ts";
import type { DrawTransform } from "../style/transform.ts";
import * as values from "../style/values.ts";
import type {
  DrawImageOptions,
  DrawPoint,
  DrawRectStyle,
  DrawStyle,
  DrawTextOptions,
  TextMeasure,
} from "./draw-options.ts";
import * as read from "./draw-values.ts";
import { BadValue, CURRENT, need, needNumbers, needOptions } from "./draw-values.ts";
import type { DrawContext } from "./record-drawing.ts";
import { Shape } from "./shape.ts";

const TURN = 2 * Math.PI;

/**
 * The `g` of `<canvas draw={(g, size) => …}>`. It has no current colour or transform to set and restore: each call
 * takes its own style, and groups take a function. A call with a bad value warns and draws nothing.
 *
 * @example
 * <canvas width={80} height={80} draw={(g, { width, height }) => {
 *   g.circle(width / 2, height / 2, 30, { fill: "gold", stroke: "black" });
 *   g.transform({ x: width / 2, y: height / 2, rotate: angle }, () => g.line(0, 0, 0, -25, { strokeWidth: 3 }));
 * }} />
 */
export class Painter {
  private readonly recording: { readonly context: DrawContext; readonly open: boolean };

  constructor(recording: Painter["recording"]) {
    this.recording = recording;
  }

  /** A straight line. One that is 1 wide is sharp when it runs through the middle of pixels, as at y = 10.5. */
  line(x1: number, y1: number, x2: number, y2: number, style?: DrawStyle): void {
    this.attempt("line", () => {
      needNumbers({ x1, y1, x2, y2 });
      this.paint(() => new Shape().moveTo(x1, y1).lineTo(x2, y2), style, "stroke");
    });
  }

  /** A rectangle from a corner. A negative size runs left or up. */
  rect(x: number, y: number, width: number, height: number, style: DrawRectStyle = {}): void {
    this.attempt("rect", () => {
      needNumbers({ x, y, width, height });
      const hasRadius = values.isRecord(style) && "radius" in style;
      const { radius, ...rest } = hasRadius ? style : {};
      const rect = {
        x: x + Math.min(0, width),
        y: y + Math.min(0, height),
        width: Math.abs(width),
        height: Math.abs(height),
        radii: radiiOf(radius),
      };
      this.paint(() => roundRectShape(rect), hasRadius ? rest : style, "fill", rect);
    });
  }

  /** A circle around `x`, `y`. */
  circle(x: number, y: number, radius: number, style?: DrawStyle): void {
    this.attempt("circle", () => {
      needNumbers({ x, y });
      const radii = radiiOf(need("radius", radius, values.amount));
      const rect = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, radii };
      this.paint(() => new Shape().arc(x, y, radius, 0, TURN).close(), style, "fill", rect);
    });
  }

  /** An ellipse around `x`, `y`. */
  ellipse(x: number, y: number, radiusX: number, radiusY: number, style?: DrawStyle): void {
    this.attempt("ellipse", () => {
      needNumbers({ x, y });
      const radii = [need("radiusX", radiusX, values.amount), need("radiusY", radiusY, values.amount)] as const;
      this.paint(() => new Shape().arc(x, y, radii, 0, TURN).close(), style, "fill");
    });
  }

  /** Part of a circle, between angles in radians, clockwise from the right. With a `fill` it is a slice of a pie. */
  arc(x: number, y: number, radius: number, start: number, end: number, style?: DrawStyle): void {
    this.attempt("arc", () => {
      needNumbers({ x, y, start, end });
      need("radius", radius, values.amount);
      const isFull = Math.abs(end - start) >= TURN;
      const isSlice = style?.fill !== undefined && !isFull;
      const shape = (isSlice ? new Shape().moveTo(x, y) : new Shape()).arc(x, y, radius, start, end);
      this.paint(() => (isSlice || isFull ? shape.close() : shape), style, "stroke");
    });
  }

  /** Straight lines through the points. */
  polyline(points: readonly DrawPoint[], style?: DrawStyle): void {
    this.attempt("polyline", () => this.paint(() => shapeThrough(points), style, "stroke"));
  }

  /** Straight lines through the points, and back to the first. */
  polygon(points: readonly DrawPoint[], style?: DrawStyle): void {
    this.attempt("polygon", () => this.paint(() => shapeThrough(points).close(), style, "fill"));
  }

  /** A shape, as it is at this moment. */
  path(shape: Shape, style?: DrawStyle): void {
    this.attempt("path", () => this.paint(() => shape, style, "fill"));
  }

  /** An image with its top left corner at `x`, `y`. Nothing shows while it loads. */
  image(src: ImageSource, x: number, y: number, options: DrawImageOptions = {}): void {
    this.attempt("image", (context) => {
      needNumbers({ x, y });
      const { width, height, crop, pixelated, version = 0 } = needOptions(options, read.imageFields);
      const image = context.image(need("src", src, imageSource), version);
      if (!image) return;
      const all = { x: 0, y: 0, width: image.width, height: image.height };
      const part = crop ?? all;
      const from = intersection(part, all);
      if (isEmpty(from)) return;
      const across = width !== undefined ? width / part.width : height !== undefined ? height / part.height : 1;
      const down = height !== undefined ? height / part.height : across;
      const to = {
        x: x + (from.x - part.x) * across,
        y: y + (from.y - part.y) * down,
        width: from.width * across,
        height: from.height * down,
      };
      context.ops.push({ op: "image", image, from, to, smooth: !pixelated });
    });
  }

  /** Text whose first baseline is at `y`. `textAlign` says whether `x` is its left end, its centre or its right end. */
  text(text: string | number, x: number, y: number, options: DrawTextOptions = {}): void {
    this.attempt("text", (context) => {
      needNumbers({ x, y });
      const { shaped, width } = shapeText(context, text, options);
      const { color = CURRENT, transform } = options;
      const colors = read.isCurrent(color) ? context.color : need("color", color, values.color);
      const draw = (atX: number, atY: number): void => {
        const corner = { x: atX - width * anchorOf(shaped), y: atY - shaped.baseline };
        context.ops.push({ op: "text", text: shaped, ...corner, width, colors });
      };
      if (transform === undefined) return draw(x, y);
      const [a, b, c, d, e, f] = need("transform", transform, read.transform);
      this.group({ op: "transform", matrix: [a, b, c, d, x + e, y + f] }, () => draw(0, 0));
    });
  }

  /** The size that `text` would draw with the same options. All 0 after a bad value. */
  measureText(text: string | number, options: DrawTextOptions = {}): TextMeasure {
    const measured = this.attempt("measureText", (context) => {
      const { shaped, width } = shapeText(context, text, options);
      const longest = width < shaped.maxWidth ? shaped.layoutAt(width).width : width;
      return { width: longest, height: shaped.heightAt(width), baseline: shaped.baseline };
    });
    return measured ?? { width: 0, height: 0, baseline: 0 };
  }

  /** Moves, turns and scales what `draw` draws. */
  transform(transform: DrawTransform, draw: () => void): void {
    this.attempt("transform", () => {
      this.group({ op: "transform", matrix: need("transform", transform, read.transform) }, draw);
    });
  }

  /** Shows only what `draw` draws inside a rectangle, which may have a `radius`, or inside a shape. */
  clip(area: (Rect & Pick<DrawRectStyle, "radius">) | Shape, draw: () => void): void {
    this.attempt("clip", () => {
      if (values.isRecord(area) && "moveTo" in area) {
        return this.group({ op: "clipPath", path: need("the area", area, read.outline) }, draw);
      }
      const rect = need("the area", area, read.rect);
      this.group({ op: "clip", rect: { ...rect, radii: radiiOf((area as DrawRectStyle).radius) } }, draw);
    });
  }

  /** Fades what `draw` draws as one picture, from 0 to 1. */
  opacity(opacity: number, draw: () => void): void {
    this.attempt("opacity", () => {
      this.group({ op: "opacity", opacity: need("opacity", opacity, values.anyNumber) }, draw);
    });
  }

  private attempt<T>(method: string, run: (context: DrawContext) => T): T | undefined {
    const { context, open } = this.recording;
    try {
      if (!open) throw new BadValue("it was called after draw had returned");
      return run(context);
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      context.warn(`g.${method}() was skipped: ${error.message}.`);
      return undefined;
    }
  }

  private group(op: GroupOp, draw: () => void): void {
    need("the last argument", draw, values.callback);
    const { ops } = this.recording.context;
    ops.push(op);
    try {
      draw();
    } finally {
      ops.push(POP);
    }
  }

  /** `rect` is the same outline in a form that is faster to fill. */
  private paint(shape: () => Shape, given: DrawStyle | undefined, usual: "fill" | "stroke", rect?: RoundRect): void {
    const { ops, color } = this.recording.context;
    const { fill, stroke, pen } = read.needStyle(given, color, usual);
    const path = rect && stroke === undefined ? undefined : need("the shape", shape(), read.outline);
    if (fill !== undefined) {
      ops.push(rect ? { op: "fill", rect, ink: fill } : { op: "path", path: path!, ink: fill, stroke: undefined });
    }
    if (stroke !== undefined) ops.push({ op: "path", path: path!, ink: stroke, stroke: pen });
  }
}

function radiiOf(radius: unknown): Corners {
  return radius === undefined ? SQUARE_CORNERS : need("radius", radius, read.corners);
}

function shapeThrough(points: readonly DrawPoint[]): Shape {
  return need("points", points, read.points).reduce((shape, { x, y }) => shape.lineTo(x, y), new Shape());
}

function roundRectShape(rect: RoundRect): Shape {
  const shape = new Shape();
  fittedRadii(rect).forEach((radius, corner) => {
    const x = corner === 1 || corner === 2 ? rect.x + rect.width - radius : rect.x + radius;
    const y = corner >= 2 ? rect.y + rect.height - radius : rect.y + radius;
    const start = ((corner + 2) * TURN) / 4;
    shape.arc(x, y, radius, start, radius > 0 ? start + TURN / 4 : start);
  });
  return shape.close();
}

function shapeText(
  context: DrawContext,
  text: unknown,
  options: DrawTextOptions,
): { shaped: ShapedText; width: number } {
  if (typeof text !== "string" && typeof text !== "number") throw new BadValue("the text must be a string or a number");
  if (typeof options !== "object" || options === null) throw new BadValue("the options must be an object");
  const { maxWidth, textAlign = "left", ...props } = options;
  delete props.color;
  delete props.transform;
  const limit = maxWidth === undefined ? Infinity : need("maxWidth", maxWidth, values.amount);
  const shaped = context.shapeText(String(text), { ...props, textAlign });
  return { shaped, width: Math.min(shaped.maxWidth, limit) };
}

/** How far along a text's width its origin is. */
function anchorOf({ style: { align, rtl } }: ShapedText): number {
  if (align === "center") return 0.5;
  return align === "right" || (align !== "left" && (align === "end") !== rtl) ? 1 : 0;
}
