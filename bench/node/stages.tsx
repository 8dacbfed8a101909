import { headless } from "imtsx/node";
import type { StageTimes } from "../../core/base/stats.ts";
import { summarize, type Finding } from "../measure.ts";
import { RowList } from "../row-list.tsx";
import { makeRows, renameAll, renameOne, WINDOW, type Row } from "../rows.ts";

async function timeStages(
  scene: string,
  frames: number,
  change: (rows: readonly Row[]) => Row[],
  target?: number,
): Promise<Finding[]> {
  let rows = makeRows();
  const app = await headless(() => <RowList rows={rows} />, WINDOW);
  const samples: StageTimes[] = [];
  for (let frame = -frames / 4; frame < frames; frame++) {
    rows = change(rows);
    app.frame(16);
    if (frame >= 0) samples.push(app.stats.times);
  }
  app.dispose();
  const stages = (["build", "layout", "record", "paint"] as const).map((stage) => {
    return { scene: `  ${stage}`, unit: "ms", figure: summarize(samples.map((times) => times[stage])) };
  });
  const figure = summarize(samples.map(({ build, layout }) => build + layout));
  return [{ scene: `${scene}: build and layout`, unit: "ms", figure, target }, ...stages];
}

export async function stages(): Promise<Finding[]> {
  return [
    ...(await timeStages("1,000 rows, one label changes", 1000, renameOne, 2)),
    ...(await timeStages("1,000 rows, all get new strings", 200, renameAll)),
  ];
}
