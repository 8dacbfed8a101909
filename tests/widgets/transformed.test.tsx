import { expect, test } from "vitest";
import { ref } from "imtsx";
import { PixelScreen } from "imtsx/pixel";
import { render } from "imtsx/testing";
import * as W from "imtsx/widgets";

const SIDE = 320;
const NAMES = Array.from({ length: 60 }, (_, index) => `Item ${index}`);
const FEW = NAMES.slice(0, 4);
const cards = W.dragType();
const columns = [
  { title: "Name", value: (name) => name, width: 100 },
  { title: "Size", value: (name) => name.length },
];

/** For each kind: its first value, its view, and what a person does. Places are in the coordinates of the stage or a target. */
const KINDS = {
  "Button, Checkbox and Toggle": [
    0,
    (bind) =>
      [W.Checkbox, W.Toggle]
        .map((Kind) => <Kind label={Kind.name} value={false} onChange={() => bind.value++} />)
        .concat(<W.Button onClick={() => bind.value++}>Go</W.Button>),
    async ({ click }) => [await click("checkbox"), await click("switch"), await click("button")],
  ],
  "RadioGroup and SegmentedControl": [
    "Item 0",
    (bind) => [
      <W.RadioGroup label="A" options={FEW} bind={bind} />,
      <W.SegmentedControl label="B" options={["x", "y"]} bind={bind} />,
    ],
    async ({ click }) => [await click("radio", "Item 2"), await click("radio", "y")],
  ],
  Slider: [0, (bind) => <W.Slider label="A" bind={bind} />, ({ drag }) => drag("slider", [30, 10], [45, 3])],
  RangeSlider: [
    [20, 80],
    (bind) => <W.RangeSlider label="A" bind={bind} />,
    ({ drag }) => drag("slider", [5, 5], [30, 0], "A minimum"),
  ],
  DragValue: [
    0,
    (bind) => <W.DragValue label="A" bind={bind} />,
    async ({ drag, click }) => [await drag("spinbutton", [9, 9], [41, 0]), await click("spinbutton")],
  ],
  ColorPanel: [
    "#ff0000",
    (bind) => <W.ColorPanel label="A" bind={bind} />,
    ({ drag }) => drag("slider", [20, 20], [51, 33], /saturation/i),
  ],
  TextInput: [
    "one two three four",
    (bind) => <W.TextInput label="A" bind={bind} />,
    async ({ drag, user }) => [await drag("textbox", [38, 15], [46, 0]), await user.keyboard("X")],
  ],
  TextArea: [
    NAMES.join("\n"),
    (bind) => <W.TextArea label="A" rows={5} bind={bind} />,
    async ({ drag, user, ui }) => {
      await user.wheel(ui.getByRole("textbox"), { dy: 100 });
      await drag("textbox", [28, 15], [12, 42]);
      await user.keyboard("X{PageDown}Y");
    },
  ],
  NumberInput: [
    1234,
    (bind) => <W.NumberInput label="A" bind={bind} />,
    async ({ drag, user }) => [await drag("spinbutton", [19, 15], [0, 1]), await user.keyboard("9{Enter}")],
  ],
  Select: [
    "Item 0",
    (bind) => <W.Select label="A" options={FEW} bind={bind} />,
    async ({ click }) => [await click("combobox"), await click("option", "Item 2")],
  ],
  Combobox: [
    "",
    (bind) => <W.Combobox label="A" options={NAMES} bind={bind} />,
    async ({ click, user }) => [await click("combobox"), await user.keyboard("42"), await click("option", "Item 42")],
  ],
  ListBox: [
    "Item 0",
    (bind) => <W.ListBox label="A" height={150} options={NAMES} bind={bind} />,
    async ({ click, user }) => [await click("option", "Item 1"), await user.keyboard("{PageDown}{PageDown}")],
  ],
  DatePicker: [
    "2026-03-10",
    (bind) => <W.DatePicker label="A" bind={bind} />,
    async ({ click, user, ui }) => [await click("button"), await user.click(ui.getByText("17"))],
  ],
  Calendar: [
    "2026-03-10",
    (bind) => <W.Calendar label="A" bind={bind} />,
    ({ user, ui }) => user.click(ui.getByText("17")),
  ],
  "Menu and ContextMenu": [
    0,
    (bind) => {
      const item = <W.MenuItem label="Add" onClick={() => bind.value++} />;
      return [
        <W.Menu label="File">{item}</W.Menu>,
        <box id="area" width={90} height={40}>
          <W.ContextMenu>{item}</W.ContextMenu>
        </box>,
      ];
    },
    async ({ click, user }) => [
      await click("button"),
      await click("menuitem"),
      await user.rightClick("area"),
      await click("menuitem"),
    ],
  ],
  Tabs: [
    "Item 9",
    (bind) => (
      <W.Tabs label="A" expand options={NAMES.slice(0, 20)} bind={bind}>
        {(tab) => tab}
      </W.Tabs>
    ),
    ({ click }) => click("tab", "Item 10"),
  ],
  Collapsible: [
    false,
    (bind) => (
      <W.Collapsible label="A" bind={bind}>
        Inside
      </W.Collapsible>
    ),
    ({ click }) => click("button"),
  ],
  Tree: [
    undefined,
    (bind) => (
      <W.Tree label="A" height={150} expand nodes={NAMES} labelOf={String} childrenOf={() => undefined} bind={bind} />
    ),
    async ({ click, user }) => [await click("treeitem", "Item 1"), await user.keyboard("{PageDown}{PageDown}")],
  ],
  Splitter: [
    100,
    (bind) => (
      <W.Splitter label="A" fixed="first" bind={bind} height={80} expand>
        <text>Left</text>
        <text>Right</text>
      </W.Splitter>
    ),
    async ({ drag, user }) => [await drag("separator", [0.5, 30], [37, 5]), await user.keyboard("{ArrowRight}")],
  ],
  VirtualList: [
    0,
    (bind) => (
      <W.VirtualList id="list" label="A" count={1000} grow expand>
        {(index) => (
          <text pad={3} onClick={() => (bind.value = index)}>
            Row {index}
          </text>
        )}
      </W.VirtualList>
    ),
    async ({ user }) => [await user.wheel("list", { dy: 700 }), await user.click("list", { at: { x: 20, y: 270 } })],
  ],
  Table: [
    undefined,
    (bind) => (
      <W.Table
        id="table"
        label="A"
        rows={NAMES}
        columns={columns}
        onActivate={(row) => (bind.value = row)}
        grow
        expand
      />
    ),
    async ({ drag, click, user }) => [
      await drag("columnheader", [98, 10], [36, 0], /Name/),
      await click("gridcell", "Item 2"),
      await user.keyboard("{PageDown}{Enter}"),
    ],
  ],
  Plot: [
    undefined,
    () => (
      <W.Plot id="plot" label="A" height={200} expand series={[{ label: "S", values: [3, 1, 4, 1, 5, 9, 2, 6] }]} />
    ),
    async ({ user, ui }, bind) => [await user.hover("plot", { at: { x: 200, y: 80 } }), (bind.value = ui.text())],
  ],
  ReorderList: [
    FEW,
    (bind) => <W.ReorderList label="A" bind={bind} labelOf={String} />,
    ({ drag }) => drag("button", [9, 9], [3, 75], "Move Item 0"),
  ],
  "DragSource and DropTarget": [
    undefined,
    (bind) => [
      <W.DragSource type={cards} item={1} label="Card" height={30}>
        Card
      </W.DragSource>,
      <W.DropTarget
        type={cards}
        label="Bin"
        width={200}
        height={200}
        onDrop={(_, { x, y }) => (bind.value = [x, y].map(Math.round))}
      />,
    ],
    ({ drag }) => drag("button", [9, 9], [60, 90]),
  ],
  PixelScreen: [
    undefined,
    (bind) => (
      <PixelScreen
        id="game"
        label="A"
        resolution={[16, 16]}
        scale={8}
        draw={(g) => g.clear(3)}
        update={({ pointer }) => (bind.value = [pointer.x, pointer.y])}
      />
    ),
    async ({ user, ui }) => [await user.hover("game", { at: { x: 43, y: 99 } }), await ui.advance(100)],
  ],
};

async function play([first, view, act], { scale = 1, rotate = 0, density = 1 }) {
  const state = { value: first };
  const bind = ref(state, "value");
  const transform = { x: rotate ? SIDE * scale : 0, scale, rotate };
  const ui = await render(
    () => (
      <box float={[0, 0]} width={SIDE} height={SIDE} pad={10} gap={6} transform={transform} origin={[0, 0]}>
        {view(bind)}
      </box>
    ),
    { width: SIDE * scale, height: SIDE * scale, scale: density },
  );
  const { user } = ui;
  const find = (role, name) => ui.getByRole(role, { name });
  const inWindow = ([x, y]) => (rotate ? { dx: -y * scale, dy: x * scale } : { dx: x * scale, dy: y * scale });
  const click = (role, name) => user.click(find(role, name));
  const drag = (role, [x, y], by, name) => user.drag(find(role, name), inWindow(by), { at: { x, y } });
  await act({ ui, user, click, drag }, bind);
  return { value: state.value, text: ui.text(), pixels: ui.image().data };
}

test.for(Object.keys(KINDS))(
  "%s: the same acts have the same result when zoomed in, or out and turned",
  async (name) => {
    const kind = KINDS[name];
    const plain = await play(kind, { density: 2 });
    const zoomed = await play(kind, { scale: 2 });
    const turned = await play(kind, { scale: 0.75, rotate: Math.PI / 2 });
    expect(plain.value).not.toEqual(kind[0]);
    expect([zoomed.value, turned.value]).toEqual([plain.value, plain.value]);
    expect([zoomed.text, turned.text]).toEqual([plain.text, plain.text]);
    expect(Buffer.compare(zoomed.pixels, plain.pixels)).toBe(0);
  },
);

test.for([
  "Button",
  "Slider",
  "TextInput",
  "NumberInput",
  "Select",
  "Combobox",
  "DatePicker",
  "ColorPicker",
  "ListBox",
  "Checkbox",
  "Tabs",
])("%s takes a transform for the whole of itself", async (name) => {
  const Kind = W[name];
  const value =
    { Slider: 1, NumberInput: 1, Checkbox: true, ColorPicker: "#ff0000", DatePicker: "2026-03-10" }[name] ?? "x";
  const own =
    name === "Button"
      ? { children: "Go" }
      : { value, onChange() {}, ...(/Select|ombobox|ListBox|Tabs/.test(name) && { options: ["x"] }) };
  const size = { width: 600, height: 500 };
  const move = { transform: { x: 20, scale: 1.5 }, origin: [0, 0] };
  const wrapped = await render(
    <box {...move}>
      <Kind label="A" width={300} {...own} />
    </box>,
    size,
  );
  const direct = await render(<Kind label="A" width={300} {...own} {...move} />, size);
  expect(Buffer.compare(direct.image().data, wrapped.image().data)).toBe(0);
});

test("a popup opens upright beside its anchor as that is drawn", async () => {
  const ui = await render(
    <box transform={{ x: 50, y: 20, scale: 2 }} origin={[0, 0]}>
      <W.Button id="anchor">Go</W.Button>
      <W.Popup id="popup" anchor="anchor" label="More">
        Text
      </W.Popup>
    </box>,
    { width: 400, height: 300 },
  );
  const [anchor, popup] = [ui.rect("anchor"), ui.rect("popup")];
  expect(anchor).toMatchObject({ x: 50, y: 20, height: 64 });
  expect([popup.x, popup.y - 84]).toEqual([50, 4]);
  expect(ui.getByText("Text").getBoundingClientRect().height).toBe(20);
});

test("what is dragged from a zoomed source keeps its size and its place under the pointer", async () => {
  const ui = await render(
    <box transform={{ scale: 2 }} origin={[0, 0]}>
      <W.DragSource
        id="card"
        type={cards}
        item={1}
        label="Card"
        width={50}
        height={20}
        preview={<box id="copy" grow expand />}
      />
    </box>,
  );
  await ui.user.pointerDown({ x: 30, y: 10 });
  await ui.user.hover({ x: 130, y: 110 });
  expect(ui.rect("copy")).toEqual({ x: 100, y: 100, width: 100, height: 40 });
});
