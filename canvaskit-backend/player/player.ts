import type { Canvas, CanvasKit } from "canvaskit-wasm";
import { intersection, type Matrix, type Rect } from "../../core/base/geometry.ts";
import { isGroup, type LayerOp, type PlacedOp } from "../../core/display/scene.ts";
import type { RoundRect } from "../../core/display/display-list.ts";
import { isEmpty } from "../../core/display/ink-bounds.ts";
import { unpackColor, type PackedColor } from "../../core/base/color.ts";
import type { ImageLibrary } from "../images/image-library.ts";
import type { TextEngine } from "../text/text-engine.ts";
import { isUpright, touchesCorner } from "./box-geometry.ts";
import { Brush, edgesOf, makePath, outlineOf, type Zoom } from "./brush.ts";
import type { SpriteCache } from "./sprite-cache.ts";
import { crispClip, takesSprite, type Step } from "./steps.ts";

/** Where steps are played. Its matrix is the identity between ops. */
export interface Target {
  readonly canvas: Canvas;
  /** Only a CPU target has these. It also holds each op to its bounds, for the sake of partial repaints. */
  readonly sprites?: SpriteCache;
}

/** Turns steps into CanvasKit calls. */
export class Player {
  readonly brush: Brush;
  private readonly kit: CanvasKit;
  private readonly text: TextEngine;

  constructor(kit: CanvasKit, text: TextEngine, images: ImageLibrary) {
    this.kit = kit;
    this.text = text;
    this.brush = new Brush(kit, images);
  }

  /** Clears `cut` to the background and plays the steps within it. Those that must be whole may draw on all of `area`. */
  play(target: Target, steps: readonly Step[], area: Rect, background: PackedColor, cut = area): void {
    const { canvas } = target;
    const depth = canvas.save();
    try {
      this.clip(canvas, area);
      canvas.save();
      this.clip(canvas, cut);
      canvas.clear(unpackColor(background));
      canvas.restore();
      let group: PlacedOp | undefined;
      for (const step of steps) {
        const { placed } = step;
        for (; group !== placed.parent; group = group!.parent) canvas.restore();
        if (isGroup(placed.op)) this.open(canvas, (group = placed), placed.op);
        else if (step.corners.length > 0) this.drawInCorners(target, step);
        else if (cut !== area && !step.whole) this.drawWithin(target, step, intersection(placed.bounds, cut), []);
        else if (step.box && !(step.whole && target.sprites)) this.draw(target, step);
        else this.drawWithin(target, step, placed.bounds, step.corners);
      }
    } finally {
      canvas.restoreToCount(depth);
    }
  }

  get wasmObjects(): number {
    return this.brush.wasmObjects;
  }

  dispose(): void {
    this.brush.dispose();
  }

  private open(canvas: Canvas, placed: PlacedOp, op: LayerOp): void {
    if (op.op === "opacity") return this.brush.beginLayer(canvas, op.opacity, placed.bounds);
    canvas.save();
    this.clip(canvas, placed.bounds);
    if (crispClip(placed)) return;
    const builder = new this.kit.PathBuilder();
    if (op.op === "clip") {
      builder.addRRect(outlineOf(op.rect));
    } else {
      const path = makePath(this.kit, op.path);
      builder.addPath(path);
      path.delete();
    }
    builder.transform(rowsOf(placed.matrix));
    const outline = builder.detachAndDelete();
    canvas.clipPath(outline, this.kit.ClipOp.Intersect, true);
    outline.delete();
  }

  /** Copying an image through a smooth clip is slow on the CPU, so the rows between the corners go without it. */
  private drawInCorners(target: Target, step: Step): void {
    const { box, corners, placed } = step;
    const { bounds } = placed;
    if (!target.sprites || !box || !(box.op === "image" || takesSprite(box, bounds))) {
      return this.drawWithin(target, step, bounds, corners);
    }
    const top = Math.ceil(Math.max(...corners.map(({ y, radii }) => y + Math.max(radii[0], radii[1]))));
    const bottoms = corners.map(({ y, height, radii }) => y + height - Math.max(radii[2], radii[3]));
    const rows = [bounds.y, top, Math.max(top, Math.floor(Math.min(...bottoms))), bounds.y + bounds.height];
    for (let band = 0; band < 3; band++) {
      const area = intersection(bounds, { ...bounds, y: rows[band]!, height: rows[band + 1]! - rows[band]! });
      const reached = corners.filter((rect) => touchesCorner(rect, area));
      if (!isEmpty(area)) this.drawWithin(target, step, area, reached);
    }
  }

  private drawWithin(target: Target, step: Step, area: Rect, corners: readonly RoundRect[]): void {
    const { canvas } = target;
    canvas.save();
    if (target.sprites) this.clip(canvas, area);
    for (const rect of corners) canvas.clipRRect(outlineOf(rect), this.kit.ClipOp.Intersect, true);
    this.draw(target, step);
    canvas.restore();
  }

  /** Leaves the canvas transformed, unless the step has a box. */
  private draw({ canvas, sprites }: Target, { placed, box }: Step): void {
    if (box && sprites && takesSprite(box, placed.bounds)) return sprites.draw(canvas, box);
    if (box) return this.brush.box(canvas, box);
    const { op, matrix } = placed;
    transform(canvas, matrix);
    if (op.op === "text") this.text.draw(canvas, op.text, op.x, op.y, op.width, op.colors);
    else if (op.op === "path") this.brush.path(canvas, op);
    else if (!isGroup(op)) this.brush.box(canvas, op, zoomOf(matrix));
  }

  private clip(canvas: Canvas, area: Rect): void {
    canvas.clipRect(edgesOf(area), this.kit.ClipOp.Intersect, false);
  }
}

function rowsOf([a, b, c, d, e, f]: Matrix): number[] {
  return [a, c, e, b, d, f, 0, 0, 1];
}

function zoomOf([a, b, c, d]: Matrix): Zoom {
  return [Math.hypot(a, b), Math.hypot(c, d)];
}

function transform(canvas: Canvas, matrix: Matrix): void {
  if (!isUpright(matrix)) return canvas.concat(rowsOf(matrix));
  if (matrix[4] !== 0 || matrix[5] !== 0) canvas.translate(matrix[4], matrix[5]);
  if (matrix[0] !== 1) canvas.scale(matrix[0], matrix[0]);
}
