import { focus, use } from "imtsx";
import { render } from "imtsx/testing";
import { Themed } from "imtsx/widgets";
import { expect, test } from "vitest";
import { sheets } from "./sheets.tsx";

const HEIGHTS = { sections: 330, panes: 270, windows: 250, plots: 650, dragging: 290 };

async function open(name, theme, dir = "ltr") {
  const Sheet = sheets[name];
  const View = () => (
    <Themed theme={theme} dir={dir} grow expand pad={12} gap={8}>
      <Sheet />
      {() => void use("focused", () => focus("tabs"))}
    </Themed>
  );
  const ui = await render(View, { width: 400, height: HEIGHTS[name] });
  if (name === "dragging") {
    await ui.user.pointerDown(theme === "dark" ? "steps:0:row" : "card");
    await ui.user.hover(theme === "dark" ? { x: 206, y: 192 } : "lane");
  } else {
    await ui.user.keyboard("{F2}");
    await ui.user.hover("hover");
  }
  expect(ui.warnings).toEqual([]);
  return ui;
}

test.for(Object.keys(sheets))("%s in both themes", async (name) => {
  for (const theme of ["light", "dark"]) await expect(await open(name, theme)).toMatchScreenshot(`${name} ${theme}`);
});

test.for(["sections", "panes"])("%s from right to left", async (name) => {
  await expect(await open(name, "light", "rtl")).toMatchScreenshot(`${name} rtl`);
});
