import type { Shown, ShownBox } from "../animate/animate.ts";
import { intersection, type Matrix, type Rect } from "../base/geometry.ts";
import { IDENTITY, mapRect, multiply, translation } from "../base/matrix.ts";
import { POP, type DisplayList, type DisplayOp } from "../display/display-list.ts";
import { shownFocusRing } from "../input/current-paint.ts";
import { matrixOf } from "../style/transform.ts";
import { focusRingOp, snapRect } from "./box-ops.ts";
import { addDrawing } from "./content-ops.ts";
import { ownOps, type OwnOps } from "./own-ops.ts";
import type { PaintParts, Recording } from "./recording.ts";
import { addScrollbars } from "./scrollbar-ops.ts";
import { transformedGrid } from "./transformed-grid.ts";
import { addGhost, pushTransition } from "./transition-ops.ts";

const NO_RING: readonly DisplayOp[] = [];

/** The picture of what a frame shows. */
export function recordDisplayList(parts: PaintParts, { boxes, layers, leaving }: Shown): DisplayList {
  const { width, height, scale } = parts.environment;
  const recorder = new Recorder(parts);
  const { ops } = recorder;
  recorder.addGroup(boxes, 0, 0);
  for (const ghost of leaving) if (!ghost.isInLayer) addGhost(ops, ghost);
  recorder.isInLayer = true;
  for (const layer of layers) recorder.addGroup([layer], 0, 0);
  for (const ghost of leaving) if (ghost.isInLayer) addGhost(ops, ghost);
  return { width, height, scale, background: parts.background, ops };
}

class Recorder implements Recording {
  readonly parts: PaintParts;
  readonly ops: DisplayOp[] = [];
  scale: number;
  isInLayer = false;
  /** To the window from the coordinates that are being recorded in, inside a transform. */
  private matrix: Matrix | undefined = undefined;
  /** What the clips that are open leave of the window. */
  private clip: Rect;
  /** The focus ring waits for the end of its clip, so that later siblings don't cover it. */
  private ring = NO_RING;

  constructor(parts: PaintParts) {
    const { width, height, scale } = parts.environment;
    this.parts = parts;
    this.scale = scale;
    this.clip = { x: 0, y: 0, width, height };
  }

  /** Boxes that share a clip, and whose positions count from `x` and `y`. */
  addGroup(boxes: readonly ShownBox[], x: number, y: number): void {
    const outerRing = this.ring;
    this.ring = NO_RING;
    for (const shown of boxes) this.addBox(shown, x + shown.look.x, y + shown.look.y);
    if (this.ring !== NO_RING) this.ops.push(...this.ring);
    this.ring = outerRing;
  }

  /** `x` and `y` are its top left corner, before its transform. */
  private addBox(shown: ShownBox, x: number, y: number): void {
    const { box, look, entering, exit } = shown;
    if (entering === 0 && !exit) return look.transform ? this.addTransformed(shown, x, y) : this.addPlain(shown, x, y);

    const { ops, matrix, clip, isInLayer } = this;
    const rect = look.transform
      ? mapRect(multiply(translation(x, y), matrixOf(look.transform, look)), { ...look, x: 0, y: 0 })
      : snapRect(x, y, look.width, look.height, look.paint.radius, this.scale);
    let groups = entering > 0 ? pushTransition(ops, box.style.enter!, entering, rect) : 0;
    const start = ops.length;
    if (look.transform) this.addTransformed(shown, x, y);
    else this.addPlain(shown, x, y);
    if (exit) this.parts.presence.remember({ box, exit, ops: ops.slice(start), matrix, rect, clip, isInLayer });
    while (groups-- > 0) ops.push(POP);
  }

  private addTransformed(shown: ShownBox, x: number, y: number): void {
    const { ops, scale, matrix, ring } = this;
    const grid = transformedGrid(matrixOf(shown.look.transform!, shown.look), x, y, scale);
    if (!grid) return;
    const op: DisplayOp = { op: "transform", matrix: grid.matrix };
    this.scale = grid.scale;
    this.matrix = multiply(matrix ?? IDENTITY, grid.matrix);
    ops.push(op);
    this.addPlain(shown, grid.corner.x, grid.corner.y);
    ops.push(POP);
    this.scale = scale;
    this.matrix = matrix;
    if (this.ring !== ring) this.ring = [op, ...this.ring, POP];
  }

  private addPlain(shown: ShownBox, x: number, y: number): void {
    const { ops } = this;
    const { paint } = shown.look;
    const own = ownOps(this, shown.box, shown.look, x, y);
    if (paint.opacity < 1) ops.push({ op: "opacity", opacity: paint.opacity });
    this.addBody(shown, own, x, y);
    if (paint.opacity < 1) ops.push(POP);
    const ring = shownFocusRing(this.parts, shown.box);
    if (ring) this.ring = [focusRingOp(own.rect, ring, this.scale)];
  }

  private addBody({ box, look, children }: ShownBox, { rect, under, over }: OwnOps, x: number, y: number): void {
    const { ops } = this;
    const clips = box.layout.clip;
    if (clips && !(rect.width > 0 && rect.height > 0)) return;
    for (const op of under) ops.push(op);
    const innerX = x - box.scrollX;
    const innerY = y - box.scrollY;
    if (box.draw) addDrawing(this, box, look, rect);
    else if (clips) this.addClipped(children, rect, innerX, innerY);
    else for (const child of children) this.addBox(child, innerX + child.look.x, innerY + child.look.y);
    if (!clips) return;
    addScrollbars(this, box, rect);
    ops.push(POP, ...over);
  }

  private addClipped(children: readonly ShownBox[], rect: Rect, x: number, y: number): void {
    const { clip } = this;
    this.clip = intersection(clip, this.matrix ? mapRect(this.matrix, rect) : rect);
    this.addGroup(children, x, y);
    this.clip = clip;
  }
}
