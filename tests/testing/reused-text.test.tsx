import { headless } from "imtsx/node";
import { render } from "imtsx/testing";
import { expect, test } from "vitest";

const SIZE = { width: 160, height: 80 };
const Note = () => <text>Shaped once, Привет, and drawn by many apps</text>;

test("a UI has the pixels, warnings and statistics of a first one, whatever was rendered before it", async () => {
  const lookOf = (app) => ({ png: Buffer.from(app.png()).toString("base64"), warnings: app.warnings });
  const fresh = await headless(Note, SIZE);
  const want = lookOf(fresh);
  fresh.dispose();
  const counts = new Set();
  for (const before of [
    <Note />,
    <box color="red" width={90}>
      <Note />
    </box>,
    <text italic>Ωμέγα</text>,
    <text>中</text>,
  ]) {
    (await render(before, { ...SIZE, scale: 2, onWarning() {} })).dispose();
    const ui = await render(Note, SIZE);
    expect(lookOf(ui)).toEqual(want);
    counts.add(ui.stats.wasmObjects);
    ui.dispose();
  }
  expect(counts.size).toBe(1);
});
