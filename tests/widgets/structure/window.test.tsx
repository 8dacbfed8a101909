import { Keep, ref } from "imtsx";
import { render } from "imtsx/testing";
import { Button, Modal, Popup, Window, windowBehavior } from "imtsx/widgets";
import { expect, test } from "vitest";
import { focused } from "../../support/semantics.ts";
import { show } from "./setup.tsx";

const START = { x: 50, y: 40, width: 200, height: 120 };

async function open(props, options) {
  const state = { rect: START };
  return {
    state,
    ...(await show(() => <Window id="w" title="Tools" bind={ref(state, "rect")} {...props} />, options)),
  };
}

test("its title bar moves it, and it stays inside the app's window", async () => {
  const { ui, user, state } = await open();
  await user.drag("w:title", { dx: 30, dy: 20 });
  expect(state.rect).toEqual({ ...START, x: 80, y: 60 });
  await user.drag("w:title", { dx: 900, dy: -900 });
  expect(ui.rect("w")).toEqual({ ...START, x: 201, y: 0 });
  ui.resize(150, 100);
  ui.frame();
  expect(ui.rect("w")).toEqual({ x: 0, y: 0, width: 150, height: 100 });
  ui.resize(401, 300);
  ui.frame();
  expect([ui.rect("w").x, ui.warnings]).toEqual([201, []]);
});

test.for([
  ["se", { dx: 20, dy: 30 }, { x: 50, y: 40, width: 220, height: 150 }],
  ["nw", { dx: -20, dy: -500 }, { x: 30, y: 0, width: 220, height: 160 }],
  ["w", { dx: 150, dy: 9 }, { x: 90, y: 40, width: 160, height: 120 }],
  ["s", { dx: 9, dy: -100 }, { x: 50, y: 40, width: 200, height: 80 }],
])("its %s edge resizes it, within its limits", async ([edge, by, rect]) => {
  const { ui, user } = await open();
  await user.drag(`w:${edge}`, by);
  expect(ui.rect("w")).toEqual(rect);
});

test.for([
  ["ltr", "{ArrowRight}", 60],
  ["rtl", "{ArrowLeft}", 50],
])("in %s, arrows move it and with Shift resize it", async ([dir, wider, x]) => {
  const { ui, user } = await open({}, { dir });
  await user.tab();
  expect(focused(ui)).toBe("Move Tools");
  await user.keyboard(`{ArrowRight}{ArrowUp}{Shift>}${wider}{ArrowDown}{/Shift}`);
  expect(ui.rect("w")).toEqual({ x, y: 30, width: 210, height: 130 });
});

test("Escape undoes a drag, and otherwise closes it and gives the focus back", async () => {
  let isOpen = false;
  const { ui, user } = await show(() => [
    <Button id="open" onClick={() => (isOpen = true)}>
      Open
    </Button>,
    isOpen && <Window id="w" title="Tools" defaultValue={START} autoFocus onClose={() => (isOpen = false)} />,
  ]);
  await user.click("open");
  await user.pointerDown("w:title");
  await user.hover({ x: 300, y: 200 });
  await user.keyboard("{Escape}");
  await user.pointerUp({ x: 310, y: 200 });
  expect(ui.rect("w")).toEqual(START);
  await user.keyboard("{Escape}");
  expect([isOpen, focused(ui)]).toEqual([false, "Open"]);
  await user.keyboard("{Enter}");
  await user.click(ui.getByRole("button", { name: "Close Tools" }));
  expect(isOpen).toBe(false);
});

test("a press or the focus raises it, but never above a popup", async () => {
  const hits = [];
  const Pane = ({ name, x }) => (
    <Window id={name} title={name} pad={0} defaultValue={{ ...START, x }}>
      <box grow expand focusable={false} onClick={() => hits.push(name)} />
    </Window>
  );
  const { ui, user } = await show(() => [
    <Popup anchor={{ x: 150, y: 130 }}>
      <box width={20} height={20} focusable={false} onClick={() => hits.push("popup")} />
    </Popup>,
    <Pane name="a" x={20} />,
    <Pane name="b" x={120} />,
  ]);
  for (const x of [170, 40, 170]) await user.click({ x, y: 100 });
  await user.click({ x: 170, y: 150 });
  while (focused(ui) !== "Move b") await user.tab();
  await user.click({ x: 170, y: 100 });
  expect(hits).toEqual(["b", "a", "a", "popup", "b"]);
});

test("with no height it fits its content, and new windows don't hide each other", async () => {
  const { ui } = await show(() =>
    ["a", "b"].map((id) => (
      <Window id={id} title={id}>
        <box height={100} />
      </Window>
    )),
  );
  expect([ui.rect("a"), ui.rect("b")]).toEqual([28, 56].map((at) => ({ x: at, y: at, width: 320, height: 162 })));
});

test.for([{ disabled: true }, { movable: false, resizable: false }])("with %o it stays as it is", async (props) => {
  const { ui, user } = await open(props);
  await user.drag("w:title", { dx: 30 });
  await user.keyboard("{ArrowDown}");
  await user.drag({ x: 250, y: 100 }, { dx: 30 });
  expect(ui.rect("w")).toEqual(START);
});

test("bad numbers warn, and its behaviour takes another look", async () => {
  const Own = () => {
    const { frame, titleBar } = windowBehavior({ id: "w", title: "Note", defaultValue: { x: NaN, width: -1 } });
    return (
      <box {...frame}>
        <box {...titleBar}>Note</box>
      </box>
    );
  };
  const { ui, user } = await show(() => <Own />);
  await user.drag("w:title", { dx: 12 });
  expect(ui.rect("w")).toMatchObject({ x: 40, width: 320 });
  expect(ui.warnings).toEqual([expect.stringContaining('"width"'), expect.stringContaining('"x"')]);
});

test("windows that are drawn in a modal stand above it, and below what opens later", async () => {
  const log = [];
  const open = { popup: false, second: false };
  const Note = ({ name, x }) => (
    <Window id={name} title={name} defaultValue={{ x, y: 20, width: 200, height: 200 }}>
      <box grow expand onClick={() => log.push(name)} />
    </Window>
  );
  const { ui, user } = await show(() => [
    <Modal title="First" onClose={() => log.push("first closed")}>
      <Note name="left" x={0} />
      <Note name="right" x={100} />
      {open.popup && <Popup anchor={{ x: 120, y: 100 }} width={60} height={60} onClick={() => log.push("popup")} />}
    </Modal>,
    open.second && <Modal title="Second" onClose={() => log.push("second closed")} />,
  ]);
  const overlap = { x: 150, y: 140 };
  for (const point of [{ x: 250, y: 140 }, overlap, { x: 50, y: 140 }, overlap]) await user.click(point);
  open.popup = true;
  ui.frame();
  await user.click(overlap);
  open.second = true;
  ui.frame();
  await user.click({ x: 50, y: 70 });
  expect([log, ui.warnings]).toEqual([["right", "right", "left", "left", "popup", "second closed"], []]);
});

test("one in a hidden Keep leaves the top to the one under it", async () => {
  const pictureWith = async (isKept) => {
    let isShown = true;
    const over = <Window title="Over" />;
    const ui = await render(() => [
      <Window title="Under" />,
      isKept ? (
        <Keep name="over" hidden={!isShown}>
          {over}
        </Keep>
      ) : (
        isShown && over
      ),
    ]);
    isShown = false;
    ui.frame();
    ui.frame();
    await ui.settle();
    return ui.png();
  };
  expect(await pictureWith(true)).toEqual(await pictureWith(false));
});
