import { expect, test } from "vitest";
import { dragAction, modAttrs, useAnimated } from "imtsx";
import { BLACK, start, WHITE } from "../../support/headless-app.ts";

const block = { width: 20, height: 20, bg: "black" };

/** Where the ink starts in the top row. */
function leftEdge(app, y = 5) {
  const { data, width } = app.image();
  return Array.from({ length: width }, (_, x) => data[(y * width + x) * 4]).findIndex((red) => red < 128);
}

async function moved(props = {}, options = {}, [from, to] = [0, 200]) {
  let x = from;
  const app = await start(
    () => (
      <box {...props}>
        <box id="a" {...block} float={[x, 0]} />
      </box>
    ),
    options,
  );
  x = to;
  app.frame();
  return app;
}

test("a move eases for 150 ms, the same at any frame rate, and then the app is idle", async () => {
  const [slow, fast] = [await moved(), await moved()];
  expect([leftEdge(slow), slow.rect("a").x]).toEqual([0, 200]);
  slow.frame(60);
  for (let count = 0; count < 12; count++) fast.frame(5);
  expect([leftEdge(slow), leftEdge(fast)]).toEqual([157, 157]);
  slow.frame(90);
  expect([leftEdge(slow), slow.runtime.scheduler.delay]).toEqual([200, Infinity]);
});

test.each([
  ["bg", "white", "black"],
  ["opacity", 0, 1],
  ["width", 0, 20],
  ["radius", 60, 0],
])("%s eases", async (prop, from, to) => {
  let value = from;
  const app = await start(() => <box {...block} {...{ [prop]: value }} />);
  value = to;
  const ink = (dt) => (app.frame(dt), app.image().data.reduce((sum, channel) => sum + 255 - channel, 0));
  const [before, between, after] = [ink(0), ink(90), ink(100)];
  expect([before < between, between < after]).toEqual([true, true]);
});

test("a change of target in mid-flight goes on from where the box is", async () => {
  let x = 0;
  const app = await start(() => <box {...block} float={[x, 0]} />);
  x = 200;
  app.frame();
  app.frame(60);
  x = 0;
  app.frame();
  expect(leftEdge(app)).toBe(157);
});

test("animate={false} around it, and reduced motion, show a change at once", async () => {
  expect(leftEdge(await moved({ animate: false }))).toBe(200);
  expect(leftEdge(await moved({}, { reducedMotion: true }))).toBe(200);
});

test("a box slides out of the window, and into it", async () => {
  const [leaving, coming] = [await moved({}, {}, [200, 400]), await moved({}, {}, [400, 200])];
  leaving.frame(15);
  coming.frame(60);
  expect([leftEdge(leaving), leftEdge(coming)]).toEqual([254, 243]);
});

test("a resize, a scroll and a drag don't ease", async () => {
  let x = 0;
  const app = await start(() => [
    <box {...block} selfAlign="end" />,
    <box {...block}>{() => modAttrs({ margin: [0, 0, 0, (x = dragAction()?.dx ?? x)] })}</box>,
    <box scroll="x" row width={100}>
      <box width={50} />
      <box {...block} />
      <box width={500} />
    </box>,
  ]);
  app.resize(200, 200);
  app.frame();
  expect(leftEdge(app)).toBe(180);
  app.down({ x: 5, y: 25 });
  app.move({ x: 105, y: 25 });
  expect(leftEdge(app, 25)).toBe(100);
  app.up({ x: 105, y: 25 });
  app.send({ type: "wheel", x: 5, y: 45, dx: 30, dy: 0 });
  app.frame();
  expect(leftEdge(app, 42)).toBe(20);
});

test("a value that the app moves on each frame is followed without trailing", async () => {
  let x = 0;
  const app = await start(() => <box {...block} float={[x, 0]} />);
  for (x = 10; x <= 200; x += 10) app.frame(16);
  expect(leftEdge(app)).toBe(200);
});

test("enter and exit fade a box that comes and goes, but not on the first frame", async () => {
  let isShown = true;
  const app = await start(() => isShown && <box id="a" {...block} enter exit />);
  const shades = () => [0, 30, 120].map((dt) => (app.frame(dt), app.pixel(5, 5)));
  const between = expect.toSatisfy(([red]) => red > 100 && red < 150);
  expect(app.pixel(5, 5)).toEqual(BLACK);
  isShown = false;
  expect(shades()).toEqual([BLACK, between, WHITE]);
  isShown = true;
  expect(shades()).toEqual([WHITE, between, BLACK]);
  expect(app.runtime.scheduler.delay).toBe(Infinity);
});

test("useAnimated eases any number", async () => {
  let target = 0;
  const app = await start(() => useAnimated("a", target, 100));
  target = 80;
  expect([0, 50, 50].map((dt) => (app.frame(dt), app.text()[0]))).toEqual(["0", "70", "80"]);
  expect(app.runtime.scheduler.delay).toBe(Infinity);
});
