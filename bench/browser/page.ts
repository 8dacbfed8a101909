import { interleave, summarize, type Finding, type Sampler } from "../measure.ts";
import { makeRows, renameAll, renameOne, type Row } from "../rows.ts";
import type { Contender } from "./contender.ts";
import { imguiRows } from "./imgui-rows.ts";
import { FRAMES_PER_SYNC, imtsxRows } from "./imtsx-rows.tsx";
import { reactRows } from "./react-rows.tsx";

/** Lets the browser run the work that a contender put off, so that it doesn't land in the next one's time. */
function nextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** A sample is the mean of a few frames, so that it holds one sync of the mirror. */
function updating(draw: Contender, change: (rows: readonly Row[]) => Row[]): Sampler {
  let rows = makeRows();
  return async () => {
    await nextFrame();
    let total = 0;
    for (let count = 0; count < FRAMES_PER_SYNC; count++) total += draw((rows = change(rows)));
    return total / FRAMES_PER_SYNC;
  };
}

function creating(draw: Contender): Sampler {
  return async () => {
    draw([]);
    await nextFrame();
    return draw(makeRows());
  };
}

async function runScenes(): Promise<Finding[]> {
  const [imtsx, lone, imgui] = [await imtsxRows(), await imtsxRows(), await imguiRows()];
  const [react, reactMemo] = [reactRows(false), reactRows(true)];
  const paints: number[] = [];
  const painting: Contender = (rows) => {
    const work = imtsx.paced(rows);
    paints.push(imtsx.paintTime());
    return work;
  };

  const one = await interleave(60, {
    imtsx: updating(painting, renameOne),
    lone: updating(lone.synced, renameOne),
    react: updating(react, renameOne),
    reactMemo: updating(reactMemo, renameOne),
    imgui: updating(imgui, renameOne),
  });
  const onePaint = summarize(paints.splice(0));
  const all = await interleave(25, {
    imtsx: updating(painting, renameAll),
    lone: updating(lone.synced, renameAll),
    react: updating(react, renameAll),
  });
  const create = await interleave(20, { imtsx: creating(imtsx.synced), react: creating(react) });

  const unit = "ms";
  const [oneScene, allScene] = ["1,000 rows, one label changes", "1,000 rows, all get new strings"];
  return [
    { scene: oneScene, unit, figure: one.imtsx, against: { name: "React", ...one.react }, target: 0.5 },
    { scene: oneScene, unit, figure: one.imtsx, against: { name: "Dear ImGui", ...one.imgui }, target: 1 },
    { scene: oneScene, unit, figure: one.imtsx, against: { name: "React with memo", ...one.reactMemo } },
    {
      scene: "  with the mirror synced on every frame",
      unit,
      figure: one.lone,
      against: { name: "React", ...one.react },
    },
    { scene: "  its paint, on the CPU", unit, figure: onePaint },
    { scene: allScene, unit, figure: all.imtsx, against: { name: "React", ...all.react }, target: 1 },
    {
      scene: "  with the mirror synced on every frame",
      unit,
      figure: all.lone,
      against: { name: "React", ...all.react },
    },
    { scene: "  its paint, on the CPU", unit, figure: summarize(paints) },
    {
      scene: "create 1,000 rows",
      unit,
      figure: create.imtsx,
      against: { name: "React", ...create.react },
      target: 0.5,
    },
  ];
}

Object.assign(window, { runScenes });
