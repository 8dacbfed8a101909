import type { LoadedImage } from "../backend.ts";
import type { Box } from "../build/box.ts";
import { columnLength } from "../build/text-collector.ts";
import { withPath } from "../diagnostics.ts";
import { recordDrawing } from "../draw/record-drawing.ts";
import { intersection, type Rect } from "../geometry.ts";
import { contentRect, spanRects } from "../placement.ts";
import type { Runtime } from "../runtime.ts";
import { isInvisible, packColor, type PackedColor } from "../style/color.ts";
import type { PaintStyle } from "../style/paint-style.ts";
import type { ImageFit } from "../style/props.ts";
import { shapeWith } from "../text/text-queries.ts";
import { addBackground, addBorder, addShadows, focusRingOp, imageOp, snapRect } from "./box-ops.ts";
import { currentPaint } from "./current-paint.ts";
import { POP, SQUARE_CORNERS, type DisplayList, type DisplayOp, type RoundRect } from "./display-list.ts";

const ROOT_COLOR = packColor(0.09, 0.1, 0.12, 1);
/** Room for what a box draws past its edge besides shadows: a focus ring, a glyph's overhang. */
const OVERHANG = 8;

/** The picture of the last good pass, without what is off screen. */
export function recordDisplayList(runtime: Runtime): DisplayList {
  const { width, height, scale } = runtime.environment;
  const { root, registry } = runtime.tree;
  const window = { x: 0, y: 0, width, height };
  const recorder = new Recorder(runtime);
  recorder.addGroup(root.paintOrder, 0, 0, window, ROOT_COLOR);
  for (const layer of registry.layers) recorder.addGroup([layer], 0, 0, window, inheritedColor(layer));
  return { width, height, scale, background: runtime.background, ops: recorder.ops };
}

function inheritedColor({ parentBox }: Box): PackedColor {
  return parentBox ? (parentBox.style.paint.color ?? inheritedColor(parentBox)) : ROOT_COLOR;
}

class Recorder {
  readonly ops: DisplayOp[] = [];
  private readonly runtime: Runtime;
  private readonly scale: number;
  private readonly margin: number;
  /** The focus ring waits for the end of its clip, so that later siblings don't cover it. */
  private ring: DisplayOp | undefined = undefined;

  constructor(runtime: Runtime) {
    this.runtime = runtime;
    this.scale = runtime.environment.scale;
    this.margin = runtime.builder.styles.shadowReach + OVERHANG;
  }

  /** Boxes that share a clip. */
  addGroup(boxes: readonly Box[], originX: number, originY: number, clip: Rect, color: PackedColor): void {
    const outerRing = this.ring;
    this.ring = undefined;
    this.addBoxes(boxes, originX, originY, clip, color);
    if (this.ring) this.ops.push(this.ring);
    this.ring = outerRing;
  }

  private addBoxes(boxes: readonly Box[], originX: number, originY: number, clip: Rect, color: PackedColor): void {
    const left = clip.x - this.margin - originX;
    const top = clip.y - this.margin - originY;
    const right = left + clip.width + 2 * this.margin;
    const bottom = top + clip.height + 2 * this.margin;
    for (const box of boxes) {
      if (box.y + box.boundsTop >= bottom || box.y + box.boundsBottom <= top) continue;
      if (box.x + box.boundsLeft >= right || box.x + box.boundsRight <= left) continue;
      this.addBox(box, originX + box.x, originY + box.y, clip, color);
    }
  }

  private addBox(box: Box, x: number, y: number, clip: Rect, inherited: PackedColor): void {
    const { ops, scale } = this;
    const paint = currentPaint(this.runtime, box);
    if (paint.opacity === 0) return;
    const color = paint.color ?? inherited;
    const rect = snapRect(x, y, box.width, box.height, paint.radius, scale);
    const hasArea = rect.width > 0 && rect.height > 0;
    const clips = box.layout.clip;

    if (paint.opacity < 1) ops.push({ op: "opacity", opacity: paint.opacity });
    if (hasArea) {
      addBackground(ops, rect, paint);
      if (paint.image !== undefined)
        this.addImage(this.runtime.backend.images.get(paint.image, 0), rect, rect, paint, "cover");
      if (box.image) this.addImage(box.image, rect, this.snappedContent(box, x, y), paint, "fill");
      addShadows(ops, rect, paint.shadow, true);
      // A border takes no space, so content that is clipped to the edge would cover it. A badge that hangs over should.
      if (!clips) addBorder(ops, rect, paint.border, paint.borderColor ?? color, scale);
    }
    if (!clips) {
      this.addContent(box, x, y, color);
      this.addBoxes(box.paintOrder, x, y, clip, color);
    } else if (hasArea) {
      ops.push({ op: "clip", rect });
      this.addContent(box, x, y, color);
      this.addGroup(box.paintOrder, x - box.scrollX, y - box.scrollY, intersection(clip, rect), color);
      ops.push(POP);
      addBorder(ops, rect, paint.border, paint.borderColor ?? color, scale);
    }
    if (paint.opacity < 1) ops.push(POP);
    if (this.showsRing(box) && box.style.focusRing) this.ring = focusRingOp(rect, box.style.focusRing, scale);
  }

  private showsRing(box: Box): boolean {
    const { focus } = this.runtime;
    return focus.box === box && focus.isVisible;
  }

  private snappedContent(box: Box, x: number, y: number): RoundRect {
    const content = contentRect(box);
    return snapRect(x + content.x, y + content.y, content.width, content.height, SQUARE_CORNERS, this.scale);
  }

  private addImage(
    image: LoadedImage | undefined,
    shape: RoundRect,
    area: Rect,
    paint: PaintStyle,
    defaultFit: ImageFit,
  ): void {
    if (!image || area.width === 0 || area.height === 0) return;
    const op = imageOp(image, area, paint.fit ?? defaultFit, !paint.pixelated, this.scale);
    if (shape.radii.some((radius) => radius > 0)) this.ops.push({ op: "clip", rect: shape }, op, POP);
    else this.ops.push(op);
  }

  private addContent(box: Box, x: number, y: number, color: PackedColor): void {
    if (box.text) this.addText(box, x, y, color);
    else if (box.draw) this.addDrawing(box, x, y, color);
  }

  private addText(box: Box, x: number, y: number, color: PackedColor): void {
    const { value, shaped, runs } = box.text!;
    if (value === "") return;
    const corner = this.snappedContent(box, x, y);
    const width = box.textStyle.vertical ? columnLength(shaped, box.layout) : contentRect(box).width;
    const colorOf = (owner: Box): PackedColor => {
      return owner === box ? color : (currentPaint(this.runtime, owner).color ?? colorOf(owner.parentBox!));
    };
    this.addSpanMarks(box, x, y);
    this.ops.push({
      op: "text",
      text: shaped,
      x: corner.x,
      y: corner.y,
      width,
      colors: runs?.map((run) => colorOf(run.owner)) ?? color,
    });
  }

  /** The backgrounds and focus rings of spans. */
  private addSpanMarks(parent: Box, x: number, y: number): void {
    for (const span of parent.children) {
      const { bg, radius } = currentPaint(this.runtime, span);
      const ring = this.showsRing(span) && span.style.focusRing;
      for (const line of ring || !isInvisible(bg) ? spanRects(span) : []) {
        const rect = snapRect(x + line.x, y + line.y, line.width, line.height, radius, this.scale);
        if (!isInvisible(bg)) this.ops.push({ op: "fill", rect, ink: bg });
        if (ring) this.ops.push(focusRingOp(rect, ring, this.scale));
      }
      this.addSpanMarks(span, x, y);
    }
  }

  /** A drawing is cut off at the canvas's edge, which is all that culling knows of it. */
  private addDrawing(box: Box, x: number, y: number, color: PackedColor): void {
    const { runtime, ops, scale } = this;
    const { builder, backend, diagnostics } = runtime;
    const content = contentRect(box);
    const corner = this.snappedContent(box, x, y);
    ops.push({ op: "clip", rect: snapRect(x, y, box.width, box.height, box.style.paint.radius, scale) });
    ops.push({ op: "transform", matrix: [1, 0, 0, 1, corner.x, corner.y] });
    const { subject } = builder;
    builder.subject = box;
    try {
      recordDrawing(
        box.draw!,
        { width: content.width, height: content.height },
        {
          ops,
          color,
          shapeText: (text, props) => shapeWith(runtime, text, props, box.textStyle),
          image: (source, version) => backend.images.get(source, version),
          warn: (problem) => diagnostics.warn(problem.replace(/\.$/, ""), box),
        },
      );
    } catch (error) {
      throw withPath(error, box);
    } finally {
      builder.subject = subject;
    }
    ops.push(POP, POP);
  }
}
