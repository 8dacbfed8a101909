import type { Point } from "../base/geometry.ts";
import type { Box } from "../tree/box.ts";
import { pointIn } from "../tree/placement.ts";
import { along, type Axis } from "./offsets.ts";
import { offsetForThumb, scrollbarOf, type Scrollbar } from "./scrollbar-geometry.ts";
import type { Scrolling } from "./scrolling.ts";

const FIRST_REPEAT_MS = 350;
const REPEAT_MS = 60;

interface Held {
  readonly box: Box;
  readonly axis: Axis;
  /** The pointer along the axis, from the box's corner. */
  at: number;
  /** Where the thumb was taken, from its start. Undefined for a press on the track. */
  readonly grip: number | undefined;
  /** For a press on the track: which way it pages, and when next. */
  readonly direction: number;
  pageTime: number;
}

/** A press on a scrollbar: on the thumb it drags, on the track it pages until the thumb is under the pointer. */
export class ScrollbarPress {
  held: Held | undefined = undefined;
  private readonly scrolling: Scrolling;

  constructor(scrolling: Scrolling) {
    this.scrolling = scrolling;
  }

  /** With `jumps`, a press on the track brings the thumb there at once. */
  start({ box, axis, thumbStart, thumbLength }: Scrollbar, point: Point, jumps: boolean, time: number): void {
    const at = pointIn(box, point)![axis];
    const isOnThumb = at >= thumbStart && at < thumbStart + thumbLength;
    const grip = isOnThumb ? at - thumbStart : jumps ? thumbLength / 2 : undefined;
    this.held = { box, axis, at, grip, direction: Math.sign(at - thumbStart), pageTime: time + FIRST_REPEAT_MS };
    if (grip === undefined) this.page(this.held);
    else if (!isOnThumb) this.drag(this.held, grip);
  }

  move(point: Point): void {
    const { held } = this;
    if (!held) return;
    const at = pointIn(held.box, point)?.[held.axis] ?? held.at;
    // In a long list a pixel of the thumb is many rows, so a pointer at rest must not set the offset again.
    if (at === held.at) return;
    held.at = at;
    if (held.grip !== undefined) this.drag(held, held.grip);
  }

  end(): void {
    this.held = undefined;
  }

  /** Pages on while the track is held. Gives the milliseconds until it will again, if it will. */
  repeat(time: number): number | undefined {
    const { held } = this;
    if (!held || held.grip !== undefined) return undefined;
    if (time >= held.pageTime) {
      if (!this.page(held)) return undefined;
      held.pageTime = time + REPEAT_MS;
    }
    return held.pageTime - time;
  }

  private drag({ box, axis, at }: Held, grip: number): void {
    const bar = scrollbarOf(box, axis);
    const offset = { x: box.scrollX, y: box.scrollY };
    if (bar) offset[axis] = offsetForThumb(bar, at - grip);
    this.scrolling.scrollTo(box, offset.x, offset.y);
  }

  private page({ box, axis, at, direction }: Held): boolean {
    const bar = scrollbarOf(box, axis);
    if (!bar || (direction < 0 ? at >= bar.thumbStart : at < bar.thumbStart + bar.thumbLength)) return false;
    return this.scrolling.scrollBy(box, along(axis, direction * this.scrolling.pageLength(box, axis)));
  }
}
