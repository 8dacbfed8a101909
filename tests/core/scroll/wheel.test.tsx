import { expect, test } from "vitest";
import { input, pinchAction, wheelAction } from "imtsx";
import { Scroller, start } from "./scene.tsx";

const step = (more) => ({ type: "wheel", x: 50, y: 50, dx: 0, dy: 10, ...more });
const takes = (app, event) => Boolean(app.runtime.gestures.wheelTarget(event, app.runtime.scheduler.time));

test.each([
  ["pixel", 3],
  ["line", 60],
  ["page", 300],
])("a delta of 3 in %s mode scrolls %i pixels", async (mode, pixels) => {
  const app = await start(<Scroller />);
  app.wheel(3, { mode });
  expect(app.offset("s")).toBe(pixels);
});

test("when an inner list ends in mid-gesture, the outer one waits for the next", async () => {
  const app = await start(
    <Scroller>
      <Scroller id="inner" />
      <box height={500} />
    </Scroller>,
  );
  app.wheel(900);
  app.frame(50);
  app.wheel(30);
  expect([app.offset("inner"), app.offset("s")]).toEqual([900, 0]);
  app.frame(300);
  app.wheel(30);
  expect([app.offset("inner"), app.offset("s")]).toEqual([900, 30]);
});

test("wheel and touch go to the page where nothing can scroll that way", async () => {
  const app = await start(<Scroller />);
  const { gestures } = app.runtime;
  expect([step(), step({ dy: -10 }), step({ x: 150 }), step({ ctrl: true })].map((e) => takes(app, e))).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(gestures.takesTouch(50, 50, 1, -10)).toBe(true);
  expect(gestures.takesTouch(50, 50, 1, 10)).toBe(false);
  expect(gestures.takesTouch(50, 50, -10, -1)).toBe(false);
  expect(gestures.takesTouch(150, 50, 0, -10)).toBe(false);
});

test("a list under a popup stays still", async () => {
  const app = await start(
    <Scroller>
      <box height={1000} />
      <box layer float={[20, 20]} width={60} height={60} focusable autoFocus />
    </Scroller>,
  );
  app.wheel(30);
  app.touch(50, 70);
  app.slide(50, 10);
  app.lift(50, 10);
  app.move(10, 10);
  app.key("PageDown");
  expect(app.offset("s")).toBe(0);
});

test.each([
  ["ltr", 30],
  ["rtl", -30],
])("Shift turns the wheel sideways in %s", async (dir, x) => {
  const app = await start(
    <Scroller dir={dir}>
      <box width={500} height={500} />
    </Scroller>,
  );
  app.wheel(30, { shift: true });
  expect([app.offsetX("s"), app.offset("s")]).toEqual([x, 0]);
});

test("a box that takes the wheel keeps it from its scroller, unless the gesture began outside", async () => {
  let turned = 0;
  function Zoomer() {
    turned += wheelAction()?.y ?? 0;
    return <box width={100} height={900} />;
  }
  const app = await start(
    <Scroller>
      <box height={60} />
      <Zoomer />
    </Scroller>,
  );
  app.wheel(20);
  app.wheel(20);
  expect([app.offset("s"), turned]).toEqual([40, 0]);
  app.frame(300);
  app.act(step(), step());
  expect([app.offset("s"), turned]).toEqual([40, 20]);
});

test("Ctrl with the wheel is a pinch, which only a box that asks takes from the page", async () => {
  let [zoom, seen] = [1, 1];
  const app = await start(() => {
    seen *= input().pinch?.scale ?? 1;
    return (
      <Scroller>
        <box width={100} height={900}>
          {() => void (zoom *= pinchAction()?.scale ?? 1)}
        </box>
      </Scroller>
    );
  });
  expect(takes(app, step({ ctrl: true }))).toBe(true);
  app.act(step({ ctrl: true, dy: -10 }), step({ ctrl: true, dy: -10 }));
  expect(zoom).toBeCloseTo(Math.exp(0.2));
  expect([seen, app.offset("s")]).toEqual([zoom, 0]);
  app.wheel(10, { ctrl: false });
  expect(app.offset("s")).toBe(10);
});
