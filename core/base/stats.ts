/** Milliseconds that the last frame spent in each stage, over all its passes. */
export interface StageTimes {
  build: number;
  layout: number;
  /** Animating, and making the display list. */
  record: number;
  paint: number;
}

/** What an app has done so far. */
export class FrameStats {
  frames = 0;
  passes = 0;
  /** Frames whose picture had changed. */
  paints = 0;
  /** In the last pass. */
  boxes = 0;
  /** Why the last frame ran. */
  reason = "";
  times: StageTimes = { build: 0, layout: 0, record: 0, paint: 0 };
}

/** Runs a stage and adds its time to the frame's. */
export function timed<T>(stats: FrameStats, stage: keyof StageTimes, work: () => T): T {
  const start = performance.now();
  const result = work();
  stats.times[stage] += performance.now() - start;
  return result;
}
