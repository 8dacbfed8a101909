import { mount } from "imtsx/browser";
import type { MountedApp } from "../../host/browser/mounted-app.ts";
import { BaseApp } from "../../host/base-app.ts";
import { time } from "../measure.ts";
import { RowList } from "../row-list.tsx";
import type { Row } from "../rows.ts";
import { addStage, flushLayout, type Contender } from "./contender.ts";

/** In continuous motion the mirror syncs every 100 ms, which at 60 frames a second is every sixth frame. */
export const FRAMES_PER_SYNC = 6;

export interface ImtsxRows {
  /** A frame, then a full sync of the mirror and its DOM layout: what a lone change costs. */
  synced: Contender;
  /** A frame, with the mirror syncing as it does in continuous motion. */
  paced: Contender;
  /** The last frame's time to paint, on the CPU. */
  paintTime(): number;
}

export async function imtsxRows(): Promise<ImtsxRows> {
  let shown: readonly Row[] = [];
  let frames = 0;
  const stage = addStage();
  const app = (await mount(() => <RowList rows={shown} />, stage, { renderer: "cpu" })) as MountedApp;
  const draw = (rows: readonly Row[], syncs: boolean): number => {
    shown = rows;
    const total = time(() => {
      if (syncs) app.frame(16);
      else BaseApp.prototype.frame.call(app, 16);
      flushLayout(stage);
    });
    return total - app.stats.times.paint;
  };
  return {
    synced: (rows) => draw(rows, true),
    paced: (rows) => draw(rows, ++frames % FRAMES_PER_SYNC === 0),
    paintTime: () => app.stats.times.paint,
  };
}
