import { expect, test } from "vitest";
import { dragAction, input, isActive, isHovered, pinchAction } from "imtsx";
import { Scroller, start } from "./scene.tsx";

async function startWithButton() {
  const seen = { clicks: 0 };
  const app = await start(
    <Scroller>
      <box id="button" width={100} height={5000} onClick={() => seen.clicks++}>
        {() => void Object.assign(seen, { isHovered: isHovered(), isActive: isActive() })}
      </box>
    </Scroller>,
  );
  return { app, seen };
}

function flick(app, rest = 0) {
  app.touch(50, 90);
  for (let y = 70; y >= 10; y -= 20) {
    app.send({ type: "pointermove", x: 50, y, id: 1, kind: "touch" });
    app.frame(10);
  }
  app.frame(rest);
  app.lift(50, 10);
}

test("a tap that strays a little clicks and focuses, even on the bar, and leaves no hover", async () => {
  const { app, seen } = await startWithButton();
  app.touch(95, 50);
  expect(seen.isActive).toBe(true);
  app.slide(95, 45);
  app.lift(95, 45);
  expect(seen).toEqual({ clicks: 1, isHovered: false, isActive: false });
  expect([app.offset("s"), app.focusedId()]).toEqual([0, "button"]);
});

test.each(["touch", "pen"])("a pan by %s cancels the press under it and moves no focus", async (kind) => {
  const { app, seen } = await startWithButton();
  app.down(50, 80, { kind });
  app.move(52, 50, { kind });
  expect([app.offset("s"), seen.isActive, seen.isHovered]).toEqual([30, false, false]);
  app.up(52, 50, { kind });
  expect([seen.clicks, app.focusedId()]).toEqual([0, undefined]);
});

test("momentum is the same at any frame rate, and ends idle", async () => {
  const ways = [];
  for (const dt of [4, 16, 80]) {
    const { app } = await startWithButton();
    flick(app);
    for (let time = 0; time < 160; time += dt) app.frame(dt);
    const midway = app.offset("s");
    while (!app.isIdle()) app.frame(dt * 4);
    ways.push([midway.toFixed(6), app.offset("s").toFixed(6)]);
  }
  expect(ways).toEqual([ways[0], ways[0], ways[0]]);
  // 80 px under the finger, then 2 px/ms dying away to 0.02 with a time constant of 325 ms.
  expect(Number(ways[0][1])).toBeCloseTo(80 + 1.98 * 325);
});

test("a finger that rests before it lifts leaves no momentum", async () => {
  const { app } = await startWithButton();
  flick(app, 200);
  await app.settle();
  expect(app.offset("s")).toBe(80);
});

test("events that arrive in one frame fling by their own times", async () => {
  const { app } = await startWithButton();
  const at = (type, y, time) => ({ type, x: 50, y, kind: "touch", time });
  app.act(at("pointerdown", 90, 1000), at("pointermove", 50, 1020), at("pointerup", 10, 1040));
  app.frame(5000);
  expect(app.offset("s")).toBeCloseTo(80 + 1.98 * 325);
});

test("a tap stops a fling, and clicks nothing", async () => {
  const { app, seen } = await startWithButton();
  flick(app);
  app.frame(50);
  app.touch(50, 50);
  const stoppedAt = app.offset("s");
  app.lift(50, 50);
  app.frame(500);
  expect([app.offset("s"), seen.clicks]).toEqual([stoppedAt, 0]);
});

test("a box that drags keeps its finger, wherever that goes and whatever a second one does", async () => {
  let last;
  const app = await start(
    <Scroller>
      <box width={100} height={900}>
        {() => void (last = dragAction() ?? last)}
      </box>
    </Scroller>,
  );
  expect(app.runtime.gestures.takesTouch(50, 50, 20, 0)).toBe(true);
  app.touch(50, 80);
  app.touch(20, 20, 2);
  app.slide(300, -40);
  app.lift(20, 20, 2);
  app.act({ type: "pointerleave", id: 2 });
  expect(last.phase).toBe("move");
  app.lift(300, -40);
  expect([last.phase, last.dy, app.offset("s")]).toEqual(["end", -120, 0]);
});

test("a pan takes the innermost scroller that can go its way", async () => {
  const app = await start(
    <Scroller>
      <Scroller id="strip" scroll="x" children={<box width={900} height={100} />} />
      <box height={500} />
    </Scroller>,
  );
  app.touch(80, 80);
  app.slide(40, 75);
  app.lift(40, 75);
  app.touch(80, 80);
  app.slide(75, 50);
  expect([app.offsetX("strip"), app.offset("s")]).toEqual([40, 30]);
});

test("two fingers pinch, and neither click nor scroll", async () => {
  const seen = { zoom: 1, moved: 0, clicks: 0 };
  const app = await start(
    <Scroller>
      <box width={100} height={900} onClick={() => seen.clicks++}>
        {() => {
          const pinch = pinchAction();
          seen.zoom *= pinch?.scale ?? 1;
          seen.moved += pinch?.dy ?? 0;
          seen.ids = input().pointers.map(({ id }) => id);
        }}
      </box>
    </Scroller>,
  );
  app.touch(50, 40);
  app.touch(50, 60, 2);
  app.slide(50, 10);
  app.slide(50, 70, 2);
  expect(seen.ids).toEqual([1, 2]);
  app.lift(50, 10);
  app.lift(50, 70, 2);
  expect(seen).toEqual({ zoom: 3, moved: -10, clicks: 0, ids: [] });
  expect(app.offset("s")).toBe(0);
});

test("after the system cancels a touch, the next tap works", async () => {
  const { app, seen } = await startWithButton();
  app.touch(50, 50);
  app.act({ type: "pointercancel", id: 1 });
  expect(seen).toEqual({ clicks: 0, isHovered: false, isActive: false });
  app.touch(50, 50, 2);
  app.lift(50, 50, 2);
  expect(seen.clicks).toBe(1);
});
