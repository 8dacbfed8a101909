import { ref } from "imtsx";
import { Splitter, splitterBehavior } from "imtsx/widgets";
import { expect, test } from "vitest";
import { nodes } from "../../support/semantics.ts";
import { show } from "./setup.tsx";

async function split(props = {}, options) {
  const shown = await show(
    () => (
      <Splitter id="s" label="Side" {...props}>
        <box />
        <box />
      </Splitter>
    ),
    options,
  );
  return { ...shown, size: () => Math.round(shown.ui.rect("s:first")[props.stacked ? "height" : "width"]) };
}

test("a drag moves the divider as far as the least sizes allow, and a double click puts it back", async () => {
  const state = { share: 0.5 };
  const { ui, user, size } = await split({ bind: ref(state, "share"), minSize: [60, 100] });
  await user.drag("s", { dx: -100 });
  expect([size(), state.share, nodes(ui, "separator")[0].value]).toEqual([100, 0.25, 25]);
  await user.drag("s", { dx: -90 });
  expect(size()).toBe(60);
  await user.drag("s", { dx: 330 });
  expect(size()).toBe(300);
  await user.dblClick("s");
  expect([size(), ui.warnings]).toEqual([200, []]);
});

test.for([
  [{}, "ltr", "{ArrowRight}", { dx: 10 }],
  [{}, "rtl", "{ArrowLeft}", { dx: -10 }],
  [{ stacked: true }, "ltr", "{ArrowDown}", { dy: 10 }],
  [{ fixed: "second", defaultValue: 200 }, "ltr", "{ArrowRight}", { dx: 10 }],
])("with %o in %s, %s grows the first pane as a drag does", async ([props, dir, key, by]) => {
  const { user, press, size } = await split(props, { dir, height: 401 });
  await user.drag("s", by);
  const folded = props.fixed ? 352 : 48;
  expect(await press([key, `{Shift>}${key}{/Shift}`, "{Enter}", "{Enter}", "{Home}", "{End}"], size)).toEqual([
    220,
    270,
    folded,
    270,
    48,
    352,
  ]);
});

test("a fixed pane keeps its pixels, gives way when room is short, and comes back", async () => {
  const { ui, size } = await split({ fixed: "first", defaultValue: 150 });
  const sizes = [801, 161, 401].map((width) => (ui.resize(width, 300), ui.frame(), size()));
  expect(sizes).toEqual([150, 112, 150]);
});

test("a missing pane leaves all the room to the other", async () => {
  const { ui } = await show(() => (
    <Splitter id="s" label="Side" fixed="first">
      {false}
      <box />
    </Splitter>
  ));
  expect([ui.rect("s:second").width, nodes(ui, "separator"), ui.warnings]).toEqual([401, [], []]);
});

test("bad values warn, and a disabled divider stays", async () => {
  const { ui, user, size } = await split({ value: NaN, minSize: NaN, disabled: true });
  await user.drag("s", { dx: 50 });
  expect(size()).toBe(200);
  expect(ui.warnings).toEqual([expect.stringContaining('"value"'), expect.stringContaining('"minSize"')]);
  expect((await split({ value: 200 })).ui.warnings).toEqual([expect.stringContaining('"fixed"')]);
});

test("its behaviour takes another look", async () => {
  const Own = () => {
    const { frame, first, divider, second } = splitterBehavior({ id: "s", label: "Side" });
    return (
      <box {...frame}>
        <box {...first} />
        <box {...divider} width={21} />
        <box {...second} />
      </box>
    );
  };
  const { ui, user } = await show(() => <Own />);
  await user.drag("s", { dx: 30 });
  expect(ui.rect("s:first").width).toBeCloseTo(220);
});
