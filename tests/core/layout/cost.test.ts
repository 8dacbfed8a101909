import { expect, test } from "vitest";
import { layoutRoot } from "../../../core/layout/layout.ts";
import { box, flatten, plainNodes, styleOf, text } from "./plain-nodes.ts";

/** Counts how often layout looks at the style of the given nodes, which every step of it does. */
function watch(nodes) {
  const counter = { reads: 0 };
  const get = (style, name) => (counter.reads++, style[name]);
  for (const node of nodes) node.layout = new Proxy(node.layout, { get });
  return counter;
}

/** `depth` boxes inside each other, each with a text beside the next, that take their props from `levels` in turn. */
function nest(levels, depth) {
  let tree = text("a text that is long enough to wrap");
  for (let level = depth - 1; level >= 0; level--) tree = box(levels[level % levels.length], tree, text("a label"));
  return plainNodes(box({}, tree));
}

function cost(root) {
  const counter = watch(flatten(root));
  layoutRoot(root, 800, 600);
  return counter.reads;
}

const stretch = { crossAlign: "stretch", grow: 1, pad: 1 };
const alternating = (props) => [{ ...props, row: true }, props];

test.each([
  ["rows and columns", alternating({})],
  ["stretching", alternating(stretch)],
  ["wrapping", alternating({ wrap: true })],
  ["wrapping and stretching", alternating({ ...stretch, wrap: true, lineAlign: "stretch" })],
  ["percentages", alternating({ ...stretch, width: "99%", height: "99%" })],
  ["percentages and wrapping", alternating({ ...stretch, wrap: true, width: "99%", height: "99%" })],
  ["wrapping columns", [{ wrap: true, crossAlign: "stretch" }, { width: "99%" }]],
  ["wrapping columns with a limit", [{ wrap: true, maxHeight: 100 }, { maxWidth: "99%" }]],
  ["baselines", alternating({ crossAlign: "baseline", pad: 1 })],
  [
    "baselines and wrapping",
    [
      { row: true, width: "99%" },
      { wrap: true, crossAlign: "stretch", selfAlign: "baseline" },
    ],
  ],
  ["ratios", [{ aspect: 2 }, { width: "99%", height: "99%" }]],
  ["floats", alternating({ float: { left: 1, right: 1 } })],
  ["scrolling", [{ scroll: true }, { row: true }, stretch]],
  ["grids", [{ grid: "auto 1fr", pad: 1 }]],
  ["grids and flexboxes", [{ grid: 2, gridRows: 2 }, { row: true }, { grid: true, justifyItems: "start" }, stretch]],
  ["grids that fill", [{ grid: "repeat(auto-fit, minmax(40%, 1fr))", gridRows: "repeat(auto-fill, 30px)" }]],
  ["grids with baselines", [{ grid: "1fr auto", crossAlign: "baseline", pad: 1 }]],
  ["grids with percentages", [{ grid: "90% auto", gridRows: "90%", width: "99%", height: "99%" }]],
  ["grids with ratios", [{ grid: "auto auto" }, { grid: "1fr auto", aspect: 2, selfAlign: "stretch" }]],
  ["grids around wrapping columns", [{ grid: "auto auto" }, { wrap: true }]],
  ["scrolling grids", [{ grid: "1fr auto", scroll: "y" }, { grid: "auto 1fr" }]],
])("ten times as deep is at most twelve times the work: %s", (_, levels) => {
  expect(cost(nest(levels, 500)) / cost(nest(levels, 50))).toBeLessThanOrEqual(12);
});

test("baselines through percentage heights in nested grids take at most quadratic time", () => {
  const levels = [{ grid: "1fr auto", crossAlign: "baseline", height: "90%", pad: 1 }];
  expect(cost(nest(levels, 100)) / cost(nest(levels, 50))).toBeLessThanOrEqual(4.5);
});

test.each([
  ["a column", {}],
  ["a grid", { grid: "auto 1fr" }],
  ["a grid of baselines", { grid: 2, crossAlign: "baseline" }],
  ["a stretching row", { row: true, crossAlign: "stretch" }],
  ["a row of baselines", { row: true, crossAlign: "baseline" }],
  ["a wrapping column", { wrap: true, crossAlign: "stretch", maxHeight: 100 }],
])("layout doesn't look inside a clean child of %s", (_, props) => {
  const root = plainNodes(box({}, box(props, box({}, box({ row: true }, text("one two"), text("three"))), box())));
  const [parent] = root.children;
  const counter = watch(flatten(parent.children[0]).slice(1));
  layoutRoot(root, 800, 600);
  expect(counter.reads).toBeGreaterThan(0);

  counter.reads = 0;
  root.dirty = parent.dirty = parent.children[1].dirty = true;
  layoutRoot(root, 800, 600);
  expect(counter.reads).toBe(0);
});

test("one box holds more children than a call takes arguments", () => {
  const root = plainNodes(box({ row: true, wrap: true, scroll: "y" }));
  const cell = { props: {}, layout: styleOf({ width: 10, height: 10, grow: 1 }) };
  root.children = Array.from({ length: 200_000 }, () => plainNodes(cell));
  layoutRoot(root, 1000, 600);
  expect([root.children.at(-1).x, root.children.at(-1).y, root.overflowY]).toEqual([990, 19_990, 19_400]);
}, 60_000);
