import { describe, expect, test } from "vitest";
import { box, image, layOut, rectOf, text } from "./plain-nodes.ts";

const LONG_WORD = "x".repeat(50);
const icon = box({ width: 16, height: 16 });
const button = (label) => box({ row: true, pad: 5 }, text(label));
const rows = (count) => Array.from({ length: count }, () => box({ height: 20 }));
const list = (count, props = {}) => box({ scroll: "y", ...props }, ...rows(count));

describe("shrink", () => {
  test("a pixel size on the main axis stays, and any other gives way", () => {
    const [, fixed, share] = layOut(box({ row: true, width: 100 }, box({ width: 80 }), box({ width: "80%" })));
    expect([fixed.width, share.width]).toEqual([80, 20]);
  });

  test("a box stops at its content", () => {
    const [, share] = layOut(box({ row: true, width: 50 }, box({ width: "80%" }, icon), box({ width: 40 })));
    expect(share.width).toBe(16);
  });
});

describe("boxes that clip", () => {
  test("a nested list scrolls under a header that keeps its height", () => {
    const [, header, , , , inner] = layOut(box({}, text("Title"), box({}, box({ row: true }, box({}, list(100))))));
    expect([header.height, inner.height, inner.overflowY]).toEqual([20, 280, 1720]);
  });

  test.each([
    ["directly", {}],
    ["with a basis of 0", { basis: 0, grow: 1 }],
  ])("a list fits its content when there is room, and scrolls when not: %s", (_, props) => {
    const heightOf = (count) => layOut(box({}, box(props, list(count))))[2].height;
    expect([heightOf(3), heightOf(100)]).toEqual([60, 300]);
  });

  test("a list keeps its minHeight", () => {
    const [outer] = layOut(box({}, list(100, { minHeight: 350 })));
    expect(outer.height).toBe(350);
  });

  test("wide content scrolls sideways through boxes that fit it", () => {
    const [, , , scroller] = layOut(box({ row: true }, icon, box({}, box({ scroll: "x" }, box({ width: 1000 })))));
    expect([scroller.width, scroller.overflowX]).toEqual([384, 616]);
  });

  test("the children of a scrolling box keep their content, also where they clip", () => {
    const card = box({ clip: true }, ...rows(10));
    const [down] = layOut(box({ scroll: "y" }, card, box({}, card)));
    expect(down.children.map((child) => child.height)).toEqual([200, 200]);
    const wide = box({ clip: true }, box({ width: 300 }));
    const [across] = layOut(box({ scroll: "x", row: true }, wide, wide));
    expect(across.overflowX).toBe(200);
  });
});

describe("long words", () => {
  test.each([
    ["in a narrow box", text(LONG_WORD), 100],
    ["in a box narrower than a letter", box({ width: 4 }, text(LONG_WORD)), 4],
    ["through boxes that fit their content", box({ pad: 5 }, box({ row: true }, box({}, text(LONG_WORD)))), 90],
    ["beside an icon", box({ row: true, gap: [4, 4] }, icon, text(LONG_WORD)), 80],
    ["in a box beside an icon", box({ row: true }, icon, box({ grow: 1 }, text("ok"), text(LONG_WORD))), 84],
    ["beside a button", box({ row: true }, button("OK"), text(LONG_WORD)), 70],
    ["beside another", box({ row: true }, text(LONG_WORD), text(LONG_WORD)), 50],
    ["in a row that wraps", box({ row: true, wrap: true }, icon, text(LONG_WORD)), 100],
  ])("a word breaks %s", (_, tree, width) => {
    const word = layOut(box({ width: 100 }, tree)).at(-1);
    expect([word.width, word.height]).toEqual([width, Math.ceil(50 / Math.max(1, Math.floor(width / 10))) * 20]);
  });

  test.each([
    ["a paragraph", text("many short words that want all of the room")],
    ["a long word", text(LONG_WORD)],
  ])("a button's label stays whole beside %s", (_, sibling) => {
    const label = layOut(box({ row: true, width: 150 }, sibling, button("Cancel"))).at(-1);
    expect([label.width, label.height]).toEqual([60, 20]);
  });

  test("a row of many buttons overflows, and pushes on what follows it", () => {
    const buttons = box({ row: true }, ...Array.from({ length: 20 }, () => button("Cancel")));
    const nodes = layOut(box({ width: 200 }, box({ row: true }, buttons, icon)));
    expect(nodes.filter((node) => node.shaped).map((label) => label.width)).toEqual(Array(20).fill(60));
    expect(nodes.at(-1).x).toBe(1400);
  });

  test("a word stays whole if breaking it would not make its row fit", () => {
    const [, row, word] = layOut(box({ width: 100 }, box({ row: true }, text("word"), box({ width: 200 }))));
    expect([row.width, word.width]).toEqual([240, 40]);
  });

  test("a word stays whole in a box that scrolls sideways, and in a float over a small parent", () => {
    expect(layOut(box({ scroll: "x", width: 100 }, text(LONG_WORD)))[0].overflowX).toBe(400);
    expect(layOut(box({ width: 16 }, text("Settings", { float: { top: 0 } })))[1].width).toBe(80);
  });
});

describe("images", () => {
  test("an image is empty until it loads, then keeps its ratio", () => {
    const size = { width: 200, height: 100 };
    expect(rectOf(layOut(image(undefined))[0])).toEqual([0, 0, 0, 0]);
    expect(rectOf(layOut(image(size))[0])).toEqual([0, 0, 200, 100]);
    expect(rectOf(layOut(image(size, { height: 30, pad: 5 }))[0])).toEqual([0, 0, 50, 30]);
  });
});
