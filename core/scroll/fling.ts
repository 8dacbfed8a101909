import type { Box } from "../tree/box.ts";
import type { Point } from "../base/geometry.ts";

/** The speed falls to 1/e in this time. */
const DECAY_MS = 325;
/** In pixels a millisecond. */
const REST_SPEED = 0.02;
const LEAST_SPEED = 0.1;
const TOP_SPEED = 8;

/** A scroller that glides on after a finger lifts. Its way is a function of time alone, so the frame rate has no say. */
export class Fling {
  readonly box: Box;
  private readonly velocity: Point;
  private readonly startTime: number;
  private readonly duration: number;
  private elapsed = 0;

  /** Undefined for a speed that is too low to glide. */
  static start(box: Box, { x, y }: Point, time: number): Fling | undefined {
    const speed = Math.hypot(x, y);
    const share = Math.min(1, TOP_SPEED / speed);
    return speed >= LEAST_SPEED ? new Fling(box, { x: x * share, y: y * share }, time) : undefined;
  }

  private constructor(box: Box, velocity: Point, time: number) {
    this.box = box;
    this.velocity = velocity;
    this.startTime = time;
    this.duration = DECAY_MS * Math.log(Math.hypot(velocity.x, velocity.y) / REST_SPEED);
  }

  get isOver(): boolean {
    return this.elapsed >= this.duration;
  }

  /** The way since the last call. Steps, and not offsets, so that a list can correct its offset on the way. */
  advance(time: number): Point {
    const before = this.elapsed;
    this.elapsed = Math.min(time - this.startTime, this.duration);
    const reach = DECAY_MS * (Math.exp(-before / DECAY_MS) - Math.exp(-this.elapsed / DECAY_MS));
    return { x: this.velocity.x * reach, y: this.velocity.y * reach };
  }
}
