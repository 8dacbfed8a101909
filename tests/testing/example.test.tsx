import { ref } from "imtsx";
import { render } from "imtsx/testing";
import { TextInput } from "imtsx/widgets";
import { expect, test } from "vitest";
import { greeter } from "../host/browser/fixture/greeter.tsx";

test("greets", async () => {
  const ui = await render(greeter(), { width: 400, height: 200 });
  await ui.user.type(ui.getByRole("textbox", { name: "Name" }), "Ada");
  await ui.user.click(ui.getByRole("button", { name: "Greet" }));
  ui.getByText("Hello, Ada!");
  await expect(ui).toMatchScreenshot("greeted");
});

test("takes a screenshot of one element, at scale 2", async () => {
  const ui = await render(greeter(), { width: 400, height: 200, scale: 2 });
  await expect(ui.getByRole("switch")).toMatchScreenshot("switch");
});

test("types at the end of a field, and cuts, pastes and clears", async () => {
  const form = { name: "A text that is long enough to reach past the middle" };
  const { user, getByRole } = await render(<TextInput label="Name" bind={ref(form, "name")} />);
  const field = getByRole("textbox");
  await user.type(field, "!");
  expect(form.name).toMatch(/middle!$/);
  await user.keyboard("{Shift>}{ArrowLeft>7/}{/Shift}");
  expect(await user.cut()).toBe("middle!");
  await user.clear(field);
  await user.paste();
  await user.paste("?");
  expect([form.name, field.value, field.selectionStart]).toEqual(["middle!?", "middle!?", 8]);
});
