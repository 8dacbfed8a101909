import type { Matrix, Rect } from "../base/geometry.ts";
import type { DisplayOp } from "../display/display-list.ts";
import { remaining } from "../motion/easing.ts";
import type { Transition } from "../style/props.ts";
import { lastBoxSerial, type Box } from "../tree/box.ts";
import type { Animator } from "./animator.ts";

/** The last picture of a box with `exit`. */
export interface Ghost {
  readonly box: Box;
  readonly exit: Transition;
  readonly ops: readonly DisplayOp[];
  /** From the coordinates of `ops` and `rect` to the window's, if they differ. */
  readonly matrix: Matrix | undefined;
  readonly rect: Rect;
  /** In the window. */
  readonly clip: Rect;
  readonly isInLayer: boolean;
  /** When the box went, and how far it has eased out since, from 0 to 1. */
  goneAt?: number;
  share?: number;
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

  /** Gives the ghosts that are easing out in this frame. */
  beginFrame(): readonly Ghost[] {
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
    for (const ghost of this.leaving) {
      ghost.share = 1 - remaining(tick.time - ghost.goneAt!);
      this.animator.keepRunning(ghost.box);
    }
    return this.leaving;
  }

  /** How much of a box's `enter` transition is still to play, from 1 down to 0. */
  entering(box: Box): number {
    const { animator } = this;
    if (box.serial > this.newAbove && !animator.isStill) this.enteredAt.set(box, animator.tick.time);
    const share = remaining(animator.tick.time - (this.enteredAt.get(box) ?? -Infinity));
    if (share > 0) animator.keepRunning(box);
    return share;
  }

  /** The recorder hands in the picture of each box with `exit`, in case it is the last. */
  remember(ghost: Ghost): void {
    this.shown.push(ghost);
  }
}
