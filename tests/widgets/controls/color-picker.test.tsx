import fc from "fast-check";
import { ColorPanel, ColorPicker, colorPicker } from "imtsx/widgets";
import { expect, test } from "vitest";
import { BLACK, hexToHsva, hsvaToHex } from "../../../widgets/controls/color-model.ts";
import { focused } from "../../support/semantics.ts";
import { call, edit } from "./setup.tsx";

const tall = { height: 340 };
const AREA = "Saturation and brightness";
const hueOf = (ui) => ui.getByRole("slider", { name: "Hue" }).getAttribute("aria-valuetext");

test("every colour survives the way to the thumbs and back", () => {
  const bytes = fc.uint8Array({ minLength: 4, maxLength: 4 });
  const survives = (rgba) => {
    const hex = `#${Buffer.from(rgba).toString("hex")}`.replace(/ff$/, "");
    expect(hsvaToHex(hexToHsva(hex, BLACK))).toBe(hex);
  };
  fc.assert(fc.property(bytes, survives), { seed: 1, numRuns: 2000 });
});

test("is operated by keys alone, from opening to Escape", async () => {
  const { ui, user, press } = await edit(ColorPicker, "red", { alpha: true }, tall);
  await user.keyboard("{Tab}{Enter}");
  ui.getByRole("dialog", { name: "It" });
  expect(focused(ui)).toBe(AREA);
  expect(await press("{PageDown}", "{PageUp}", "{Home}", "{End}")).toEqual([
    "#e60000",
    "#ff0000",
    "#ffffff",
    "#ff0000",
  ]);
  expect(await press("{Tab}{PageUp}", "{Tab}{Home}", "{Tab}teal{Enter}")).toEqual(["#ff9900", "#ff990000", "#008080"]);
  await user.keyboard("{Tab}");
  expect(focused(ui)).toBe(AREA);
  await user.keyboard("{Escape}");
  expect([ui.queryByRole("dialog"), focused(ui), ui.warnings]).toEqual([null, "It", []]);
});

test("opens on a click, follows a drag, and closes on a press outside or on its swatch", async () => {
  const { ui, user, state, commits } = await edit(ColorPicker, "#808080", { commits: true }, tall);
  await user.click("it");
  expect(ui.queryByRole("slider", { name: "Opacity" })).toBeNull();
  await user.drag(ui.getByRole("slider", { name: AREA }), { x: 319, y: 0 });
  await user.click(ui.getByRole("slider", { name: "Hue" }));
  expect([state.value, commits]).toEqual(["#00ffff", ["#ff0000", "#00ffff"]]);
  await expect(ui).toMatchScreenshot("open");
  await user.click({ x: 310, y: 330 });
  expect(ui.queryByRole("dialog")).toBeNull();
  await user.click("it");
  await user.click("it");
  ui.getByRole("button", { name: "It", expanded: false });
});

test("keeps the hue through grey and black, from inside, from outside and while closed", async () => {
  const { ui, user, state, press } = await edit(ColorPicker, "#0000ff", { autoFocus: true }, tall);
  expect(await press("{Enter}{Home}", "{Escape}{Enter}{End}")).toEqual(["#ffffff", "#0000ff"]);
  state.value = "black";
  ui.frame();
  await user.keyboard("{PageUp>10/}");
  expect([state.value, hueOf(ui)]).toEqual(["#0000ff", "240°"]);
});

test("the hue moves at grey with no change of value, and stays at the end of its slider", async () => {
  const { ui, user, changes, commits } = await edit(ColorPanel, "gray", { commits: true }, tall);
  await user.keyboard("{Tab}{Tab}{End}");
  expect([hueOf(ui), changes, commits]).toEqual(["360°", [], []]);
});

test.for([
  ["00ff80", false, "#00ff80"],
  ["#F80{Enter}", false, "#ff8800"],
  ["rgb(1 2 3 / 50%){Tab}", true, "#01020380"],
  ["11223344", false, "#112233"],
  ["nonsense{Enter}", false, "#abcdef"],
])("typing %s with alpha %s gives %s", async ([keys, alpha, value]) => {
  const { ui, user, state } = await edit(ColorPanel, "#abcdef", { alpha }, tall);
  const field = ui.getByRole("textbox", { name: "Hex" });
  await user.click(field);
  await user.keyboard(keys);
  expect(state.value).toBe(value);
  await user.click({ x: 310, y: 330 });
  expect(field.value).toBe(value);
});

test("a colour that was typed is committed also when a press outside closes the panel", async () => {
  const { ui, user, commits } = await edit(ColorPicker, "red", { commits: true }, tall);
  await user.click("it");
  await user.click(ui.getByRole("textbox"));
  await user.keyboard("navy");
  await user.click({ x: 310, y: 330 });
  expect(commits).toEqual(["#000080"]);
});

test("the area runs from the right in right-to-left", async () => {
  const { ui, user, state } = await edit(ColorPanel, "#800000", {}, { ...tall, dir: "rtl" });
  await user.drag(ui.getByRole("slider", { name: AREA }), { x: 0, y: 0 });
  expect(state.value).toBe("#ff0000");
});

test("warns of what is no colour, and doesn't open when disabled", async () => {
  const { ui, user, changes } = await edit(ColorPicker, "blurple", { disabled: true });
  await user.click("it");
  expect([ui.queryByRole("dialog"), changes, ui.warnings]).toEqual([
    null,
    [],
    [expect.stringContaining('not "blurple"')],
  ]);
});

test("has a call form", async () => {
  const bind = { value: "red" };
  const { user, seen } = await call(() => colorPicker("It", bind));
  await user.keyboard("{Tab}{Enter}{Home}{Escape}");
  expect([seen.count, bind.value]).toEqual([1, "#ffffff"]);
});
