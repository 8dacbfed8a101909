import { expect, test } from "vitest";
import { runFrame } from "../../../core/frame.ts";
import { start } from "../../support/headless-app.ts";

const plain = { outer: {}, inner: {}, words: "Some words that wrap" };
const card = ({ outer, inner, words }) => (
  <box animate={false} {...outer}>
    <text width={90} bg="gold" border={1} {...inner}>
      {words}
    </text>
  </box>
);

test("a box that has not changed gives the very ops of the frame before", async () => {
  let bg = "red";
  const app = await start(() => [card(plain), <box animate={false} width={9} height={9} bg={bg} />]);
  const before = runFrame(app.runtime, 0).ops;
  bg = "blue";
  app.runtime.scheduler.request("a change");
  expect(runFrame(app.runtime, 0).ops.map((op, index) => op === before[index])).toEqual([true, true, true, false]);
});

test.each([
  { words: "Other words" },
  { outer: { color: "red" } },
  { outer: { size: 20 } },
  { outer: { pad: 3 } },
  { outer: { transform: { scale: 1.5 }, origin: [0, 0] } },
  { inner: { width: 60 } },
  { inner: { pad: [0, 4] } },
  { inner: { radius: 6 } },
  { inner: { textAlign: "end" } },
  { inner: { clip: true, height: 25 } },
])("after %j, a box is painted as in a new app", async (change) => {
  let props = plain;
  const app = await start(() => card(props));
  const before = app.image().data;
  props = { ...plain, ...change };
  app.frame();
  const fresh = (await start(() => card(props))).image().data;
  expect(Buffer.compare(app.image().data, fresh)).toBe(0);
  expect(Buffer.compare(before, fresh)).not.toBe(0);
});
