import { expect, test } from "vitest";
import { dragAction, getLocalRect, getScroll, localPointer, scrollIntoView, scrollNearEdges, toLocal } from "imtsx";
import { render } from "imtsx/testing";
import { start } from "../../support/headless-app.ts";

const QUARTER = Math.PI / 2;
const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

test("a turned box takes clicks on its shape, not on its rectangle or its old place", async () => {
  let clicks = 0;
  const app = await start(() => (
    <box float={[100, 95]} width={100} height={10} transform={{ rotate: Math.PI / 4 }} onClick={() => clicks++} />
  ));
  const counts = [
    [180, 130],
    [180, 70],
    [195, 100],
  ].map(([x, y]) => (app.click({ x, y }), clicks));
  expect(counts).toEqual([1, 1, 1]);
});

test("the pointer and other points come in a box's own coordinates, through nested transforms and scrolling", async () => {
  let seen;
  const Pair = () => {
    seen.pair = [localPointer(), getLocalRect()];
    return [<box width={10} height={4} />, <box width={20} height={6} />];
  };
  const app = await start(() => {
    seen = {};
    return (
      <box id="outer" transform={{ x: 200, rotate: QUARTER }} origin={[0, 0]} pad={10}>
        <box id="inner" transform={{ scale: 2 }} origin={[0, 0]} width={30} height={20}>
          {() =>
            void Object.assign(seen, { pointer: localPointer(), start: toLocal(dragAction()?.start ?? { x: 0, y: 0 }) })
          }
        </box>
        <Pair />
        {() => void Object.assign(seen, { within: getLocalRect("inner", "outer"), missing: localPointer("nobody") })}
      </box>
    );
  });
  app.down({ x: 186, y: 16 });
  app.move({ x: 170, y: 50 });
  expect(seen).toEqual({
    start: near(3, 2),
    pointer: near(20, 10),
    pair: [near(40, 0), { x: 0, y: 0, width: 20, height: 10 }],
    within: { x: 10, y: 10, width: 60, height: 40 },
    missing: undefined,
  });
});

test("a flattened box takes no pointer and has none of its own, but keeps its size", async () => {
  let seen;
  const app = await start(() => (
    <box width={50} height={50} transform={{ scale: [1, 0] }} onClick={() => expect.unreachable()}>
      {() => void (seen = [localPointer(), getLocalRect()?.height])}
    </box>
  ));
  app.click({ x: 25, y: 25 });
  expect(seen).toEqual([undefined, 50]);
});

async function list(transform, extra = () => {}) {
  const state = {};
  const app = await start(() => (
    <box transform={transform} origin={[0, 0]}>
      <box id="list" scroll width={50} height={80}>
        {() => void Object.assign(state, getScroll())}
        <box id="header" sticky z={1} width={30} height={10} />
        {Array.from({ length: 39 }, (_, index) => (
          <box id={`row${index}`} width={30} height={10} />
        ))}
      </box>
      {extra}
    </box>
  ));
  return [app, state];
}

test("the wheel finds a zoomed scroller, and its sticky header stays at the top", async () => {
  const [app, scroll] = await list({ x: 100, scale: 2 });
  app.send({ type: "wheel", x: 20, y: 20, dx: 0, dy: 30 });
  app.frame();
  expect(scroll.y).toBe(0);
  app.send({ type: "wheel", x: 180, y: 150, dx: 0, dy: 30 });
  app.frame();
  expect([scroll.y, app.rect("header")]).toEqual([30, { x: 100, y: 0, width: 60, height: 20 }]);
});

test("a zoomed scrollbar's thumb stays under the pointer", async () => {
  const [plain, plainScroll] = await list(undefined);
  const [zoomed, zoomedScroll] = await list({ scale: 2 });
  for (const [app, zoom] of [
    [plain, 1],
    [zoomed, 2],
  ]) {
    app.down({ x: 45 * zoom, y: 20 * zoom });
    app.move({ x: 45 * zoom, y: 40 * zoom });
  }
  expect(plainScroll.y).toBeGreaterThan(100);
  expect(zoomedScroll.y).toBe(plainScroll.y);
});

test("the content of a turned and zoomed scroller stays under a finger, and glides on the same way", async () => {
  const [app, scroll] = await list({ x: 200, rotate: QUARTER, scale: 2 });
  const touch = (type, x, time) => (app.send({ type, x, y: 30, kind: "touch", time }), app.frame());
  touch("pointerdown", 60, 0);
  touch("pointermove", 120, 50);
  expect(scroll.y).toBeCloseTo(30);
  touch("pointerup", 120, 60);
  await app.settle();
  expect(scroll.y).toBeGreaterThan(100);
});

test("scrolling into view goes by the scroller's own pixels, and by where a transform has put the box", async () => {
  const [, scroll] = await list({ scale: 2, rotate: 0.2 }, () => scrollIntoView("row20"));
  expect(scroll.y).toBe(140);
  const app = await start(() => (
    <box scroll height={100}>
      <box height={1000}>
        <box id="moved" width={10} height={10} transform={{ y: 300, scale: 3 }} />
      </box>
      {() => scrollIntoView("moved")}
    </box>
  ));
  expect(app.rect("moved")).toMatchObject({ y: 70, height: 30 });
});

test("a drag near the drawn edge of a scroller scrolls it", async () => {
  const [app, scroll] = await list({ scale: 2 }, () => scrollNearEdges());
  app.move({ x: 20, y: 78 });
  app.frame(16);
  expect(scroll.y).toBe(0);
  app.move({ x: 20, y: 158 });
  app.frame(16);
  expect(scroll.y).toBeGreaterThan(0);
});

test("a user aims at a thin turned box, and `at` is in its own coordinates", async () => {
  const points = [];
  const ui = await render(
    () => (
      <box clip width={200} height={100}>
        <box
          id="needle"
          float={[20, 20]}
          width={300}
          height={2}
          transform={{ rotate: 0.7, scale: 2 }}
          origin={[0, 0]}
          label="Needle"
          onClick={() => points.push(localPointer())}
        />
      </box>
    ),
    { width: 300, height: 200 },
  );
  await ui.user.click("needle");
  await ui.user.click(ui.getByRole("button"), { at: { x: 12, y: 1 } });
  expect(points).toEqual([{ x: expect.any(Number), y: expect.closeTo(1) }, near(12, 1)]);
  expect(ui.getByRole("button").getBoundingClientRect().width).toBeCloseTo(600 * Math.cos(0.7) + 4 * Math.sin(0.7));
});
