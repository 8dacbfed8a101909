import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { dragAction, isHovered } from "imtsx";
import { render } from "imtsx/testing";
import { TextInput } from "imtsx/widgets";
import { start } from "../../support/headless-app.ts";

const square = { width: 40, height: 40 };
const event = (type, x, button?) => ({ type: `pointer${type}`, x, y: 20, button });

/** A function child that notes the starts and ends of its box's drags. */
const follower = (log, options) => () => {
  const drag = dragAction(options);
  if (drag && drag.phase !== "move") log.push(`${drag.phase} ${drag.button} ${drag.dx}`);
};

test.each([0, 1, 2, 4])("user.drag with button %i reaches only the box that asks for it", async (button) => {
  const logs = [[], [], [], [], []];
  const ui = await render(
    logs.reduce(
      (inner, log, own) => <box>{[inner, follower(log, { button: own })]}</box>,
      <box id="inner" {...square} />,
    ),
  );
  await ui.user.drag({ x: 20, y: 20 }, { dx: 100 }, { button });
  expect(logs).toEqual(logs.map((_, own) => (own === button ? [`start ${own} 0`, `end ${own} 100`] : [])));
});

test("the steps add up to the total on every pass, however the events fall into frames", async () => {
  let sum = 0;
  const gaps = [];
  const app = await start(() => {
    const drag = dragAction({ button: [0, 2] });
    if (drag?.phase === "start") sum = 0;
    if (drag) gaps.push(Math.abs((sum += drag.step.x) - drag.dx));
    return <box {...square} />;
  });
  const moves = fc.array(fc.tuple(fc.integer({ min: -50, max: 400 }), fc.constantFrom("queued", "frame", "leave")));
  const property = fc.property(fc.constantFrom(0, 2), moves, fc.nat(300), (button, way, end) => {
    app.send(event("move", 200), event("down", 20, button));
    for (const [x, then] of way) {
      app.send(event("move", x));
      if (then === "leave") app.send({ type: "pointerleave" });
      if (then === "frame") app.frame();
    }
    app.send(event("up", end, button));
    app.frame();
    expect([sum, Math.max(...gaps.splice(0))]).toEqual([end - 20, 0]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("of a list of buttons the first to go down makes the drag, and separate calls get one each", async () => {
  const [either, main, right] = [[], [], []];
  const app = await start(() => (
    <box {...square}>{[follower(either, { button: [0, 2] }), follower(main), follower(right, { button: 2 })]}</box>
  ));
  app.send(event("down", 10, 2), event("down", 20, 0), event("up", 50, 2), event("up", 90, 0));
  app.frame();
  expect(either).toEqual(["start 2 0", "end 2 40"]);
  expect(right).toEqual(either);
  expect(main).toEqual(["start 0 0", "end 0 70"]);
});

test("a drag with another button clicks nothing, lights nothing up, and can be cancelled", async () => {
  const [log, onClick] = [[], vi.fn()];
  let isLit;
  const app = await start(() => (
    <box row>
      <box {...square}>{[<box {...square} onClick={onClick} />, follower(log, { button: 1 })]}</box>
      <box {...square}>{() => void (isLit = isHovered())}</box>
    </box>
  ));
  app.send(event("down", 20, 1), event("up", 20, 1), event("down", 20, 1), event("move", 60));
  app.frame();
  expect(isLit).toBe(false);
  app.send({ type: "pointercancel" }, event("move", 61));
  app.frame();
  expect([isLit, onClick.mock.calls]).toEqual([true, []]);
  expect(log).toEqual(["start 1 0", "end 1 0", "start 1 0", "cancel 1 40"]);
});

test("asking for another button leaves the main one to the box around", async () => {
  const onClick = vi.fn();
  const app = await start(() => (
    <box onClick={onClick}>
      <box {...square}>{follower([], { button: 2 })}</box>
    </box>
  ));
  app.click({ x: 20, y: 20 });
  expect(onClick).toHaveBeenCalledOnce();
});

test.each([
  ["a disabled box", <box {...square} disabled />, { disabled: true }],
  ["a text field", <TextInput label="Name" hideLabel value="" onChange={() => {}} />, {}],
])("%s starts no drag with another button", async (_, content, props) => {
  const log = [];
  const app = await start(() => <box {...props}>{[content, follower(log, { button: 2 })]}</box>);
  app.send(event("down", 20, 2), event("up", 30, 2));
  app.frame();
  expect(log).toEqual([]);
});

test("a button that is no number gives a warning", async () => {
  const app = await start(() => <box>{follower([], { button: "right" })}</box>);
  expect(app.warnings).toEqual([expect.stringMatching(/button of dragAction\(\) must be .*not "right"/)]);
});
