import fc from "fast-check";
import { icons } from "lucide";
import { expect, test } from "vitest";
import { makePath } from "../../../canvaskit-backend/player/brush.ts";
import { OUTLINE, Shape } from "../../../core/draw/shape.ts";
import { parseSvgPath } from "../../../core/draw/svg-path.ts";
import { kit } from "../../canvaskit-backend/painting.ts";

const steps = (shape) => shape.segments.map(({ type, points }) => [type, ...points].join(" ")).join(", ");

test("lists its segments, and starts each contour with a move", () => {
  const shape = new Shape().lineTo(0.5, 1).quadTo(2, 3, 4, 5).close().close().cubicTo(1, 2, 3, 4, 5, 6);
  expect(steps(shape)).toBe("move 0.5 1, quad 2 3 4 5, close, move 0.5 1, cubic 1 2 3 4 5 6");
  expect([shape.reset().segments, shape.bounds]).toEqual([[], { x: 0, y: 0, width: 0, height: 0 }]);
});

test("scales, moves and inverts in place, but not its clone", () => {
  const shape = new Shape().moveTo(1, 2).lineTo(3, 4);
  const clone = shape.clone();
  expect(steps(shape.scale(2, 3).invertY().translate(1, 1))).toBe("move 3 -5, line 7 -11");
  expect(steps(clone)).toBe("move 1 2, line 3 4");
});

test("its bounds are the tight ones that Skia finds", () => {
  const numbers = (count) => fc.array(fc.integer({ min: -50, max: 50 }), { minLength: count, maxLength: count });
  const property = fc.property(numbers(2), numbers(4), numbers(6), (start, quad, cubic) => {
    const shape = new Shape()
      .moveTo(...start)
      .quadTo(...quad)
      .cubicTo(...cubic);
    const path = makePath(kit, shape[OUTLINE]);
    const { x, y, width, height } = shape.bounds;
    expect([x, y, x + width, y + height]).toEqual(
      [...path.computeTightBounds()].map((edge) => expect.closeTo(edge, 3)),
    );
    path.delete();
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test.each([
  ["", ""],
  ["m1 1 2 2h1v-1H0V9z l1 1", "move 1 1, line 3 3, line 4 3, line 4 2, line 0 2, line 0 9, close, move 1 1, line 2 2"],
  [" M.5.5-1e1,+2. ", "move 0.5 0.5, line -10 2"],
  [
    "M0 0Q1 2 3 0t3 0S7 1 8 0s2-1 3 0",
    "move 0 0, quad 1 2 3 0, quad 5 -2 6 0, cubic 6 0 7 1 8 0, cubic 9 -1 10 -1 11 0",
  ],
  ["M1 1A5 5 0 0 0 1 1a0 5 0 011 1", "move 1 1, line 2 2"],
])("parses %j", (data, expected) => expect(steps(parseSvgPath(data))).toBe(expected));

test.each([
  ["L1 1", 'needs M or m at offset 0, but has "L1 1"'],
  ["M1 1 L2", "needs a number at offset 7, but has the end"],
  ["M0 0a1 1 0 2 0 1 1", "needs a flag, 0 or 1, at offset 11"],
  ["M0 0z 1", "needs a command at offset 6"],
])("says what is wrong with %j", (data, message) => expect(() => parseSvgPath(data)).toThrow(message));

test("any path data gives a shape of finite points, or a SyntaxError with the offset", () => {
  const number = fc.constantFrom("0 ", "1 ", "1,", "-2.5", ".5 ", "1e-320 ", "1e308 ", "-1e308 ", "1e999 ");
  const command = fc.constantFrom(
    ...Object.entries({ m: 2, L: 2, h: 1, V: 1, c: 6, S: 4, q: 4, T: 2, a: 7, A: 7, z: 0 }),
  );
  const step = command.chain(([letter, count]) =>
    fc.array(number, { minLength: count, maxLength: count }).map((numbers) => letter + numbers.join("")),
  );
  const part = fc.oneof({ arbitrary: step, weight: 8 }, fc.string({ maxLength: 3 }));
  let shapes = 0;
  const property = fc.property(fc.array(part, { maxLength: 3 }), (parts) => {
    let shape;
    try {
      shape = parseSvgPath(`M0 0${parts.join("")}`);
    } catch (error) {
      return void expect(String(error)).toMatch(/^SyntaxError: SVG path data needs .+ at offset \d+/);
    }
    shapes++;
    expect(shape.segments.flatMap(({ points }) => points).every(Number.isFinite)).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 1500 });
  expect(shapes).toBeGreaterThan(300);
});

test("an arc whose radius is too small or too large to work with is a line", () => {
  for (const radius of ["1e-320", "1e30"]) {
    const { width, height } = parseSvgPath(`M0 0A${radius} ${radius} 0 0 1 10 0`).bounds;
    expect([width, height]).toEqual([10, 0]);
  }
});

/** Three points along each contour, then deletes the path. */
function sample(path) {
  const contours = new kit.ContourMeasureIter(path, false, 100);
  const found = [];
  for (let contour; (contour = contours.next()); contour.delete()) {
    for (const share of [0.3, 0.6, 1]) found.push(...contour.getPosTan(share * contour.length()).slice(0, 2));
  }
  contours.delete();
  path.delete();
  return found;
}

test("Lucide's icons, and turned ellipses with every flag, run where Skia's parser puts them", () => {
  const lucide = new Set(Object.values(icons).flatMap((parts) => parts.flatMap(([, { d }]) => d ?? [])));
  const arcs = ["00", "01", "10", "11"].flatMap((flags) => [`M3 4a9 5 30 ${flags}6 2`, `M3 4a-2 1-70 ${flags}6 9`]);
  expect(lucide.size).toBeGreaterThan(1000);
  const astray = [...lucide, ...arcs].filter((data) => {
    const ours = sample(makePath(kit, parseSvgPath(data)[OUTLINE]));
    const skia = sample(kit.Path.MakeFromSVGString(data));
    return ours.length !== skia.length || ours.some((value, at) => !(Math.abs(value - skia[at]) < 0.05));
  });
  expect(astray).toEqual([]);
});
