import fc from "fast-check";
import { expect, test } from "vitest";
import { Shape } from "../../../core/draw/shape.ts";
import { parseSvgPath } from "../../../core/draw/svg-path.ts";
import { BLUE, imageOf, makeBackend, RED, WHITE } from "../../canvaskit-backend/painting.ts";

const { paint, record, warnings } = await makeBackend();
const drawn = (draw) => paint(record(draw));
const stripes = imageOf(4, 2, (x) => (x < 2 ? RED : BLUE));

/** Left, top, right and bottom of all that isn't white. */
function inked(draw) {
  const { data } = drawn(draw);
  const marked = [...Array(10_000).keys()].filter((at) => data[4 * at + 1] !== 255);
  const [xs, ys] = [marked.map((at) => at % 100), marked.map((at) => Math.floor(at / 100))];
  return marked.length > 0 ? [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1] : [];
}

test.each([
  ["line", (g) => g.line(10, 20.5, 30, 20.5), [10, 20, 30, 21]],
  ["line with square caps", (g) => g.line(10, 20, 30, 20, { strokeWidth: 4, cap: "square" }), [8, 18, 32, 22]],
  ["line of no width", (g) => g.line(10, 20, 30, 20, { strokeWidth: 0 }), []],
  ["rect that runs up and left", (g) => g.rect(30, 40, -20, -10), [10, 30, 30, 40]],
  ["stroked rect", (g) => g.rect(10, 10, 20, 30, { radius: 5, strokeWidth: 2 }), [9, 9, 31, 41]],
  ["circle", (g) => g.circle(50, 50, 10), [40, 40, 60, 60]],
  ["ellipse", (g) => g.ellipse(50, 50, 20, 10), [30, 40, 70, 60]],
  ["clockwise slice", (g) => g.arc(50, 50, 20, 0, Math.PI / 2, { fill: "red" }), [50, 50, 70, 70]],
  ["anticlockwise arc", (g) => g.arc(50, 50, 20, 0, -Math.PI, { strokeWidth: 2 }), [29, 29, 71, 50]],
  ["polyline", (g) => g.polyline([[10, 10], { x: 30, y: 10 }, [30, 40]], { strokeWidth: 2 }), [10, 9, 31, 40]],
  ["empty polygon", (g) => g.polygon([], { fill: "red", stroke: "red" }), []],
  ["image scaled by its width", (g) => g.image(stripes, 10, 10, { width: 40 }), [10, 10, 50, 30]],
  [
    "turned rect",
    (g) => g.transform({ x: 50, y: 10, rotate: Math.PI / 2, scale: 2 }, () => g.rect(0, 0, 20, 5)),
    [40, 10, 50, 50],
  ],
])("a %s covers its place", (_, draw, expected) => expect(inked(draw)).toEqual(expected));

test("the inherited colour is the default ink, and a stroke lies over its fill", () => {
  const { at } = drawn((g) => {
    g.polygon([
      [0, 0],
      [20, 0],
      [0, 20],
    ]);
    g.circle(50, 50, 20, { fill: [0, 100, 50], stroke: "currentColor", strokeWidth: 6 });
    g.line(0, 90, 100, 90, { stroke: "red", strokeWidth: 2, dash: [10] });
  });
  expect([at(3, 3), at(50, 50), at(50, 31), at(5, 90), at(15, 90)]).toEqual([BLUE, RED, BLUE, RED, WHITE]);
});

test("gradients lie in the drawing's coordinates", () => {
  const stops = [
    ["red", 0.4],
    ["blue", 0.6],
  ];
  const { at } = drawn((g) =>
    g.transform({ x: 50 }, () => {
      g.rect(0, 0, 50, 10, { fill: { type: "linear", from: [0, 0], to: [50, 0], stops } });
      g.ellipse(0, 50, 30, 30, { fill: { type: "radial", from: [0, 50], radius: 30, stops } });
    }),
  );
  expect([at(60, 5), at(90, 5), at(50, 50), at(75, 50)]).toEqual([RED, BLUE, RED, BLUE]);
});

test("only a reversed inner contour cuts a hole", () => {
  const middle = (inner) => drawn((g) => g.path(parseSvgPath(`M0 0H90V90H0Z${inner}`))).at(45, 45);
  expect([middle("M30 30V60H60V30Z"), middle("M30 30H60V60H30Z")]).toEqual([WHITE, BLUE]);
});

test("a crop that overhangs its image keeps its scale", () => {
  const { at } = drawn((g) =>
    g.image(stripes, 0, 0, { crop: { x: 1, y: 0, width: 5, height: 2 }, width: 50, pixelated: true }),
  );
  expect([at(9, 19), at(10, 0), at(29, 0), at(30, 0)]).toEqual([RED, BLUE, BLUE, WHITE]);
});

test("text stands on its baseline, aligned to x, as wide as it measures", () => {
  let measured;
  const [left, top, right, bottom] = inked((g) => {
    g.text("HH", 10, 50, { size: 30 });
    measured = g.measureText("HH", { size: 30 });
  });
  expect([bottom, measured.height]).toEqual([50, 42]);
  expect((left + right) / 2 - 10).toBeCloseTo(measured.width / 2, -0.3);
  const centred = inked((g) => g.text("HH", 50, 50, { size: 30, textAlign: "center" }));
  expect((centred[0] + centred[2]) / 2).toBeCloseTo(50, -0.3);
  const turned = inked((g) => g.text("HH", 50, 10, { size: 30, transform: { rotate: Math.PI / 2 } }));
  expect(turned).toEqual([50, left, 100 - top, right].map((edge) => expect.closeTo(edge, -0.4)));
  expect(drawn((g) => g.text("I", 0, 90, { size: 100, color: "red" })).at(13, 50)).toEqual(RED);
});

test("text wraps at maxWidth", () => {
  record((g) => {
    const word = g.measureText("word");
    const wrapped = g.measureText("word word", { maxWidth: word.width + 9 });
    expect(wrapped).toEqual({ ...word, width: expect.closeTo(word.width), height: 2 * word.height });
  });
});

test("no drawing escapes its clip", () => {
  const number = fc.integer({ min: -40, max: 140 });
  const call = fc.tuple(
    fc.constantFrom("line", "rect", "circle", "text", "image"),
    number,
    number,
    fc.nat(90),
    fc.nat(90),
  );
  const property = fc.property(fc.array(call, { minLength: 1 }), fc.boolean(), fc.nat(6), (calls, asShape, rotate) => {
    const area = asShape ? new Shape().arc(50, 50, [20, 10], 0, 7) : { x: 30, y: 40, width: 40, height: 20, radius: 6 };
    const draw = (g, [kind, x, y, a, b]) => {
      if (kind === "text") g.text("Wg", x, y, { size: a + 1 });
      else if (kind === "image") g.image(stripes, x, y, { width: a, height: b });
      else g[kind](x, y, a, ...(kind === "circle" ? [] : [b]), { fill: "red", strokeWidth: 9 });
    };
    const all = (g) =>
      g.transform({ x: 50, y: 50, rotate }, () => g.opacity(0.7, () => calls.forEach((one) => draw(g, one))));
    const [left = 30, top = 40, right = 70, bottom = 60] = inked((g) => g.clip(area, () => all(g)));
    expect(Math.min(left - 30, top - 40, 70 - right, 60 - bottom)).toBeGreaterThanOrEqual(0);
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test.each([
  [(g) => g.line(0, NaN, 1, 1), "g.line() was skipped: y1 must be a number."],
  [(g) => g.circle(0, 0, -1), "radius must be a number of 0 or more"],
  [(g) => g.rect(0, 0, 9, 9, { fill: "red", stroke: "rde" }), "stroke must be a colour"],
  [(g) => g.rect(0, 0, 9, 9, { fil: "red" }), 'there is no option "fil"'],
  [(g) => g.rect(0, 0, 9, 9, "red"), "the options must be an object"],
  [
    (g) =>
      g.polyline([
        [0, 0],
        [1, Infinity],
      ]),
    "points must be",
  ],
  [(g) => g.path(new Shape().arc(0, 0, 9, 0, NaN)), "must be a Shape whose coordinates are all numbers"],
  [(g) => g.path("M0 0h9"), "must be a Shape"],
  [(g) => g.image(undefined, 0, 0), "src must be"],
  [(g) => g.text(undefined, 0, 0), "the text must be a string or a number"],
  [(g) => g.transform({ rotate: NaN }, () => g.rect(0, 0, 9, 9)), "transform must be"],
  [(g) => g.clip({ x: 0, y: 0 }, () => g.rect(0, 0, 9, 9)), "the area must be"],
  [(g) => g.opacity(0.5), "the last argument must be a function"],
])("a bad value warns and draws nothing (%#)", (draw, message) => {
  warnings.length = 0;
  expect([record(draw), warnings]).toEqual([[], [expect.stringContaining(message)]]);
});

test("groups are closed when draw throws, and a kept g draws nothing later", () => {
  const ops = [];
  let kept;
  const draw = (g) => (kept = g).opacity(0.5, () => g.transform({ x: 1 }, () => parseSvgPath("?")));
  expect(() => record(draw, ops)).toThrow(SyntaxError);
  kept.rect(0, 0, 9, 9);
  expect(ops.map(({ op }) => op)).toEqual(["opacity", "transform", "pop", "pop"]);
  expect(warnings.at(-1)).toContain("after draw had returned");
});

test("what the user changes afterwards doesn't change the recording", () => {
  const shape = new Shape().moveTo(0, 0).lineTo(9, 9);
  const [from, dash, matrix, radius] = [
    [0, 0],
    [1, 2],
    [1, 0, 0, 1, 0, 0],
    [1, 2, 3, 4],
  ];
  const area = { x: 0, y: 0, width: 9, height: 9, radius };
  const stroke = { type: "radial", from, radius: 9, stops: ["red", "blue"] };
  const ops = record((g) => g.transform(matrix, () => g.clip(area, () => g.path(shape, { stroke, dash }))));
  const before = structuredClone(ops);
  shape.lineTo(5, 5).scale(2);
  from[0] = dash[0] = matrix[0] = radius[0] = area.x = 7;
  expect(ops).toEqual(before);
});
