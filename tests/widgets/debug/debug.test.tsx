import { expect, test, vi } from "vitest";
import { debugVar, input, requestFrame } from "imtsx";
import { render, within } from "imtsx/testing";
import { Button, DebugPanel, Inspector, PasswordInput } from "imtsx/widgets";

const size = { width: 520, height: 900 };
const valueOf = (ui, name) => ui.text()[ui.text().indexOf(name) + 1];

test("the panel shows live values, also ones set after it is built, and why the last frame ran", async () => {
  const loop = { name: "loop" };
  loop.self = loop;
  let count = 0;
  const Counter = () => (
    debugVar("count", count),
    debugVar("loop", loop),
    (<Button onClick={() => count++}>Add</Button>)
  );
  const ui = await render(() => [<DebugPanel />, <Counter />], size);
  count = 5;
  ui.frame();
  expect([valueOf(ui, "count"), valueOf(ui, "loop")]).toEqual([
    "5",
    '{ name: "loop", self: { name: "loop", self: … } }',
  ]);
  ui.send({ type: "pointermove", x: 300, y: 410 });
  ui.frame();
  const { wasmObjects } = ui.stats;
  ui.frame();
  expect(valueOf(ui, "ran for")).toBe("input");
  expect(valueOf(ui, "build")).toMatch(/^\d+\.\d\d ms$/);
  expect(valueOf(ui, "Wasm objects")).toBe(String(wasmObjects));
  expect(ui.warnings).toEqual([]);
});

test("pause stops the clock and the frames, and step moves one frame on", async () => {
  let elapsed = 0;
  const Clock = () => ((elapsed += input().dt), requestFrame());
  const ui = await render(() => [<Clock />, <DebugPanel />], { ...size, finishAnimations: false });
  await ui.user.click(ui.getByRole("button", { name: "Pause" }));
  const pausedAt = elapsed;
  ui.frame(500);
  await ui.settle();
  expect(elapsed).toBe(pausedAt);
  await ui.user.click(ui.getByRole("button", { name: "Step" }));
  await ui.settle();
  expect(elapsed).toBe(pausedAt + 16);
  await ui.user.click(ui.getByRole("button", { name: "Resume" }));
  const resumedAt = elapsed;
  ui.frame(100);
  expect(elapsed).toBe(resumedAt + 100);
});

function Card({ onClick }) {
  return (
    <box id="card" pad={[20, 30]} margin={10} bg="wheat" onClick={onClick}>
      <text>One</text>
      <text>Two</text>
    </box>
  );
}

test("the inspector picks a box without clicking it, names its component and source, and walks the tree", async () => {
  const [onClick, onPickSource] = [vi.fn(), vi.fn()];
  const ui = await render(() => [<Card onClick={onClick} />, <Inspector onPickSource={onPickSource} />], size);
  await ui.user.click(ui.getByRole("button", { name: "Pick" }));
  await ui.user.click({ x: 15, y: 15 });
  expect(onClick).not.toHaveBeenCalled();
  expect(ui.text()).toContain("<box> in Card");
  expect([valueOf(ui, "position"), valueOf(ui, "padding"), valueOf(ui, "bg")]).toEqual([
    "10, 10",
    "[20, 30, 20, 30]",
    '"wheat"',
  ]);
  expect(valueOf(ui, "source")).toBe(`debug.test.tsx:${onPickSource.mock.calls[0][0].lineNumber}`);

  await ui.user.click(ui.getByRole("button", { name: "First child" }));
  await ui.user.keyboard("{Tab}{Enter}");
  expect(valueOf(ui, "text")).toBe('"Two"');
});

test("the inspector lists the tracks of a grid", async () => {
  const grid = <box grid="40px 1fr" gridRows="30px 20px" gap={10} width={150} bg="wheat" />;
  const ui = await render(() => [grid, <Inspector />], size);
  await ui.user.click(ui.getByRole("button", { name: "Pick" }));
  await ui.user.click({ x: 15, y: 15 });
  expect([valueOf(ui, "columns"), valueOf(ui, "rows")]).toEqual(["[40, 100]", "[30, 20]"]);
  expect(ui.warnings).toEqual([]);
});

test("a password stays out of the inspector", async () => {
  const ui = await render(() => [<PasswordInput id="secret" label="Key" value="hunter2" />, <Inspector />], size);
  const panel = within(ui.getByRole("region", { name: "Inspector" }));
  const { x, y } = ui.rect("secret");
  await ui.user.click(panel.getByRole("button", { name: "Pick" }));
  await ui.user.click({ x: x + 20, y: y + 14 });
  const seen = [];
  for (let step = 0; step < 6; step++) {
    seen.push(...ui.text());
    await ui.user.click(panel.getByRole("button", { name: "Parent" }));
  }
  expect(seen).toContain("{ password: true }");
  expect(seen.join()).not.toContain("hunter2");
});
