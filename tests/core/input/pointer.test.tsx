import { expect, test, vi } from "vitest";
import {
  dragAction,
  getRect,
  isActive,
  isClicked,
  isClickedOutside,
  isHovered,
  isHoveredDirectly,
  lastId,
  pressAction,
} from "imtsx";
import { start } from "../../support/headless-app.ts";

const square = { width: 40, height: 40 };
const middle = { x: 20, y: 20 };

test.each([
  ["the later sibling", [{}, { float: [0, 0] }], 1],
  ["the higher z", [{ z: 1 }, { float: [0, 0] }], 0],
  ["a layer over any z", [{ layer: true }, { z: 9 }], 0],
  ["what lies under a clickThrough box", [{}, { float: [0, 0], clickThrough: true }], 0],
  ["nothing under a disabled box", [{}, { float: [0, 0], disabled: true }], undefined],
])("a click reaches %s", async (_, boxes, wanted) => {
  let clicked;
  const app = await start(() =>
    boxes.map((props, index) => <box {...square} {...props} onClick={() => (clicked = index)} />),
  );
  app.click(middle);
  expect(clicked).toBe(wanted);
});

test("what overflows is hit unless it is clipped, and a rounded corner is not", async () => {
  const onClick = vi.fn();
  const app = await start(() => [
    <box width={20} height={40}>
      <box {...square} onClick={() => onClick("overflow")} />
    </box>,
    <box width={20} height={40} clip>
      <box {...square} onClick={() => onClick("clipped")} />
    </box>,
    <box {...square} radius={20} onClick={() => onClick("round")} />,
  ]);
  for (const point of [
    { x: 30, y: 20 },
    { x: 30, y: 60 },
    { x: 2, y: 82 },
    { x: 20, y: 82 },
  ])
    app.click(point);
  expect(onClick.mock.calls.flat()).toEqual(["overflow", "round"]);
});

test("the innermost box takes the press, by tag or by call, and all around it see isClicked", async () => {
  const log = [];
  const Inner = () => (
    pressAction() && log.push("inner"),
    (
      <box id="inner" {...square}>
        label
      </box>
    )
  );
  const app = await start(() => (
    <box pad={20} onClick={() => log.push("outer")}>
      {() => void (isClicked() && log.push("down"))}
      <Inner />
    </box>
  ));
  app.click("inner");
  app.click({ x: 5, y: 5 });
  expect(log).toEqual(["down", "inner", "down", "outer"]);
});

test("a press counts only if it starts and ends on the box, with the main button", async () => {
  const onClick = vi.fn();
  const app = await start(() => <box {...square} onClick={onClick} />);
  const outside = { x: 100, y: 100 };
  for (const [from, to] of [
    [middle, outside],
    [outside, middle],
  ]) {
    app.down(from);
    app.up(to);
  }
  app.send({ type: "pointerdown", ...middle, button: 2 }, { type: "pointerup", ...middle, button: 2 });
  app.frame();
  expect(onClick).not.toHaveBeenCalled();
  app.down(middle);
  app.move(outside);
  app.up(middle);
  expect(onClick).toHaveBeenCalledOnce();
});

test("queries are about the open box in a function child, and about what a component draws in its body", async () => {
  const seen = {};
  const note = (name) => void (seen[name] = [isHovered(), isHoveredDirectly()]);
  const Card = ({ name }) => (
    note(name),
    (
      <box id={name} {...square}>
        text
      </box>
    )
  );
  const app = await start(() => (
    <box pad={10}>
      {() => note("parent")}
      <Card name="a" />
      <Card name="b" />
    </box>
  ));
  app.move({ x: 15, y: 15 });
  expect(seen).toEqual({ parent: [true, false], a: [true, true], b: [false, false] });
  app.move({ x: 5, y: 5 });
  expect(seen).toEqual({ parent: [true, true], a: [false, false], b: [false, false] });
});

test("a drag stays with its box outside the box and the window, and hovers nothing on the way", async () => {
  const drags = [];
  const app = await start(() => [
    <box {...square}>
      {() => {
        const drag = dragAction();
        if (drag) drags.push(`${drag.phase} ${drag.dx} ${isActive()}`);
      }}
    </box>,
    <box id="other" {...square}>
      {() => isHovered() && "hovered"}
    </box>,
  ]);
  app.down(middle);
  app.move("other");
  expect(app.text()).toEqual([]);
  app.move({ x: 900, y: -50 });
  app.up({ x: 920, y: 0 });
  expect([...new Set(drags)]).toEqual([
    "start 0 true",
    "move 0 true",
    "move 880 true",
    "move 900 true",
    "end 900 false",
  ]);
});

test("a layer is inside its parent for isClickedOutside, but its presses and hover stay its own", async () => {
  const log = [];
  const app = await start(() => (
    <box {...square} onClick={() => log.push("parent")}>
      {() => void ((isClickedOutside() && log.push("outside")) || (isHovered() && log.push("hover")))}
      <box id="popup" layer float={[100, 100]} {...square} />
    </box>
  ));
  app.click("popup");
  app.click({ x: 250, y: 10 });
  expect(log).toEqual(["outside"]);
});

test("a span takes clicks on its own words", async () => {
  const onClick = vi.fn();
  const app = await start(() => (
    <text>
      Read the{" "}
      <span id="terms" onClick={onClick}>
        terms
      </span>{" "}
      first
    </text>
  ));
  app.click({ x: 5, y: 10 });
  app.click("terms");
  expect(onClick).toHaveBeenCalledOnce();
});

test("getRect answers on the first frame, for a box built later, a component and the last box", async () => {
  const seen = {};
  const Pair = () => ((seen.pair = getRect()), [<box {...square} />, <box width={60} height={10} />]);
  await start(() => [
    () => void (seen.later = getRect("later")),
    <Pair />,
    <box id="later" {...square} />,
    <box width={7} height={7} />,
    () => void (seen.last = getRect(lastId())),
  ]);
  expect(seen).toEqual({
    pair: { x: 0, y: 0, width: 60, height: 50 },
    later: { x: 0, y: 50, ...square },
    last: { x: 0, y: 90, width: 7, height: 7 },
  });
});

test("what a clip cuts off at a rounded corner takes no click", async () => {
  const onClick = vi.fn();
  const app = await start(() => (
    <box {...square} radius={20} clip>
      <box {...square} onClick={onClick} />
    </box>
  ));
  app.click({ x: 3, y: 3 });
  expect(onClick).not.toHaveBeenCalled();
  app.click({ x: 8, y: 8 });
  expect(onClick).toHaveBeenCalledOnce();
});

test.each(["javascript:alert(1)", " Java\tScript:alert(1)", "data:text/html,hello"])(
  "a link to %j is not followed, by a click or by Enter",
  async (unsafe) => {
    const onOpenLink = vi.fn();
    let href = unsafe;
    const app = await start(() => <box {...square} href={href} />, { onOpenLink });
    const follow = () => [app.click(middle), app.key("Enter")];
    follow();
    expect(onOpenLink).not.toHaveBeenCalled();
    expect(app.warnings).toEqual([expect.stringContaining("could run a script")]);
    href = "/safe";
    follow();
    expect(onOpenLink.mock.calls.map(([opened]) => opened)).toEqual(["/safe", "/safe"]);
  },
);
