/** A tab that comes back from hiding must not take one huge step. */
const MAX_STEP_MS = 100;
/** A longer delay overflows `setTimeout`, which then fires at once. */
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/** Runs a frame on the next animation frame after one falls due, and holds no timer while none will. */
export class FrameLoop {
  private animationFrame: number | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private lastFrame = performance.now();
  private isRunning = false;
  private readonly delay: () => number;
  private readonly frame: (dt: number) => void;

  /** `delay` gives the milliseconds until a frame is needed: Infinity when idle. */
  constructor(delay: () => number, frame: (dt: number) => void) {
    this.delay = delay;
    this.frame = frame;
  }

  /** Call when the delay may have changed. */
  wake(isTimer = false): void {
    if (this.animationFrame !== undefined) return;
    clearTimeout(this.timer);
    const delay = this.delay();
    if (delay === Infinity) return;
    if (delay > 0) this.timer = setTimeout(() => this.wake(true), Math.min(Math.ceil(delay), MAX_TIMEOUT_MS));
    else this.requestAnimationFrame(isTimer);
  }

  stop(): void {
    clearTimeout(this.timer);
    if (this.animationFrame !== undefined) cancelAnimationFrame(this.animationFrame);
    this.animationFrame = undefined;
  }

  /** A wait that the view asked for counts in `dt`. Time spent idle does not, or what starts to move would jump. */
  private requestAnimationFrame(isTimer: boolean): void {
    const askedAt = performance.now();
    if (!isTimer && askedAt - this.lastFrame > MAX_STEP_MS && !this.isRunning) this.lastFrame = askedAt;
    this.animationFrame = requestAnimationFrame((now) => {
      this.animationFrame = undefined;
      // A frame that ran in between, for a resize, may have answered the request.
      if (this.delay() > 0) return this.wake();
      const elapsed = Math.max(0, now - this.lastFrame);
      this.lastFrame = now;
      this.isRunning = true;
      try {
        this.frame(isTimer ? elapsed : Math.min(elapsed, MAX_STEP_MS));
      } finally {
        this.isRunning = false;
      }
    });
  }
}
