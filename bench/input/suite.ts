import { isDeepStrictEqual } from "node:util";
import { serveFixture } from "../../tests/support/fixture-site.ts";
import type { Finding } from "../measure.ts";
import { checkNames, type Options } from "../options.ts";
import { Contender } from "./contender.ts";
import { findingsOf, type Results } from "./findings.ts";
import { Profile } from "./profile.ts";
import { GROUPS, type Scene, type SceneGroup } from "./scenes.ts";
import { CONTENDERS, type ContenderName } from "./setup.ts";

const REGULARS: ContenderName[] = ["react", "visibility", "dom", "imtsx", "memo"];
const TURNS = 5;

/** Throws unless all show the same. Gives what that is. */
async function agreedContent(contenders: readonly Contender[], scene: Scene): Promise<unknown> {
  const contents = await Promise.all(contenders.map((contender) => contender.content()));
  const odd = contents.findIndex((content) => !isDeepStrictEqual(content, contents[0]));
  if (odd < 0) return contents[0];
  const shown = [0, odd].map((index) => {
    const { text, selected, values } = contents[index]!;
    return `${contenders[index]!.name}: ${text.slice(0, 200)} (${text.length}), ${selected}, ${values.slice(0, 3).join()}`;
  });
  throw new Error(`The contenders show different things in "${scene.name}".\n${shown.join("\n")}`);
}

async function playGroup(url: string, group: SceneGroup, options: Options, results: Results): Promise<void> {
  const { app, font, scenes } = group;
  const chosen = options.contenders as ContenderName[] | undefined;
  const castOf = (scene: Scene): ContenderName[] => chosen ?? [...REGULARS, ...(scene.guests ?? [])];
  const contenders: Contender[] = [];
  const profiles = new Map<string, Profile>();
  try {
    for (const contender of new Set(scenes.flatMap(castOf)))
      contenders.push(await Contender.open(url, { contender, app, font: contender === "inter" ? "inter" : font }));
    for (const scene of scenes) results.set(scene, new Map(castOf(scene).map((name) => [name, []])));

    // The first turn loads the fonts and warms the code up, and is not counted.
    for (let turn = 0; turn <= (options.turns ?? TURNS); turn++) {
      for (const scene of scenes) {
        await Promise.all(contenders.map((contender) => contender.prepare(scene, turn)));
        const before = await agreedContent(contenders, scene);
        const samples = results.get(scene)!;
        // Those that are not timed in this scene play it too, to keep the same rows.
        const extras = contenders.filter(({ name }) => !samples.has(name) || turn === 0);
        await Promise.all(extras.map((contender) => contender.play(scene, turn)));
        for (const contender of contenders.filter((contender) => !extras.includes(contender))) {
          const key = `${scene.name}, ${contender.name}`;
          if (options.profile && !profiles.has(key)) profiles.set(key, new Profile());
          samples.get(contender.name)!.push(await contender.play(scene, turn, profiles.get(key)));
        }
        if (isDeepStrictEqual(await agreedContent(contenders, scene), before) && !scene.onlyMoves)
          throw new Error(`The input of "${scene.name}" changed nothing.`);
      }
      contenders.push(contenders.shift()!);
    }
    for (const [key, profile] of profiles) console.error(`\n${key}\n${profile.report()}`);
  } finally {
    await Promise.all(contenders.map((contender) => contender.close()));
  }
}

/** What real clicks, keys and pointer moves cost a browser, from the input until all is quiet again. */
export async function realInput(options: Options): Promise<Finding[]> {
  const namesIn = ({ name, scenes }: SceneGroup): string[] => [name, ...scenes.map((scene) => scene.name)];
  checkNames("scene", options.scenes, [...new Set(GROUPS.flatMap(namesIn))]);
  checkNames("contender", options.contenders, Object.keys(CONTENDERS));
  const isChosen = ({ name }: { name: string }): boolean => options.scenes?.includes(name) ?? true;
  const results: Results = new Map();
  const site = await serveFixture(new URL("./page/main.ts", import.meta.url));
  try {
    for (const group of GROUPS) {
      const scenes = isChosen(group) ? group.scenes : group.scenes.filter(isChosen);
      if (scenes.length > 0) await playGroup(site.url, { ...group, scenes }, options, results);
    }
  } finally {
    await site.close();
  }
  return findingsOf(results);
}
