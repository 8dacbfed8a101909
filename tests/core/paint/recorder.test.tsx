import { expect, test } from "vitest";
import { runFrame } from "../../../core/frame.ts";
import { BLACK, BLUE, RED, start, WHITE } from "../../support/headless-app.ts";

const square = { width: 20, height: 20 };

test.each([
  ["red", RED],
  [" RED ", RED],
  ["#00f", BLUE],
  ["rgb(0 0 255 / 100%)", BLUE],
  ["hsl(0, 100%, 50%)", RED],
  ["hwb(240 0% 0%)", BLUE],
  ["oklch(0.628 0.2577 29.23)", RED],
  ["color(srgb 0 0 1)", BLUE],
  ["transparent", WHITE],
  [[240, 100, 50, 1], BLUE],
  [[0, 100, 50], RED],
])("the colour %o", async (bg, wanted) => {
  const app = await start(() => <box {...square} bg={bg} />);
  expect([app.pixel(5, 5), app.warnings]).toEqual([wanted, []]);
});

test("edges snap to device pixels, so fractional neighbours leave no seam", async () => {
  const app = await start(
    () => (
      <box row width={100}>
        {[0, 1, 2, 3, 4, 5, 6].map(() => (
          <box grow height={9} bg="black" />
        ))}
      </box>
    ),
    { scale: 1.5 },
  );
  expect(Array.from({ length: 151 }, (_, x) => app.pixel(x, 3))).toEqual([...new Array(150).fill(BLACK), WHITE]);
});

test("what is off screen or clipped away is not in the display list, but a shadow that reaches in is", async () => {
  const rows = Array.from({ length: 1000 }, () => <box {...square} bg="red" />);
  const app = await start(() => [
    <box scroll height={100}>
      {rows}
    </box>,
    <box {...square} float={[100, 230]} shadow={{ y: -40, color: "blue" }} />,
  ]);
  expect(runFrame(app.runtime, 0).ops.filter(({ op }) => op === "fill").length).toBeLessThan(15);
  expect(app.pixel(110, 195)).toEqual(BLUE);
});

test("opacity fades a box and its content as one picture", async () => {
  const app = await start(() => (
    <box opacity={0.5} bg="red">
      <box {...square} bg="blue" />
    </box>
  ));
  const [red, green, blue] = app.pixel(5, 5);
  // Red that showed through the blue would leave more red than green. Skia's 8-bit blending rounds by a step or two.
  expect([green, blue]).toEqual([red, 255]);
  expect(Math.abs(red - 127.5)).toBeLessThan(2);
});

test("a rounded clip cuts its content, under its border; a layer escapes it", async () => {
  const app = await start(() => (
    <box width={40} height={40} clip radius={[20, 0, 0, 0]} border={2} borderColor="black">
      <box width={80} height={80} bg="red" />
      <box layer float={[60, 0]} {...square} bg="blue" />
    </box>
  ));
  expect(
    [
      [1, 1],
      [20, 20],
      [39, 20],
      [45, 20],
      [65, 5],
    ].map(([x, y]) => app.pixel(x, y)),
  ).toEqual([WHITE, RED, BLACK, WHITE, BLUE]);
});

test("gradients run as in CSS, and a delta runs from the background down", async () => {
  const stops = [
    ["red", 0.5],
    ["blue", 0.5],
  ];
  const app = await start(() => (
    <box row>
      <box {...square} gradient={{ type: "linear", angle: 90, stops }} />
      <box {...square} gradient={{ type: "radial", stops }} />
      <box width={20} height={200} bg="black" gradient={[0, 0, 100, 0]} />
    </box>
  ));
  expect(
    [
      [2, 10],
      [18, 10],
      [30, 10],
      [21, 1],
    ].map(([x, y]) => app.pixel(x, y)),
  ).toEqual([RED, BLUE, RED, BLUE]);
  expect([0, 100, 199].map((y) => Math.round(app.pixel(50, y)[0] / 128))).toEqual([0, 1, 2]);
});

test.each([
  ["fill", [RED, RED, BLUE]],
  ["contain", [WHITE, RED, BLUE]],
  ["cover", [RED, RED, BLUE]],
  ["none", [WHITE, WHITE, WHITE]],
])("an image with fit %s, as a tag and as a background", async (fit, wanted) => {
  const src = { width: 2, height: 1, data: new Uint8Array([...RED, ...BLUE]) };
  const app = await start(() => [
    <image src={src} fit={fit} pixelated {...square} />,
    <box image={src} fit={fit} pixelated {...square} />,
  ]);
  for (const top of [0, 20])
    expect(
      [
        [2, 1],
        [2, 10],
        [18, 10],
      ].map(([x, y]) => app.pixel(x, top + y)),
    ).toEqual(wanted);
});

test("hover, focus and active props lie over each other in that order", async () => {
  const app = await start(() => (
    <box
      id="a"
      {...square}
      animate={false}
      onClick={() => {}}
      hover={{ bg: "red" }}
      focus={{ bg: "black" }}
      active={{ bg: "blue" }}
    />
  ));
  expect([app.move, app.down, app.up].map((act) => (act("a"), app.pixel(5, 5)))).toEqual([RED, BLUE, BLACK]);
});

test("the window can be see-through, with straight alpha", async () => {
  const app = await start(() => <box {...square} bg="#ff000080" />, { background: "transparent" });
  expect([app.pixel(5, 5), app.pixel(50, 50)]).toEqual([
    [255, 0, 0, 128],
    [0, 0, 0, 0],
  ]);
});

test("a disabled box dims its content once, its layers too, unless it has an opacity", async () => {
  const ink = { ...square, bg: "black" };
  const app = await start(() => (
    <box row>
      <box row disabled>
        <box {...ink} />
        <box {...ink} disabled />
        <box layer float={[0, 20]}>
          <box {...ink} disabled />
        </box>
      </box>
      <box row disabled opacity={1}>
        <box {...ink} />
        <box {...ink} disabled />
      </box>
    </box>
  ));
  const dimmed = [139, 139, 139, 255];
  expect([5, 25, 45, 65].map((x) => app.pixel(x, 5))).toEqual([dimmed, dimmed, BLACK, dimmed]);
  expect(app.pixel(5, 25)).toEqual(dimmed);
});
