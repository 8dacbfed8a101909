import { expect, test } from "vitest";
import VectorDrawing from "../../../playground/examples/vector-drawing.tsx";
import { pixelAt } from "../../support/pixel-at.ts";
import { show } from "./preview.tsx";

test("the blossom follows its handle", async () => {
  const ui = await show(VectorDrawing, { height: 440 });
  await expect(ui).toMatchScreenshot("flower");
  const brown = [0x5b, 0x34, 0x13, 255];
  expect(pixelAt(ui.image(), 185 + 17, 115)).toEqual(brown);
  await ui.user.drag({ x: 185, y: 115 }, { x: 250, y: 140 });
  expect(pixelAt(ui.image(), 250 + 17, 140)).toEqual(brown);
  expect(pixelAt(ui.image(), 185 + 17, 115)).not.toEqual(brown);
});
