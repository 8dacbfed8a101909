import { isInvisible, type PackedColor } from "../base/color.ts";
import { withPath } from "../base/diagnostics.ts";
import type { Point, Rect } from "../base/geometry.ts";
import { shapeWith } from "../build/shape-with.ts";
import { columnLength } from "../build/text-collector.ts";
import type { LoadedImage } from "../contracts/backend.ts";
import { POP, SQUARE_CORNERS, type RoundRect } from "../display/display-list.ts";
import { recordDrawing, type DrawContext } from "../draw/record-drawing.ts";
import { currentPaint, shownFocusRing } from "../input/current-paint.ts";
import type { Look } from "../motion/look.ts";
import type { ImageFit } from "../style/props.ts";
import type { Box } from "../tree/box.ts";
import { contentRect, spanRects } from "../tree/placement.ts";
import { focusRingOp, imageOp, snapRect } from "./box-ops.ts";
import type { Recording } from "./recording.ts";

function snappedContent(look: Look, corner: Point, scale: number): Rect {
  const { x, y, width, height } = contentRect(look, look.padding);
  return snapRect(corner.x + x, corner.y + y, width, height, SQUARE_CORNERS, scale);
}

/** A background image, and the picture of an `<image>`. */
export function addImages({ parts, ops, scale }: Recording, box: Box, look: Look, rect: RoundRect): void {
  const { paint } = look;
  if (paint.image === undefined && !box.image) return;
  const add = (image: LoadedImage | undefined, area: Rect, defaultFit: ImageFit): void => {
    if (!image || area.width === 0 || area.height === 0) return;
    const op = imageOp(image, area, paint.fit ?? defaultFit, !paint.pixelated, scale);
    if (rect.radii.some((radius) => radius > 0)) ops.push({ op: "clip", rect }, op, POP);
    else ops.push(op);
  };
  if (paint.image !== undefined) add(parts.backend.images.get(paint.image, 0), rect, "cover");
  add(box.image, snappedContent(look, rect, scale), "fill");
}

/** The text wraps to its final width, also while its box is on the way there. */
export function addText(recording: Recording, box: Box, look: Look, x: number, y: number): void {
  const { value, shaped, runs } = box.text!;
  if (value === "") return;
  const { parts, ops, scale } = recording;
  const corner = snappedContent(look, { x, y }, scale);
  const width = box.textStyle.vertical ? columnLength(shaped, box.layout) : contentRect(box, box.layout).width;
  const colorOf = (owner: Box): PackedColor => {
    return owner === box ? look.color : (currentPaint(parts, owner).color ?? colorOf(owner.parentBox!));
  };
  addSpanMarks(recording, box, x, y);
  ops.push({
    op: "text",
    text: shaped,
    x: corner.x,
    y: corner.y,
    width,
    colors: runs?.map((run) => colorOf(run.owner)) ?? look.color,
  });
}

/** The backgrounds and focus rings of spans. */
function addSpanMarks(recording: Recording, parent: Box, x: number, y: number): void {
  const { parts, ops, scale } = recording;
  for (const span of parent.children) {
    const { bg, radius } = currentPaint(parts, span);
    const ring = shownFocusRing(parts, span);
    for (const line of ring || !isInvisible(bg) ? spanRects(span) : []) {
      const rect = snapRect(x + line.x, y + line.y, line.width, line.height, radius, scale);
      if (!isInvisible(bg)) ops.push({ op: "fill", rect, ink: bg });
      if (ring) ops.push(focusRingOp(rect, ring, scale));
    }
    addSpanMarks(recording, span, x, y);
  }
}

/** A drawing is cut off at the canvas's edge, which is all that culling knows of it. */
export function addDrawing({ parts, ops, scale }: Recording, box: Box, look: Look, rect: RoundRect): void {
  const { builder, backend, diagnostics } = parts;
  const { width, height } = contentRect(look, look.padding);
  const corner = snappedContent(look, rect, scale);
  const context: DrawContext = {
    ops,
    color: look.color,
    shapeText: (text, props) => shapeWith(parts, text, props, box.textStyle),
    image: (source, version) => backend.images.get(source, version),
    warn: (problem) => diagnostics.warn(problem.replace(/\.$/, ""), box),
  };
  ops.push({ op: "clip", rect }, { op: "transform", matrix: [1, 0, 0, 1, corner.x, corner.y] });
  const { subject } = builder;
  builder.subject = box;
  try {
    recordDrawing(box.draw!, { width, height }, context);
  } catch (error) {
    throw withPath(error, box);
  } finally {
    builder.subject = subject;
  }
  ops.push(POP, POP);
}
