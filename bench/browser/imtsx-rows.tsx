import { mount } from "imtsx/browser";
import { time } from "../measure.ts";
import { RowList } from "../row-list.tsx";
import type { Row } from "../rows.ts";
import { addStage, flushLayout, type Contender } from "./contender.ts";

/** Each frame includes a sync of the mirror and its DOM layout, for which Dear ImGui has no counterpart. */
export async function imtsxRows(withMemo: boolean): Promise<Contender> {
  let shown: readonly Row[] = [];
  const stage = addStage();
  const app = await mount(() => <RowList rows={shown} withMemo={withMemo} />, stage, { renderer: "cpu" });
  return (rows) => {
    shown = rows;
    const total = time(() => {
      app.frame(16);
      flushLayout(stage);
    });
    return total - app.stats.times.paint;
  };
}
