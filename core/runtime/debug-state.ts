import type { StageTimes } from "../base/stats.ts";

/** A frame that has ended. */
export interface FrameRecord {
  /** Why it ran. */
  readonly reason: string;
  readonly passes: number;
  readonly boxes: number;
  /** In milliseconds. */
  readonly times: Readonly<StageTimes>;
}

const KEPT_FRAMES = 60;

/** What the debug tools show of an app. */
export class DebugState {
  readonly vars = new Map<string, unknown>();
  /** The last pass in which a panel read them, and the last frame that ran a pass to bring it up to date. */
  varsReadIn = 0;
  varsRefreshedIn = 0;
  /** The oldest first. */
  readonly frames: FrameRecord[] = [];
  private passesBefore = 0;

  /** Call as a frame begins, with the totals so far: the paint of the frame before is only known by then. */
  closeFrame({ reason, passes, boxes, times }: FrameRecord): void {
    if (passes > 0) this.frames.push({ reason, passes: passes - this.passesBefore, boxes, times });
    if (this.frames.length > KEPT_FRAMES) this.frames.shift();
    this.passesBefore = passes;
  }
}
