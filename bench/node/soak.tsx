import { headless } from "imtsx/node";
import type { BaseApp } from "../../host/base-app.ts";
import { exactly, summarize, time, type Finding } from "../measure.ts";
import { RowList } from "../row-list.tsx";
import { makeRows, renameAll, WINDOW } from "../rows.ts";
import { liveHeap } from "./memory.ts";

const FRAMES = 10_000;

/** The caches of text fill and then drop their older half, so each half of the run is judged by its peak. */
const FRAMES_PER_READING = 250;

/** A window full of text that is new on every frame. */
export async function soak(): Promise<Finding[]> {
  let rows = makeRows(15);
  const app = await headless(() => <RowList rows={rows} />, WINDOW);
  const { kit } = (app as unknown as BaseApp).runtime.backend;
  const samples: number[] = [];
  const runHalf = (): Record<string, number> => {
    let [heap, objects] = [0, 0];
    for (let frame = 1; frame <= FRAMES / 2; frame++) {
      rows = renameAll(rows);
      samples.push(time(() => app.frame(16)));
      objects = Math.max(objects, app.stats.wasmObjects);
      if (frame % FRAMES_PER_READING === 0) heap = Math.max(heap, liveHeap());
    }
    const wasm = (kit as unknown as { HEAPU8: Uint8Array }).HEAPU8.length / 2 ** 20;
    return { "JavaScript heap": heap, "Wasm memory": wasm, "Wasm objects": objects };
  };
  const [half, whole] = [runHalf(), runHalf()];
  app.dispose();
  const { median, p99 } = summarize(samples);
  return [
    {
      scene: "10,000 frames of new text, p99",
      unit: "ms",
      figure: exactly(p99),
      against: { name: "the median", ...exactly(median) },
      target: 3,
    },
    ...Object.keys(whole).map((name) => ({
      scene: `  ${name}, peak of the second half`,
      unit: name.endsWith("objects") ? "" : "MB",
      figure: exactly(whole[name]!),
      against: { name: "the first half", ...exactly(half[name]!) },
      target: 1.05,
    })),
  ];
}
