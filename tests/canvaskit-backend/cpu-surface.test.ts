import { decode } from "fast-png";
import { expect, test } from "vitest";
import { POP } from "../../core/display/display-list.ts";
import { parseColor } from "../../core/base/color.ts";
import { BLUE, box, fill, imageOf, listOf, makeBackend, RED, shadow, WHITE } from "./painting.ts";

const { surface, paint, imageOp } = await makeBackend();
const BLACK = [0, 0, 0, 255];

function gradient(to, ...colors) {
  return { kind: "linear", from: { x: 0, y: 0 }, to, colors: colors.map(parseColor), offsets: [0, 1] };
}

test("takes its size from the list, and refuses one past the pixel limit without losing the picture", () => {
  expect(paint([], { width: 0, height: 0 })).toMatchObject({ width: 1, height: 1 });
  expect(paint([], { width: 401, height: 3, scale: 1.5 })).toMatchObject({ width: 602, height: 5 });
  expect(() => paint([], { width: 6000, height: 6000, scale: 2 })).toThrow("100 megapixels");
  expect(surface.pixels().width).toBe(602);
});

test("paints only what changed, and nothing for an equal list", () => {
  const list = (color) => listOf([fill(box(0, 0, 100, 100), "gold"), fill(box(10, 20, 5, 6), color)], { scale: 2 });
  expect(surface.paint(list("red"))).toEqual({ x: 0, y: 0, width: 200, height: 200 });
  expect(surface.paint(list("red"))).toBeUndefined();
  expect(surface.paint(list("blue"))).toEqual({ x: 20, y: 40, width: 10, height: 12 });
  expect([...surface.pixels({ x: 20, y: 40, width: 1, height: 1 }).data]).toEqual(BLUE);
});

test("pixels and the PNG have straight alpha", () => {
  const { at, data } = paint([fill(box(0, 0, 5, 5), "#ff000080")], { background: "transparent" });
  expect([at(0, 0), at(5, 5)]).toEqual([
    [255, 0, 0, 128],
    [0, 0, 0, 0],
  ]);
  expect(Buffer.compare(decode(surface.png()).data, data)).toBe(0);
});

test("edges on device pixels are sharp at a fractional scale", () => {
  const { at } = paint([fill(box(10 / 1.1, 0, 20 / 1.1, 10), "red")], { scale: 1.1 });
  expect([at(9, 5), at(10, 5), at(29, 5), at(30, 5)]).toEqual([WHITE, RED, RED, WHITE]);
});

test("each corner has its own radius, and radii that are too big make a pill", () => {
  const { at } = paint([fill(box(0, 0, 100, 40, [20, 0, 20, 0]), "red"), fill(box(0, 50, 100, 40, Infinity), "blue")]);
  expect([at(2, 2), at(99, 0), at(97, 37), at(0, 39)]).toEqual([WHITE, RED, WHITE, RED]);
  expect([at(3, 53), at(21, 50), at(1, 70)]).toEqual([WHITE, BLUE, BLUE]);
});

test("each side of a border has its own width, and one too wide fills the box", () => {
  const border = (widths) => ({ op: "border", rect: box(0, 0, 100, 100, 20), widths, color: 0xff });
  const { at } = paint([border([1, 5, 0, 10])]);
  expect([at(50, 0), at(95, 50), at(9, 50)]).toEqual([BLACK, BLACK, BLACK]);
  expect([at(50, 1), at(94, 50), at(50, 99), at(10, 50), at(0, 0)]).toEqual(Array(5).fill(WHITE));
  expect(paint([border([60, 0, 60, 0])]).at(50, 50)).toEqual(BLACK);
});

test.each([
  ["down", { x: 0, y: 100 }, box(0, 0, 100, 100, 20)],
  ["across", { x: 100, y: 0 }, box(0, 0, 100, 100, 20)],
  ["aslant", { x: 100, y: 100 }, box(0, 0, 100, 100, 20)],
  ["down a very long box", { x: 0, y: 100 }, box(0, 0, 100, 1e7, 20)],
])("a gradient %s fades to transparent with no grey", (_, to, rect) => {
  const { at } = paint([fill(rect, gradient(to, "red", "transparent"))]);
  expect([at(50, 50), at(1, 1)]).toEqual([[255, 129, 129, 255], WHITE]);
});

test("a shadow fades with a sigma of half its blur, and leaves its box clear", () => {
  const { at } = paint([shadow(box(100, 20, 200, 160), { x: -50, blur: 20 })], { width: 320, height: 200 });
  // A Gaussian edge lets through 84%, 50% and 16% at steps of one sigma.
  const light = [40, 50, 60].map((x) => (at(x - 1, 100)[0] + at(x, 100)[0]) / 2 / 255);
  expect(light).toEqual([0.84, 0.5, 0.16].map((share) => expect.closeTo(share, 1.5)));
  expect([at(99, 100), at(100, 100), at(200, 100), at(15, 100)]).toEqual([BLACK, WHITE, WHITE, WHITE]);
});

test("spread grows a shadow, outward or inward", () => {
  const outer = paint([shadow(box(20, 20, 60, 60), { spread: 5 })]);
  expect([outer.at(14, 50), outer.at(15, 15), outer.at(20, 50)]).toEqual([WHITE, BLACK, WHITE]);
  const inner = paint([shadow(box(20, 20, 60, 60), { spread: 5, x: 2, inset: true })]);
  expect([19, 26, 27, 76, 77].map((x) => inner.at(x, 50))).toEqual([WHITE, BLACK, WHITE, WHITE, BLACK]);
});

test.each([
  ["a fill", () => fill(box(0, 0, 100, 100), "red")],
  ["an image", () => imageOp(imageOf(100, 100, () => RED))],
])("a rounded clip cuts %s smoothly, until its pop", (_, content) => {
  const { at } = paint([{ op: "clip", rect: box(10, 10, 80, 80, 20) }, content(), POP, fill(box(0, 0, 2, 2), "blue")]);
  expect([at(12, 12), at(87, 87), at(9, 50), at(0, 0)]).toEqual([WHITE, WHITE, WHITE, BLUE]);
  for (let y = 10; y < 90; y++) expect(at(50, y)).toEqual(RED);
  expect(at(15, 16)[1]).toSatisfy((green) => green > 0 && green < 255);
});

test("a translucent group fades as one picture, its shadow included", () => {
  const members = [
    shadow(box(10, 10, 30, 30), { spread: 9 }),
    fill(box(10, 10, 30, 30), "red"),
    fill(box(20, 20, 30, 30), "blue"),
  ];
  const { at } = paint([{ op: "opacity", opacity: 0.5 }, ...members, POP]);
  // Skia blends in 8 bits, and rounds down twice.
  const half = expect.toSatisfy((byte) => Math.abs(byte - 127.5) < 2);
  expect([at(30, 30), at(2, 2)]).toEqual([
    [half, half, 255, 255],
    [half, half, half, 255],
  ]);
});

test("ops with NaN in them draw nothing, and the rest is painted", () => {
  const lost = [
    fill(box(NaN, 0, 9, 9), "red"),
    { op: "transform", matrix: [NaN, 0, 0, 1, 0, 0] },
    fill(box(0, 0, 9, 9), "red"),
    POP,
  ];
  const { at } = paint([...lost, fill(box(20, 0, 9, 9), "blue")]);
  expect([at(4, 4), at(24, 4)]).toEqual([WHITE, BLUE]);
});
