import type { Children, Tag } from "imtsx";
import { headless } from "imtsx/node";
import { exactly, interleave, time, type Finding, type Sampler } from "../measure.ts";
import { WINDOW } from "../rows.ts";
import { liveHeap } from "./memory.ts";

/** Each scene's leaves change size on every frame, so that no layout can be kept. */
type Scene = (size: number, leaf: number) => Children;

const wide: Scene = (boxes, leaf) => (
  <box scroll grow expand animate={false}>
    {Array.from({ length: boxes / 10 }, () => (
      <box row expand gap={2}>
        {Array.from({ length: 9 }, () => (
          <box grow width={leaf} height={20} bg="silver" />
        ))}
      </box>
    ))}
  </box>
);

function Nest({ depth, leaf }: { depth: number; leaf: number }): Tag {
  return (
    <box row={depth % 2 === 0} grow expand>
      <box width={leaf} height={leaf} />
      {depth > 1 && <Nest depth={depth - 1} leaf={leaf} />}
    </box>
  );
}

/** Twenty side by side, since one chain of 40 is too small to weigh. */
const deep: Scene = (depth, leaf) =>
  Array.from({ length: 20 }, () => (
    <box height={30} expand animate={false}>
      <Nest depth={depth} leaf={leaf} />
    </box>
  ));

async function open(scene: Scene, size: number): Promise<{ sample: Sampler; megabytes: number; close: () => void }> {
  let frames = 0;
  const before = liveHeap();
  const app = await headless(() => scene(size, 1 + (frames % 2)), WINDOW);
  const sample = (): number => {
    frames++;
    return time(() => app.frame(16)) - app.stats.times.paint;
  };
  sample();
  return { sample, megabytes: liveHeap() - before, close: () => app.dispose() };
}

async function compare(scene: Scene, what: string, small: number, closers: (() => void)[]): Promise<Finding[]> {
  // The first app pays for compiling the code.
  const [first, few, many] = [await open(scene, small), await open(scene, small), await open(scene, small * 10)];
  const times = await interleave(40, { few: few.sample, many: many.sample });
  closers.push(first.close, few.close, many.close);
  const [name, title] = [small, small * 10].map((size) => `${size.toLocaleString("en")} ${what}`) as [string, string];
  return [
    { scene: title, unit: "ms", figure: times.many, against: { name, ...times.few }, target: 12 },
    {
      scene: "  its memory",
      unit: "MB",
      figure: exactly(many.megabytes),
      against: { name, ...exactly(few.megabytes) },
      target: 12,
    },
  ];
}

export async function scaling(): Promise<Finding[]> {
  // No app closes before the end, since the memory that it frees would be taken off the next one's.
  const closers: (() => void)[] = [];
  const findings = [
    ...(await compare(deep, "levels deep", 40, closers)),
    ...(await compare(wide, "boxes", 10_000, closers)),
  ];
  for (const close of closers) close();
  return findings;
}
