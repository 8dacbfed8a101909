import { pathOf } from "../base/diagnostics.ts";
import type { Environment } from "../contracts/host.ts";
import type { Look } from "../motion/look.ts";
import { Motion, type Tick } from "../motion/motion.ts";
import type { Box } from "../tree/box.ts";
import type { AnimateParts } from "./parts.ts";

/** Eases what changed in a box between two frames. */
export class Animator {
  tick: Tick = { frame: 0, time: 0, dt: 0 };
  /** Nothing eases in this frame. */
  isStill = true;
  private hasScrolled = false;
  private isDragging = false;
  private before: { environment: Environment; fonts: number; offsets: Map<Box, string> } | undefined = undefined;
  private readonly parts: AnimateParts;

  constructor(parts: AnimateParts) {
    this.parts = parts;
  }

  /** Call once for each frame, after its last pass. */
  beginFrame(): void {
    const { environment, backend, tree, pointer, scheduler, input } = this.parts;
    const { before, tick } = this;
    this.tick = { frame: tick.frame + 1, time: scheduler.time, dt: scheduler.time - tick.time };
    const offsets = new Map(tree.registry.scrollers.map((box) => [box, `${box.scrollX} ${box.scrollY}`]));
    const fonts = backend.text.version;
    const isResized =
      before?.environment.width !== environment.width || before.environment.height !== environment.height;
    this.isStill = isResized || before.fonts !== fonts || environment.reducedMotion;
    this.hasScrolled = [...offsets].some(([box, offset]) => (before?.offsets.get(box) ?? offset) !== offset);
    const at = input.now.pointer;
    this.isDragging = pointer.presses.some(({ start }) => start.x !== at.x || start.y !== at.y);
    this.before = { environment, fonts, offsets };
  }

  /** Whether a box that is off screen now may still be on its way there. */
  wasShown(box: Box): boolean {
    return box.motion?.frame === this.tick.frame - 1 && !this.isStill;
  }

  /** For a box that is not shown: keeps its place, so that it can slide in from there. */
  skip(box: Box): void {
    if (box.motion) box.motion.frame = 0;
    box.skippedFrame = this.tick.frame;
    box.skippedX = box.x;
    box.skippedY = box.y;
    box.skippedTransform = box.transform;
  }

  /** What to show of a box in this frame. `animate` is the prop, its own or inherited. */
  show(box: Box, target: Look, animate: boolean | undefined): Look {
    const { tick } = this;
    const motion = (box.motion ??= new Motion(target));
    const wasShown = motion.frame === tick.frame - 1 && motion.frame > 0;
    motion.frame = tick.frame;
    const wasSkipped = box.skippedFrame === tick.frame - 1;
    if (this.isStill || animate === false || !(wasShown || wasSkipped)) {
      motion.jumpTo(target);
      return target;
    }
    if (!wasShown) motion.jumpTo({ ...target, x: box.skippedX, y: box.skippedY, transform: box.skippedTransform });
    // What follows a scroller or the pointer must keep up with it, and new words belong in their own place at once.
    const holdsGeometry =
      this.hasScrolled ||
      box.style.sticky !== false ||
      (this.isDragging && animate !== true) ||
      (box.text !== undefined && target.width !== motion.target.width);
    const look = motion.step(target, tick, holdsGeometry);
    if (motion.isMoving) this.keepRunning(box);
    return look;
  }

  keepRunning(box: Box): void {
    this.parts.scheduler.requestPicture(() => `an animation in ${pathOf(box)}`);
  }
}
