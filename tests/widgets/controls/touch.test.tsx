import { describe, expect, test } from "vitest";
import { dragAction } from "imtsx";
import { render } from "imtsx/testing";
import { DragValue, RangeSlider, Slider } from "imtsx/widgets";

describe.each([
  ["Slider", Slider, 50],
  ["RangeSlider", RangeSlider, [40, 60]],
  ["DragValue", DragValue, 50],
])("a finger on a %s", (_, Widget, start) => {
  async function swipe(by, roomBelow = 900) {
    const [bind, changes] = [{ value: start }, []];
    const ui = await render(() => (
      <box scroll="y" height={500} width={400}>
        <box height={300} />
        <Widget id="it" label="It" bind={bind} onChange={(value) => changes.push(value)} />
        <box height={roomBelow} />
      </box>
    ));
    const { x, y } = ui.rect("it");
    await ui.user.drag({ x: x + 20, y: y + 16 }, by, { kind: "touch", steps: 40 });
    return { isScrolled: ui.rect("it").y < y, isChanged: changes.length > 0 };
  }

  test("scrolls when it swipes across, and never changes the value", async () => {
    expect(await swipe({ dx: 30, dy: -200 })).toEqual({ isScrolled: true, isChanged: false });
    expect(await swipe({ dx: 30, dy: -200 }, 0)).toEqual({ isScrolled: false, isChanged: false });
  });

  test("drags when it swipes along", async () => {
    expect(await swipe({ dx: 80, dy: -30 })).toEqual({ isScrolled: false, isChanged: true });
  });
});

test("a tap on the track sets a slider, and commits once", async () => {
  const [bind, commits] = [{ value: 0 }, []];
  const ui = await render(() => <Slider id="it" label="It" bind={bind} onCommit={(value) => commits.push(value)} />);
  await ui.user.click("it", { kind: "touch" });
  expect([bind.value, commits]).toEqual([50, [50]]);
});

test("a drag that waited for its axis starts where the finger landed, and its steps add up", async () => {
  const drags = [];
  const ui = await render(
    <box width={200} height={200}>
      {() => void drags.push(dragAction({ axis: "y" }))}
    </box>,
  );
  await ui.user.drag({ x: 50, y: 50 }, { dx: 0, dy: 60 }, { kind: "touch", steps: 20 });
  const seen = drags.filter(Boolean);
  expect(seen.filter(({ phase }) => phase !== "move").map(({ phase, dy }) => [phase, dy])).toEqual([
    ["start", 0],
    ["end", 60],
  ]);
  expect(seen.reduce((sum, { step }) => sum + step.y, 0)).toBeCloseTo(60);
});
