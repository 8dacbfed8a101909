import type { Font, Glyph, GlyphPoint, PathCommand } from "opentype.js/dist/opentype.mjs";
import { viewOf } from "../../core/base/bytes.ts";
import { Shape } from "../../core/draw/shape.ts";
import type { Point } from "../../core/base/geometry.ts";
import type { Face } from "./font-types.ts";
import { normalize, varyPoints } from "./glyph-variations.ts";
import type { Tables } from "./sfnt.ts";

type Vary = (id: number, points: GlyphPoint[]) => GlyphPoint[];

/** A damaged font's composites may refer to themselves, or multiply without end. */
const MOST_PARTS = 1000;
/** Variation data counts four more points after a glyph's own. The first is its origin. */
const PHANTOM_POINTS = 4;

/** In font units, with y pointing up. */
export function glyphOutline(font: Font, tables: Tables, id: number, variations: Face["variations"]): Shape {
  const glyph = font.glyphs.get(id);
  if (font.outlinesFormat === "cff") {
    return shapeOfCommands((font.variation?.getTransform(glyph, { ...variations }) ?? glyph).path.commands);
  }
  const gvar = tables.get("gvar");
  const place = normalize(font, variations);
  const vary: Vary = (id, points) => (gvar ? varyPoints(gvar, id, points, place) : points);
  const { points, origin } = trueTypePoints(font, glyph, vary, { left: MOST_PARTS });
  const shape = new Shape();
  let start = 0;
  points.forEach((point, at) => {
    if (point.lastPointOfContour) addContour(shape, points.slice(start, (start = at + 1)));
  });
  return shape.translate(leftBearing(tables, id) - (glyph.xMin ?? 0) - origin, 0);
}

/** The last glyphs may share one advance and list only their bearings, which opentype.js 2.0 skips. */
function leftBearing(tables: Tables, id: number): number {
  const advances = viewOf(tables.get("hhea")!).getUint16(34);
  const metrics = viewOf(tables.get("hmtx")!);
  const at = id < advances ? 4 * id + 2 : 2 * (advances + id);
  return at + 2 <= metrics.byteLength ? metrics.getInt16(at) : 0;
}

/** A composite's variation moves its parts, each of which varies too. */
function trueTypePoints(
  font: Font,
  glyph: Glyph,
  vary: Vary,
  parts: { left: number },
): { points: GlyphPoint[]; origin: number } {
  if (--parts.left < 0) throw new Error("a glyph has too many parts");
  // Reading the path loads the points.
  void glyph.path;
  const { components = [], points: whole = [] } = glyph;
  // Parts that are placed by matching points have no offset to vary.
  if (components.some((part) => part.matchedPoints)) return { points: whole, origin: 0 };
  const own = glyph.isComposite ? components.map(({ dx, dy }) => lonePoint(dx, dy)) : whole;
  const phantoms = Array.from({ length: PHANTOM_POINTS }, () => lonePoint(0, 0));
  const varied = vary(glyph.index, [...own, ...phantoms]);
  const origin = varied[own.length]!.x;
  if (!glyph.isComposite) return { points: varied.slice(0, own.length), origin };
  const points = components.flatMap(({ glyphIndex, xScale, scale01, scale10, yScale }, at) =>
    trueTypePoints(font, font.glyphs.get(glyphIndex), vary, parts).points.map((point) => ({
      ...point,
      x: xScale * point.x + scale10 * point.y + varied[at]!.x,
      y: scale01 * point.x + yScale * point.y + varied[at]!.y,
    })),
  );
  return { points, origin };
}

function lonePoint(x: number, y: number): GlyphPoint {
  return { x, y, onCurve: true, lastPointOfContour: true };
}

/** Between two control points in a row, the curve passes through their middle. */
function addContour(shape: Shape, points: readonly GlyphPoint[]): void {
  if (points.length < 2) return;
  const endAfter = (at: number): Point => {
    const [point, next] = [points[at]!, points[(at + 1) % points.length]!];
    if (point.onCurve) return point;
    return next.onCurve ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 };
  };
  const start = endAfter(points.length - 1);
  shape.moveTo(start.x, start.y);
  points.forEach((point, at) => {
    const end = endAfter(at);
    if (!point.onCurve) shape.quadTo(point.x, point.y, end.x, end.y);
    else if (points.at(at - 1)!.onCurve) shape.lineTo(end.x, end.y);
  });
  shape.close();
}

function shapeOfCommands(commands: readonly PathCommand[]): Shape {
  const shape = new Shape();
  for (const step of commands) {
    if (step.type === "M") shape.close().moveTo(step.x, step.y);
    else if (step.type === "L") shape.lineTo(step.x, step.y);
    else if (step.type === "C") shape.cubicTo(step.x1, step.y1, step.x2, step.y2, step.x, step.y);
  }
  return shape.close();
}
