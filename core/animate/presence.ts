import { lastBoxSerial, type Box } from "../tree/box.ts";
import type { Rect } from "../base/geometry.ts";
import { POP, SQUARE_CORNERS, type DisplayOp } from "../display/display-list.ts";
import type { Transition } from "../style/props.ts";
import type { Animator } from "./animator.ts";
import { remaining } from "../motion/easing.ts";

/** The last picture of a box with `exit`. */
interface Ghost {
  readonly box: Box;
  readonly exit: Transition;
  readonly ops: readonly DisplayOp[];
  readonly rect: Rect;
  readonly clip: Rect;
  readonly isInLayer: boolean;
  goneAt?: number;
}

/** Opens the groups that put a box `share` of the way to a transition's far end, and gives how many to pop. */
function pushTransition(
  ops: DisplayOp[],
  { opacity = 1, x = 0, y = 0, scale = 1 }: Transition,
  share: number,
  rect: Rect,
): number {
  const zoom = 1 + (scale - 1) * share;
  const shiftX = x * share + (rect.x + rect.width / 2) * (1 - zoom);
  const shiftY = y * share + (rect.y + rect.height / 2) * (1 - zoom);
  ops.push(
    { op: "transform", matrix: [zoom, 0, 0, zoom, shiftX, shiftY] },
    { op: "opacity", opacity: 1 + (opacity - 1) * share },
  );
  return 2;
}

/** Plays `enter` for boxes that are new, and `exit` for those that are gone. Neither changes the layout. */
export class Presence {
  private readonly enteredAt = new WeakMap<Box, number>();
  /** Boxes above this serial were made for this frame. */
  private newAbove = Infinity;
  private lastSerial = Infinity;
  private shown: Ghost[] = [];
  private leaving: Ghost[] = [];
  private readonly animator: Animator;

  constructor(animator: Animator) {
    this.animator = animator;
  }

  beginFrame(): void {
    const { tick, isStill } = this.animator;
    [this.newAbove, this.lastSerial] = [this.lastSerial, lastBoxSerial()];
    const gone = this.shown.filter(({ box }) => !box.isAttached);
    // A ghost's picture holds those of the boxes inside it.
    const outermost = gone.filter(
      ({ box }) => !gone.some((other) => other.box !== box && other.box.contains(box) && !box.layout.layer),
    );
    for (const ghost of outermost) ghost.goneAt = tick.time;
    this.leaving = isStill
      ? []
      : [...this.leaving, ...outermost].filter(({ goneAt }) => remaining(tick.time - goneAt!) > 0);
    this.shown = [];
  }

  /** Call before a box's ops. Gives how many groups to pop after them. */
  enter(ops: DisplayOp[], box: Box, transition: Transition, rect: Rect): number {
    const { animator } = this;
    if (box.serial > this.newAbove && !animator.isStill) this.enteredAt.set(box, animator.tick.time);
    const share = remaining(animator.tick.time - (this.enteredAt.get(box) ?? -Infinity));
    if (share === 0) return 0;
    animator.keepRunning(box);
    return pushTransition(ops, transition, share, rect);
  }

  remember(ghost: Ghost): void {
    this.shown.push(ghost);
  }

  addLeaving(ops: DisplayOp[], inLayers: boolean): void {
    for (const ghost of this.leaving) {
      if (ghost.isInLayer !== inLayers) continue;
      this.animator.keepRunning(ghost.box);
      ops.push({ op: "clip", rect: { ...ghost.clip, radii: SQUARE_CORNERS } });
      const groups =
        1 + pushTransition(ops, ghost.exit, 1 - remaining(this.animator.tick.time - ghost.goneAt!), ghost.rect);
      for (const op of ghost.ops) ops.push(op);
      for (let count = 0; count < groups; count++) ops.push(POP);
    }
  }
}
