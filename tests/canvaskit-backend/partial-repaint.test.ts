import fc from "fast-check";
import { expect, test } from "vitest";
import { CpuSurface } from "../../canvaskit-backend/cpu-surface.ts";
import { planSteps, spillOf } from "../../canvaskit-backend/player/steps.ts";
import { placeOps } from "../../core/display/scene.ts";
import { Shape, OUTLINE } from "../../core/draw/shape.ts";
import { POP } from "../../core/display/display-list.ts";
import { box, fill, imageOf, listOf, makeBackend } from "./painting.ts";

const { backend, shape, surface } = await makeBackend();
const noise = imageOf(37, 29, (x, y) => [(x * 53) % 256, (y * 91) % 256, (x * y) % 256, x < 20 ? 255 : y * 8]);
const image = backend.images.get(noise, 0);

const integer = (min, max) => fc.noBias(fc.integer({ min, max }));
const length = (min, max) =>
  fc.oneof(
    { weight: 3, arbitrary: integer(min, max) },
    { weight: 1, arbitrary: integer(7 * min, 7 * max).map((n) => n / 7) },
  );
const four = (item) => fc.tuple(item, item, item, item);
const color = fc.tuple(integer(0, 0xffffff), fc.constantFrom(255, 255, 128, 37)).map(([rgb, a]) => (rgb << 8) | a);
const point = fc.record({ x: length(-20, 300), y: length(-20, 220) });
const radii = fc.oneof(fc.constant([0, 0, 0, 0]), four(length(0, 30)));
const side = fc.oneof(length(1, 30), length(1, 300));
const rect = fc.record({ x: length(-30, 250), y: length(-30, 180), width: side, height: side, radii });
const stops = { colors: fc.tuple(color, color), offsets: fc.constant([0, 1]) };
const ink = fc.oneof(
  { weight: 4, arbitrary: color },
  fc.record({ kind: fc.constant("linear"), from: point, to: point, ...stops }),
  fc.record({ kind: fc.constant("radial"), center: point, radius: length(1, 90), ...stops }),
);
const path = four(point).map(
  ([a, b, c, d]) => new Shape().moveTo(a.x, a.y).lineTo(b.x, b.y).quadTo(c.x, c.y, d.x, d.y)[OUTLINE],
);
const stroke = fc.record({
  width: length(0, 6),
  cap: fc.constantFrom("butt", "round", "square"),
  join: fc.constantFrom("miter", "round", "bevel"),
  dash: fc.constantFrom([], [5, 3]),
});
const text = fc
  .tuple(
    fc.constantFrom("fjord", "Åland Ẫ jiffy waffles, wrapped over lines"),
    fc.record({
      size: fc.constantFrom(11, 30, 140),
      italic: fc.boolean(),
      underline: fc.boolean(),
      wrap: fc.boolean(),
      align: fc.constantFrom("start", "center"),
    }),
  )
  .map(([words, style]) => shape(words, style));
const op = (name, fields) => fc.record({ op: fc.constant(name), ...fields });
const all = { x: 0, y: 0, width: 37, height: 29 };
const drawn = fc.oneof(
  op("fill", { rect, ink }),
  op("fill", { rect, ink: color }),
  op("border", { rect, widths: four(length(0, 4)), color }),
  op("shadow", {
    rect,
    x: length(-5, 5),
    y: length(-5, 5),
    blur: length(0, 14),
    spread: length(-4, 6),
    inset: fc.boolean(),
    color,
  }),
  op("image", {
    image: fc.constant(image),
    from: fc.constant(all),
    to: fc.oneof(
      rect,
      point.map((at) => ({ ...all, ...at })),
    ),
    smooth: fc.boolean(),
  }),
  op("text", { text, x: length(-10, 250), y: length(-10, 180), width: length(20, 200), colors: color }),
  op("path", { path, ink, stroke: fc.option(stroke, { nil: undefined, freq: 2 }) }),
);
const group = fc.oneof(
  {
    weight: 3,
    arbitrary: op("clip", { rect: rect.map((r) => ({ ...r, width: r.width + 90, height: r.height + 90 })) }),
  },
  op("clipPath", { path }),
  op("opacity", { opacity: fc.constantFrom(0, 0.3, 0.8, 1) }),
  op("transform", {
    matrix: fc.constantFrom(
      [1, 0, 0, 1, 13, 7],
      [1.3, 0, 0, 1.3, 0.4, 0],
      [0.9, 0.3, -0.3, 0.9, 20, 0],
      [-1, 0, 0, 2, 250, 0],
    ),
  }),
);
const any = fc.oneof(
  { weight: 8, arbitrary: drawn },
  { weight: 2, arbitrary: group },
  { weight: 2, arbitrary: fc.constant(POP) },
);
// Specks cut through what lies under and over them in many places.
const speck = fc.tuple(integer(0, 270), integer(0, 190), integer(1, 40), integer(1, 40)).map((r) => fill(box(...r), 1));
const edit = fc.record({
  at: fc.nat(),
  removed: integer(0, 1),
  added: fc.array(fc.oneof(any, speck, speck), { maxLength: 3 }),
});

test("a partial repaint gives the pixels of a full one, and reports all that changed", () => {
  let partial = 0;
  const property = fc.property(
    fc.array(any, { minLength: 6, maxLength: 16 }),
    fc.array(edit, { minLength: 4, maxLength: 4 }),
    fc.record({ scale: fc.constantFrom(1, 1, 1.5, 2), background: fc.constantFrom("white", "transparent") }),
    (first, edits, options) => {
      const paint = (target, ops) => target.paint(listOf(ops, { width: 280, height: 200, ...options }));
      let ops = first;
      paint(surface, ops);
      const shown = surface.pixels();
      for (const { at, removed, added } of edits) {
        ops = ops.toSpliced(at % (ops.length + 1), removed, ...added);
        const changed = paint(surface, ops);
        if (changed && changed.width * changed.height < shown.width * shown.height) partial++;
        // As a host does, copy only the area that is said to have changed.
        const patch = changed && surface.pixels(changed);
        for (let row = 0; row < (patch?.height ?? 0); row++) {
          const bytes = patch.data.subarray(4 * patch.width * row, 4 * patch.width * (row + 1));
          shown.data.set(bytes, 4 * ((changed.y + row) * shown.width + changed.x));
        }
        const fresh = new CpuSurface(backend);
        paint(fresh, ops);
        const expected = fresh.pixels().data;
        fresh.dispose();
        expect(Buffer.compare(surface.pixels().data, expected)).toBe(0);
        expect(Buffer.compare(shown.data, expected)).toBe(0);
      }
    },
  );
  fc.assert(property, { seed: 8, numRuns: Number(process.env.RUNS ?? 80), endOnFailure: !!process.env.RUNS });
  expect(partial).toBeGreaterThan(100);
});

test("a wide row that meets a tall rounded bar leaves the rest of the picture alone", () => {
  const bar = fill({ ...box(270, 2, 6, 190), radii: [3, 3, 3, 3] }, 0x00000080);
  const words = { op: "text", text: shape("fjord", { size: 30 }), x: 20, y: 80, width: 200, colors: 0xff };
  const list = (ink) =>
    listOf([fill(box(0, 0, 280, 200), 0xff000040), fill(box(0, 90, 280, 10), ink), words, bar], {
      width: 280,
      height: 200,
    });
  const scene = placeOps(list(0xff));
  const row = { x: 0, y: 90, width: 280, height: 10 };
  expect(spillOf(planSteps(scene, row), row).sides.map(({ width }) => width)).toEqual([6, 6]);

  const fresh = new CpuSurface(backend);
  fresh.paint(list(0x00ff00ff));
  surface.paint(list(0xff));
  expect(surface.paint(list(0x00ff00ff))).toEqual(row);
  expect(Buffer.compare(surface.pixels().data, fresh.pixels().data)).toBe(0);
  fresh.dispose();
});
