import { intersection, union, type Rect } from "../../core/base/geometry.ts";
import { IDENTITY } from "../../core/base/matrix.ts";
import { isGroup, type PlacedOp, type Scene } from "../../core/display/scene.ts";
import type { RoundRect } from "../../core/display/display-list.ts";
import { containsRect, inflate, inkBounds, isSquare, largestSize, overlaps } from "../../core/display/ink-bounds.ts";
import {
  holeOf,
  interior,
  isOneToOne,
  isOnPixels,
  isUpright,
  mapBoxOp,
  mapRoundRect,
  ringOf,
  touchesCorner,
  type BoxOp,
} from "./box-geometry.ts";

/** An op that must be played to paint an area, and how. */
export interface Step {
  readonly placed: PlacedOp;
  /** The op in device pixels, if it is a box that is still one there. */
  readonly box: BoxOp | undefined;
  /** The rounded clips whose corners it reaches. Smooth clips are slow, so other ops go without them. */
  readonly corners: readonly RoundRect[];
  /**
   * Skia smooths a shape differently when a clip cuts through it. Such an op is always played whole,
   * so that repainting a part gives the very pixels of a full paint.
   */
  readonly whole: boolean;
}

const NO_CORNERS: readonly RoundRect[] = [];
/** To spare fewer pixels than this is not worth a clip for each step. */
const SPARSE_PIXELS = 20_000;
/** Larger glyphs may be drawn as paths. */
const LARGEST_GLYPH_MASK = 128;
export const MAX_SPRITE_PIXELS = 6 << 20;
/** Below this size a sprite is made however little of it shows. */
const SMALL_SPRITE_PIXELS = 256 * 256;

/**
 * Whether an op, in device pixels, is drawn through a sprite when `visible` is what shows of it.
 * The answer must not depend on what is cached: the two ways may round a colour differently.
 */
export function takesSprite(op: BoxOp, visible: Rect): boolean {
  const isSlow =
    op.op === "fill" ? typeof op.ink !== "number" : op.op === "image" ? !isOneToOne(op) : op.op === "shadow";
  if (!isSlow) return false;
  const { width, height } = inkBounds(op, IDENTITY);
  const worthwhile = Math.min(MAX_SPRITE_PIXELS, Math.max(SMALL_SPRITE_PIXELS, 4 * visible.width * visible.height));
  return width > 0 && height > 0 && width * height <= worthwhile;
}

/** A clip in device pixels, if its straight edges lie between pixels. */
export function crispClip({ op, matrix }: PlacedOp): RoundRect | undefined {
  const rect = op.op === "clip" && isUpright(matrix) ? mapRoundRect(op.rect, matrix) : undefined;
  return rect && isOnPixels(rect) ? rect : undefined;
}

/** What it takes to paint `area` of a scene, in order. */
export function planSteps({ ops }: Scene, area: Rect): Step[] {
  const steps: Step[] = [];
  const rounded: { rect: RoundRect; end: number }[] = [];
  for (let index = 0; index < ops.length; index++) {
    const placed = ops[index]!;
    const { op, bounds } = placed;
    if (!overlaps(bounds, area)) {
      index = placed.end - 1;
      continue;
    }
    while (rounded.length > 0 && rounded.at(-1)!.end <= index) rounded.pop();
    if (isGroup(op)) {
      const rect = crispClip(placed);
      if (rect && !isSquare(rect)) rounded.push({ rect, end: placed.end });
      steps.push({ placed, box: undefined, corners: NO_CORNERS, whole: !rect });
      continue;
    }
    const box = boxOf(placed);
    if ((box?.op === "border" || box?.op === "shadow") && containsRect(holeOf(box), area)) continue;
    const corners =
      rounded.length > 0 ? rounded.map(({ rect }) => rect).filter((rect) => touchesCorner(rect, bounds)) : NO_CORNERS;
    const canBeCut = corners.length === 0 && (box ? canCutBox(box, bounds, area) : canCutText(placed));
    steps.push({ placed, box, corners, whole: !canBeCut });
  }
  return steps;
}

/** Where playing some steps draws outside the area that they are for. Those pixels don't come out right. */
export interface Spill {
  /** Around all that is drawn. */
  readonly reach: Rect;
  /** What the steps that need not be whole are cut to. */
  readonly cut: Rect;
  /** They cover what is drawn outside the area. */
  readonly sides: readonly Rect[];
}

export function spillOf(steps: readonly Step[], area: Rect): Spill {
  const spilling = steps.filter(({ whole, placed }) => whole && !containsRect(area, placed.bounds));
  const reach = spilling.reduce((reach, { placed }) => union(reach, placed.bounds), area);
  // A wide row that meets a tall scrollbar reaches over the whole window, and draws on little of it.
  const sides = spilling.flatMap(({ placed: { bounds } }) => ringOf(bounds, intersection(bounds, area)));
  const isSparse = sides.reduce((sum, side) => sum + pixelsIn(side), SPARSE_PIXELS) < pixelsIn(reach) - pixelsIn(area);
  const hasSmoothClip = steps.some(({ whole, placed }) => whole && isGroup(placed.op) && placed.op.op !== "opacity");
  return isSparse && !hasSmoothClip ? { reach, cut: area, sides } : { reach, cut: reach, sides: ringOf(reach, area) };
}

function pixelsIn({ width, height }: Rect): number {
  return width * height;
}

function boxOf({ op, matrix, bounds }: PlacedOp): BoxOp | undefined {
  if (isGroup(op) || op.op === "text" || op.op === "path" || !isUpright(matrix)) return undefined;
  const box = mapBoxOp(op, matrix);
  if (box.op !== "fill" || typeof box.ink === "number" || takesSprite(box, bounds)) return box;
  // A gradient that is mostly out of sight is cut down to fit a sprite. Its new corners stay out of sight.
  const near = inflate(bounds, Math.ceil(2 * Math.max(...box.rect.radii)));
  return { ...box, rect: { ...intersection(box.rect, near), radii: box.rect.radii } };
}

function canCutBox(op: BoxOp, bounds: Rect, area: Rect): boolean {
  if (takesSprite(op, bounds)) return true;
  if (op.op === "image") return isOneToOne(op);
  if (op.op !== "fill") return false;
  if (isSquare(op.rect) && isOnPixels(op.rect)) return true;
  const isOpaque = typeof op.ink === "number" && (op.ink & 0xff) === 0xff;
  return isOpaque && containsRect(interior(op.rect, 0), area);
}

/** Plain text is copied from glyph masks, which a clip doesn't change. */
function canCutText({ op, matrix }: PlacedOp): boolean {
  if (op.op !== "text" || !isUpright(matrix) || largestSize(op) * matrix[0] > LARGEST_GLYPH_MASK) return false;
  const { style, runs } = op.text;
  const isLined = style.underline || style.strike || runs?.some((run) => run.style.underline || run.style.strike);
  return !isLined && !style.vertical;
}
