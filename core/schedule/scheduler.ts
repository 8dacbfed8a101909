import type { Host } from "../contracts/host.ts";
import { keptAround, type Kept } from "../tree/keeps.ts";
import type { Scope } from "../tree/scope.ts";

interface Timer {
  at: number;
  pass: number;
  /** The content of the `Keep` that asked. While that is hidden, the timer brings no frame. */
  kept: Kept | undefined;
}

const STEP_MS = 16;

/** One for each app that has not been disposed. */
export const liveSchedulers = new Set<Scheduler>();

/** Knows when an app needs its next frame, and why. An app with no reason gets none. */
export class Scheduler {
  /** In milliseconds, as of the latest pass. */
  time = 0;
  /** A debug tool has stopped the clock. */
  isPaused = false;
  /** Something that the view reads may have changed, so the next frame must run it. */
  isViewDue = true;
  /** How long the host's clock has run while this one was paused. */
  private pausedFor = 0;
  /** How far the next frame moves the clock while it is paused. */
  private stepAhead = 0;
  /** Why a frame is needed at once. A function puts it in words only if somebody asks. */
  private reason: string | (() => string) | undefined = undefined;
  /** A component that asks again replaces its timer; otherwise each frame would start another chain of frames. */
  private readonly timers = new Map<unknown, Timer>();
  readonly loads = new Map<Promise<unknown>, string>();
  private readonly host: Host;
  private readonly isInFrame: () => boolean;

  constructor(host: Host, isInFrame: () => boolean) {
    this.host = host;
    this.isInFrame = isInFrame;
    liveSchedulers.add(this);
  }

  get now(): number {
    return this.isPaused || !this.host.now ? this.time : this.host.now() - this.pausedFor;
  }

  /** Why a frame is needed at once, if one is. */
  get urgentReason(): string | undefined {
    return typeof this.reason === "function" ? this.reason() : this.reason;
  }

  /** Milliseconds until the next frame is needed: Infinity when idle. */
  get delay(): number {
    if (this.reason) return 0;
    if (this.isPaused) return Infinity;
    let next = Infinity;
    for (const { at, kept } of this.timers.values()) if (!kept?.isAsleep) next = Math.min(next, at);
    return Math.max(0, next - this.now);
  }

  /** Asks for a frame that runs the view. */
  request(reason: string | (() => string)): void {
    this.isViewDue = true;
    this.requestPicture(reason);
  }

  /** Asks for a frame that runs the view only if an answer that it was built on has changed. */
  requestPicture(reason: string | (() => string)): void {
    // While the clock stands, an animation would ask for the same frame for ever.
    if (!liveSchedulers.has(this) || (this.isPaused && this.isInFrame() && this.stepAhead === 0)) return;
    this.reason ??= reason;
    this.host.wake();
  }

  requestAfter(delay: number, asker?: Scope, pass = 0): void {
    const at = (asker ? this.time : this.now) + delay;
    const key = asker ?? at;
    const known = this.timers.get(key);
    if (known?.pass !== pass || at < known.at) this.timers.set(key, { at, pass, kept: keptAround(asker) });
    this.host.wake();
  }

  /** Runs a frame when the work ends, well or not. `what` names it, should it never end. */
  track(work: Promise<unknown>, what: string): void {
    const end = (): void => {
      this.loads.delete(ended);
      this.request(`the end of ${what}`);
    };
    const ended: Promise<void> = work.then(end, end);
    this.loads.set(ended, what);
  }

  /** Moves the clock, and gives the `dt` that the view sees. */
  advance(dt: number): number {
    const step = this.isPaused ? this.stepAhead : dt;
    this.time = this.host.now && !this.isPaused ? this.now : this.time + step;
    this.stepAhead = 0;
    return step;
  }

  setPaused(isPaused: boolean): void {
    if (this.isPaused && this.host.now) this.pausedFor = this.host.now() - this.time;
    this.isPaused = isPaused;
    this.request("resuming");
  }

  step(): void {
    this.stepAhead = STEP_MS;
    this.request("a step");
  }

  /** Clears the requests that this frame answers, and gives the first. */
  beginFrame(): string {
    let reason = this.urgentReason;
    this.reason = undefined;
    for (const [key, { at }] of this.timers) {
      if (at > this.time) continue;
      this.timers.delete(key);
      this.isViewDue = true;
      reason ??= "a timer";
    }
    return reason ?? "a call of frame()";
  }

  dispose(): void {
    liveSchedulers.delete(this);
    this.reason = undefined;
    this.timers.clear();
    this.loads.clear();
  }
}
