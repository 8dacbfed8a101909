import { within } from "imtsx/testing";
import { expect, test } from "vitest";
import CircleDrawer from "../../../playground/examples/circle-drawer.tsx";
import Counter from "../../../playground/examples/counter.tsx";
import Crud from "../../../playground/examples/crud.tsx";
import FlightBooker from "../../../playground/examples/flight-booker.tsx";
import TemperatureConverter from "../../../playground/examples/temperature.tsx";
import Timer from "../../../playground/examples/timer.tsx";
import { isDisabled, retype, show } from "./preview.tsx";

// The examples keep their state in module variables, so each has one test that flows through its rules.

test("the counter starts at 0 and adds one for each click", async () => {
  const ui = await show(Counter, { height: 72 });
  expect(ui.getByRole("status").textContent).toBe("0");
  await ui.user.click(ui.getByRole("button", { name: "Count" }));
  await ui.user.keyboard("{Enter}");
  expect(ui.getByRole("status").textContent).toBe("2");
  await expect(ui).toMatchScreenshot("counter");
});

test("each temperature follows the other while that is a number", async () => {
  const ui = await show(TemperatureConverter, { height: 116 });
  const [celsius, fahrenheit] = ["Celsius", "Fahrenheit"].map((name) => ui.getByRole("spinbutton", { name }));
  const both = () => [celsius.value, fahrenheit.value];
  expect(both()).toEqual(["", ""]);

  await ui.user.type(celsius, "10");
  expect(both()).toEqual(["10", "50"]);
  await ui.user.type(celsius, "0");
  expect(both()).toEqual(["100", "212"]);
  await retype(ui, fahrenheit, "-40");
  expect(both()).toEqual(["-40", "-40"]);

  await retype(ui, fahrenheit, "warm");
  expect(celsius.value).toBe("-40");
  await retype(ui, fahrenheit, "100");
  await retype(ui, celsius, "cold");
  expect(fahrenheit.value).toBe("100");
  await retype(ui, celsius, "36.6");
  expect(both()).toEqual(["36.6", "97.88"]);
  await expect(ui).toMatchScreenshot("temperature");
});

test("a flight can be booked only with usable dates in the right order", async () => {
  const ui = await show(FlightBooker, { height: 300 });
  const [out, back] = ["Departure", "Return"].map((name) => ui.getByLabelText(name));
  const book = ui.getByRole("button", { name: "Book" });
  const isInvalid = (field) => field.getAttribute("aria-invalid") === "true";
  const choose = async (name) => {
    await ui.user.click(ui.getByRole("combobox", { name: "Trip" }));
    await ui.user.click(ui.getByRole("option", { name }));
  };
  expect(out.value).toBe(back.value);
  expect([isDisabled(back), isDisabled(book)]).toEqual([true, false]);

  await retype(ui, out, "02/30/2030");
  await ui.user.click(book);
  expect([isInvalid(out), isDisabled(book)]).toEqual([true, true]);
  expect(ui.queryByText(/You have booked/)).toBeNull();

  await retype(ui, out, "05/01/2030{Enter}");
  expect([isInvalid(out), isInvalid(back), isDisabled(book)]).toEqual([false, false, false]);
  await ui.user.click(book);
  ui.getByText("You have booked a one-way flight on 2030-05-01.");
  await ui.user.click(ui.getByRole("button", { name: "Close" }));

  await choose("Return flight");
  expect([isDisabled(back), isInvalid(back), isDisabled(book)]).toEqual([false, true, true]);
  await expect(ui).toMatchScreenshot("flight-booker");
  await retype(ui, back, "soon{Enter}");
  expect([isInvalid(back), isDisabled(book)]).toEqual([true, true]);
  await choose("One-way flight");
  expect([isInvalid(back), isDisabled(book)]).toEqual([false, false]);

  await choose("Return flight");
  await retype(ui, back, "05/01/2030");
  await ui.user.click(book);
  ui.getByText("You have booked a flight on 2030-05-01, back on 2030-05-01.");
});

test("the timer runs up to its duration, follows the slider at once, and resets", async () => {
  const ui = await show(Timer, { height: 150, finishAnimations: false });
  const gauge = ui.getByRole("progressbar");
  const share = () => Number(gauge.getAttribute("aria-valuenow")) / Number(gauge.getAttribute("aria-valuemax"));
  const elapsed = () => gauge.getAttribute("aria-valuetext");
  const slider = ui.getByRole("slider");
  ui.frame(6000);
  expect(elapsed()).toBe("6.0 s");
  expect(share()).toBeCloseTo(0.4);
  await expect(ui).toMatchScreenshot("timer");

  await ui.user.pointerDown(slider);
  await ui.user.hover({ x: 359, y: slider.getBoundingClientRect().y });
  expect(share()).toBeCloseTo(0.2);
  await ui.user.hover({ x: 1, y: slider.getBoundingClientRect().y });
  expect(share()).toBe(1);
  await ui.user.pointerUp();
  await ui.settle();
  expect(ui.runtime.scheduler.delay).toBe(Infinity);
  ui.advance(5000);
  expect(elapsed()).toBe("6.0 s");

  await ui.user.keyboard("{ArrowRight>13/}");
  ui.advance(1000);
  expect([elapsed(), share()]).toEqual(["6.5 s", 1]);
  await ui.user.click(ui.getByRole("button", { name: "Reset" }));
  expect([elapsed(), share()]).toEqual(["0.0 s", 0]);
  ui.advance(520);
  expect(elapsed()).toBe("0.5 s");
});

test("people are filtered by surname, created, updated and deleted", async () => {
  const ui = await show(Crud, { height: 280 });
  const names = () =>
    within(ui.getByRole("listbox"))
      .queryAllByRole("option")
      .map((option) => option.textContent);
  const field = (name) => ui.getByRole("textbox", { name });
  const [create, update, remove] = ["Create", "Update", "Delete"].map((name) => ui.getByRole("button", { name }));
  expect([update, remove].map(isDisabled)).toEqual([true, true]);

  await ui.user.click(ui.getByRole("option", { name: "Hopper, Grace" }));
  expect([update, remove].map(isDisabled)).toEqual([false, false]);
  await expect(ui).toMatchScreenshot("crud");
  await ui.user.type(field("Name"), " B.");
  expect(names()[1]).toBe("Hopper, Grace");
  await ui.user.click(update);
  expect(names()).toEqual(["Lovelace, Ada", "Hopper, Grace B.", "Liskov, Barbara"]);

  await ui.user.type(field("Surname starts with"), "l");
  expect(names()).toEqual(["Lovelace, Ada", "Liskov, Barbara"]);
  expect([update, remove].map(isDisabled)).toEqual([true, true]);
  await ui.user.type(field("Surname starts with"), "x");
  expect(names()).toEqual([]);

  await ui.user.click(create);
  expect(names()).toEqual(["Lovelace, Ada", "Hopper, Grace B.", "Liskov, Barbara", "Hopper, Grace B."]);
  await ui.user.click(ui.getAllByRole("option")[1]);
  expect(ui.getAllByRole("option", { selected: true })).toHaveLength(1);
  await ui.user.click(remove);
  expect(names()).toEqual(["Lovelace, Ada", "Liskov, Barbara", "Hopper, Grace B."]);
  expect([update, remove].map(isDisabled)).toEqual([true, true]);

  const before = ui.getByRole("listbox").getBoundingClientRect();
  ui.resize(600, 480);
  ui.frame();
  const after = ui.getByRole("listbox").getBoundingClientRect();
  expect([after.width - before.width, after.height - before.height]).toEqual([120, 200]);
});

test("circles are drawn, picked by the nearest centre and resized, each change one step to undo", async () => {
  const ui = await show(CircleDrawer, { height: 320 });
  const [undo, redo] = ["Undo", "Redo"].map((name) => ui.getByRole("button", { name }));
  const count = (circles) => ui.getByRole("img", { name: `Circles: ${circles}` });
  const isFilled = (x, y) => {
    const { data, width } = ui.image();
    return data[(y * width + x) * 4] < 230;
  };
  const adjust = async (point) => {
    await ui.user.rightClick(point);
    await ui.user.click(ui.getByRole("menuitem", { name: "Adjust diameter…" }));
    return ui.getByRole("slider");
  };
  const diameterAt = async (point) => {
    const diameter = Number((await adjust(point)).getAttribute("aria-valuenow"));
    await ui.user.keyboard("{Escape}");
    return diameter;
  };
  const first = { x: 120, y: 130 };
  const second = { x: 150, y: 130 };
  expect([undo, redo].map(isDisabled)).toEqual([true, true]);

  await ui.user.click(first);
  await ui.user.click(second);
  await ui.user.click({ x: 160, y: 130 });
  count(2);
  await ui.user.hover({ x: 133, y: 130 });
  expect([isFilled(110, 130), isFilled(160, 130)]).toEqual([true, false]);
  await ui.user.hover({ x: 137, y: 130 });
  expect([isFilled(110, 130), isFilled(160, 130)]).toEqual([false, true]);
  await ui.user.rightClick({ x: 280, y: 240 });
  expect([isFilled(110, 130), isFilled(160, 130), ui.queryByRole("menu")]).toEqual([false, false, null]);

  await ui.user.rightClick(first);
  await ui.user.hover({ x: 160, y: 115 });
  expect([isFilled(110, 130), isFilled(160, 120)]).toEqual([true, false]);
  await ui.user.click({ x: 40, y: 250 });
  count(2);

  await adjust(first);
  await ui.user.keyboard("{Shift>}{ArrowRight>3/}{/Shift}");
  expect(isFilled(88, 130)).toBe(true);
  await expect(ui).toMatchScreenshot("circle-drawer");
  await ui.user.click({ x: 320, y: 90 });
  count(2);
  expect(await diameterAt(first)).toBe(78);

  await ui.user.click(undo);
  expect(await diameterAt(first)).toBe(48);
  await ui.user.click(redo);
  expect([await diameterAt(first), await diameterAt({ x: 165, y: 130 })]).toEqual([78, 48]);
  expect(isDisabled(redo)).toBe(true);

  await ui.user.keyboard("{Mod>}zz{/Mod}");
  count(1);
  await ui.user.click({ x: 280, y: 200 });
  count(2);
  expect(isDisabled(redo)).toBe(true);
  await ui.user.click(undo);
  await ui.user.click(undo);
  count(0);
  expect(isDisabled(undo)).toBe(true);
});
