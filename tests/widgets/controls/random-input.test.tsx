import fc from "fast-check";
import { ref } from "imtsx";
import { render } from "imtsx/testing";
import { ColorPicker, DragValue, Form, RadioGroup, RangeSlider, Slider } from "imtsx/widgets";
import { expect, test } from "vitest";

const point = { x: fc.integer({ min: 0, max: 319 }), y: fc.integer({ min: 0, max: 259 }) };
const keys = ["Tab", "Enter", "Escape", " ", "Home", "End", "PageUp", "ArrowUp", "ArrowDown", "ArrowLeft", "Backspace"];
const event = fc.oneof(
  { weight: 8, arbitrary: fc.record({ type: fc.constantFrom("pointerdown", "pointermove", "pointerup"), ...point }) },
  {
    weight: 6,
    arbitrary: fc.record({ type: fc.constant("keydown"), key: fc.constantFrom(...keys), shift: fc.boolean() }),
  },
  { weight: 2, arbitrary: fc.record({ type: fc.constant("text"), text: fc.constantFrom("7", "-", "99", "f") }) },
  { weight: 1, arbitrary: fc.constant({ type: "pointercancel" }) },
);

test("random input keeps every value within its rules, and ends idle", { timeout: 60_000 }, async () => {
  const state = { share: 0.5, range: [20, 60], count: 3, ink: "#336699", size: "S" };
  const view = () => (
    <Form expand>
      <Slider label="Share" bind={ref(state, "share")} max={1} step={0.1} />
      <RangeSlider label="Range" bind={ref(state, "range")} />
      <DragValue label="Count" bind={ref(state, "count")} min={-5} max={50} />
      <ColorPicker label="Ink" bind={ref(state, "ink")} alpha />
      <RadioGroup
        label="Size"
        bind={ref(state, "size")}
        options={["S", { value: "M", label: "M", disabled: true }, "L"]}
      />
    </Form>
  );
  const ui = await render(view, { width: 320, height: 260, reducedMotion: true });
  const seen = Object.fromEntries(Object.keys(state).map((name) => [name, new Set()]));
  for (const next of fc.sample(event, { seed: 5, numRuns: 1000, unbiased: true })) {
    ui.send(next);
    ui.frame(16);
    const [low, high] = state.range;
    expect(`${state.share} ${state.ink} ${state.size}`).toMatch(/^(0|0\.\d|1) #([\da-f]{2}){3,4} [SL]$/);
    expect(0 <= low && low <= high && high <= 100 && state.count >= -5 && state.count <= 50).toBe(true);
    for (const name in state) seen[name].add(String(state[name]));
  }
  await ui.settle();
  expect(Object.keys(seen).filter((name) => seen[name].size < 2)).toEqual([]);
  expect(ui.warnings).toEqual([]);
});
