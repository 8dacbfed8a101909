import { Checkbox, checkbox, checkboxBehavior, Toggle, toggle, toggleBehavior } from "imtsx/widgets";
import { describe, expect, test } from "vitest";
import { focused } from "../../support/semantics.ts";
import { call, edit } from "./setup.tsx";

describe.for([
  ["checkbox", Checkbox, checkbox, checkboxBehavior],
  ["switch", Toggle, toggle, toggleBehavior],
])("a %s", ([role, Widget, callForm, behavior]) => {
  test("flips on a click on its label, and on Space", async () => {
    const { ui, user, changes } = await edit(Widget, false);
    await user.click(ui.getByText("It"));
    ui.getByRole(role, { name: "It", checked: true });
    await user.keyboard(" ");
    expect(changes).toEqual([true, false]);
  });

  test("keeps its name when the label is hidden", async () => {
    const { ui } = await edit(Widget, true, { hideLabel: true, autoFocus: true });
    expect([ui.text(), focused(ui)]).toEqual([[], "It"]);
  });

  test("takes no click and no focus when disabled", async () => {
    const { ui, user, changes } = await edit(Widget, false, { disabled: true });
    await user.click("it");
    await user.tab();
    expect([changes, focused(ui)]).toEqual([[], undefined]);
  });

  test("only tells onChange when it is given a value", async () => {
    const { ui, user, changes } = await edit(Widget, false, { bind: undefined, value: false });
    await user.click("it");
    expect(changes).toEqual([true]);
    ui.getByRole(role, { checked: false });
  });

  test("has a call form", async () => {
    const bind = { value: false };
    const { ui, user, seen } = await call(() => callForm("Wrap", bind));
    await user.click(ui.getByRole(role, { name: "Wrap" }));
    expect([seen.count, bind.value]).toEqual([1, true]);
  });

  test("lends its behaviour to another look", async () => {
    const { ui, user, changes } = await edit((props) => <box {...behavior(props).box} width={20} height={20} />, false);
    await user.click(ui.getByRole(role, { name: "It" }));
    await user.keyboard(" ");
    expect(changes).toEqual([true, false]);
  });
});

test("a mixed checkbox says so, and becomes true", async () => {
  const { ui, user, changes } = await edit(Checkbox, "mixed");
  expect(ui.getByRole("checkbox").getAttribute("aria-checked")).toBe("mixed");
  await user.click("it");
  await user.click("it");
  expect(changes).toEqual([true, false]);
});
