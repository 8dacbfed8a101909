import { expect, test, vi } from "vitest";
import { ErrorBoundary, getLocalRect, getRect, inspectBox, modAttrs } from "imtsx";
import { BLUE, RED, start, WHITE } from "../../support/headless-app.ts";

const QUARTER = Math.PI / 2;
const still = { animate: false };

test.for([
  [{ x: 10, y: -5 }, undefined, [110, 45, 40, 20]],
  [{ scale: 2 }, undefined, [80, 40, 80, 40]],
  [{ scale: 2 }, [0, 0], [100, 50, 80, 40]],
  [{ scale: [2, 3] }, ["100%", "100%"], [60, 10, 80, 60]],
  [{ scale: [-1, 1] }, { x: 0, y: 0 }, [60, 50, 40, 20]],
  [{ rotate: QUARTER }, undefined, [110, 40, 20, 40]],
  [{ x: 5, rotate: QUARTER, scale: 2 }, [0, 0], [65, 50, 40, 80]],
  [
    [2, 0, 0, 1, 3, 4],
    [0, 0],
    [103, 54, 80, 20],
  ],
])("%j about %j is drawn where its rectangle says", async ([transform, origin, [x, y, width, height]]) => {
  let seen;
  const app = await start(() => (
    <box pad={[50, 100]}>
      <box id="a" width={40} height={20} bg="red" transform={transform} origin={origin} />
      {() => void (seen = [getRect("a"), getLocalRect("a")])}
    </box>
  ));
  expect([app.rect("a"), ...seen]).toEqual([
    { x, y, width, height },
    { x, y, width, height },
    { x: 0, y: 0, width: 40, height: 20 },
  ]);
  expect([app.pixel(x, y), app.pixel(x + width - 1, y + height - 1)]).toEqual([RED, RED]);
  expect([app.pixel(x - 1, y), app.pixel(x + width, y), app.pixel(x, y + height)]).toEqual([WHITE, WHITE, WHITE]);
});

const Card = (props) => (
  <box width={100} height={66} pad={5.3} gap={2.4} border={1} radius={6} shadow={2} bg="#eef" {...props}>
    <text size={11}>
      Sharp <span bg="gold">at any</span> scale
    </text>
    <box scroll height={25} expand autoFocus focusable>
      <canvas width={30} height={60} draw={(g) => g.circle(10, 10, 8, { stroke: "teal" })} />
    </box>
  </box>
);

test.for([0.5, 1, 1.5, 3])("zoomed by %d, it has the pixels of a screen of that density", async (scale) => {
  const zoomed = await start(() => <Card transform={{ scale }} origin={[0, 0]} float={[0, 0]} />, {
    width: 120 * scale,
    height: 80 * scale,
  });
  const dense = await start(() => <Card />, { width: 120, height: 80, scale });
  for (const app of [zoomed, dense]) {
    app.key("a");
    await app.settle();
  }
  expect(Buffer.compare(zoomed.image().data, dense.image().data)).toBe(0);
});

test("a new transform shapes and lays out nothing, even on a box with text props", async () => {
  let transform;
  const app = await start(() => (
    <box>
      <box id="a" size={20} transform={transform} {...still}>
        <text id="text">Words</text>
      </box>
    </box>
  ));
  const { tree, backend } = app.runtime;
  const shape = vi.spyOn(backend.text, "shape");
  const dirtied = [];
  for (const box of [tree.root, tree.find("a"), tree.find("text")])
    Object.defineProperty(box, "dirty", { get: () => false, set: (value) => value && dirtied.push(box.serial) });
  for (transform of [{ x: 30 }, { scale: 2 }, undefined, { y: 7 }]) app.frame();
  expect([dirtied, shape.mock.calls, app.rect("text").y]).toEqual([[], [], 7]);
});

test("it leaves its siblings and its scroller's range alone", async () => {
  const app = await start(() => (
    <box id="list" scroll height={50}>
      <box>
        <box width={20} height={30} transform={{ y: 500, scale: 9 }} />
      </box>
      <box id="next" width={20} height={40} />
    </box>
  ));
  app.resize(310, 200);
  app.frame();
  expect([app.rect("next").y, app.runtime.tree.find("list").overflowY]).toEqual([30, 20]);
});

test("what a transform brings into the window is drawn, and what it takes out is not", async () => {
  const drawn = [];
  const app = await start(() => (
    <box>
      <box float={[5000, 5000]}>
        <box>
          <box width={10} height={10} bg="red" transform={{ x: -5000, y: -5000 }}>
            near
          </box>
        </box>
      </box>
      <box transform={{ x: 100, scale: 0.1 }} origin={[0, 0]}>
        {[0, 1500, 3000].map((y) => (
          <canvas float={[0, y]} width={100} height={100} bg="blue" draw={() => drawn.push(y)} />
        ))}
      </box>
      <text transform={{ y: -900 }}>far</text>
    </box>
  ));
  expect([app.pixel(0, 0), app.pixel(105, 155), new Set(drawn)]).toEqual([RED, BLUE, new Set([0, 1500])]);
  expect(app.text()).toEqual(["near"]);
});

test("a zoomed shadow shows though its box is far outside the window", async () => {
  const shadow = { x: 20, color: "red" };
  const app = await start(() => (
    <box float={[-250, 0]} width={10} height={10} shadow={shadow} transform={{ scale: 10 }} origin={[0, 0]} />
  ));
  expect(app.pixel(20, 20)).toEqual(RED);
});

test("a layer inside it stays upright in the window, and can have its own", async () => {
  const app = await start(() => (
    <box transform={{ scale: 3, rotate: 1 }} width={50} height={50}>
      <box layer id="plain" float={[200, 10]} width={10} height={10} bg="red" />
      <box layer id="own" float={[200, 50]} width={10} height={10} bg="blue" transform={{ scale: 3 }} />
    </box>
  ));
  expect([app.rect("plain").width, app.rect("own")]).toEqual([10, { x: 190, y: 40, width: 30, height: 30 }]);
  expect([app.pixel(200, 10), app.pixel(190, 40)]).toEqual([RED, BLUE]);
});

async function easing(from, to, props = {}) {
  let transform = from;
  const app = await start(() => (
    <box float={[100, 90]} width={100} height={20} bg="red" transform={transform} {...props} />
  ));
  app.frame(500);
  transform = to;
  app.frame(500);
  // An eased value is half way there by now.
  app.frame(31);
  return app;
}

test("it eases, from none too, and comes to rest", async () => {
  const app = await easing(undefined, { y: 80 });
  expect([95, 140, 180].map((y) => app.pixel(150, y))).toEqual([WHITE, RED, WHITE]);
  await app.settle();
  expect([95, 140, 180].map((y) => app.pixel(150, y))).toEqual([WHITE, WHITE, RED]);
  expect((await easing(undefined, { y: 80 }, still)).pixel(150, 180)).toEqual(RED);
});

test("a turn eases by its angle, and a matrix goes the short way round", async () => {
  const turning = await easing({ rotate: 0 }, { rotate: Math.PI });
  expect([turning.pixel(150, 55), turning.pixel(105, 100)]).toEqual([RED, WHITE]);
  const matrix = (angle) => [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0];
  const short = await easing(matrix(2), matrix(-2), { origin: [0, "50%"] });
  expect([short.pixel(10, 100), short.pixel(190, 100)]).toEqual([RED, WHITE]);
});

test("it slides in from off screen", async () => {
  const app = await easing({ y: -160 }, { y: 0 });
  expect([app.pixel(150, 20), app.pixel(150, 100)]).toEqual([RED, WHITE]);
});

test("a box inside it eases out where it was drawn", async () => {
  let isShown = true;
  const app = await start(() => (
    <box clip width={40} height={40} transform={{ x: 100, scale: 4 }} origin={[0, 0]}>
      {isShown && <box margin={10} width={10} height={10} bg="red" exit={{ x: 1 }} transform={{ y: 10 }} />}
    </box>
  ));
  const before = app.pixel(160, 100);
  isShown = false;
  app.frame(16);
  expect([before, app.pixel(160, 100), app.pixel(15, 25)]).toEqual([RED, RED, WHITE]);
  await app.settle();
  expect(app.pixel(160, 100)).toEqual(WHITE);
});

test("a pass that throws takes its transform back", async () => {
  let x = 10;
  const Fails = () => {
    if (x > 10) throw new Error("no");
  };
  const app = await start(() => [<box id="a" width={5} height={5} transform={{ x }} />, <Fails />]);
  x = 50;
  expect(() => app.frame()).toThrow("no");
  expect(app.rect("a").x).toBe(10);
  app.setView(() => (
    <ErrorBoundary fallback="failed">
      <box transform={{ x }} />
      <Fails />
    </ErrorBoundary>
  ));
  app.frame();
  expect(app.runtime.tree.registry.transformed).toEqual([]);
});

test("modAttrs sets it, an object changed in place counts, and the inspector shows it", async () => {
  const transform = { x: 10 };
  let info;
  const app = await start(() => [
    <box id="a" width={10} height={10}>
      {() => modAttrs({ transform })}
    </box>,
    () => void (info = inspectBox({ x: 25, y: 5 })),
  ]);
  transform.x = 20;
  app.frame();
  app.frame();
  expect(app.rect("a").x).toBe(20);
  expect(info.props).toMatchObject({ transform: { x: 20, y: 0, rotate: 0, scale: 1 }, origin: [5, 5] });
});

test.for([
  ["transform", "scale(2)"],
  ["transform", { scale: NaN }],
  ["transform", { zoom: 2 }],
  ["transform", [1, 0, 0, 1]],
  ["origin", "center"],
  ["origin", [1, Infinity]],
])("a bad %s, %j, warns once and counts as unset", async ([name, value]) => {
  const app = await start(() => <box id="a" width={10} height={10} {...{ [name]: value }} />);
  app.frame();
  expect(app.warnings).toEqual([expect.stringMatching(`^The prop "${name}" must be .*, not .*, in .*box\\.$`)]);
  expect(app.rect("a")).toEqual({ x: 0, y: 0, width: 10, height: 10 });
});

test("false is no transform, and a span takes none", async () => {
  const app = await start(() => (
    <text transform={false}>
      <span transform={{ x: 1 }}>a</span>
    </text>
  ));
  expect(app.warnings).toEqual([expect.stringContaining('<span> has no prop "transform"')]);
});

test.for([[0], [[1, 0]], [1e-9], [1e4], [1e9], [1e200]])("a scale of %j harms nothing around it", async ([scale]) => {
  const app = await start(() => [
    <Card transform={{ scale }} />,
    <box transform={{ scale, rotate: 0.3 }}>
      <Card />
    </box>,
    <box id="after" float={[280, 180]} width={20} height={20} bg="red" />,
  ]);
  app.click({ x: 50, y: 33 });
  expect([app.pixel(290, 190), app.warnings]).toEqual([RED, []]);
});
