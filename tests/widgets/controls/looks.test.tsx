import { focus, use } from "imtsx";
import { render } from "imtsx/testing";
import { Themed } from "imtsx/widgets";
import { expect, test } from "vitest";
import { sheets } from "./sheets.tsx";

const HEIGHTS = { buttons: 140, choices: 355, numbers: 270, colors: 260, forms: 370, display: 240 };

async function show(name, theme, dir = "ltr") {
  const Sheet = sheets[name];
  const View = () => (
    <Themed theme={theme} dir={dir} grow expand pad={12} gap={8}>
      <Sheet />
      {() => void use("focused", () => focus("focus"))}
    </Themed>
  );
  const ui = await render(View, { width: 400, height: HEIGHTS[name], finishAnimations: false });
  const { x, y, width } = ui.rect("hover");
  ui.send(
    { type: "pointermove", x: x + width / 2, y: y + 8 },
    { type: "keydown", key: "F2" },
    { type: "keyup", key: "F2" },
  );
  ui.advance(200);
  expect(ui.warnings).toEqual([]);
  return ui;
}

test.for(Object.keys(sheets))("%s in both themes", async (name) => {
  for (const theme of ["light", "dark"]) await expect(await show(name, theme)).toMatchScreenshot(`${name} ${theme}`);
});

test.for(["choices", "numbers", "colors"])("%s from right to left", async (name) => {
  await expect(await show(name, "light", "rtl")).toMatchScreenshot(`${name} rtl`);
});
