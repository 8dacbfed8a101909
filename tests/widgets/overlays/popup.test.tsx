import fc from "fast-check";
import { expect, test } from "vitest";
import { ref, shortcut } from "imtsx";
import { render } from "imtsx/testing";
import { Button, Modal, modalBehavior, Popup, popupBehavior, Select, TextInput } from "imtsx/widgets";
import { place } from "../../../widgets/overlays/placement.ts";
import { afterKeys, at, focused, names } from "../../support/semantics.ts";

const SIZE = { width: 300, height: 200 };
const anchored = (float, popup, dir = "ltr") => (
  <box grow expand dir={dir}>
    <box float={float} width={40} height={20} />
    <Popup id="popup" width={80} height={50} {...popup} />
  </box>
);

test.each([
  ["under the last widget", [100, 80], {}, "ltr", [100, 104]],
  ["above, centred", [100, 80], { side: "top", align: "center" }, "ltr", [80, 26]],
  ["at the end, by the bottom edges", [100, 80], { side: "end", align: "end", offset: 0 }, "ltr", [140, 50]],
  ["by the right edges in right-to-left", [100, 80], {}, "rtl", [60, 104]],
  ["on the left for the end in right-to-left", [100, 80], { side: "end" }, "rtl", [16, 80]],
  ["above when there is no room below", [100, 170], {}, "ltr", [100, 116]],
  ["on the left when there is no room on the right", [250, 80], { side: "right" }, "ltr", [166, 80]],
  ["shifted into the window", [260, 80], {}, "ltr", [216, 104]],
  ["at a point", [0, 0], { anchor: { x: 30, y: 40 }, offset: 0 }, "ltr", [30, 40]],
])("a popup stands %s, from its first frame", async (_, float, popup, dir, [x, y]) => {
  const ui = await render(anchored(float, popup, dir), SIZE);
  expect(ui.rect("popup")).toEqual({ x, y, width: 80, height: 50 });
  expect(ui.warnings).toEqual([]);
});

test("wherever its anchor is, a popup stays in the window and comes to rest", () => {
  const length = (max) => fc.integer({ min: 0, max });
  const request = fc.record({
    anchor: fc.record({
      x: fc.integer({ min: -99, max: 399 }),
      y: fc.integer({ min: -99, max: 299 }),
      width: length(400),
      height: length(300),
    }),
    size: fc.record({ width: length(292), height: length(600) }),
    side: fc.constantFrom("top", "bottom", "start", "end"),
    align: fc.constantFrom("start", "center", "end"),
    rtl: fc.boolean(),
  });
  fc.assert(
    fc.property(request, ({ size, ...rest }) => {
      const heights = [0];
      const next = () => place({ ...rest, size: { ...size, height: heights.at(-1) }, view: SIZE, gap: 4 });
      while (heights.length < 5) heights.push(Math.min(size.height, next().maxHeight));
      const { x, y } = next();
      return heights[4] === heights[3] && x >= 0 && y >= 0 && x + size.width <= 300 && y + heights[4] <= 200;
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("a popup that is too tall takes the side with more room, and scrolls", async () => {
  const children = <box id="content" height={500} />;
  const ui = await render(anchored([100, 140], { height: undefined, children }), SIZE);
  expect(ui.rect("popup")).toMatchObject({ y: 4, height: 132 });
  await ui.user.wheel("popup", { dy: 100 });
  expect(ui.rect("content").y).toBe(4 + 12 - 100);
});

test("a popup's text wraps the same at the window's edge", async () => {
  const popup = { width: undefined, height: undefined, children: "Some words in a row" };
  const [left, right] = [await render(anchored([0, 0], popup), SIZE), await render(anchored([280, 0], popup), SIZE)];
  expect({ ...right.rect("popup"), x: 4 }).toEqual(left.rect("popup"));
});

test("a popup escapes a clip, follows its anchor, and keeps the wheel from the list under it", async () => {
  const ui = await render(
    <box id="list" scroll height={60} width={200}>
      <Popup id="popup" anchor="row" width={80} height={100} />
      <box id="row" margin={[20, 0, 300, 10]} width={40} height={20} />
    </box>,
    SIZE,
  );
  await ui.user.wheel({ x: 150, y: 10 }, { dy: 15 });
  expect(ui.rect("popup")).toEqual({ x: 10, y: 29, width: 80, height: 100 });
  await ui.user.wheel({ x: 40, y: 50 }, { dy: 15 });
  expect(ui.rect("row").y).toBe(5);
});

test("a missing anchor and an unknown side are named", async () => {
  const ui = await render(<Popup anchor="nowhere" side="under" />, SIZE);
  expect(ui.warnings.join()).toMatch(/side must be one of .* not "under".*anchor is "nowhere"/s);
});

function nested(Frame = Popup) {
  const open = { Outer: false, Inner: false, escapes: 0 };
  const Opener = ({ name, children }) => [
    <Button onClick={() => (open[name] = !open[name])}>{name}</Button>,
    open[name] && (
      <Frame label={name} onClose={() => (open[name] = false)}>
        {children}
      </Frame>
    ),
  ];
  const View = () => {
    if (shortcut("Escape")) open.escapes++;
    return (
      <box row gap={100}>
        <Opener name="Outer">
          <Opener name="Inner">Deep</Opener>
        </Opener>
        <Button>After</Button>
      </box>
    );
  };
  return { open, View };
}

const Plain = ({ label, children, ...options }) => (
  <box {...popupBehavior(options).box} role="dialog" label={label}>
    {children}
  </box>
);

test.each([Popup, Plain])("a press outside closes only the topmost, and the anchor toggles (%#)", async (Frame) => {
  const ui = await render(nested(Frame).View, SIZE);
  await ui.user.click(at(ui, "button", "Outer"));
  await ui.user.click(at(ui, "button", "Inner"));
  await ui.user.click(at(ui, "dialog", "Inner"));
  expect(names(ui, "dialog")).toEqual(["Outer", "Inner"]);
  await ui.user.click({ x: 280, y: 180 });
  expect(names(ui, "dialog")).toEqual(["Outer"]);
  await ui.user.click(at(ui, "button", "Outer"));
  expect(names(ui, "dialog")).toEqual([]);
});

test("each Escape closes one popup, also within one frame, and gives the focus back", async () => {
  const { open, View } = nested();
  const ui = await render(View, SIZE);
  await ui.user.keyboard("{Tab}{Enter}{Tab}{Enter}{Escape}");
  expect([names(ui, "dialog"), focused(ui)]).toEqual([["Outer"], "Inner"]);
  await ui.user.keyboard("{Enter}");
  ui.send({ type: "keydown", key: "Escape" }, { type: "keydown", key: "Escape" });
  ui.frame();
  expect([names(ui, "dialog"), focused(ui), open.escapes]).toEqual([[], "Outer", 0]);
});

test("Escape on the anchor closes the popup, and is the app's own only after that", async () => {
  const { open, View } = nested();
  const ui = await render(View, SIZE);
  await ui.user.keyboard("{Tab}{Enter}{Escape}");
  expect(open).toMatchObject({ Outer: false, escapes: 0 });
  await ui.user.keyboard("{Escape}");
  expect(open.escapes).toBe(1);
});

test("Tab out of a popup closes it", async () => {
  const ui = await render(nested().View, SIZE);
  await ui.user.keyboard("{Tab}{Enter}{Tab}{Tab}");
  expect([names(ui, "dialog"), focused(ui)]).toEqual([[], "After"]);
});

async function withModal(props = {}) {
  const state = { isOpen: false, size: "S", behind: 0 };
  const close = () => (state.isOpen = false);
  const View = () => [
    <Button onClick={() => (state.isOpen = true)}>Open</Button>,
    <Button id="behind" onClick={() => state.behind++}>
      Behind
    </Button>,
    state.isOpen && (
      <Modal title="Order" width={260} onClose={close} actions={<Button onClick={close}>Done</Button>} {...props}>
        <TextInput label="Name" value="" />
        <Select label="Size" bind={ref(state, "size")} options={["S", "M"]} />
        {props.children}
      </Modal>
    ),
  ];
  const ui = await render(View, { width: 400, height: 300 });
  await ui.user.dblClick(at(ui, "button", "Open"));
  return { ui, state };
}

test("a modal takes the focus, keeps it, and gives it back", async () => {
  const { ui } = await withModal();
  expect(focused(ui)).toBe("Name");
  const order = await afterKeys(ui, ["{Tab}", "{Tab}", "{Tab}", "{Tab}", "{Escape}"]);
  expect(order).toEqual(["Size", "Done", "Close", "Name", "Open"]);
  expect(names(ui, "dialog")).toEqual([]);
});

test("a select in a modal stands above it, and closes before it", async () => {
  const { ui, state } = await withModal();
  await ui.user.click(at(ui, "combobox", "Size"));
  await ui.user.click(at(ui, "option", "M"));
  await ui.user.keyboard("{Enter}{Escape}{Enter}");
  await ui.user.click(at(ui, "button", "Behind"));
  expect([names(ui, "listbox"), state]).toEqual([[], { isOpen: true, size: "M", behind: 0 }]);
  await ui.user.click(at(ui, "button", "Behind"));
  expect(state).toMatchObject({ isOpen: false, behind: 0 });
});

test("an alert ignores a press outside, and a modal without onClose ignores Escape", async () => {
  const alert = await withModal({ alert: true });
  await alert.ui.user.click({ x: 5, y: 290 });
  expect(names(alert.ui, "alertdialog")).toEqual(["Order"]);
  await alert.ui.user.click(at(alert.ui, "button", "Close"));
  expect(alert.state.isOpen).toBe(false);
  const { ui, state } = await withModal({ onClose: undefined });
  await ui.user.keyboard("{Escape}");
  expect([state.isOpen, names(ui, "button")]).toEqual([true, ["Open", "Behind", "Done"]]);
});

test("a modal that is too big keeps its actions in the window", async () => {
  const { ui } = await withModal({ id: "modal", width: 900, children: <box height={900} /> });
  expect(ui.rect("modal")).toEqual({ x: 16, y: 16, width: 368, height: 268 });
  expect(at(ui, "button", "Done").y).toBeLessThan(284);
});

test("of two modals the later is on top, whatever their order in the source", async () => {
  const open = { First: true, Second: false };
  const Drawer = ({ title }) => {
    const { backdrop, dialog } = modalBehavior({ title, onClose: () => (open[title] = false) });
    return (
      <box {...backdrop}>
        <box {...dialog}>
          <Button onClick={() => (open.Second = true)}>In {title}</Button>
        </box>
      </box>
    );
  };
  const ui = await render(
    () => [open.Second && <Drawer title="Second" />, open.First && <Drawer title="First" />],
    SIZE,
  );
  expect(await afterKeys(ui, ["{Enter}", "{Escape}"])).toEqual(["In Second", "In First"]);
  expect(open).toEqual({ First: true, Second: false });
});
