import { render } from "imtsx/testing";
import * as widgets from "imtsx/widgets";
import { expect, test } from "vitest";

const many = Array.from({ length: 600 }, (_, index) => `Item ${index}`);
const choice = { options: many, value: many[0] };
const dragged = { type: widgets.dragType("card"), item: 1, onDrop() {} };
const anchor = { x: 0, y: 0 };
const PROPS = {
  calendarBehavior: { value: "2026-03-09" },
  checkboxBehavior: { value: false },
  collapsibleBehavior: {},
  comboboxBehavior: choice,
  dragSourceBehavior: dragged,
  dragValueBehavior: { value: 1 },
  dropTargetBehavior: dragged,
  fileInputBehavior: { value: [] },
  listBoxBehavior: { options: many, multiple: true, value: many },
  modalBehavior: { title: "It" },
  plotBehavior: { count: 2, indexAt: () => 0, describe: String },
  popupBehavior: { anchor, onClose() {} },
  radioGroupBehavior: choice,
  rangeSliderBehavior: { value: [1, 2] },
  reorderListBehavior: { value: ["a", "b"] },
  selectBehavior: choice,
  sliderBehavior: { value: 1 },
  splitterBehavior: {},
  tabsBehavior: choice,
  toggleBehavior: { value: false },
  tooltipBehavior: { anchor: "own" },
  treeBehavior: { nodes: many, labelOf: String, childrenOf: () => [], multiple: true, value: many },
  windowBehavior: { title: "It" },
};
// A menu item works only inside a menu.
const names = Object.keys(widgets).filter((name) => name.endsWith("Behavior") && name !== "menuItemBehavior");

// A behaviour runs in its caller's component, where a key such as "open" would be the caller's `use("open")` too.
test.each(names)("%s keeps no state under a key that its caller could spell", async (name) => {
  function Own() {
    widgets[name]({ label: "It", onChange() {}, ...PROPS[name] });
    return <box id="own" width={80} height={40} />;
  }
  const ui = await render(<Own />, { width: 100, height: 100 });
  await ui.user.pointerDown("own");
  const keys = [...ui.runtime.state.entries].filter(({ owner }) => owner.type === Own).map(({ key }) => key);
  expect([name in PROPS, keys.filter((key) => typeof key === "string")]).toEqual([true, []]);
});
