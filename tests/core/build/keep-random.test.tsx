import fc from "fast-check";
import { expect, test } from "vitest";
import { ErrorBoundary, getRect, Keep, use } from "imtsx";
import { render } from "imtsx/testing";

const NAMES = [0, 1, 2, 3];
const PANES = [
  { width: 60, transform: { x: 4, scale: 0.9 } },
  { row: true, wrap: true, width: 90, size: 18, color: "blue" },
  { dir: "rtl", width: 70, clip: true },
];

/** Each Keep stands in a pane, or in a box of another Keep, or directly in another. Those in a ring are left out. */
const placing = fc.record({
  host: fc.constantFrom(
    "pane0",
    "pane1",
    "pane2",
    "pane0",
    "pane1",
    "pane2",
    ...NAMES.flatMap((name) => [`box${name}`, `keep${name}`]),
  ),
  hidden: fc.constantFrom(false, false, false, true),
  words: fc.constantFrom("a", "a", "two words"),
});
const scenes = fc.record({
  keeps: fc.tuple(...NAMES.map(() => placing)),
  fails: fc.constantFrom("", "", "", "", "pane1", "view"),
});

const Throw = ({ when }) => {
  if (when) throw new Error("On purpose");
};

function view({ keeps, fails }, visit) {
  const keepsIn = (host) =>
    NAMES.filter((name) => keeps[name].host === host).map((name) => (
      <Keep key={name} name={name} hidden={keeps[name].hidden}>
        {() => void visit(name)}
        <box id={`box${name}`} role="group" label={`Box ${name}`} pad={2} border={1} expand>
          {keeps[name].words}
          {keepsIn(`box${name}`)}
          {() => <box height={2} width={(getRect(`box${name}`)?.x ?? 0) % 5} bg="red" float={[0, 0]} />}
          {name === 0 && (
            <box layer float={[200, 5]}>
              {keeps[name].words}
            </box>
          )}
        </box>
        {`after ${name}`}
        {keepsIn(`keep${name}`)}
      </Keep>
    ));
  return (
    <box row animate={false}>
      {PANES.map((props, index) => (
        <ErrorBoundary fallback="failed">
          <box {...props}>{keepsIn(`pane${index}`)}</box>
          <Throw when={fails === `pane${index}`} />
        </ErrorBoundary>
      ))}
      <Throw when={fails === "view"} />
    </box>
  );
}

/** A key tells when its box appeared, and an id in the page which app it is of. */
const withoutKeys = ({ key, children, ...node }) => ({ ...node, children: children.map(withoutKeys) });
const markup = (ui) => ui.container.innerHTML.replace(/imtsx\d+/g, "");

test("after any moves, hidings and errors, kept content has its state, and draws and reads as fresh content does", async () => {
  const options = { width: 260, height: 220, onWarning: () => {} };
  let scene = { keeps: NAMES.map(() => ({})), fails: "" };
  const states = new Map();
  const visit = (name) => {
    const state = use(
      "state",
      () => ({}),
      () => states.delete(name),
    );
    expect(states.get(name) ?? state).toBe(state);
    states.set(name, state);
  };
  const isPlaced = (name, steps = 0) => {
    const { host } = scene.keeps[name];
    return host.startsWith("pane") || (steps < NAMES.length && isPlaced(Number(host.at(-1)), steps + 1));
  };
  const isReached = (name) => {
    const { host } = scene.keeps[name];
    const outer = Number(host.at(-1));
    return host.startsWith("pane") || (!scene.keeps[outer].hidden && isReached(outer));
  };
  const kept = await render(() => view(scene, visit), options);
  let lastGood = scene;
  for (const next of fc.sample(fc.tuple(scenes, fc.nat(7)), { seed: 11, numRuns: 150 })) {
    // Half of the steps change one Keep only, so that most boxes have nothing to do.
    const [{ keeps, fails }, only] = next;
    scene = { fails, keeps: only in NAMES && lastGood.keeps[0].host ? lastGood.keeps.with(only, keeps[only]) : keeps };
    const name = JSON.stringify([lastGood, scene]);
    const before = new Map(states);
    if (fails === "view") expect(() => kept.frame()).toThrow("On purpose");
    else {
      kept.frame();
      lastGood = scene;
      for (const [keep, state] of before)
        if (isPlaced(keep) && isReached(keep)) expect(states.get(keep), name).toBe(state);
    }
    const fresh = await render(() => view(lastGood, () => {}), options);
    expect(withoutKeys(kept.tree()), name).toEqual(withoutKeys(fresh.tree()));
    expect(markup(kept), name).toBe(markup(fresh));
    expect(Buffer.from(kept.image().data).equals(fresh.image().data), name).toBe(true);
    fresh.dispose();
  }
  expect(kept.warnings.filter((warning) => !warning.includes("On purpose"))).toEqual([]);
});
