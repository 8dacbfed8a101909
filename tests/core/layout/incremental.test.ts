import { expect, test } from "vitest";
import { layoutRoot } from "../../../core/layout/layout.ts";
import { box, flatten, monospaced, plainNodes, styleOf } from "./plain-nodes.ts";
import { randomProps, randomTree, seeded } from "./random-trees.ts";

const OPTIONS = { texts: 0.4, images: 0.2, clips: true };
const RESULTS = "x y width height boundsLeft boundsTop boundsRight boundsBottom overflowX overflowY dirty".split(" ");

const results = (root) => flatten(root).map((node) => RESULTS.map((name) => node[name]).join());
const freshCopy = (node) => ({ ...node, children: node.children.map(freshCopy), dirty: true, layoutCache: undefined });

/** Changes one node below the root, and marks the way to it. */
function change(root, random) {
  const below = (limit) => Math.floor(random() * limit);
  let node = root;
  do {
    node.dirty = true;
    node = node.children[below(node.children.length)];
  } while (node.children.length > 0 && random() < 0.75);
  node.dirty = true;

  const kind = random();
  if (kind < 0.4) node.layout = styleOf(randomProps(random, OPTIONS));
  else if (node.shaped) node.shaped = monospaced("word ".repeat(below(6)) + "x".repeat(1 + below(30)));
  else if (node.image) node.image = { width: below(80), height: below(80) };
  else if (kind < 0.55) node.children.reverse();
  else if (kind < 0.7) node.children.splice(below(node.children.length), 1);
  else node.children.splice(below(node.children.length), 0, plainNodes(randomTree(random, 2, OPTIONS), node.rtl));
}

test("after any changes, a kept tree is laid out exactly as a fresh one", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const root = plainNodes(box({}, randomTree(random, 4, OPTIONS), randomTree(random, 3, OPTIONS)));
    let size = [400, 300];
    for (let step = 0; step < 10; step++) {
      layoutRoot(root, ...size);
      const fresh = freshCopy(root);
      layoutRoot(fresh, ...size);
      expect(results(root), `seed ${seed}, step ${step}`).toEqual(results(fresh));
      if (random() < 0.25) size = [100 * Math.ceil(random() * 4), 100 * Math.ceil(random() * 3)];
      else change(root, random);
    }
  }
});
