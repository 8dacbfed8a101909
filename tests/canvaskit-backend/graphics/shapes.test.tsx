import fc from "fast-check";
import { createImage, dumpImage, loadGraphics, paintShape, parseSvgPath, rasterizeShape, Shape } from "imtsx/graphics";
import { headless } from "imtsx/node";
import { beforeAll, describe, expect, test } from "vitest";
import { pixelAt } from "../../support/pixel-at.ts";
import { area } from "./support.ts";

test("before CanvasKit is there, the error says what to call", () => {
  expect(() => rasterizeShape(new Shape())).toThrow('call "await loadGraphics()" first');
});

describe("with CanvasKit", () => {
  beforeAll(() => loadGraphics());

  test("a reversed inner contour cuts a hole, and one that runs the same way does not", () => {
    expect(dumpImage(rasterizeShape(parseSvgPath("M0 0h4v3h-4z M1 1v1h2v-1z")))).toBe("####\n#..#\n####");
    expect(dumpImage(rasterizeShape(parseSvgPath("M0 0h4v3h-4z M1 1h2v1h-2z")))).toBe("####\n####\n####");
  });

  test("a sub-pixel offset shares a pixel out, however far from the origin", () => {
    const mask = rasterizeShape(parseSvgPath("M0 0h2v1h-2z"), [1e9 + 0.25, -3]);
    expect(mask).toMatchObject({ x: 1e9, y: -3, width: 3, height: 1 });
    expect([...mask.data].map((alpha) => Math.round((4 * alpha) / 255))).toEqual([3, 4, 1]);
  });

  test("a circle covers its area, and an empty shape nothing", () => {
    expect(area(rasterizeShape(new Shape().arc(0, 0, 40, 0, 7), { x: 0.3, y: 0.6 })) / (Math.PI * 1600)).toBeCloseTo(
      1,
      2,
    );
    expect(rasterizeShape(new Shape())).toMatchObject({ width: 0, height: 0 });
  });

  test("a shape that is not finite, or too big, throws", () => {
    expect(() => rasterizeShape(new Shape().moveTo(NaN, 0))).toThrow("coordinates are all numbers");
    expect(() => rasterizeShape(parseSvgPath("M0 0h1e5v1e5z"))).toThrow("100 megapixels");
    expect(() => paintShape(createImage(1, 1), new Shape(), { fil: "red" })).toThrow('there is no option "fil"');
  });

  test("a shape paints on an image as it does on a canvas", async () => {
    const shape = parseSvgPath("M4 4 36 8 30 30 8 24z");
    const fill = { type: "linear", from: [0, 0], to: [40, 0], stops: ["gold", "#00f8"] };
    const style = { fill, stroke: "teal", strokeWidth: 3, dash: [6, 3] };
    const image = createImage(40, 36, "white");
    paintShape(image, shape, style);
    const app = await headless(<canvas grow expand draw={(g) => g.path(shape, style)} />, { width: 40, height: 36 });
    const drawn = app.image().data;
    app.dispose();
    expect(pixelAt(image, 18, 16)).not.toEqual([255, 255, 255, 255]);
    // The image is blended in a second step, which rounds once more.
    expect(Math.max(...image.data.map((byte, at) => Math.abs(byte - drawn[at])))).toBeLessThanOrEqual(2);
  });

  test("painting leaves other pixels as they were, and takes a shape far larger than the image", () => {
    const image = createImage(3, 1, "#12345603");
    paintShape(image, parseSvgPath("M1-1e6h1e6v2e6H1z"), { fill: "red" });
    expect(dumpImage(image, { format: "hex" })).toBe("12345603 ff0000ff ff0000ff");
  });

  test("no drawing escapes its clip", async () => {
    let draw = () => {};
    const app = await headless(() => <canvas grow expand draw={draw} />, { width: 40, height: 40 });
    const at = fc.double({ min: -20, max: 60, noNaN: true });
    const whole = fc.integer({ min: 0, max: 20 });
    const sprite = createImage(30, 30, "red");
    const calls = [
      (g, [a, b, c, d]) => g.line(a, b, c, d, { strokeWidth: 9, cap: "square" }),
      (g, [a, b, c, d]) => g.rect(a, b, c, d, { radius: 4, fill: "red", stroke: "blue" }),
      (g, [a, b, c]) => g.circle(a, b, Math.abs(c)),
      (g, [a, b, c, d]) => g.opacity(0.5, () => g.path(new Shape().moveTo(a, b).cubicTo(c, d, b, a, d, c))),
      (g, [a, b]) => g.text("Wide", a, b, { size: 30 }),
      (g, [a, b]) => g.image(sprite, a, b),
    ];
    const clips = fc.record({ x: whole, y: whole, width: whole, height: whole });
    let inked = 0;
    const property = fc.property(
      clips,
      fc.boolean(),
      fc.constantFrom(...calls),
      fc.tuple(at, at, at, at),
      at,
      (clip, asShape, call, numbers, rotate) => {
        const { x, y, width, height } = clip;
        const region = asShape ? parseSvgPath(`M${x} ${y}h${width}v${height}z`) : clip;
        draw = (g) => g.clip(region, () => g.transform({ x: 15, y: 15, rotate }, () => call(g, numbers)));
        app.frame();
        const marked = [...new Uint32Array(Uint8Array.from(app.image().data).buffer).entries()].filter(
          ([, pixel]) => pixel !== 0xffffffff,
        );
        const isInside = (column, row) => column >= x && column < x + width && row >= y && row < y + height;
        expect(marked.filter(([index]) => !isInside(index % 40, Math.floor(index / 40)))).toEqual([]);
        inked += Math.sign(marked.length);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 300 });
    expect(inked).toBeGreaterThan(50);
    expect(app.warnings).toEqual([]);
    app.dispose();
  });
});

test("append adds another shape's contours, and goes on from its last", () => {
  const joined = parseSvgPath("M0 0h1").append(parseSvgPath("M5 5h2v2z")).lineTo(9, 9);
  expect(joined.segments).toEqual(parseSvgPath("M0 0h1M5 5h2v2zL9 9").segments);
});
