import { expect, test, vi } from "vitest";
import { ref } from "imtsx";
import { render } from "imtsx/testing";
import { NumberInput, numberInput } from "imtsx/widgets";

async function renderNumber(value, props = {}, options = {}) {
  const form = { value };
  const ui = await render(() => <NumberInput label="Amount" bind={form} autoFocus selectOnFocus {...props} />, options);
  const field = ui.getByRole("spinbutton", { name: "Amount" });
  /** Presses keys, and gives what shows and the value. */
  const after = async (keys) => (await ui.user.keyboard(keys), [field.value, form.value]);
  return Object.assign(ui, { form, field, after });
}

test("takes a decimal comma, leaves the typing alone, and keeps to the comma", async () => {
  const ui = await renderNumber(7);
  expect(await ui.after("-")).toEqual(["-", 7]);
  expect(await ui.after("1,")).toEqual(["-1,", -1]);
  expect(await ui.after("x50")).toEqual(["-1,50", -1.5]);
  expect(await ui.after("{Tab}")).toEqual(["-1,5", -1.5]);
});

test("a number out of range is marked, and clamped on Enter before onSubmit hears of it", async () => {
  const [onSubmit, onCommit] = [vi.fn(), vi.fn()];
  const ui = await renderNumber(20, { min: 10, max: 50, onSubmit, onCommit });
  expect(await ui.after("7")).toEqual(["7", 20]);
  expect(ui.field.getAttribute("aria-invalid")).toBe("true");
  expect(await ui.after("0{Enter}{Tab}")).toEqual(["50", 50]);
  expect([onSubmit.mock.calls, onCommit.mock.calls]).toEqual([[[50]], [[50]]]);
  expect(["min", "max", "now"].map((name) => ui.field.getAttribute(`aria-value${name}`))).toEqual(["10", "50", "50"]);
});

test("onSubmit gets the clamped number with value and onChange too", async () => {
  let amount = 1;
  const onSubmit = vi.fn();
  const ui = await render(() => (
    <NumberInput
      label="Amount"
      value={amount}
      onChange={(next) => (amount = next)}
      max={5}
      onSubmit={onSubmit}
      autoFocus
    />
  ));
  await ui.user.keyboard("0{Enter}");
  expect(onSubmit.mock.calls).toEqual([[5]]);
});

test("arrow keys step without binary noise, up to the limits", async () => {
  const onCommit = vi.fn();
  const ui = await renderNumber(0.1, { step: 0.1, min: 0, max: 2, onCommit });
  expect(await ui.after("{ArrowUp>2/}")).toEqual(["0.3", 0.3]);
  expect(await ui.after("{Shift>}{ArrowUp}{/Shift}")).toEqual(["1.3", 1.3]);
  expect(await ui.after("{PageUp}{ArrowDown}{Tab}")).toEqual(["1.9", 1.9]);
  expect(onCommit.mock.calls).toEqual([[1.9]]);
});

test("decimals round and pad, and set the least step", async () => {
  expect(await (await renderNumber(2, { decimals: 2 })).after("1.239{Enter}")).toEqual(["1.24", 1.24]);
  expect(await (await renderNumber(2, { decimals: 1 })).after("{ArrowUp}")).toEqual(["3.0", 3]);
  expect(await (await renderNumber(2, { decimals: 0, step: 0.1 })).after("{ArrowUp}")).toEqual(["3", 3]);
});

test("an empty field goes back to its value, unless it is optional", async () => {
  expect(await (await renderNumber(5)).after("{Backspace}{Tab}")).toEqual(["5", 5]);
  const ui = await renderNumber(5, { optional: true });
  expect(await ui.after("{Backspace}{Enter}")).toEqual(["", undefined]);
  expect(await ui.after("{ArrowUp}")).toEqual(["1", 1]);
});

test("a value from the program replaces what is being typed", async () => {
  const ui = await renderNumber(1);
  await ui.after("2,");
  ui.form.value = 9;
  ui.frame();
  expect(ui.text()).toContain("9");
});

test("undo gives back the number that was there", async () => {
  const ui = await renderNumber(7);
  expect(await ui.after("12{Control>}z{/Control}")).toEqual(["7", 7]);
});

test("read-only ignores the arrows, and a bad step or range warns", async () => {
  const ui = await renderNumber(1, { readOnly: true, step: 0, min: 3, max: 2 }, { onWarning: () => {} });
  expect(await ui.after("{ArrowUp}")).toEqual(["1", 1]);
  expect(ui.warnings).toEqual([expect.stringContaining("step"), expect.stringContaining("min (3)")]);
});

test("the call form tells of a change", async () => {
  const form = { copies: 1 };
  const seen = [];
  const ui = await render(() => void (numberInput("Copies", ref(form, "copies")) && seen.push(form.copies)));
  await ui.user.type(ui.getByRole("spinbutton"), "2,{ArrowUp}");
  expect(seen).toEqual([12, 13]);
});

test.each(["$1,200.50", "12 €", "50%", "USD 12", "12 kg", "1.5k", "1/2", "12abc34", "(50)", " 1 234,5 "])(
  "%j pasted gives what it does typed",
  async (text) => {
    const [typed, pasted] = [await renderNumber(7), await renderNumber(7)];
    await pasted.user.paste(text);
    expect((await pasted.after("{Enter}"))[1]).toBe((await typed.after(`${text}{Enter}`))[1]);
  },
);

test.each(["1\n234", "1\r\n234\r\n", "1\t234", "1\u2028234"])(
  "the cells %j are not glued into one number",
  async (text) => {
    const ui = await renderNumber(7);
    await ui.user.paste(text);
    await ui.user.keyboard("{Enter}");
    expect([ui.form.value, ui.getByRole("alert").textContent]).toEqual([7, "Enter one number"]);
  },
);

test("one cell is taken without its line feed", async () => {
  const ui = await renderNumber(7);
  await ui.user.paste("12\r\n");
  expect(await ui.after("{Enter}")).toEqual(["12", 12]);
});

test("what is ambiguous stays with a message, and submits nothing until it is mended", async () => {
  const onSubmit = vi.fn();
  const ui = await renderNumber(7, { decimals: 0, onSubmit });
  expect(await ui.after("12,000{Enter}{Enter}")).toEqual(["12,000", 7]);
  ui.getByRole("spinbutton", { description: "Is that 12000 or 12? Enter one of these" });
  expect(await ui.after("{ArrowLeft>3/}{Backspace}{Enter}")).toEqual(["12000", 12000]);
  expect([ui.queryByRole("alert"), onSubmit.mock.calls]).toEqual([null, [[12000]]]);
});

test("a field emptied key by key goes back to the value that it had", async () => {
  expect(await (await renderNumber(250)).after("{End}{Backspace>3/}{Enter}")).toEqual(["250", 250]);
});

test.each([
  [{ style: "currency", currency: "USD" }, "1234.505{Enter}", "$1,234.51", 1234.51],
  [{ style: "currency", currency: "JPY" }, "12.5{Enter}", "¥13", 13],
  [{ style: "percent" }, "7.1{Enter}{ArrowUp}", "8.1%", 0.081],
  [{ style: "unit", unit: "kilogram" }, "2.5 kg{Enter}", "2.5 kg", 2.5],
])("with the format %j, %s shows %s", async (format, keys, text, value) => {
  expect(await (await renderNumber(0, { format })).after(keys)).toEqual([text, value]);
});

test("a bad format warns, and the number still shows", async () => {
  const ui = await renderNumber(5, { format: { style: "currency" } }, { onWarning: () => {} });
  expect([ui.field.value, ui.warnings]).toEqual(["5", [expect.stringContaining("format")]]);
});
