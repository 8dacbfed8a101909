import type { Canvas, CanvasKit, Image, Paint, Path, Shader as SkiaShader } from "canvaskit-wasm";
import { union, type Rect } from "../../core/base/geometry.ts";
import {
  COORDINATES,
  SQUARE_CORNERS,
  type Corners,
  type Ink,
  type PathData,
  type RoundRect,
  type Shader,
  type Sides,
  type Stroke,
} from "../../core/display/display-list.ts";
import { blurReach, fittedRadii, inflate, isEmpty, isSquare, MITER_LIMIT } from "../../core/display/ink-bounds.ts";
import { unpackColor } from "../../core/base/color.ts";
import type { ImageLibrary, StoredImage } from "../images/image-library.ts";
import { type BoxOp, type OpOf } from "./box-geometry.ts";

/** How many device pixels the canvas makes of one unit. */
export type Zoom = readonly [across: number, down: number];

const NO_INSET: Sides = [0, 0, 0, 0];
/** Mixing premultiplied colours keeps the grey out of a fade to `transparent`. */
const MIX_PREMULTIPLIED = 1;

export function edgesOf({ x, y, width, height }: Rect): number[] {
  return [x, y, x + width, y + height];
}

/** In Skia's form: the edges, then two radii for each corner. Insets make the corners elliptical, as in CSS. */
export function outlineOf(rect: RoundRect, inset = NO_INSET): number[] {
  const { x, y, width, height } = rect;
  const radii = fittedRadii(rect);
  const outline = [x + inset[3], y + inset[0], x + width - inset[1], y + height - inset[2]];
  for (let corner = 0; corner < 4; corner++) {
    const across = inset[corner === 0 || corner === 3 ? 3 : 1];
    const down = inset[corner < 2 ? 0 : 2];
    outline.push(Math.max(0, radii[corner]! - across), Math.max(0, radii[corner]! - down));
  }
  return outline;
}

/** A path that the caller must delete. */
export function makePath(kit: CanvasKit, { verbs, points }: PathData): Path {
  const codes = {
    move: kit.MOVE_VERB,
    line: kit.LINE_VERB,
    quad: kit.QUAD_VERB,
    cubic: kit.CUBIC_VERB,
    close: kit.CLOSE_VERB,
  };
  const commands: number[] = [];
  let next = 0;
  for (const verb of verbs) {
    commands.push(codes[verb]);
    for (let left = COORDINATES[verb]; left > 0; left--) commands.push(points[next++]!);
  }
  return kit.Path.MakeFromCmds(commands) ?? new kit.Path();
}

/** Draws single shapes and images. It owns two paints; what else it makes in Wasm is deleted before a call returns. */
export class Brush {
  readonly wasmObjects = 2;
  private readonly kit: CanvasKit;
  private readonly images: ImageLibrary | undefined;
  private readonly fillPaint: Paint;
  private readonly strokePaint: Paint;

  /** Without a library it draws no images. */
  constructor(kit: CanvasKit, images?: ImageLibrary) {
    this.kit = kit;
    this.images = images;
    this.fillPaint = new kit.Paint();
    this.fillPaint.setAntiAlias(true);
    this.strokePaint = this.fillPaint.copy();
    this.strokePaint.setStyle(kit.PaintStyle.Stroke);
    this.strokePaint.setStrokeMiter(MITER_LIMIT);
  }

  box(canvas: Canvas, op: BoxOp, zoom: Zoom = [1, 1]): void {
    if (op.op === "fill") this.fill(canvas, op);
    else if (op.op === "border") this.border(canvas, op);
    else if (op.op === "shadow") this.shadow(canvas, op);
    else this.image(canvas, op, zoom);
  }

  path(canvas: Canvas, { path, ink, stroke }: OpOf<"path">): void {
    // To Skia a width of 0 means a hairline.
    if (stroke && !(stroke.width > 0)) return;
    const paint = stroke ? this.pen(stroke) : this.fillPaint;
    const outline = makePath(this.kit, path);
    this.load(paint, ink);
    canvas.drawPath(outline, paint);
    outline.delete();
    if (typeof ink !== "number") paint.setShader(null);
    if (stroke?.dash.length) paint.setPathEffect(null);
  }

  /** An image at less than twice the size that it is drawn, and the op's part of it. Undefined if nothing shows. */
  sourceOf({ image, from, to, smooth }: OpOf<"image">, zoom: Zoom = [1, 1]): { image: Image; from: Rect } | undefined {
    if (isEmpty(from) || isEmpty(to)) return undefined;
    const across = smooth ? reduction(from.width / (to.width * zoom[0]), image.width) : 1;
    const down = smooth ? reduction(from.height / (to.height * zoom[1]), image.height) : 1;
    const pixels = this.images?.pixelsOf(image as StoredImage, across, down);
    const part = { x: from.x / across, y: from.y / down, width: from.width / across, height: from.height / down };
    return pixels && { image: pixels, from: part };
  }

  /** Clears what lies beyond a rectangle's rounded corners. */
  eraseCorners(canvas: Canvas, rect: RoundRect): void {
    const paint = this.load(this.fillPaint, 0xff);
    paint.setBlendMode(this.kit.BlendMode.DstOut);
    canvas.drawDRRect(outlineOf({ ...inflate(rect, 1), radii: SQUARE_CORNERS }), outlineOf(rect), paint);
    paint.setBlendMode(this.kit.BlendMode.SrcOver);
  }

  /** Until the canvas is restored, all goes to a layer that is then blended as one. */
  beginLayer(canvas: Canvas, opacity: number, bounds: Rect): void {
    this.fillPaint.setColorComponents(0, 0, 0, opacity);
    canvas.saveLayer(this.fillPaint, edgesOf(bounds));
  }

  dispose(): void {
    this.fillPaint.delete();
    this.strokePaint.delete();
  }

  private fill(canvas: Canvas, { rect, ink }: OpOf<"fill">): void {
    if (isEmpty(rect)) return;
    const paint = this.load(this.fillPaint, ink);
    if (isSquare(rect)) canvas.drawRect4f(rect.x, rect.y, rect.x + rect.width, rect.y + rect.height, paint);
    else canvas.drawRRect(outlineOf(rect), paint);
    if (typeof ink !== "number") paint.setShader(null);
  }

  private border(canvas: Canvas, { rect, widths, color }: OpOf<"border">): void {
    const [top, right, bottom, left] = widths;
    if (left + right >= rect.width || top + bottom >= rect.height) {
      this.fill(canvas, { op: "fill", rect, ink: color });
    } else if (top + right + bottom + left > 0) {
      canvas.drawDRRect(outlineOf(rect), outlineOf(rect, widths), this.load(this.fillPaint, color));
    }
  }

  private shadow(canvas: Canvas, op: OpOf<"shadow">): void {
    const { kit } = this;
    const spread = op.inset ? -op.spread : op.spread;
    const moved = inflate({ ...op.rect, x: op.rect.x + op.x, y: op.rect.y + op.y }, spread);
    const radii = fittedRadii(op.rect).map((radius) => spreadRadius(radius, spread)) as [...Corners];
    const shape = outlineOf({ ...moved, radii });
    const paint = this.load(this.fillPaint, op.color);
    if (isEmpty(moved)) {
      if (op.inset) canvas.drawRRect(outlineOf(op.rect), paint);
      return;
    }
    const blur = op.blur > 0 ? kit.MaskFilter.MakeBlur(kit.BlurStyle.Normal, op.blur / 2, true) : null;
    paint.setMaskFilter(blur);
    blur?.delete();
    canvas.save();
    canvas.clipRRect(outlineOf(op.rect), op.inset ? kit.ClipOp.Intersect : kit.ClipOp.Difference, true);
    if (op.inset) {
      const around = inflate(union(op.rect, moved), blurReach(op.blur) + 2);
      canvas.drawDRRect(outlineOf({ ...around, radii: SQUARE_CORNERS }), shape, paint);
    } else {
      canvas.drawRRect(shape, paint);
    }
    canvas.restore();
    paint.setMaskFilter(null);
  }

  private image(canvas: Canvas, op: OpOf<"image">, zoom: Zoom): void {
    const source = this.sourceOf(op, zoom);
    if (!source) return;
    const { FilterMode, MipmapMode } = this.kit;
    const filter = op.smooth ? FilterMode.Linear : FilterMode.Nearest;
    const paint = this.load(this.fillPaint, 0xff);
    canvas.drawImageRectOptions(source.image, edgesOf(source.from), edgesOf(op.to), filter, MipmapMode.None, paint);
  }

  private pen({ width, cap, join, dash }: Stroke): Paint {
    const { StrokeCap, StrokeJoin, PathEffect } = this.kit;
    const paint = this.strokePaint;
    paint.setStrokeWidth(width);
    paint.setStrokeCap({ butt: StrokeCap.Butt, round: StrokeCap.Round, square: StrokeCap.Square }[cap]);
    paint.setStrokeJoin({ miter: StrokeJoin.Miter, round: StrokeJoin.Round, bevel: StrokeJoin.Bevel }[join]);
    if (dash.length > 0) {
      // Null for a pattern of no length.
      const effect = PathEffect.MakeDash(dash.length % 2 === 0 ? [...dash] : [...dash, ...dash]);
      paint.setPathEffect(effect);
      effect?.delete();
    }
    return paint;
  }

  /** The paint holds on to a shader until it is set to null. */
  private load(paint: Paint, ink: Ink): Paint {
    const color = typeof ink === "number" ? ink : 0xff;
    paint.setColorInt(((color << 24) | (color >>> 8)) >>> 0);
    if (typeof ink !== "number") {
      const shader = this.makeShader(ink);
      if (!shader) paint.setColorInt(0);
      paint.setShader(shader);
      shader?.delete();
    }
    return paint;
  }

  private makeShader(ink: Shader): SkiaShader | null {
    const { Shader, TileMode } = this.kit;
    const colors = new Float32Array(ink.colors.flatMap(unpackColor));
    const stops = [colors, ink.offsets as number[], TileMode.Clamp, undefined, MIX_PREMULTIPLIED] as const;
    if (ink.kind === "radial") return Shader.MakeRadialGradient([ink.center.x, ink.center.y], ink.radius, ...stops);
    return Shader.MakeLinearGradient([ink.from.x, ink.from.y], [ink.to.x, ink.to.y], ...stops);
  }
}

/** CSS's rule: a corner that is nearly sharp stays so as its shadow spreads. */
function spreadRadius(radius: number, spread: number): number {
  const share = spread > radius ? 1 + (radius / spread - 1) ** 3 : 1;
  return Math.max(0, radius + spread * share);
}

/** The power of two to shrink by first, so that the linear filter that follows skips no pixel. */
function reduction(pixelsPerDevicePixel: number, length: number): number {
  return 2 ** Math.max(0, Math.floor(Math.log2(Math.min(pixelsPerDevicePixel, length)) + 1e-6));
}
