import { expect, test } from "vitest";
import Animation from "../../../playground/examples/animation.tsx";
import Calls from "../../../playground/examples/calls.tsx";
import Gradients from "../../../playground/examples/gradients.tsx";
import Layout from "../../../playground/examples/layout.tsx";
import Popups from "../../../playground/examples/popups.tsx";
import State from "../../../playground/examples/state.tsx";
import { show } from "./preview.tsx";

async function tour(Example, options) {
  const ui = await show(Example, { height: 520, reducedMotion: true, ...options });
  return { ui, click: (role, name) => ui.user.click(ui.getAllByRole(role, { name })[0]) };
}

function pixel(ui, x, y) {
  const { data, width } = ui.image();
  return [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
}

test("state: hiding drops the counters and keeps the ticks, and each word is looked up", async () => {
  const { ui, click } = await tour(State);
  await click("button", "Clicked 0");
  await click("checkbox", "Call the plumber");
  expect(ui.text()).toEqual(expect.arrayContaining(["Clicked 1", "Clicked 0"]));
  await click("switch");
  await click("switch");
  expect(ui.getAllByRole("button", { name: "Clicked 0" })).toHaveLength(2);
  ui.getByRole("checkbox", { name: "Call the plumber", checked: true });
  await click("radio", "cocoa");
  await ui.findByText("“cocoa” has 5 letters.", {}, { timeout: 20_000 });
});

test("calls: tasks are added, ticked and removed", async () => {
  const { ui, click } = await tour(Calls);
  await ui.user.type(ui.getByRole("textbox"), "Rest{Enter}");
  await click("button", "Add");
  ui.getByText("2 left to do");
  await click("checkbox", "Rest");
  await click("button", "Remove");
  expect(ui.getAllByRole("checkbox").map((box) => box.textContent)).toEqual(["Try the calls", "Rest"]);
  ui.getByText("1 left to do");
});

test("layout: the controls move the boxes", async () => {
  const { ui, click } = await tour(Layout);
  const end = () => ui.rect("item 4").x + ui.rect("item 4").width;
  expect(end()).toBeLessThan(300);
  await click("checkbox", "grow on 2");
  expect(end()).toBeCloseTo(360 - 20 - 12);
  await click("checkbox", "row");
  expect(ui.rect("item 2").y).toBe(ui.rect("item 1").y + ui.rect("item 1").height + 8);
});

test("gradients: the angle turns the stops", async () => {
  const { ui } = await tour(Gradients);
  const { x, y } = ui.rect("Hard stops");
  const [first, second] = [pixel(ui, x + 20, y + 20), pixel(ui, x + 76, y + 76)];
  await ui.user.keyboard("{Tab}{Tab}{End}");
  expect(first).not.toEqual(second);
  expect([pixel(ui, x + 20, y + 20), pixel(ui, x + 76, y + 76)]).toEqual([second, first]);
});

test("animation: the shape and the score pass through values between, then rest", async () => {
  const { ui, click } = await tour(Animation, { reducedMotion: false, finishAnimations: false });
  const ground = pixel(ui, 300, ui.rect("shape").y + 22);
  await click("button", "Move");
  await click("button", "Score");
  ui.frame(16);
  const score = () => Number(ui.getByTestId("score").textContent);
  expect([pixel(ui, 300, ui.rect("shape").y + 22), score() > 0 && score() < 500]).toEqual([ground, true]);
  await ui.settle();
  expect(pixel(ui, 300, ui.rect("shape").y + 22)).not.toEqual(ground);
  expect(score()).toBe(500);
});

test("popups: they stack, close one at a time, and work in a modal", async () => {
  const { ui, click } = await tour(Popups);
  const open = () => ui.queryAllByRole("dialog").map((dialog) => dialog.getAttribute("aria-label"));
  await click("button", "End");
  await click("button", "One more");
  expect(open()).toEqual(["End", "One more"]);
  await ui.user.keyboard("{Escape}");
  expect(open()).toEqual(["End"]);
  await ui.user.keyboard("{Escape}");
  await click("button", "Order…");
  await click("combobox", "Size");
  await click("option", "Large");
  await click("button", "Order");
  ui.getByText("Ordered: Large");
  expect(open()).toEqual([]);
});
