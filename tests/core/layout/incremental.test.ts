import { expect, test } from "vitest";
import { gridTracksOf } from "../../../core/layout/grid-outline.ts";
import { layoutRoot } from "../../../core/layout/layout.ts";
import { box, flatten, monospaced, plainNodes, styleOf, text } from "./plain-nodes.ts";
import { randomGridProps, randomProps, randomTree, seeded } from "./random-trees.ts";

const RESULTS = "x y width height boundsLeft boundsTop boundsRight boundsBottom overflowX overflowY dirty".split(" ");

const resultOf = (node) => RESULTS.map((name) => node[name]).join() + JSON.stringify(gridTracksOf(node));
const results = (root) => flatten(root).map(resultOf);
const freshCopy = (node) => ({ ...node, children: node.children.map(freshCopy), dirty: true, layoutCache: undefined });

/** Changes one node below the root, and marks the way to it. */
function change(root, random, options) {
  const below = (limit) => Math.floor(random() * limit);
  let node = root;
  do {
    node.dirty = true;
    node = node.children[below(node.children.length)];
  } while (node.children.length > 0 && random() < 0.75);
  node.dirty = true;

  const isGrid = !node.shaped && !node.image && random() < options.grids;
  const props = () => ({ ...randomProps(random, options), ...randomGridProps(random, isGrid, options.grids > 0) });
  const kind = random();
  if (kind < 0.4) node.layout = styleOf(props());
  else if (node.shaped) node.shaped = monospaced("word ".repeat(below(6)) + "x".repeat(1 + below(30)));
  else if (node.image) node.image = { width: below(80), height: below(80) };
  else if (kind < 0.55) node.children = node.children.toReversed();
  else if (kind < 0.7) node.children = node.children.toSpliced(below(node.children.length), 1);
  else
    node.children = node.children.toSpliced(
      below(node.children.length),
      0,
      plainNodes(randomTree(random, 2, options), node.rtl),
    );
}

test.each([
  ["flexboxes", 0, 300],
  ["grids and flexboxes", 0.5, 60],
])("after any changes, a kept tree of %s is laid out exactly as a fresh one", (_, grids, seeds) => {
  const options = { texts: 0.4, images: 0.2, clips: true, grids };
  for (let seed = 0; seed < seeds; seed++) {
    const random = seeded(seed);
    const root = plainNodes(box({}, randomTree(random, grids ? 3 : 4, options), randomTree(random, 3, options)));
    let size = [400, 300];
    for (let step = 0; step < 10; step++) {
      layoutRoot(root, ...size);
      const fresh = freshCopy(root);
      layoutRoot(fresh, ...size);
      expect(results(root), `seed ${seed}, step ${step}`).toEqual(results(fresh));
      if (random() < 0.25) size = [100 * Math.ceil(random() * 4), 100 * Math.ceil(random() * 3)];
      else change(root, random, options);
    }
  }
});

test("after changes inside the rows of a long column, it is laid out exactly as a fresh one", () => {
  const options = { texts: 0.6, images: 0.02, clips: true, grids: 0 };
  for (let seed = 0; seed < 60; seed++) {
    const random = seeded(seed);
    const row = () => {
      const { width, height, grow, selfAlign, margin, clip } = random() < 0.5 ? randomProps(random, options) : {};
      const content = random() < 0.1 ? randomTree(random, 1, options) : text("word ".repeat(1 + 3 * random()));
      return box(
        { row: true, expand: random() < 0.7, width, height, grow, selfAlign, margin, clip },
        content,
        box({ width: 9 }),
      );
    };
    const column = box(
      { ...randomProps(random, options), row: false, wrap: false, aspect: undefined },
      ...Array.from({ length: 33 }, row),
    );
    const root = plainNodes(box({ row: seed % 3 === 0 }, column));
    for (let step = 0; step < 15; step++) {
      layoutRoot(root, 300, 300);
      const fresh = freshCopy(root);
      layoutRoot(fresh, 300, 300);
      expect(results(root), `seed ${seed}, step ${step}`).toEqual(results(fresh));
      root.dirty = true;
      for (let count = 0; count <= step % 2; count++) change(root.children[0], random, options);
    }
  }
});
