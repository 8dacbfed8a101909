import { expect, test } from "vitest";
import { chunksOf } from "../support/chunks.ts";

async function modulesFor(widgets) {
  const [{ modules }] = await chunksOf(`import { ${widgets} } from "imtsx/widgets"; console.log(${widgets});`);
  return modules;
}

test("an app ships the widgets that it imports, and no others", async () => {
  expect(await modulesFor("TextInput, Button")).not.toMatch(/widgets\/(overlays|pickers|table|lists|structure|plot)/);
});

test("only a TextArea brings the scrolling of many lines", async () => {
  expect(await modulesFor("TextArea")).toContain("area-viewport");
  expect(await modulesFor("TextInput, NumberInput, Combobox, DatePicker, ColorPicker, Table")).not.toContain(
    "area-viewport",
  );
});
