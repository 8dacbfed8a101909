import { expect, test, vi } from "vitest";
import { PixelBuffer } from "../../../canvaskit-backend/pixel-buffer.ts";
import { planSteps } from "../../../canvaskit-backend/player/steps.ts";
import { Shape } from "../../../core/draw/shape.ts";
import { placeOps } from "../../../core/display/scene.ts";
import { png } from "../images/image-files.ts";
import { box, fill, imageOf, kit, listOf, makeBackend, RED, shadow } from "../painting.ts";

const file = png(imageOf(40, 40, (x, y) => [6 * x, 6 * y, 0, 255]));

function everyKind({ record, imageOp }, x) {
  const stops = ["red", "transparent"];
  return record(
    (g) => {
      g.rect(x, 0, 20, 20, { radius: 4, fill: { type: "linear", from: [0, 0], to: [0, 20], stops } });
      g.circle(50, 50, 20, { stroke: { type: "radial", from: [x, 0], radius: 90, stops }, dash: [3] });
      g.opacity(0.5, () => g.clip(new Shape().arc(x, 50, 30, 0, 5), () => g.image(file, x, 40)));
      g.clip({ x: x + 0.5, y: 0, width: 50, height: 50, radius: 9 }, () =>
        g.image(
          imageOf(2, 2, () => RED),
          x,
          9,
        ),
      );
    },
    [
      shadow(box(x, 30, 20, 20, 4), { blur: 5 }),
      shadow(box(x, 60, 20, 20), { blur: 5, inset: true }),
      imageOp(file, box(x, 0, 9, 9)),
    ],
  );
}

test("the objects alive in Wasm are the ones counted, and none outlives the backend", async () => {
  const factories = [
    [kit, ["MakeImage", "MakeImageFromEncoded", "MakeRasterDirectSurface", "Malloc"]],
    [kit.Shader, ["MakeLinearGradient", "MakeRadialGradient"]],
    [kit.MaskFilter, ["MakeBlur"]],
    [kit.PathEffect, ["MakeDash"]],
    [kit.Path, ["MakeFromCmds"]],
    [kit.PathBuilder.prototype, ["detachAndDelete"]],
  ];
  const app = await makeBackend();
  const atStart = app.backend.wasmObjects;
  const spies = factories.flatMap(([owner, names]) => names.map((name) => vi.spyOn(owner, name)));
  const isAlive = (made) => (made.isDeleted ? !made.isDeleted() : made.byteOffset !== 0);
  const alive = () => spies.flatMap((spy) => spy.mock.results).filter(({ value }) => isAlive(value)).length;
  for (let x = 0; x < 20; x++) app.paint(everyKind(app, x), { width: 100 + (x % 2) });
  app.surface.png();
  for (const spy of spies) expect(spy).toHaveBeenCalled();
  expect(alive()).toBe(app.backend.wasmObjects - atStart);
  app.backend.dispose();
  app.surface.dispose();
  expect([alive(), app.backend.wasmObjects]).toEqual([0, 0]);
  vi.restoreAllMocks();
});

test("shadows and gradients that only move reuse their sprites", async () => {
  const { backend, paint } = await makeBackend();
  for (let x = 0; x < 20; x++) paint([shadow(box(x, 30, 20, 20, 4), { blur: 5 })], { scale: 2 });
  expect(backend.cacheStats.sprites).toMatchObject({ entries: 1, misses: 1 });
});

test("a change inside a card plays neither the card's shadow and border nor the ops elsewhere", () => {
  const card = box(10, 10, 200, 200, 12);
  const [face, caret] = [fill(card, "white"), fill(box(50, 50, 1, 16), "black")];
  const border = { op: "border", rect: card, widths: [1, 1, 1, 1], color: 255 };
  const ops = [shadow(card, { blur: 9 }), face, border, fill(box(99, 99, 9, 9), "red"), caret];
  const steps = planSteps(placeOps(listOf(ops, { width: 300, height: 300 })), caret.rect);
  expect(steps.map(({ placed, whole }) => [placed.op, whole])).toEqual([
    [face, false],
    [caret, false],
  ]);
});

test("holding ops to their bounds, and to sprites, cuts off no ink", async () => {
  const { backend, paint, record, shape } = await makeBackend();
  const text = (words, style, width) => ({ op: "text", text: shape(words, style), x: 110, y: 90, width, colors: 255 });
  const cases = [
    [text("jẪf", { size: 60, italic: true, lineHeight: 0.3 }, 200)],
    ...["start", "center", "end"].map((align) => [text("wider than its box", { wrap: false, align }, 20)]),
    [text("wider than its box", { wrap: false, rtl: true }, 20)],
    [text("a b c d e f g h", { underline: true }, 20)],
    [text("down the page", { vertical: true }, 50)],
    [shadow(box(60, 60, 120, 100), { x: 9, y: -9, blur: 25, spread: 7 })],
    [shadow(box(20, 20, 220, 200), { x: 9, blur: 25, spread: 7, inset: true })],
    record((g) =>
      g.polyline(
        [
          [40, 40],
          [150, 75],
          [40, 110],
        ],
        { strokeWidth: 20, cap: "square" },
      ),
    ),
  ];
  for (const ops of cases) {
    const options = { width: 260, height: 240 };
    const scene = placeOps(listOf(ops, options));
    const plain = new PixelBuffer(kit, options);
    backend.player.play({ canvas: plain.canvas }, planSteps(scene, scene.bounds), scene.bounds, scene.background);
    const { data } = paint(ops, options);
    const expected = plain.data;
    expect(expected.some((byte) => byte < 128)).toBe(true);
    expect(data.reduce((worst, byte, at) => Math.max(worst, Math.abs(byte - expected[at])), 0)).toBeLessThanOrEqual(2);
    plain.dispose();
  }
});
