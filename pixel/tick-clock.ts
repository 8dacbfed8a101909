/** After a longer wait, the rest is dropped: a slow `update` must not fall ever further behind. */
const MAX_CATCH_UP_MS = 250;
/** Ticks fall due this much early, midway between two frames at 60 Hz, so that jitter can't give one frame two. */
const LEAD_MS = 8;

/** Counts the ticks that fall due as the app's clock moves. */
export class TickClock {
  private time: number | undefined = undefined;
  /** In ticks. A little below 0 after one that ran early. */
  private owed = 0;

  /** How many ticks to run now. Asking again at the same time gives 0. */
  take(time: number, rate: number): number {
    this.owed += ((time - (this.time ?? time)) * rate) / 1000;
    this.time = time;
    const due = Math.max(0, Math.floor(this.owed + leadOf(rate)));
    this.owed -= due;
    return Math.min(due, Math.ceil((MAX_CATCH_UP_MS * rate) / 1000));
  }

  /** Whole milliseconds from the last `take` to the next tick. */
  delay(rate: number): number {
    return Math.max(1, Math.ceil(((1 - leadOf(rate) - this.owed) * 1000) / rate));
  }

  /** The time until the next `take` does not count. */
  stop(): void {
    this.time = undefined;
  }
}

/** In ticks. */
function leadOf(rate: number): number {
  return Math.min(0.5, (LEAD_MS * rate) / 1000);
}
