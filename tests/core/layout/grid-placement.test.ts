import { expect, test } from "vitest";
import { Occupancy } from "../../../core/layout/grid-occupancy.ts";
import { box, layOut } from "./plain-nodes.ts";
import { seeded } from "./random-trees.ts";

const UNIT = { gridAutoColumns: 1, gridAutoRows: 1 };

/** CSS's auto-placement, one place at a time. Lines count from 0, and undefined is `auto`. */
function placeSlowly(wishes, columnCount, dense) {
  const areas = wishes.map((wish) => ({ ...wish }));
  const overlap = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;
  const isFree = (area) => !areas.some((other) => other !== area && overlap(area, other));
  const rowCursors = {};
  for (const area of areas.filter(({ x, y }) => x === undefined && y !== undefined)) {
    for (area.x = dense ? 0 : (rowCursors[area.y] ?? 0); !isFree(area);) area.x++;
    rowCursors[area.y] = area.x + area.w;
  }
  columnCount = Math.max(columnCount, ...areas.map(({ x = 0, w }) => x + w));
  let [x, y] = [0, 0];
  for (const area of areas.filter((area) => area.y === undefined)) {
    if (dense) [x, y] = [0, 0];
    const column = area.x;
    if (column !== undefined) [x, y] = [column, column < x ? y + 1 : y];
    while (x + area.w > columnCount || !isFree(Object.assign(area, { x, y }))) {
      [x, y] = column === undefined && x + area.w < columnCount ? [x + 1, y] : [column ?? 0, y + 1];
    }
  }
  return areas.map(({ x, y, w, h }) => [x, y, w, h]);
}

test.each(["row", "dense"])("children stand where a search of every place puts them: %s", (gridFlow) => {
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed);
    const below = (limit) => Math.floor(random() * limit);
    const line = () => (random() < 0.25 ? below(6) : undefined);
    const wishes = Array.from({ length: 14 }, () => ({ x: line(), y: line(), w: 1 + below(3), h: 1 + below(3) }));
    const lines = (start, span) => `${start === undefined ? "auto" : start + 1} / span ${span}`;
    const children = wishes.map(({ x, y, w, h }) => box({ gridColumn: lines(x, w), gridRow: lines(y, h) }));
    const [, ...nodes] = layOut(box({ grid: "repeat(4, 1px)", gridFlow, ...UNIT }, ...children));
    const areas = nodes.map(({ x, y, width, height }) => [x, y, width, height]);
    expect(areas, `seed ${seed}`).toEqual(placeSlowly(wishes, 4, gridFlow === "dense"));
  }
});

test.each([
  ["in order", "row", () => ({})],
  ["densely, around holes that never fill", "dense", (index) => ({ gridColumn: `span ${2 + (index % 2) * 2}` })],
  ["densely, in one column", "dense", () => ({ gridColumn: 2 })],
  ["densely, in one row", "dense", () => ({ gridRow: 1 })],
  ["with huge spans", "row", () => ({ gridRow: "span 100000", gridColumn: "span 100000" })],
])("placing children %s takes a few searches for each", (_, gridFlow, propsOf) => {
  const { freeColumn } = Occupancy.prototype;
  let searches = 0;
  Occupancy.prototype.freeColumn = function (...args) {
    searches++;
    return freeColumn.apply(this, args);
  };
  try {
    layOut(box({ grid: 5, gridFlow }, ...Array.from({ length: 2000 }, (_, index) => box(propsOf(index)))));
  } finally {
    Occupancy.prototype.freeColumn = freeColumn;
  }
  expect(searches / 2000).toBeGreaterThanOrEqual(1);
  expect(searches / 2000).toBeLessThan(5);
});
