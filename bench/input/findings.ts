import { exactly, summarize, type Finding, type Summary } from "../measure.ts";
import type { Sample } from "./contender.ts";
import { HEADLINE, type Scene } from "./scenes.ts";
import { CONTENDERS, type ContenderName } from "./setup.ts";

export type Results = Map<Scene, Map<ContenderName, Sample[]>>;

const MEAN_TARGETS: Partial<Record<ContenderName, number>> = { imtsx: 0.9, memo: 0.7 };
const WORST_MEMO_TARGET = 1.2;
const OTHER_FONT_TARGET = 1.3;

function summaryOf(
  results: Results,
  scene: Scene,
  name: ContenderName,
  what: keyof Sample = "cpu",
): Summary | undefined {
  const samples = results.get(scene)?.get(name);
  // A few turns give no 99th percentile.
  return samples && exactly(summarize(samples.map((sample) => sample[what])).median);
}

function sceneRows(results: Results, scene: Scene): Finding[] {
  const react = summaryOf(results, scene, "react");
  return [...results.get(scene)!.keys()].map((name, index) => ({
    heading: index === 0 ? scene.title : undefined,
    scene: `  ${CONTENDERS[name]}`,
    unit: "ms",
    figure: summaryOf(results, scene, name)!,
    against: react && name !== "react" ? { name: CONTENDERS.react, ...react } : undefined,
    note: scene.onlyMoves ? undefined : `picture in ${summaryOf(results, scene, name, "latency")!.median} ms`,
  }));
}

/** Undefined unless the contender played all the headline scenes of this run. */
function geometricMean(results: Results, name: ContenderName): Summary | undefined {
  const medians = HEADLINE.filter((scene) => results.has(scene)).map(
    (scene) => summaryOf(results, scene, name)?.median,
  );
  if (medians.length === 0 || medians.includes(undefined)) return undefined;
  return exactly(Math.exp(medians.reduce<number>((sum, median) => sum + Math.log(median!), 0) / medians.length));
}

function meanRows(results: Results): Finding[] {
  const react = geometricMean(results, "react");
  const played = HEADLINE.filter((scene) => results.has(scene)).length;
  return (Object.keys(CONTENDERS) as ContenderName[]).flatMap((name) => {
    const figure = geometricMean(results, name);
    if (!react || !figure || name === "react") return [];
    const scene = `${CONTENDERS[name]}, geometric mean of ${played} scenes`;
    const target = played === HEADLINE.length ? MEAN_TARGETS[name] : undefined;
    return { scene, unit: "ms", figure, against: { name: CONTENDERS.react, ...react }, target };
  });
}

function worstMemoRows(results: Results): Finding[] {
  const rows = [...results.keys()].flatMap((scene) => {
    const [figure, react] = [summaryOf(results, scene, "memo"), summaryOf(results, scene, "react")];
    if (!figure || !react) return [];
    const against = { name: CONTENDERS.react, ...react };
    return {
      scene: `${CONTENDERS.memo}, its worst scene: ${scene.name}`,
      unit: "ms",
      figure,
      against,
      target: WORST_MEMO_TARGET,
    };
  });
  const ratioOf = ({ figure, against }: (typeof rows)[number]): number => figure.median / against.median;
  return rows.sort((a, b) => ratioOf(b) - ratioOf(a)).slice(0, 1);
}

function fontRows(results: Results, scene: Scene): Finding[] {
  const [figure, inter] = [summaryOf(results, scene, "imtsx"), summaryOf(results, scene, "inter")];
  if (!figure || !inter) return [];
  const against = { name: "Inter", ...inter };
  return [{ scene: `${scene.title}, in Source Sans`, unit: "ms", figure, against, target: OTHER_FONT_TARGET }];
}

function runRows(results: Results, scene: Scene): Finding[] {
  const runs = summaryOf(results, scene, "imtsx", "viewRuns");
  if (!scene.counts || !runs) return [];
  const { each, inputs, target } = scene.counts;
  return [{ scene: `runs of the view for ${each}`, unit: "runs", figure: exactly(runs.median / inputs), target }];
}

/** Each scene's figures, then those that have targets. */
export function findingsOf(results: Results): Finding[] {
  const scenes = [...results.keys()];
  const totals = [
    ...meanRows(results),
    ...worstMemoRows(results),
    ...scenes.flatMap((scene) => fontRows(results, scene)),
    ...scenes.flatMap((scene) => runRows(results, scene)),
  ];
  if (totals[0]) totals[0].heading = "in all";
  return [...scenes.flatMap((scene) => sceneRows(results, scene)), ...totals];
}
