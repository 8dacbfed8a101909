import { expect, test } from "vitest";
import { start } from "../../support/headless-app.ts";

test("a key that is dropped from a nested prop stops counting", async () => {
  let float = { left: 30, top: 20 };
  const app = await start(() => <box id="box" width={10} height={10} float={float} />);
  expect(app.rect("box")).toMatchObject({ x: 30, y: 20 });
  float = { left: 30 };
  app.frame();
  expect(app.rect("box")).toMatchObject({ x: 30, y: 0 });
});
