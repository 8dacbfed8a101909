import { render } from "imtsx/testing";
import { Button, Combobox, ContextMenu, Menu, MenuItem, Modal, Popup, Select, Tooltip } from "imtsx/widgets";
import { describe, expect, test } from "vitest";
import { afterKeys, focused, nodes } from "../../support/semantics.ts";

const SIZE = { width: 400, height: 400 };
const scroller = (content) => () => (
  <box>
    <box height={200} />
    <box scroll="y" height={200} width={400}>
      {content()}
      <box height={2000} shrink={0} />
    </box>
  </box>
);
const scroll = (ui, dy) => ui.user.wheel({ x: 380, y: 390 }, { dy });
const item = <MenuItem label="Item" />;

test.each([
  ["listbox", "{Enter}", <Select label="It" hideLabel options={["a"]} value="a" />],
  ["listbox", "{ArrowDown}", <Combobox label="It" hideLabel options={["a"]} value="a" />],
  ["menu", "{Enter}", <Menu label="It">{item}</Menu>],
  [
    "menu",
    "{Shift>}{F10}{/Shift}",
    <box focusable width={90} height={30}>
      <ContextMenu>{item}</ContextMenu>
    </box>,
  ],
  [
    "tooltip",
    "",
    <Tooltip content="Help">
      <Button>It</Button>
    </Tooltip>,
  ],
])("a %s goes when its anchor is out of sight (%#)", async (role, keys, widget) => {
  const ui = await render(
    scroller(() => widget),
    SIZE,
  );
  await ui.user.keyboard(`{Tab}${keys}`);
  await scroll(ui, 10);
  expect(nodes(ui, role)).toHaveLength(1);
  await scroll(ui, 100);
  expect(nodes(ui, role)).toHaveLength(0);
});

test("a key that opens a list brings its control back into sight", async () => {
  const ui = await render(
    scroller(() => <Select label="It" hideLabel options={["a"]} value="a" autoFocus />),
    SIZE,
  );
  await scroll(ui, 600);
  await ui.user.keyboard("{Enter}");
  expect([nodes(ui, "listbox").length, nodes(ui, "combobox")[0].rect.y >= 200]).toEqual([1, true]);
});

test("a popup is asked once to close, and while it stays open it is out of sight with its anchor", async () => {
  let closes = 0;
  const ui = await render(
    scroller(() => [<Button>It</Button>, <Popup onClose={() => closes++}>Note</Popup>]),
    SIZE,
  );
  await scroll(ui, 100);
  expect([closes, ui.text().includes("Note")]).toEqual([1, false]);
  await scroll(ui, -100);
  expect([closes, ui.text().includes("Note")]).toEqual([1, true]);
});

describe.each(["a button", "a menu"])("when a dialog removes %s that opened it", (opener) => {
  async function remove(name, isEarly = false) {
    let [rows, asked] = [["a", "b", "c"], ""];
    const drop = () => (rows = rows.filter((row) => row !== asked));
    const ask = (row) => ((asked = row), isEarly && drop());
    const ui = await render(
      () => (
        <box>
          <Button>Top</Button>
          {rows.map((row) => (
            <box key={row} row>
              {opener === "a menu" ? (
                <Menu label={row}>
                  <MenuItem label="Delete" onClick={() => ask(row)} />
                </Menu>
              ) : (
                <Button onClick={() => ask(row)}>{row}</Button>
              )}
            </box>
          ))}
          <Button>End</Button>
          {asked && <Modal title="Sure?" actions={<Button onClick={() => (drop(), (asked = ""))}>Yes</Button>} />}
        </box>
      ),
      SIZE,
    );
    while (focused(ui) !== name) await ui.user.tab();
    await ui.user.keyboard(opener === "a menu" ? "{Enter}{Enter}{Enter}" : "{Enter}{Enter}");
    expect(rows).not.toContain(name);
    return ui;
  }

  test.each([
    ["a", "Top", "b"],
    ["b", "a", "c"],
    ["c", "b", "End"],
  ])("Tab goes on from the place of %s", async (name, before, after) => {
    expect(await afterKeys(await remove(name), ["{Tab}"])).toEqual([after]);
    expect(await afterKeys(await remove(name), ["{Shift>}{Tab}{/Shift}"])).toEqual([before]);
    expect(await afterKeys(await remove(name, true), ["{Tab}"])).toEqual([after]);
  });
});
