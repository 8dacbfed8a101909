import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import GlyphExplorer from "../../../playground/examples/glyph-explorer.tsx";
import { MONO } from "../../canvaskit-backend/graphics/support.ts";
import { retype, show } from "./preview.tsx";

test("it shows the default font, takes a dropped one, and says what is wrong with another file", async () => {
  const ui = await show(GlyphExplorer, { height: 500 });
  await ui.findByText(/^Inter Regular/, {}, { timeout: 30_000 });
  ui.getByText(/first kerning -8\.\d px/);
  await expect(ui).toMatchScreenshot("inter");

  await ui.user.drop(ui.getByRole("img", { name: "Outlines" }), new File([readFileSync(MONO)], "mono.woff2"));
  await ui.findByText(/^JetBrains Mono Italic/, {}, { timeout: 30_000 });
  await retype(ui, ui.getByRole("textbox", { name: "Text" }), "&Ж");
  ui.getByText("Not in this font: Ж");
  ui.getByText("Advance 156.0 px, first kerning 0.0 px");

  await ui.user.drop(ui.getByRole("img", { name: "Outlines" }), new File(["Dear diary"], "notes.txt"));
  expect((await ui.findByRole("alert")).textContent).toMatch(/"notes.txt": it is not a TTF/);
});
