import fc from "fast-check";
import { expect, test } from "vitest";
import { render } from "imtsx/testing";
import { at, names } from "../../support/semantics.ts";
import { allOverlays } from "./all-overlays.tsx";

const KEYS = [
  "Tab",
  "Enter",
  " ",
  "Escape",
  "Home",
  "End",
  "PageDown",
  "ContextMenu",
  "v",
  "i",
  "ArrowDown",
  "ArrowUp",
  "ArrowLeft",
  "ArrowRight",
];
const point = { x: fc.integer({ min: 0, max: 599 }), y: fc.integer({ min: 0, max: 250 }) };
const gesturesOn = (targets) =>
  fc.oneof(
    fc.constantFrom(...targets).map((at) => [
      { type: "pointerdown", ...at },
      { type: "pointerup", ...at },
    ]),
    fc.constantFrom(...KEYS).map((key) => [
      { type: "keydown", key },
      { type: "keyup", key },
    ]),
    fc
      .record({ ...point, button: fc.constantFrom(0, 0, 0, 0, 2), kind: fc.constantFrom("mouse", "touch") })
      .map((at) => [
        { type: "pointerdown", ...at },
        { type: "pointerup", ...at },
      ]),
    fc.record({ ...point, type: fc.constantFrom("pointermove", "pointerdown", "pointerup") }).map((event) => [event]),
  );

test("random input warns of nothing, leaves nothing that Escape can't close, and ends idle", async () => {
  const ui = await render(allOverlays().View, { width: 600, height: 400 });
  const open = () => ["menu", "dialog", "tooltip"].flatMap((role) => names(ui, role));
  const gesture = gesturesOn(
    ["button", "combobox", "menuitem"].flatMap((role) => names(ui, role).map((name) => at(ui, role, name))),
  );
  const seen = new Set();
  for (const batch of fc.sample(fc.array(gesture, { minLength: 1, maxLength: 5 }), { seed: 5, numRuns: 250 })) {
    ui.send(...batch.flat());
    ui.frame(200);
    for (const name of open()) seen.add(name);
  }
  ui.send({ type: "pointercancel" }, ...Array(5).fill({ type: "keydown", key: "Escape" }), { type: "blur" });
  ui.advance(60_000);
  expect([...seen]).toEqual(
    expect.arrayContaining(["Context menu", "File", "More", "Filters", "Order", "Choose date"]),
  );
  expect([open(), names(ui, "listbox"), ui.warnings, ui.runtime.scheduler.delay]).toEqual([[], ["List"], [], Infinity]);
});
