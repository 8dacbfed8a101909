import { RangeSlider, rangeSlider, Slider, slider, sliderBehavior } from "imtsx/widgets";
import { describe, expect, test } from "vitest";
import { focused } from "../../support/semantics.ts";
import { call, edit } from "./setup.tsx";

/** A thumb's way is then 200 px long, from x = 18. */
const bare = { hideLabel: true, hideValue: true, width: 216, commits: true };
const at = (share) => ({ x: 18 + 200 * share, y: 26 });

describe("Slider", () => {
  test("a press on the track brings the thumb there, and a drag past the end stops at it", async () => {
    const { ui, user, state, commits } = await edit(Slider, 0, bare);
    await user.pointerDown(at(0.3));
    expect([state.value, commits, focused(ui)]).toEqual([30, [], "It"]);
    await user.hover({ x: 310, y: 110 });
    await user.pointerUp();
    expect([state.value, commits]).toEqual([100, [100]]);
  });

  test("a press on the thumb, off its middle, changes nothing until it moves", async () => {
    const { user, changes, state } = await edit(Slider, 50.4, bare);
    await user.click(at(0.53));
    expect(changes).toEqual([]);
    await user.drag(at(0.53), { dx: 20 });
    expect(state.value).toBe(60);
  });

  test("a finger drags it, and a cancelled drag puts the value back", async () => {
    const { ui, user, state, commits } = await edit(Slider, 10, bare);
    await user.pointerDown(at(0.1), { kind: "touch" });
    await user.hover(at(0.8), { kind: "touch" });
    expect(state.value).toBe(80);
    ui.send({ type: "pointercancel" });
    ui.frame();
    expect([state.value, commits]).toEqual([10, []]);
  });

  test("has the keys of its pattern", async () => {
    const { press, commits } = await edit(Slider, 500, { ...bare, max: 1000, autoFocus: true });
    const keys = [
      "{ArrowRight}",
      "{ArrowUp}",
      "{ArrowLeft}",
      "{ArrowDown}",
      "{Shift>}{ArrowUp}{/Shift}",
      "{PageUp}",
      "{PageDown}",
    ];
    const values = [501, 502, 501, 500, 510, 610, 510, 0, 1000];
    expect(await press(...keys, "{Home}", "{End}", "{ArrowUp}")).toEqual([...values, 1000]);
    expect(commits).toEqual(values);
  });

  test("steps of a tenth don't drift, by key or by drag", async () => {
    const { user, changes } = await edit(Slider, -0.3, { ...bare, min: -0.3, max: 0.7, step: 0.1, autoFocus: true });
    await user.keyboard("{ArrowUp>10/}");
    await user.drag(at(1), at(0), { steps: 10 });
    const between = [-0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6];
    expect(changes).toEqual([...between, 0.7, ...between.toReversed(), -0.3]);
  });

  test("reaches a max that is off the steps, and gets back on them", async () => {
    const { user, state, press } = await edit(Slider, 4, { ...bare, max: 10, step: 3, autoFocus: true });
    expect(await press("{ArrowUp}", "{ArrowUp}", "{ArrowUp}", "{ArrowDown}")).toEqual([6, 9, 10, 9]);
    await user.click(at(1));
    expect(state.value).toBe(10);
  });

  test.for([
    [0, 1, 0.01],
    [1, 5, 2],
    [0, 0.05, 0.0001],
    [0.5, 2, 0.51],
  ])("from %d to %d with no step, the second value is %d", async ([min, max, second]) => {
    const { press } = await edit(Slider, min, { min, max, autoFocus: true });
    expect(await press("{ArrowUp}")).toEqual([second]);
  });

  test("shows and speaks its formatted value, and keeps its track still", async () => {
    const { ui, user } = await edit(Slider, 5, { format: (value) => `${value} pixels`, width: 300, autoFocus: true });
    const track = ui.rect("it");
    await user.keyboard("{End}");
    expect([ui.text(), ui.rect("it")]).toEqual([["It", "100 pixels"], track]);
    ui.getByRole("slider", { name: "It", value: { now: 100, min: 0, max: 100, text: "100 pixels" } });
  });

  test("runs from the right in right-to-left", async () => {
    const { ui, user, state, press } = await edit(Slider, 0, bare, { dir: "rtl" });
    await user.click({ x: ui.rect("it").x + 8 + 50, y: 26 });
    expect([state.value, await press("{ArrowLeft}", "{ArrowUp}")]).toEqual([75, [76, 77]]);
  });

  test("shows a value that is out of range, and leaves it alone", async () => {
    const { ui, changes } = await edit(Slider, 250);
    expect([ui.text(), changes, ui.warnings]).toEqual([["It", "250"], [], []]);
    ui.getByRole("slider", { value: { now: 100 } });
  });

  test.for([
    [NaN, {}, "value must be a finite number, not NaN"],
    [undefined, {}, "value must be a finite number, not undefined"],
    [1, { step: 0 }, '"step" must be above 0, not 0'],
    [1, { max: Infinity }, '"max" must be a finite number, not Infinity'],
    [1, { min: 5, max: 2 }, "min (5) must be no greater than its max (2)"],
  ])("warns of %d with %o, and still works", async ([value, props, warning]) => {
    const { ui, user, state } = await edit(Slider, value, { ...bare, ...props });
    await user.click(at(0.5));
    expect(state.value).toBe(props.min ?? 50);
    expect(ui.warnings).toEqual([expect.stringContaining(warning)]);
  });

  test("lends its behaviour to another look", async () => {
    const Bar = (props) => <box {...sliderBehavior(props).box} width={100} height={20} />;
    const { user, state, press } = await edit(Bar, 0);
    await user.click({ x: 50, y: 20 });
    expect([state.value, await press("{ArrowRight}")]).toEqual([40, [41]]);
  });
});

describe("RangeSlider", () => {
  test("a press on the track moves and focuses the nearer thumb", async () => {
    const { ui, user, commits } = await edit(RangeSlider, [20, 60], bare);
    await user.click(at(0.45));
    expect(focused(ui)).toBe("It maximum");
    await user.click(at(0.05));
    expect(focused(ui)).toBe("It minimum");
    expect(commits).toEqual([
      [20, 45],
      [5, 45],
    ]);
    expect(ui.warnings).toEqual([]);
  });

  test("thumbs meet but don't cross, and the caller's pair is never written to", async () => {
    const { ui, user, state } = await edit(RangeSlider, Object.freeze([20, 60]), bare);
    await user.drag(ui.getByRole("slider", { name: "It minimum" }), at(0.9));
    expect(state.value).toEqual([60, 60]);
  });

  test.for([
    [50, 0.8, [50, 80]],
    [50, 0.2, [20, 50]],
    [100, 0.5, [50, 100]],
    [0, 0.5, [0, 50]],
  ])("thumbs that have met at %d part in the direction of the drag", async ([value, to, range]) => {
    const { user, state } = await edit(RangeSlider, [value, value], bare);
    await user.drag(at(value / 100), at(to));
    expect(state.value).toEqual(range);
  });

  test("each thumb is a tab stop, limited by the other", async () => {
    const { ui, user, press, changes } = await edit(RangeSlider, [20, 60], { thumbLabels: ["From", "To"] });
    await user.tab();
    expect(await press("{ArrowRight}", "{Tab}{Home}", "{ArrowLeft}", "{End}")).toEqual([
      [21, 60],
      [21, 21],
      [21, 21],
      [21, 100],
    ]);
    expect(changes).toHaveLength(3);
    ui.getByRole("slider", { name: "To", value: { min: 21, max: 100, now: 100 } });
    expect(ui.text()).toEqual(["It", "21 – 100"]);
  });

  test("runs from the right in right-to-left", async () => {
    const { ui, user, state } = await edit(RangeSlider, [20, 60], bare, { dir: "rtl" });
    await user.drag(ui.getByRole("slider", { name: "It maximum" }), { dx: -40 });
    expect(state.value).toEqual([20, 80]);
  });

  test.for([[[60, 20]], [[NaN, 1]], [undefined]])("warns of the value %j", async ([value]) => {
    const { ui, changes } = await edit(RangeSlider, value);
    expect([ui.warnings[0], changes]).toEqual([expect.stringContaining("A RangeSlider's value must"), []]);
  });
});

describe.for([
  ["Slider", Slider, slider, 10],
  ["RangeSlider", RangeSlider, rangeSlider, [10, 20]],
])("%s", ([, Widget, callForm, value]) => {
  test("takes nothing when disabled", async () => {
    const { ui, user, changes } = await edit(Widget, value, { ...bare, disabled: true });
    await user.drag(at(0.1), at(0.7));
    await user.tab();
    expect([changes, focused(ui)]).toEqual([[], undefined]);
  });

  test("has a call form", async () => {
    const bind = { value };
    const { user, seen } = await call(() => callForm("It", bind));
    await user.keyboard("{Tab}{Home}{Home}");
    expect([seen.count, [bind.value].flat()[0]]).toEqual([1, 0]);
  });
});
