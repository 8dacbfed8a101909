import { headless, type HeadlessApp } from "imtsx/node";
import { interleave, time, type Finding, type Sampler } from "../measure.ts";
import { RowList } from "../row-list.tsx";
import { makeRows, renameOne, WINDOW } from "../rows.ts";

/** Times a whole frame, paint included. */
async function renaming(withMemo: boolean, apps: HeadlessApp[]): Promise<Sampler> {
  let rows = makeRows(10_000);
  const app = await headless(() => <RowList rows={rows} withMemo={withMemo} />, WINDOW);
  apps.push(app);
  return () => {
    rows = renameOne(rows);
    const ms = time(() => app.frame(16));
    if (!app.text().includes(rows[5]!.name)) throw new Error("The new label is not shown.");
    return ms;
  };
}

/** What `memo` saves in a long list. */
export async function memoRows(): Promise<Finding[]> {
  const apps: HeadlessApp[] = [];
  const times = await interleave(60, { plain: await renaming(false, apps), memo: await renaming(true, apps) });
  for (const app of apps) app.dispose();
  const against = { name: "a plain frame", ...times.plain };
  return [{ scene: "one of 10,000 memo rows changes", unit: "ms", figure: times.memo, against, target: 0.25 }];
}
