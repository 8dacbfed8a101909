import fc from "fast-check";
import { expect, test } from "vitest";
import { memo } from "imtsx";
import { render } from "imtsx/testing";
import { start } from "../../support/headless-app.ts";
import { PART_NAMES, viewOf } from "./memo-scenes.tsx";

const SEEDS = Number(process.env.MEMO_SEEDS ?? 6);
const OPTIONS = { width: 440, height: 300, caretBlinks: true, onWarning() {} };
const KEYS = ["Tab", "Tab", "Enter", " ", "ArrowDown", "ArrowRight", "Escape", "Backspace", "x", "1", "P"];

const point = fc.record({ x: fc.noBias(fc.nat(380)), y: fc.noBias(fc.nat(160)) });
const pointer = (type, { x, y }, button) => ({ type, x, y, button });
const press = (key, ctrl) => [
  { type: "keydown", key, ctrl },
  ...(key.length === 1 && !ctrl ? [{ type: "text", text: key }] : []),
  { type: "keyup", key },
];
const events = fc.oneof(
  point.map((to) => [pointer("pointermove", to)]),
  {
    weight: 3,
    arbitrary: fc
      .tuple(point, fc.constantFrom(0, 0, 0, 2))
      .map(([on, button]) => [pointer("pointerdown", on, button), pointer("pointerup", on, button)]),
  },
  fc
    .tuple(point, point, point)
    .map(([from, by, to]) => [pointer("pointerdown", from), pointer("pointermove", by), pointer("pointerup", to)]),
  point.map((on) => [{ type: "wheel", ...on, dx: 0, dy: 30 }]),
  { weight: 3, arbitrary: fc.constantFrom(...KEYS).map((key) => press(key, false)) },
  fc.constant(press("k", true)),
);
const item = fc.record({ key: fc.nat(30), name: fc.noBias(fc.constantFrom(...PART_NAMES)), n: fc.nat(3) });
const items = fc.uniqueArray(item, { selector: ({ key }) => key, minLength: 3, maxLength: 5 });
const inGroup = (change) => fc.nat(2).map((at) => (scene) => (scene.groups[at] = change(scene.groups[at])));
const change = fc.oneof(
  inGroup((group) => group.map((one, index) => (index === 1 ? { ...one, n: one.n + 1 } : one))),
  inGroup((group) => [...group].reverse()),
  items.chain((others) =>
    inGroup((group) => [
      ...group.slice(1),
      ...others.filter(({ key }) => group.every((one) => one.key !== key)).slice(0, 1),
    ]),
  ),
  fc
    .constantFrom(
      { word: "a" },
      { word: "b" },
      { size: 12 },
      { size: 14 },
      { isDark: true },
      { isDark: false },
      { keptIn: 0 },
      { keptIn: 1 },
      { isHidden: true },
      { isHidden: false },
    )
    .map((changes) => (scene) => Object.assign(scene, changes)),
);
const step = fc.oneof({ weight: 4, arbitrary: events }, change);
const story = fc.tuple(fc.tuple(items, items, items), fc.array(step, { minLength: 50, maxLength: 50 }));

/** Keys and made-up ids differ from app to app. */
const semanticsOf = (app) =>
  JSON.stringify(app.tree(), (name, value) => (name === "key" ? undefined : value), 1).replace(/":(box)?\d+/g, '":');

/**
 * Three apps get the same input. The first runs its whole view for every event and after it, and so is right by
 * definition. The second leaves out what it can. The third is under `render`, which checks each `memo`.
 */
test.each(fc.sample(story, { seed: 14, numRuns: SEEDS }))(
  "memo and skipped passes change no pixel, meaning or handler's call (%#)",
  async (groups, steps) => {
    const scene = { groups: [...groups], word: "a", size: 14, isDark: false, keptIn: 0, isHidden: false };
    const calls = [[], [], []];
    const whole = await start(
      viewOf(scene, (component) => component, calls[0]),
      OPTIONS,
    );
    const lazy = await start(viewOf(scene, memo, calls[1]), OPTIONS);
    const checked = await render(viewOf(scene, memo, calls[2]), OPTIONS);
    const frame = (app, dt, isAskedFor) => (app === lazy && !isAskedFor ? app.drawFrame(dt) : app.frame(dt));
    const always = { name: "test", answer: ({ input }) => input.now };
    const { answers, tree } = whole.runtime;
    const begin = answers.begin.bind(answers);
    answers.begin = () => (begin(), answers.view.add(always, tree.root, undefined, whole.runtime.input.now));

    for (const [index, step] of steps.entries()) {
      const isChange = typeof step === "function";
      if (isChange) step(scene);
      for (const app of [whole, lazy, checked]) {
        for (const event of isChange ? [] : step) {
          app.send(event);
          if (index % 2 === 0) frame(app, 0);
        }
        frame(app, 60, isChange);
      }
      const about = `step ${index}: ${JSON.stringify(step)} in ${scene.groups.map((group) => group.map(({ name }) => name)).join(" | ")}`;
      expect(calls[1], about).toEqual(calls[0]);
      expect(semanticsOf(lazy), about).toBe(semanticsOf(whole));
      expect(Buffer.from(lazy.image().data).equals(whole.image().data), about).toBe(true);
      expect(checked.warnings, about).toEqual(whole.warnings);
    }
    expect(lazy.stats.passes).toBeLessThan(whole.stats.passes);
  },
);
