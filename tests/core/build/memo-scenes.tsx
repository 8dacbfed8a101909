import * as imtsx from "imtsx";
import * as widgets from "imtsx/widgets";

const { createContext, ErrorBoundary, Keep, use, useContext } = imtsx;
const { Button, ContextMenu, darkTheme, Form, lightTheme, Menu, MenuItem, Modal, Themed, Tooltip } = widgets;

const Word = createContext("none");
const CARDS = widgets.dragType("card");
const FRUIT = ["Apple", "Pear", "Plum"];
const LINES = Array.from({ length: 40 }, (_, index) => `Line ${index}`);
const own = (value) => use("own", () => ({ value }));
const cell = { width: 70, height: 22, border: 1 };

/** Components of `{ n, log, Inner }`, each of which depends on something else than its props. */
const PARTS = {
  Hover: () => <box {...cell}>{`${imtsx.isHovered()} ${imtsx.isActive()}`}</box>,
  Focus: () => <box {...cell} focusable>{`${imtsx.hasFocus()} ${imtsx.isFocusVisible()}`}</box>,
  Place: () => <box {...cell}>{imtsx.getRect()?.y}</box>,
  Context: () => <text>{useContext(Word)}</text>,
  Window: () => <text>{`${imtsx.environment().width} ${imtsx.textContext().size}`}</text>,
  Pointer: () => <box {...cell}>{imtsx.input().pointer.x}</box>,
  Eased: ({ n }) => <box {...cell} width={imtsx.useAnimated("width", 40 + 9 * n)} />,
  Strings: ({ n }) => ["n is ", n],
  Tint:
    ({ n }) =>
    () =>
      imtsx.modAttrs({ bg: n % 2 ? "pink" : "azure" }),
  Nothing: () => null,
  Counter: ({ n, log }) => {
    const count = own(0);
    return (
      <box {...cell} onClick={() => log(`count ${n} ${++count.value}`)}>
        {count.value}
      </box>
    );
  },
  Calls: ({ log }) => {
    const count = own(0);
    imtsx.text(count.value);
    if (widgets.button("Add") || imtsx.shortcut("Mod+K") || imtsx.takeKey("x")) log(`calls ${++count.value}`);
  },
  Dragged: () => {
    const sum = own(0);
    sum.value += (imtsx.dragAction()?.step.x ?? 0) + (imtsx.wheelAction()?.y ?? 0);
    return <box {...cell}>{sum.value}</box>;
  },
  Scroller: () => (
    <box {...cell} height={40} scroll="y">
      {() => (
        <box sticky bg="white">
          {imtsx.getScroll().y}
        </box>
      )}
      <box height={200} width={9} />
    </box>
  ),
  Turned: ({ n, Inner }) => (
    <box transform={{ scale: 1 + n / 10 }}>
      <Inner n={n} />
    </box>
  ),
  Failing: ({ n, Inner }) => (
    <ErrorBoundary fallback={<text>failed</text>}>
      <Inner n={n} />
      {() => void (useContext(Word) === "b" && null.fail())}
    </ErrorBoundary>
  ),
  Text: ({ n, log }) => (
    <widgets.TextInput label={"Name".repeat(1 + (n % 3))} columns={5} bind={own("")} onCommit={log} />
  ),
  Number: ({ log }) => <widgets.NumberInput label="N" max={20} bind={own(1)} onCommit={log} />,
  Slider: ({ log }) => <widgets.Slider label="S" bind={own(5)} onCommit={log} />,
  Select: ({ log }) => <widgets.Select label="F" options={FRUIT} bind={own("Pear")} onChange={log} />,
  Combobox: ({ log }) => <widgets.Combobox label="C" options={FRUIT} bind={own("Pear")} onChange={log} />,
  List: ({ log }) => <widgets.ListBox label="L" rows={2} options={LINES} bind={own("")} onChange={log} />,
  Table: () => (
    <widgets.Table
      label="T"
      width={150}
      height={90}
      rows={LINES}
      multiple
      columns={[{ title: "Line", value: String, sortable: true }]}
    />
  ),
  Hint: () => [<Button>Hint</Button>, <Tooltip delay={30}>Help</Tooltip>],
  Menu: ({ log, Item }) => (
    <Menu label="Menu">
      <Item name="One" log={log} />
      <Item name="Two" log={log} />
    </Menu>
  ),
  RightClick: ({ log, Item }) => (
    <box {...cell}>
      <ContextMenu>
        <Item name="Cut" log={log} />
      </ContextMenu>
    </box>
  ),
  Dialog: ({ Inner }) => {
    const isOpen = own(false);
    return [
      <Button onClick={() => (isOpen.value = true)}>Open</Button>,
      isOpen.value && (
        <Modal title="Hi" width={200} onClose={() => (isOpen.value = false)}>
          <Inner n={0} />
        </Modal>
      ),
    ];
  },
  Toast: () => {
    const toast = widgets.useToast();
    return <Button onClick={() => toast("Done", { duration: 200 })}>Toast</Button>;
  },
  Source: () => (
    <widgets.DragSource type={CARDS} item="card" label="Card">
      <box {...cell} />
    </widgets.DragSource>
  ),
  Target: ({ log }) => <widgets.DropTarget type={CARDS} label="Tray" width={70} height={30} onDrop={log} />,
  Tabs: ({ Inner }) => (
    <widgets.Tabs label="Tabs" options={["A", "B"]} keepAlive>
      {() => <Inner n={0} />}
    </widgets.Tabs>
  ),
};

export const PART_NAMES = Object.keys(PARTS);

/** A view of `scene`, whose components all go through `wrap`. Handlers write to `calls`. */
export function viewOf(scene, wrap, calls) {
  const log = (entry) => void calls.push(entry);
  const parts = Object.fromEntries(PART_NAMES.map((name) => [name, wrap(PARTS[name])]));
  const Item = wrap(({ name }) => <MenuItem label={name} onClick={() => log(name)} />);
  const Inner = wrap(({ n }) => [<parts.Counter n={n} log={log} />, <parts.Hover />, <parts.Context />]);
  const Group = wrap(({ items }) =>
    items.map(({ key, name, n }) => imtsx.createElement(parts[name], { key, n, log, Inner, Item })),
  );
  return () => {
    const { groups, word, size, isDark, keptIn, isHidden } = scene;
    const kept = (
      <Keep name="kept" hidden={isHidden}>
        <Group items={groups[2]} />
      </Keep>
    );
    return (
      <Themed theme={isDark ? darkTheme : lightTheme} size={size} row grow expand>
        <Word value={word}>
          <Form width={240} gap={2}>
            <Group items={groups[0]} />
            {keptIn === 0 && kept}
          </Form>
          <box width={200} gap={2}>
            before
            <Group items={groups[1]} />
            after{keptIn === 1 && kept}
          </box>
        </Word>
      </Themed>
    );
  };
}
