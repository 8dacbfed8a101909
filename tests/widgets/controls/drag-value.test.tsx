import { DragValue, dragValue, dragValueBehavior } from "imtsx/widgets";
import { expect, test } from "vitest";
import { focused } from "../../support/semantics.ts";
import { call, edit } from "./setup.tsx";

const isTyping = (ui) => ui.getByRole("spinbutton", { name: "It" }).tagName === "INPUT";

test("a drag adds a step for each pixel, without drift, and commits once", async () => {
  const { ui, user, changes, commits } = await edit(DragValue, 0.1, { step: 0.1, commits: true });
  await user.drag("it", { dx: 30 });
  expect([changes, commits]).toEqual([[0.7, 1.3, 1.9, 2.5, 3.1], [3.1]]);
  expect([isTyping(ui), ui.text(), ui.warnings]).toEqual([false, ["It", "3.1"], []]);
});

test.for([
  [{ speed: 0.25 }, {}, "ltr", 10],
  [{}, { shift: true }, "ltr", 400],
  [{}, { alt: true }, "ltr", 4],
  [{}, {}, "rtl", -40],
])("40 px with %o and %o in %s make %d", async ([props, modifiers, dir, value]) => {
  const { user, state } = await edit(DragValue, 0, props, { dir });
  await user.drag("it", { dx: 40 }, modifiers);
  expect(state.value).toBe(value);
});

test("a drag stops at a limit, and takes effect as soon as it turns back", async () => {
  const { user, state } = await edit(DragValue, 0, { max: 10 });
  await user.pointerDown("it");
  await user.hover({ x: 250, y: 20 });
  expect(state.value).toBe(10);
  await user.hover({ x: 246, y: 20 });
  expect(state.value).toBe(7);
});

test("has the keys of a spin button", async () => {
  const { press } = await edit(DragValue, 1.25, { min: -20, step: 0.5, autoFocus: true });
  const keys = [
    "{ArrowUp}",
    "{ArrowLeft}",
    "{PageUp}",
    "{Shift>}{ArrowDown}{/Shift}",
    "{End}",
    "{Home}",
    "{ArrowDown}",
  ];
  expect(await press(...keys)).toEqual([1.75, 1.25, 6.25, 1.25, 1.25, -20, -20]);
});

test("a click, even a shaky one, lets it be typed in the same place; Enter limits it and gives the focus back", async () => {
  const { ui, user, state, commits, press } = await edit(DragValue, 5, {
    max: 50,
    format: (value) => `${value} mm`,
    commits: true,
  });
  const rect = ui.rect("it");
  await user.drag("it", { dx: 2 });
  expect([isTyping(ui), ui.rect("it"), state.value]).toEqual([true, rect, 5]);
  await user.keyboard("75{Enter}");
  expect([isTyping(ui), ui.text(), commits]).toEqual([false, ["It", "50 mm"], [50]]);
  expect([await press("{ArrowDown}"), ui.warnings]).toEqual([[49], []]);
});

test("Enter starts typing, and Escape takes it back", async () => {
  const { ui, press, commits } = await edit(DragValue, 5, { autoFocus: true, commits: true });
  expect(await press("{Enter}12", "{Escape}")).toEqual([12, 5]);
  expect([isTyping(ui), focused(ui), commits]).toEqual([false, "It", []]);
});

test("leaving keeps what was typed, and doesn't pull the focus back", async () => {
  const { ui, user, commits } = await edit(DragValue, 5, { autoFocus: true, commits: true });
  await user.keyboard("{Enter}1,5");
  await user.click({ x: 300, y: 100 });
  expect([isTyping(ui), focused(ui), commits]).toEqual([false, undefined, [1.5]]);
});

test("takes nothing when disabled, also in the middle of typing", async () => {
  const { ui, user, changes, props } = await edit(DragValue, 5);
  await user.click("it");
  props.disabled = true;
  ui.frame();
  await user.drag("it", { dx: 30 });
  await user.click("it");
  expect([isTyping(ui), changes]).toEqual([false, []]);
});

test("warns of a value that is no number, and counts from 0", async () => {
  const { ui, press } = await edit(DragValue, NaN, { autoFocus: true });
  expect([await press("{ArrowUp}"), ui.warnings]).toEqual([[1], [expect.stringContaining("finite number, not NaN")]]);
});

test("has a call form, which also tells of typing", async () => {
  const bind = { value: 1 };
  const { user, seen } = await call(() => dragValue("It", bind));
  await user.keyboard("{Tab}{ArrowUp}{Enter}7{Enter}");
  expect([seen.count, bind.value]).toEqual([2, 7]);
});

test("lends its behaviour to another look", async () => {
  const { ui, user, state } = await edit(
    (props) => <box {...dragValueBehavior(props).box} width={40} height={20} />,
    0,
  );
  await user.drag(ui.getByRole("spinbutton", { name: "It" }), { dx: 25 });
  expect(state.value).toBe(25);
});
