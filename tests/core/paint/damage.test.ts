import { expect, test } from "vitest";
import { findDamage } from "../../../core/display/damage.ts";
import { placeOps } from "../../../core/display/scene.ts";
import { POP } from "../../../core/display/display-list.ts";

const area = (x, y = 0) => ({ x, y, width: 4, height: 4 });
const dot = (x, y = 0, ink = 255) => ({ op: "fill", rect: { ...area(x, y), radii: [0, 0, 0, 0] }, ink });
const scene = (ops, own = {}) => placeOps({ width: 1000, height: 1000, scale: 1, background: -1, ops, ...own });
const damage = (before, after) => findDamage(scene(before), scene(after));
const row = (count, y = 0) => Array.from({ length: count }, (_, index) => dot(10 * index, y));
const ALL = [{ x: 0, y: 0, width: 1000, height: 1000 }];

test("equal lists have no damage, nor have changes that can't be seen", () => {
  expect(damage(row(50), row(50))).toEqual([]);
  expect(damage([dot(2000)], [dot(3000)])).toEqual([]);
  const hidden = (ink) => [{ op: "clip", rect: dot(0).rect }, dot(50, 0, ink), POP];
  expect(damage(hidden(1), hidden(2))).toEqual([]);
});

test("a first list, a new size or a new background damages all", () => {
  expect(findDamage(undefined, scene([]))).toEqual(ALL);
  expect(findDamage(scene([], { width: 999 }), scene([]))).toEqual(ALL);
  expect(findDamage(scene([], { background: 0 }), scene([]))).toEqual(ALL);
});

test("ops that come, go or change far apart give separate rectangles", () => {
  const after = row(90)
    .toSpliced(80, 1)
    .with(40, dot(400, 0, 7))
    .toSpliced(3, 0, dot(0, 500));
  expect(damage(row(90), after)).toEqual([area(0, 500), area(400), area(800)]);
});

test("a long run of new ops leaves those after it alone, and its rectangles are few", () => {
  const rects = damage(row(90), row(90).toSpliced(5, 0, ...row(70, 500)));
  expect(rects.length).toBeLessThanOrEqual(8);
  expect(rects.map(({ y, height }) => [y, height])).toEqual(rects.map(() => [500, 4]));
});

test("a change of order, of a group, or of who shares a group is damage", () => {
  const fade = (opacity) => ({ op: "opacity", opacity });
  const [a, b] = [dot(0, 0, 1), dot(0, 0, 2)];
  expect(damage([a, b], [b, a])).toEqual([area(0)]);
  expect(damage([fade(0.5), a, POP, dot(50)], [fade(0.6), a, POP, dot(50)])).toEqual([area(0)]);
  expect(damage([fade(0.5), a, b, POP], [fade(0.5), a, POP, fade(0.5), b, POP])).toEqual([area(0)]);
});

test("images of equal size are still different images", () => {
  const image = () => ({ op: "image", image: { width: 4, height: 4 }, from: area(0), to: area(0), smooth: true });
  expect(damage([image()], [image()])).toEqual([area(0)]);
});
