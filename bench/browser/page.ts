import { interleave, type Finding, type Sampler } from "../measure.ts";
import { makeRows, renameOne } from "../rows.ts";
import type { Contender } from "./contender.ts";
import { imguiRows } from "./imgui-rows.ts";
import { imtsxRows } from "./imtsx-rows.tsx";

const FRAMES_PER_SAMPLE = 6;

/** Lets the browser run the work that a contender put off, so that it doesn't land in the next one's time. */
function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

function renaming(draw: Contender): Sampler {
  let rows = makeRows();
  return async () => {
    await nextFrame();
    let total = 0;
    for (let count = 0; count < FRAMES_PER_SAMPLE; count++) total += draw((rows = renameOne(rows)));
    return total / FRAMES_PER_SAMPLE;
  };
}

async function runScenes(): Promise<Finding[]> {
  const { plain, withMemo, imgui } = await interleave(60, {
    plain: renaming(await imtsxRows(false)),
    withMemo: renaming(await imtsxRows(true)),
    imgui: renaming(await imguiRows()),
  });
  const against = { name: "Dear ImGui, from JS", ...imgui };
  return [
    { scene: "one label of 1,000 rows changes", unit: "ms", figure: plain, against, target: 1 },
    { scene: "  with memo", unit: "ms", figure: withMemo, against, target: 0.3 },
  ];
}

Object.assign(window, { runScenes });
