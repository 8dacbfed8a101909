import { describe, expect, test } from "vitest";
import { layoutLayer } from "../../../core/layout/layout.ts";
import { box, layOut, plainNodes, rectOf, text } from "./plain-nodes.ts";

const boundsOf = (node) => [node.boundsLeft, node.boundsTop, node.boundsRight, node.boundsBottom];
const square = { width: 50, height: 50 };

describe("bounds", () => {
  const content = box({}, box({ width: 80, height: 10 }), box({ ...square, float: { top: -5, left: -7 } }));

  test("take in what sticks out, at any depth", () => {
    expect(boundsOf(layOut(box(square, content))[0])).toEqual([-7, -5, 80, 50]);
  });

  test("of a box that clips are its own", () => {
    expect(boundsOf(layOut(box({ ...square, clip: true }, content))[0])).toEqual([0, 0, 50, 50]);
  });

  test("take in the lines that a text has no room for", () => {
    expect(boundsOf(layOut(text("one two three four", square))[0])).toEqual([0, 0, 50, 80]);
  });
});

describe("overflow", () => {
  const child = box({ width: 100, height: 200, margin: [0, 3, 4, 0] });

  test.each(["ltr", "rtl"])("includes margins and the end padding: %s", (dir) => {
    const [scroller] = layOut(box({ ...square, dir, scroll: true, pad: 10 }, child));
    expect([scroller.overflowX, scroller.overflowY]).toEqual([73, 174]);
    expect(boundsOf(scroller)).toEqual([0, 0, 50, 50]);
  });

  test("is 0 along an axis that doesn't scroll", () => {
    const [scroller] = layOut(box({ ...square, scroll: "y" }, child));
    expect([scroller.overflowX, scroller.overflowY]).toEqual([0, 154]);
  });
});

describe("layers", () => {
  function place(tree) {
    const node = plainNodes(tree);
    layoutLayer(node, 400, 300);
    return rectOf(node);
  }

  test("a parent passes over a layer", () => {
    const [parent, layer] = layOut(box({}, box({ ...square, layer: true })));
    expect([rectOf(parent), boundsOf(parent), layer.dirty]).toEqual([[0, 0, 0, 0], [0, 0, 0, 0], true]);
  });

  test("a layer floats in the window", () => {
    expect(place(box({ ...square, layer: true, dir: "rtl" }))).toEqual([0, 0, 50, 50]);
    expect(place(box({ height: "50%", layer: true, float: { left: 10, right: 20, bottom: 0 } }))).toEqual([
      10, 150, 370, 150,
    ]);
  });

  test("a layer keeps its lists and long words within the window's size", () => {
    const list = box({ scroll: "y" }, box({ height: 1000 }));
    expect(place(box({ layer: true }, text("x".repeat(50)), list))).toEqual([0, 0, 400, 300]);
  });
});
