import { clamp } from "../base/geometry.ts";
import { remaining } from "./easing.ts";
import { fromVector, isGeometry, ROTATE_INDEX, sameLook, toVector, type Look } from "./look.ts";

/** Changes in consecutive frames that are this close come from the app's own animation. */
const DRIVEN_MS = 50;
const EPSILON = 1e-6;
const TURN = 2 * Math.PI;

/** One frame, as animation sees it. */
export interface Tick {
  readonly frame: number;
  readonly time: number;
  /** Since the frame before. */
  readonly dt: number;
}

/** What is shown of a box is its target, plus a lag that runs down to nothing. */
export class Motion {
  /** For the paint stage: what it last made of the box. */
  ops: unknown = undefined;
  /** Where the box is headed. */
  target: Look;
  /** The frame that last showed it. */
  frame = 0;
  /** For each number of the look, as of `start`. Undefined at rest. */
  private lag: number[] | undefined = undefined;
  private start = 0;
  /** Whether the vectors hold a transform. Most boxes never have one. */
  private withTransform = false;
  /** For each number of the look, the frame that last changed it. */
  private changedIn: number[] = [];

  constructor(target: Look) {
    this.target = target;
  }

  get isMoving(): boolean {
    return this.lag !== undefined;
  }

  jumpTo(target: Look): void {
    this.target = target;
    this.lag = undefined;
  }

  /** Heads for a target, and gives what to show now. With `holdsGeometry`, a change of place or size shows at once. */
  step(target: Look, tick: Tick, holdsGeometry: boolean): Look {
    if (!sameLook(target, this.target)) this.retarget(target, tick, holdsGeometry);
    const share = this.lag ? remaining(tick.time - this.start) : 0;
    const { lag } = this;
    if (lag && share > 0)
      return fromVector(
        toVector(target, this.withTransform).map((value, index) => value + lag[index]! * share),
        target.paint,
      );
    this.lag = undefined;
    return target;
  }

  private retarget(target: Look, { frame, time, dt }: Tick, holdsGeometry: boolean): void {
    this.withTransform = Boolean(target.transform ?? this.target.transform) || (this.withTransform && this.isMoving);
    const from = toVector(this.target, this.withTransform);
    const goal = toVector(target, this.withTransform);
    // A matrix says nothing of whole turns, so it is reached the short way round.
    if (target.transform?.isMatrix || this.target.transform?.isMatrix)
      from[ROTATE_INDEX]! += TURN * Math.round((goal[ROTATE_INDEX]! - from[ROTATE_INDEX]!) / TURN);
    const share = this.lag ? remaining(time - this.start) : 0;
    let isRestarted = false;
    const lag = goal.map((to, index) => {
      const old = (this.lag?.[index] ?? 0) * share;
      if (Math.abs(to - from[index]!) < EPSILON) return old;
      const isDriven = this.changedIn[index] === frame - 1 && dt <= DRIVEN_MS;
      this.changedIn[index] = frame;
      const whole = from[index]! + old - to;
      // A value that the app moves on each frame is followed exactly; easing it would leave it trailing.
      if (isDriven || (holdsGeometry && isGeometry(index))) return clamp(old, Math.min(0, whole), Math.max(0, whole));
      isRestarted = true;
      return whole;
    });
    this.target = target;
    if (isRestarted) this.start = time;
    const scale = isRestarted || share === 0 ? 1 : 1 / share;
    this.lag = lag.some((value) => value !== 0) ? lag.map((value) => value * scale) : undefined;
  }
}
