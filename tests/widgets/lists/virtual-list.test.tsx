import fc from "fast-check";
import { expect, test } from "vitest";
import { use } from "imtsx";
import { scrollToRow, VirtualList } from "imtsx/widgets";
import { start } from "../../core/scroll/scene.tsx";

const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);
const uneven = (item) => 10 + ((item * 7919) % 61);

/** A list of numbers, or of `count` indexes. The row of item n has the id "n". */
async function startList(model) {
  const itemAt = (index) => model.items?.[index] ?? index;
  const app = await start(() => {
    if (model.request) scrollToRow("list", ...model.request);
    model.request = undefined;
    return (
      <VirtualList id="list" grow count={model.items?.length ?? model.count} keyOf={itemAt} {...model.props}>
        {(index) => (
          <box id={`${itemAt(index)}`} height={model.heightOf?.(itemAt(index)) ?? 20} expand {...model.row} />
        )}
      </VirtualList>
    );
  });
  const built = () => [...app.runtime.tree.registry.ids.keys()].filter((id) => /^-?\d+$/.test(id));
  return Object.assign(app, {
    top: (item) => app.rect(`${item}`)?.y,
    show: (...request) => ((model.request = request), app.frame()),
    inView: () =>
      built()
        .map((id) => ({ item: Number(id), ...app.rect(id) }))
        .filter(({ y, height }) => y < 200 && y + height > 0),
  });
}

function expectFilled(app) {
  const rows = app.inView();
  expect(rows[0].y).toBeLessThan(0.001);
  expect(rows.at(-1).y + rows.at(-1).height).toBeGreaterThan(199.999);
  rows.slice(1).forEach((row, at) => expect(row.y).toBeCloseTo(rows[at].y + rows[at].height));
  expect(app.warnings).toEqual([]);
}

test("row 99,999,000 moves exactly 1 px when scrolled 1 px", async () => {
  const app = await startList({ count: 100_000_000, props: { rowHeight: 20 }, row: { border: [1, 0, 0, 0] } });
  app.show(99_999_000, "center");
  const lineAt = (y) => app.image().data[(y * 200 + 50) * 4] < 128;
  expect([app.top(99_999_000), lineAt(90), lineAt(89)]).toEqual([90, true, false]);
  app.wheel(1);
  expect([app.top(99_999_000), lineAt(90), lineAt(89)]).toEqual([89, false, true]);
  expect(app.stats.boxes).toBeLessThan(60);
  await app.settle();
  expect(app.isIdle()).toBe(true);
});

test("rows of unknown height move exactly as far as the wheel, and fill the view in each frame", async () => {
  const app = await startList({ count: 1_000_000, heightOf: uneven });
  const action = fc.oneof(
    fc.record({ jump: fc.integer({ min: 1000, max: 999_000 }) }),
    fc.record({ by: fc.integer({ min: -120, max: 120 }) }),
  );
  app.show(500_000);
  for (const { jump, by } of fc.sample(action, { seed: 4, numRuns: 150 })) {
    const row = by > 0 ? app.inView().at(-1) : app.inView()[0];
    if (jump) app.show(jump, "start");
    else app.wheel(by);
    expect(app.top(jump ?? row.item)).toBeCloseTo(jump ? 0 : row.y - by);
    expectFilled(app);
  }
});

test("End, Home and the thumb reach the very ends, however wrong the first rows are about the rest", async () => {
  for (const heightOf of [(item) => (item < 20 ? 150 : 8), (item) => (item < 50 ? 8 : 150)]) {
    const app = await startList({ count: 10_000, heightOf });
    app.key("Tab");
    app.key("End");
    expect(app.top(9999)).toBeCloseTo(200 - heightOf(9999));
    expectFilled(app);
    app.key("Home");
    expect(app.top(0)).toBe(0);
    app.down(195, 10);
    app.move(195, 100);
    expectFilled(app);
    expect(Math.abs(app.inView()[0].item - 5000)).toBeLessThan(500);
    app.move(195, 300);
    expect(app.top(9999)).toBeCloseTo(200 - heightOf(9999));
  }
});

test.each([20, undefined])("scrollToRow aligns, with padding and gaps (rowHeight %s)", async (rowHeight) => {
  const app = await startList({ count: 1000, props: { rowHeight, pad: 7, gap: 5 } });
  expect([app.top(0), app.top(1)]).toEqual([7, 32]);
  const tops = [[500], [499], [100], [300, "center"], [300, "end"], [300, "start"]].map(
    (request) => (app.show(...request), app.top(request[0])),
  );
  expect(tops).toEqual([180, 155, 0, 90, 180, 0]);
  app.show(Infinity, "start");
  expect(app.top(999)).toBe(173);
});

test("it holds its position when a row above changes its height", async () => {
  const heights = {};
  const app = await startList({ count: 1000, heightOf: (item) => heights[item] ?? 20 });
  app.show(500, "start");
  for (const height of [90, 5]) {
    heights[499] = height;
    app.frame();
    expect(app.top(500)).toBe(0);
  }
});

test.each([20, undefined])("it holds its position when rows come and go (rowHeight %s)", async (rowHeight) => {
  const model = { items: range(0, 1000), props: { rowHeight } };
  const app = await startList(model);
  app.show(500, "center");
  const changes = [
    () => model.items.unshift(...range(-9000, 0)),
    () => model.items.splice(0, 9400),
    () => model.items.push(...range(1000, 9000)),
    () => (model.items = [...model.items.slice(30), ...range(9000, 9030)]),
    () => (model.items = model.items.filter((item) => item !== 495)),
  ];
  for (const change of changes) {
    change();
    app.frame();
    expect(app.top(500)).toBe(90);
    expectFilled(app);
  }
  model.items.splice(0, 10);
  app.wheel(15);
  expect(app.top(500)).toBe(75);
});

test("it keeps its offset when the rows are sorted, and shows what is left when most go", async () => {
  const model = { items: range(0, 100) };
  const app = await startList(model);
  app.wheel(100);
  model.items.reverse();
  app.frame();
  expect(app.top(94)).toBe(0);
  for (const items of [[7000, 7001], [], range(0, 50)]) {
    model.items = items;
    app.frame();
    expect(app.inView().map(({ item }) => item)).toEqual(items.slice(0, 10));
  }
});

test("a focused row keeps its focus and state when scrolled away, and Tab goes on from it", async () => {
  const states = new Map();
  const app = await start(
    <VirtualList grow count={10_000} rowHeight={20}>
      {(index) => {
        states.set(
          index,
          use("state", () => ({})),
        );
        return <box id={`${index}`} focusable width={100} grow />;
      }}
    </VirtualList>,
  );
  app.click(50, 50);
  const state = states.get(2);
  app.wheel(50_000);
  expect([app.focusedId(), app.rect("5")]).toEqual(["2", undefined]);
  expect(states.get(2)).toBe(state);
  app.key("Tab");
  expect([app.focusedId(), app.rect("3").y]).toEqual(["3", 3]);
  for (let count = 0; count < 30; count++) app.key("Tab");
  expect(app.focusedId()).toBe("33");
});

test("activeRow is scrolled to when it changes, and stays built", async () => {
  const model = { count: 1000, heightOf: uneven, props: { activeRow: 700 } };
  const app = await startList(model);
  expect(app.top(700)).toBeCloseTo(200 - uneven(700));
  app.wheel(-5000);
  expect(app.top(700)).toBeGreaterThan(1000);
  model.props.activeRow = 3;
  app.frame();
  expect([app.top(3), app.top(700)]).toEqual([0, undefined]);
});

test.each([undefined, uneven])("stickToEnd follows a log until it is scrolled up (%#)", async (heightOf) => {
  const model = { count: 5000, heightOf, props: { stickToEnd: true, rowHeight: heightOf ? undefined : 20 } };
  const app = await startList(model);
  const bottomOf = (item) => app.top(item) + app.rect(`${item}`).height;
  const append = (count) => ((model.count += count), app.frame());
  for (const count of [0, 1, 300]) {
    append(count);
    expect(bottomOf(model.count - 1)).toBeCloseTo(200);
    expectFilled(app);
  }
  app.wheel(-5);
  append(10);
  expect(bottomOf(5300)).toBeCloseTo(205);
  app.wheel(9999);
  append(10);
  expect(bottomOf(5320)).toBeCloseTo(200);
});

test("a list that is taller than the window builds only what the window shows", async () => {
  const app = await start(
    <box scroll grow expand>
      <VirtualList count={100_000} rowHeight={20} shrink={0}>
        {(index) => `Row ${index}`}
      </VirtualList>
    </box>,
  );
  app.wheel(40_000);
  expect(app.text()).toContain("Row 2005");
  expect(app.stats.boxes).toBeLessThan(60);
});

test("rows say where they stand in the whole list", async () => {
  const app = await startList({ count: 1000, props: { label: "Log" } });
  app.show(500);
  const [list] = app.tree().children;
  expect(list).toMatchObject({ role: "list", name: "Log" });
  const row = list.children.find(({ rect }) => rect.y === app.top(500));
  expect(row).toMatchObject({ role: "listitem", states: { posInSet: 501, setSize: 1000 } });
});

test("bad props are named", async () => {
  await expect(startList({ count: -1 })).rejects.toThrow(/count of a VirtualList must be a whole number/);
  await expect(startList({ count: 1, props: { rowHeight: 0 } })).rejects.toThrow(/rowHeight of a VirtualList/);
  await expect(start(<VirtualList count={1} />)).rejects.toThrow(/must be a function/);
});
