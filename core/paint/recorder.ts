import type { Look } from "../motion/look.ts";
import type { Box } from "../tree/box.ts";
import { intersection, type Rect } from "../base/geometry.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { addScrollbars } from "./scrollbar-ops.ts";
import { packColor, type PackedColor } from "../base/color.ts";
import { addBackground, addBorder, addShadows, focusRingOp, snapRect } from "./box-ops.ts";
import { addDrawing, addImages, addText } from "./content-ops.ts";
import { currentPaint, shownFocusRing } from "../input/current-paint.ts";
import { POP, type DisplayList, type DisplayOp, type RoundRect } from "../display/display-list.ts";

/** Room for what a box draws past its edge besides shadows: a focus ring, a glyph's overhang. */
const OVERHANG = 8;

/** What a box takes from those around it. */
interface Surroundings {
  /** Where its parent's content starts, in the window. */
  x: number;
  y: number;
  clip: Rect;
  color: PackedColor;
  animate: boolean | undefined;
}

const AT_ROOT = { color: packColor(0.09, 0.1, 0.12, 1), animate: undefined };

function inheritedBy({ parentBox }: Box): Pick<Surroundings, "color" | "animate"> {
  if (!parentBox) return AT_ROOT;
  const outer = inheritedBy(parentBox);
  return { color: parentBox.style.paint.color ?? outer.color, animate: parentBox.style.animate ?? outer.animate };
}

/** The picture of the last good pass, without what is off screen. */
export function recordDisplayList(runtime: Runtime): DisplayList {
  const { width, height, scale } = runtime.environment;
  const { root, registry } = runtime.tree;
  const window = { x: 0, y: 0, clip: { x: 0, y: 0, width, height } };
  const recorder = new Recorder(runtime);
  recorder.addGroup(root.paintOrder, { ...window, ...AT_ROOT });
  runtime.presence.addLeaving(recorder.ops, false);
  recorder.isInLayer = true;
  for (const layer of registry.layers) recorder.addGroup([layer], { ...window, ...inheritedBy(layer) });
  runtime.presence.addLeaving(recorder.ops, true);
  return { width, height, scale, background: runtime.background, ops: recorder.ops };
}

class Recorder {
  readonly ops: DisplayOp[] = [];
  isInLayer = false;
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
  addGroup(boxes: readonly Box[], around: Surroundings): void {
    const outerRing = this.ring;
    this.ring = undefined;
    this.addBoxes(boxes, around);
    if (this.ring) this.ops.push(this.ring);
    this.ring = outerRing;
  }

  private addBoxes(boxes: readonly Box[], around: Surroundings): void {
    const { animator } = this.runtime;
    const left = around.clip.x - this.margin - around.x;
    const top = around.clip.y - this.margin - around.y;
    const right = left + around.clip.width + 2 * this.margin;
    const bottom = top + around.clip.height + 2 * this.margin;
    const shows = (box: Box, x: number, y: number): boolean => {
      return (
        y + box.boundsTop < bottom &&
        y + box.boundsBottom > top &&
        x + box.boundsLeft < right &&
        x + box.boundsRight > left
      );
    };
    for (const box of boxes) {
      const isInView = shows(box, box.x, box.y);
      const look = isInView || animator.wasShown(box) ? this.lookOf(box, around) : undefined;
      if (look && (isInView || box.motion!.isMoving)) this.addBox(box, look, around);
      else animator.skip(box);
    }
  }

  private lookOf(box: Box, around: Surroundings): Look {
    const { x, y, width, height, layout } = box;
    const paint = currentPaint(this.runtime, box);
    const target = { x, y, width, height, padding: layout, paint, color: paint.color ?? around.color };
    return this.runtime.animator.show(box, target, box.style.animate ?? around.animate);
  }

  private addBox(box: Box, look: Look, around: Surroundings): void {
    const { ops, runtime } = this;
    const { paint } = look;
    if (paint.opacity <= 0) return;
    const { enter, exit, animate = around.animate } = box.style;
    const rect = snapRect(around.x + look.x, around.y + look.y, look.width, look.height, paint.radius, this.scale);

    let groups = enter && animate !== false ? runtime.presence.enter(ops, box, enter, rect) : 0;
    const start = ops.length;
    if (paint.opacity < 1) ops.push({ op: "opacity", opacity: paint.opacity });
    this.addBody(box, look, rect, around);
    if (paint.opacity < 1) ops.push(POP);
    if (exit && animate !== false) {
      runtime.presence.remember({
        box,
        exit,
        ops: ops.slice(start),
        rect,
        clip: around.clip,
        isInLayer: this.isInLayer,
      });
    }
    while (groups-- > 0) ops.push(POP);

    const ring = shownFocusRing(runtime, box);
    if (ring) this.ring = focusRingOp(rect, ring, this.scale);
  }

  private addBody(box: Box, look: Look, rect: RoundRect, around: Surroundings): void {
    const { ops, runtime, scale } = this;
    const { paint } = look;
    const clips = box.layout.clip;
    const borderColor = paint.borderColor ?? look.color;
    const x = around.x + look.x;
    const y = around.y + look.y;

    if (rect.width > 0 && rect.height > 0) {
      addBackground(ops, rect, paint);
      addImages(runtime, ops, box, look, rect);
      addShadows(ops, rect, paint.shadow, true);
      // A border takes no space, so content that is clipped to the edge would cover it. A badge that hangs over should.
      if (!clips) addBorder(ops, rect, paint.border, borderColor, scale);
    } else if (clips) return;

    if (clips) ops.push({ op: "clip", rect });
    if (box.text) addText(runtime, ops, box, look, x, y);
    else if (box.draw) addDrawing(runtime, ops, box, look, rect);
    else {
      const clip = clips ? intersection(around.clip, rect) : around.clip;
      // Children get the colour that the box is headed for, and ease to it themselves.
      const { color } = box.motion!.target;
      const inside = {
        x: x - box.scrollX,
        y: y - box.scrollY,
        clip,
        color,
        animate: box.style.animate ?? around.animate,
      };
      if (clips) this.addGroup(box.paintOrder, inside);
      else this.addBoxes(box.paintOrder, inside);
    }
    if (!clips) return;
    addScrollbars(runtime, ops, box, rect);
    ops.push(POP);
    addBorder(ops, rect, paint.border, borderColor, scale);
  }
}
