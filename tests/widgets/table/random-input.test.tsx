import fc from "fast-check";
import { expect, test } from "vitest";
import { Table } from "imtsx/widgets";
import { start } from "../../support/headless-app.ts";

const at = { x: fc.integer({ min: -10, max: 250 }), y: fc.integer({ min: -10, max: 170 }) };
const keys = "ArrowUp ArrowDown ArrowLeft ArrowRight PageUp PageDown Home End Enter Tab Escape Delete F2 a c 7";
const pointer = fc.constantFrom({}, {}, { kind: "touch", id: 1 }, { kind: "touch", id: 2 });
const step = fc.oneof(
  fc
    .tuple(fc.record({ type: fc.constantFrom("pointerdown", "pointermove", "pointerup"), ...at }), pointer)
    .map(([event, more]) => [{ ...event, ...more }]),
  fc
    .record({ ...at, count: fc.constantFrom(1, 2) })
    .map((point) => ["pointerdown", "pointerup"].map((type) => ({ type, ...point }))),
  fc
    .record({ ...at, dx: fc.integer({ min: -99, max: 99 }), dy: fc.integer({ min: -300, max: 300 }) })
    .map((turn) => [{ type: "wheel", ...turn }]),
  fc
    .record({
      key: fc.constantFrom(" ", ...keys.split(" ")),
      shift: fc.boolean(),
      ctrl: fc.constantFrom(false, false, true),
    })
    .map((press) => ["keydown", "keyup"].map((type) => ({ type, ...press }))),
  fc.record({ rowCount: fc.constantFrom(0, 1, 30, 30, 600), columnCount: fc.constantFrom(0, 1, 4, 4, 4) }),
);

test("random input over changing rows and columns throws nothing, warns of nothing and ends idle", async () => {
  const all = Array.from({ length: 600 }, (_, id) => ({ id, cells: [id % 7, id % 5, id % 3, id] }));
  const columns = [0, 1, 2, 3].map((index) => ({
    title: `Column ${index}`,
    width: 80,
    rowHeader: true,
    sortable: true,
    value: (row) => row.cells[index],
    onEditNumber: (row, value) => (row.cells[index] = value),
  }));
  const shown = { rows: all, columns };
  const view = () => <Table label="Test" grow multiple keyOf={(row) => row.id} {...shown} />;
  const app = await start(view, { width: 240, height: 160 });
  for (const next of fc.sample(step, { seed: 5, numRuns: 500 })) {
    if (Array.isArray(next)) app.send(...next);
    else Object.assign(shown, { rows: all.slice(600 - next.rowCount), columns: columns.slice(0, next.columnCount) });
    app.frame(16);
  }
  app.send({ type: "pointercancel" });
  await app.settle();
  expect([app.warnings, app.runtime.pointer.press, app.runtime.scrolling.bars.held]).toEqual([
    [],
    undefined,
    undefined,
  ]);
}, 30_000);
