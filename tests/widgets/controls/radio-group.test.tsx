import { RadioGroup, radioGroup, radioGroupBehavior, SegmentedControl, segmentedControl } from "imtsx/widgets";
import { List } from "lucide";
import { describe, expect, test } from "vitest";
import { focused } from "../../support/semantics.ts";
import { call, edit } from "./setup.tsx";

const options = ["a", { value: "b", label: "B", disabled: true }, { value: 3, label: "Three" }, "d"];
const tall = { height: 200 };

function OwnLook(props) {
  const { group, options } = radioGroupBehavior(props);
  return (
    <box {...group}>
      {options.map(({ box, label }) => (
        <box {...box}>{label}</box>
      ))}
    </box>
  );
}

describe.for([
  ["RadioGroup", RadioGroup],
  ["SegmentedControl", SegmentedControl],
  ["radioGroupBehavior", OwnLook],
])("%s", ([, Widget]) => {
  test("chooses on a click, but not a disabled option, nor the chosen one again", async () => {
    const { ui, user, changes } = await edit(Widget, "a", { options }, tall);
    ui.getByRole("radiogroup", { name: "It" });
    for (const name of ["a", "B", "Three"]) await user.click(ui.getByRole("radio", { name }));
    expect(changes).toEqual([3]);
    expect(ui.getByRole("radio", { checked: true })).toBe(ui.getByRole("radio", { name: "Three" }));
    expect(ui.warnings).toEqual([]);
  });

  test("is one tab stop, and arrows move the choice and the focus around it", async () => {
    const { ui, user, press } = await edit(Widget, 3, { options }, tall);
    await user.tab();
    expect(focused(ui)).toBe("Three");
    const keys = [
      "{ArrowDown}",
      "{ArrowRight}",
      "{ArrowRight}",
      "{ArrowUp}",
      "{ArrowLeft}",
      "{Home}",
      "{End}",
      "{Home}",
    ];
    expect(await press(...keys)).toEqual(["d", "a", 3, "a", "d", "a", "d", "a"]);
    expect(focused(ui)).toBe("a");
    await user.tab();
    expect(focused(ui)).toBeUndefined();
  });

  test("with nothing chosen, Tab reaches the first option and Space chooses it", async () => {
    const { user, state, press } = await edit(Widget, undefined, { options }, tall);
    await user.tab();
    expect([state.value, await press(" ")]).toEqual([undefined, ["a"]]);
  });

  test("turns left and right around in right-to-left", async () => {
    const { press } = await edit(Widget, "a", { options, autoFocus: true }, { ...tall, dir: "rtl" });
    expect(await press("{ArrowLeft}", "{ArrowDown}", "{ArrowRight}")).toEqual([3, "d", 3]);
  });

  test("autoFocus goes to the chosen option, once", async () => {
    const { ui, user, state } = await edit(Widget, "d", { options, autoFocus: true }, tall);
    expect(focused(ui)).toBe("d");
    await user.tab();
    state.value = "a";
    ui.frame();
    expect(focused(ui)).toBeUndefined();
  });

  test("takes nothing when disabled", async () => {
    const { ui, user, changes } = await edit(Widget, "a", { options, disabled: true }, tall);
    await user.click(ui.getByRole("radio", { name: "d" }));
    await user.tab();
    expect([changes, focused(ui)]).toEqual([[], undefined]);
  });

  test("warns of bad options, and shows the rest", async () => {
    const { ui, props } = await edit(Widget, "a", { options: ["a", null, 7, { value: 1 }] }, tall);
    expect(ui.getAllByRole("radio")).toHaveLength(1);
    props.options = undefined;
    ui.frame();
    expect(ui.warnings).toEqual([expect.stringContaining("An option must"), expect.stringContaining('"options" must')]);
  });
});

test.for([radioGroup, segmentedControl])("the call form %$ tells of a new choice", async (callForm) => {
  const bind = { value: "a" };
  const { ui, user, seen } = await call(() => callForm("It", bind, ["a", "b"]));
  await user.dblClick(ui.getByRole("radio", { name: "b" }));
  expect([seen.count, bind.value]).toEqual([1, "b"]);
});

test("a click on the group's label focuses the chosen option", async () => {
  const { ui, user } = await edit(RadioGroup, "d", { options }, tall);
  await user.click({ x: 13, y: 26 });
  expect(focused(ui)).toBe("d");
});

test("segments that show only icons keep their names", async () => {
  const options = [{ value: 1, label: "List", icon: List }];
  const { ui } = await edit(SegmentedControl, 1, { options, iconsOnly: true, hideLabel: true });
  expect(ui.text()).toEqual([]);
  ui.getByRole("radio", { name: "List" });
});
