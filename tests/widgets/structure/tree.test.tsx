import fc from "fast-check";
import { ref } from "imtsx";
import { Tree, treeBehavior, VirtualList } from "imtsx/widgets";
import { expect, test } from "vitest";
import { nodes } from "../../support/semantics.ts";
import { selected, show } from "./setup.tsx";

const node = (name, children) => ({ name, children });
const sample = () => [
  node("fruit", [node("apple"), node("berries", [node("currant")])]),
  node("nuts", [node("almond")]),
  node("Éclair"),
];
const reading = {
  label: "Food",
  labelOf: ({ name }) => name,
  childrenOf: ({ children }) => children,
  keyOf: ({ name }) => name,
};
const rows = (ui) => nodes(ui, "treeitem").map(({ name }) => name);
const item = (ui, name) => ui.getByRole("treeitem", { name });
const active = (ui) => nodes(ui, ({ id }) => id === nodes(ui, "tree")[0].states.activeDescendant)[0].name;

async function tree(props = {}, options) {
  const given = { nodes: sample(), ...props };
  return { ...(await show(() => <Tree id="t" grow {...reading} {...given} />, options)), given };
}

test("a click selects, the chevron opens without selecting, and a double click opens", async () => {
  const state = { chosen: undefined };
  const { ui, user, given } = await tree({ bind: ref(state, "chosen") });
  await user.click("t:node0:toggle");
  expect([rows(ui), state.chosen]).toEqual([["fruit", "apple", "berries", "nuts", "Éclair"], undefined]);
  await user.dblClick(item(ui, "berries"));
  expect(state.chosen).toBe(given.nodes[0].children[1]);
  expect(nodes(ui, "treeitem")[2].states).toMatchObject({
    level: 2,
    posInSet: 2,
    setSize: 2,
    expanded: true,
    selected: true,
  });
  expect(ui.warnings).toEqual([]);
});

test.for([
  ["ltr", "{ArrowRight}", "{ArrowLeft}"],
  ["rtl", "{ArrowLeft}", "{ArrowRight}"],
])("in %s, arrows walk, open and close", async ([dir, inward, outward]) => {
  const { ui, user, press } = await tree({}, { dir });
  await user.tab();
  const keys = [inward, inward, inward, "{ArrowDown}", outward, outward, "{End}", "{ArrowDown}", "{Home}", "*"];
  expect(await press(keys, () => `${active(ui)} ${rows(ui).length}`)).toEqual([
    "fruit 5",
    "apple 5",
    "apple 5",
    "berries 5",
    "fruit 5",
    "fruit 3",
    "Éclair 3",
    "Éclair 3",
    "fruit 3",
    "fruit 6",
  ]);
});

test("typing finds a row, and Enter activates it", async () => {
  const activated = [];
  const { ui, user } = await tree({ defaultOpen: ["fruit", "nuts"], onActivate: ({ name }) => activated.push(name) });
  await user.tab();
  await user.keyboard("al{Enter}e{Enter}");
  await user.dblClick(item(ui, "nuts"));
  expect(activated).toEqual(["almond", "Éclair", "nuts"]);
});

test("several rows are selected with Shift and Control, never a disabled one", async () => {
  const { ui, user, press } = await tree({
    multiple: true,
    defaultOpen: ["fruit"],
    isNodeDisabled: ({ name }) => name === "berries",
  });
  await user.click(item(ui, "apple"));
  await user.click(item(ui, "nuts"), { shift: true });
  await user.click(item(ui, "fruit"), { ctrl: true });
  expect(selected(ui)).toEqual(["fruit", "apple", "nuts"]);
  const keys = ["{Control>}{ArrowDown}{/Control} ", "{Shift>}{ArrowUp}{/Shift}", "{Control>}a{/Control}", "{End}"];
  expect(await press(keys, () => selected(ui).join())).toEqual([
    "fruit,nuts",
    "fruit,apple",
    "fruit,apple,nuts,Éclair",
    "Éclair",
  ]);
});

test("a selection that the app changes in place shows", async () => {
  const food = sample();
  const value = [food[0]];
  const { ui } = await tree({ nodes: food, multiple: true, value });
  value[0] = food[1];
  ui.frame();
  expect(selected(ui)).toEqual(["nuts"]);
});

test("children load once, when first opened; a failure warns and can be tried again", async () => {
  const loads = [];
  const load = () => new Promise((resolve, reject) => loads.push({ resolve, reject }));
  const { ui } = await tree({ nodes: [node("remote", load)], autoFocus: true });
  const hit = (key) => (ui.send({ type: "keydown", key }, { type: "keyup", key }), ui.frame());
  expect(loads).toHaveLength(0);
  hit("ArrowRight");
  expect(nodes(ui, "treeitem")[0].states.busy).toBe(true);
  loads[0].reject(new Error("offline"));
  await ui.settle();
  expect(nodes(ui, "treeitem")[0].states).toMatchObject({ expanded: false, description: "Could not be loaded" });
  expect(ui.warnings).toEqual([expect.stringContaining("offline")]);
  hit("ArrowRight");
  loads[1].resolve([node("child")]);
  await ui.settle();
  ["ArrowLeft", "ArrowRight"].forEach(hit);
  expect([rows(ui), loads.length]).toEqual([["remote", "child"], 2]);
});

test("of 100,000 nodes, a frame reads only the open ones and those in view", async () => {
  const leaves = (group) => Array.from({ length: 10_000 }, (_, at) => node(`${group}.${at}`));
  const roots = Array.from({ length: 10 }, (_, group) => node(`g${group}`, leaves(group)));
  let reads = 0;
  const state = { chosen: undefined };
  const keyOf = ({ name }) => (reads++, name);
  const { ui, user } = await tree({
    nodes: roots,
    keyOf,
    defaultOpen: roots.map(({ name }) => name),
    bind: ref(state, "chosen"),
  });
  await user.tab();
  await user.keyboard("{End}{PageUp}");
  expect(selected(ui)).toEqual(["9.9990"]);
  state.chosen = roots[4].children[77];
  ui.frame();
  expect(ui.text()).toContain("4.77");
  reads = 0;
  ui.frame();
  expect(reads).toBeLessThan(500);
});

test("the rows are those of a plain walk, however the data and the open set change in place", async () => {
  const [roots, open] = [[], new Set()];
  const { ui } = await tree({ nodes: roots, open }, { height: 2000 });
  const walk = (list, all) =>
    list.flatMap((one) => [one, ...(all || open.has(one.name) ? walk(one.children, all) : [])]);
  const edits = fc.array(fc.tuple(fc.constantFrom("add", "add", "flip", "flip", "remove", "reverse"), fc.nat()), {
    maxLength: 30,
    size: "max",
  });
  let serial = 0;
  const property = fc.property(edits, (steps) => {
    roots.length = 0;
    for (const [edit, pick] of steps) {
      const all = walk(roots, true);
      const { name, children = roots } = all[pick % (all.length + 1)] ?? {};
      if (edit === "add") children.unshift(node(`n${serial++}`, []));
      else if (edit === "remove") children.pop();
      else if (edit === "reverse") children.reverse();
      else if (!open.delete(name)) open.add(name);
      ui.frame();
      expect(rows(ui)).toEqual(walk(roots, false).map((one) => one.name));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 20 });
});

test("a cycle and bad data warn; a disabled tree takes nothing", async () => {
  const loop = node("loop", []);
  loop.children.push(loop);
  const cyclic = await tree({ nodes: [loop], defaultOpen: ["loop"] });
  expect([rows(cyclic.ui).length, cyclic.ui.warnings[0]]).toEqual([2, expect.stringContaining("inside itself")]);
  const bad = await tree({ nodes: null, autoFocus: true });
  await bad.user.keyboard("{ArrowDown}a");
  expect(bad.ui.warnings).toEqual([expect.stringContaining('"nodes"')]);
  const { ui, user } = await tree({ disabled: true });
  await user.dblClick("t:node0");
  expect([rows(ui).length, selected(ui)]).toEqual([3, []]);
});

test("its behaviour takes another look", async () => {
  const data = sample();
  const Own = () => {
    const { list, row } = treeBehavior({ ...reading, nodes: data });
    return (
      <VirtualList {...list} rowHeight={20} rowProps={(index) => row(index).box}>
        {(index) => row(index).node.name}
      </VirtualList>
    );
  };
  const { ui, user } = await show(() => <Own />);
  await user.click(item(ui, "nuts"));
  await user.keyboard("{ArrowRight}{ArrowRight}");
  expect(selected(ui)).toEqual(["almond"]);
});

test("a handler may take nodes out while the rows are being built", async () => {
  const roots = sample();
  const { ui, user } = await tree({ nodes: roots, onActivate: (gone) => roots.splice(roots.indexOf(gone), 1) });
  await user.dblClick(item(ui, "fruit"));
  expect([rows(ui), active(ui)]).toEqual([["nuts", "Éclair"], "nuts"]);
  await user.keyboard("{Enter}{Enter}{Enter}");
  expect([rows(ui), ui.warnings]).toEqual([[], []]);
});
