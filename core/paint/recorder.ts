import type { Shown, ShownBox } from "../animate/animate.ts";
import { intersection, type Rect } from "../base/geometry.ts";
import { POP, type DisplayList, type DisplayOp, type RoundRect } from "../display/display-list.ts";
import { shownFocusRing } from "../input/current-paint.ts";
import { addBackground, addBorder, addShadows, focusRingOp, snapRect } from "./box-ops.ts";
import { addDrawing, addImages, addText } from "./content-ops.ts";
import type { PaintParts, Recording } from "./recording.ts";
import { addScrollbars } from "./scrollbar-ops.ts";
import { addGhost, pushTransition } from "./transition-ops.ts";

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
  /** What the clips that are open leave of the window. */
  private clip: Rect;
  /** The focus ring waits for the end of its clip, so that later siblings don't cover it. */
  private ring: DisplayOp | undefined = undefined;

  constructor(parts: PaintParts) {
    const { width, height, scale } = parts.environment;
    this.parts = parts;
    this.scale = scale;
    this.clip = { x: 0, y: 0, width, height };
  }

  /** Boxes that share a clip, and whose positions count from `x` and `y`. */
  addGroup(boxes: readonly ShownBox[], x: number, y: number): void {
    const outerRing = this.ring;
    this.ring = undefined;
    for (const shown of boxes) this.addBox(shown, x + shown.look.x, y + shown.look.y);
    if (this.ring) this.ops.push(this.ring);
    this.ring = outerRing;
  }

  /** `x` and `y` are its top left corner. */
  private addBox(shown: ShownBox, x: number, y: number): void {
    const { ops, parts } = this;
    const { box, look, entering, exit } = shown;
    const { paint } = look;
    const rect = snapRect(x, y, look.width, look.height, paint.radius, this.scale);

    let groups = entering > 0 ? pushTransition(ops, box.style.enter!, entering, rect) : 0;
    const start = ops.length;
    if (paint.opacity < 1) ops.push({ op: "opacity", opacity: paint.opacity });
    this.addBody(shown, rect, x, y);
    if (paint.opacity < 1) ops.push(POP);
    if (exit) {
      const { clip, isInLayer } = this;
      parts.presence.remember({ box, exit, ops: ops.slice(start), rect, clip, isInLayer });
    }
    while (groups-- > 0) ops.push(POP);

    const ring = shownFocusRing(parts, box);
    if (ring) this.ring = focusRingOp(rect, ring, this.scale);
  }

  private addBody({ box, look, children }: ShownBox, rect: RoundRect, x: number, y: number): void {
    const { ops, scale } = this;
    const { paint } = look;
    const clips = box.layout.clip;
    const borderColor = paint.borderColor ?? look.color;

    if (rect.width > 0 && rect.height > 0) {
      addBackground(ops, rect, paint);
      addImages(this, box, look, rect);
      addShadows(ops, rect, paint.shadow, true);
      // A border takes no space, so content that is clipped to the edge would cover it. A badge that hangs over should.
      if (!clips) addBorder(ops, rect, paint.border, borderColor, scale);
    } else if (clips) return;

    if (clips) ops.push({ op: "clip", rect });
    const innerX = x - box.scrollX;
    const innerY = y - box.scrollY;
    if (box.text) addText(this, box, look, x, y);
    else if (box.draw) addDrawing(this, box, look, rect);
    else if (clips) this.addClipped(children, rect, innerX, innerY);
    else for (const child of children) this.addBox(child, innerX + child.look.x, innerY + child.look.y);
    if (!clips) return;
    addScrollbars(this, box, rect);
    ops.push(POP);
    addBorder(ops, rect, paint.border, borderColor, scale);
  }

  private addClipped(children: readonly ShownBox[], rect: Rect, x: number, y: number): void {
    const { clip } = this;
    this.clip = intersection(clip, rect);
    this.addGroup(children, x, y);
    this.clip = clip;
  }
}
