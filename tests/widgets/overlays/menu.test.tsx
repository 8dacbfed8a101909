import { describe, expect, test } from "vitest";
import { ref } from "imtsx";
import { render } from "imtsx/testing";
import {
  Button,
  ContextMenu,
  contextMenu,
  Menu,
  menu,
  menuBar,
  menuCheckbox,
  MenuItem,
  menuItem,
  menuItemBehavior,
  menuRadioGroup,
  menuSeparator,
  Modal,
  TextInput,
} from "imtsx/widgets";
import { afterKeys, at, focused, names, nodeOf } from "../../support/semantics.ts";

const SIZE = { width: 500, height: 300 };
const menus = (ui) => names(ui, "menu");
const item = (ui, name) => at(ui, "menuitem", name);

async function show(draw, options) {
  const log = [];
  const state = { wrap: false, size: "S" };
  const command = (label, more) => void (menuItem(label, more) && log.push(label));
  const items = () => {
    command("Open", { shortcut: "Mod+O" });
    menu("Recent", () => ["one", "two", "three", "four"].forEach((name) => command(name)));
    command("Print", { disabled: true });
    command("Save");
    command("Share");
    menuSeparator();
    if (menuCheckbox("Wrap", ref(state, "wrap"), { keepOpen: true })) log.push("wrap");
    if (menuRadioGroup("Size", ref(state, "size"), ["S", "L"])) log.push("size");
  };
  const ui = await render(() => draw(items, command), { ...SIZE, ...options });
  return { ui, log, state };
}

describe("a menu button", () => {
  const fileMenu = (props, dir) =>
    show((items) => (
      <box row expand dir={dir}>
        <Menu label="File" {...props}>
          {items}
        </Menu>
        <Button>After</Button>
      </box>
    ));

  test("runs a clicked item once, closes, and has the focus again", async () => {
    const { ui, log } = await fileMenu();
    await ui.user.click(ui.getByRole("button", { name: "File", expanded: false }));
    await ui.user.click(item(ui, "Print"));
    expect([menus(ui), log]).toEqual([["File"], []]);
    await ui.user.click(ui.getByRole("menuitem", { name: "Save" }));
    expect([menus(ui), log, focused(ui), ui.warnings]).toEqual([[], ["Save"], "File", []]);
  });

  test.each(["mouse", "touch"])("closes on a second click and on a press outside, by %s", async (kind) => {
    const { ui, log } = await fileMenu();
    const seen = [];
    const file = at(ui, "button", "File");
    for (const target of [
      file,
      file,
      file,
      { x: 450, y: 250 },
      file,
      () => item(ui, "Recent"),
      () => item(ui, "two"),
    ]) {
      await ui.user.click(typeof target === "function" ? target() : target, { kind });
      seen.push(menus(ui).length);
    }
    expect([seen, log]).toEqual([[1, 0, 1, 0, 1, 2, 0], ["two"]]);
  });

  test("takes a press that is dragged to an item and released", async () => {
    const { ui, log } = await fileMenu();
    await ui.user.pointerDown(at(ui, "button", "File"));
    await ui.user.hover(item(ui, "Recent"));
    ui.advance(200);
    await ui.user.pointerUp(item(ui, "one"));
    expect([menus(ui), log]).toEqual([[], ["one"]]);
  });

  test("follows the arrows, Home, End and typed letters, past what is disabled", async () => {
    const { ui } = await fileMenu();
    const keys = [
      "{Tab}{ArrowUp}",
      "{ArrowDown}",
      "{ArrowDown}",
      "{ArrowDown}",
      "{End}",
      "{Home}",
      "s",
      "s",
      "{Home}sh",
      "{Home}p",
    ];
    expect(await afterKeys(ui, keys)).toEqual([
      "L",
      "Open",
      "Recent",
      "Save",
      "L",
      "Open",
      "Save",
      "Share",
      "Share",
      "Open",
    ]);
    expect(await afterKeys(ui, ["{Tab}"])).toEqual(["After"]);
    expect(menus(ui)).toEqual([]);
  });

  test.each([
    ["ltr", "{ArrowRight}", "{ArrowLeft}"],
    ["rtl", "{ArrowLeft}", "{ArrowRight}"],
  ])("goes into a submenu and out by the keys, in %s", async (dir, into, out) => {
    const { ui, log } = await fileMenu({}, dir);
    const keys = ["{Tab}{Enter}{ArrowDown}", into, out, "{Enter}", "{Escape}", "{Escape}", ` r${into}{ArrowUp}`];
    expect(await afterKeys(ui, keys)).toEqual(["Recent", "one", "Recent", "one", "Recent", "File", "four"]);
    expect(at(ui, "menu", "Recent").x > at(ui, "menu", "File").x).toBe(dir === "ltr");
    expect([await afterKeys(ui, [" "]), log]).toEqual([["File"], ["four"]]);
  });

  test("doesn't choose with the key that opened it, while that is held", async () => {
    const { ui, log } = await fileMenu();
    await ui.user.keyboard("{Tab}{Enter>4/}");
    expect([menus(ui), log]).toEqual([["File"], []]);
  });

  test("checks and picks", async () => {
    const { ui, log, state } = await fileMenu();
    await ui.user.keyboard("{Tab}{Enter}w{Enter}");
    ui.getByRole("menuitemcheckbox", { name: "Wrap", checked: true });
    await ui.user.click(ui.getByRole("menuitemradio", { name: "L", checked: false }));
    expect([state, log, menus(ui)]).toEqual([{ wrap: true, size: "L" }, ["wrap", "size"], []]);
  });

  test("keeps a submenu open while the pointer heads for it, but not when it rests or turns away", async () => {
    const { ui } = await fileMenu();
    await ui.user.click(at(ui, "button", "File"));
    const from = item(ui, "Recent");
    const after = async (ms, dx, dy) => {
      await ui.user.hover(from);
      ui.advance(200);
      await ui.user.hover({ x: from.x + dx, y: from.y + dy });
      ui.advance(ms);
      return [menus(ui).length, focused(ui)];
    };
    expect(await after(100, 60, 50)).toEqual([2, "Recent"]);
    expect(await after(400, 0, 0)).toEqual([2, "Recent"]);
    expect(await after(400, 60, 50)).toEqual([1, "Save"]);
    expect(await after(0, 0, 50)).toEqual([1, "Save"]);
  });

  test("is operated by assistive technology", async () => {
    const { ui, log } = await fileMenu();
    for (const [role, name] of [
      ["button", "File"],
      ["menuitem", "Recent"],
      ["menuitem", "two"],
    ]) {
      ui.send({ type: "activate", target: nodeOf(ui, role, name).key });
      ui.frame();
    }
    expect([menus(ui), log]).toEqual([[], ["two"]]);
  });

  test("doesn't open while disabled", async () => {
    const { ui } = await fileMenu({ disabled: true });
    await ui.user.click(at(ui, "button", "File"));
    expect([menus(ui), await afterKeys(ui, ["{Tab}"])]).toEqual([[], ["After"]]);
  });

  test("takes a trigger and items with looks of their own, and gets the focus back from a modal", async () => {
    let isAsking = false;
    const Swatch = (props) => <box {...menuItemBehavior(props).box} height={20} bg={props.label} />;
    const View = () => [
      <Menu label="Colour" trigger={<box width={20} height={20} />}>
        <Swatch label="red" onClick={() => (isAsking = true)} />
      </Menu>,
      isAsking && <Modal title="Sure?" onClose={() => (isAsking = false)} />,
    ];
    const ui = await render(View, SIZE);
    expect(await afterKeys(ui, ["{Tab}", "{Enter}", "{Enter}", "{Escape}"])).toEqual([
      "Colour",
      "red",
      "Close",
      "Colour",
    ]);
  });

  test("scrolls a long list to the item that the keys reach, and names a Mac's keys", async () => {
    const many = Array.from({ length: 30 }, (_, index) => <MenuItem label={`Item ${index}`} shortcut="Mod+Alt+K" />);
    const ui = await render(<Menu label="Many">{many}</Menu>, { ...SIZE, mac: true });
    await ui.user.keyboard("{Tab}{ArrowUp}");
    expect(item(ui, "Item 29").y).toBeLessThan(SIZE.height);
    expect(ui.text()).toContain("Cmd+Option+K");
  });

  test("an item outside any menu is an error", async () => {
    await expect(render(<MenuItem label="Lost" />)).rejects.toThrow(/inside a Menu or a ContextMenu/);
  });
});

describe("a menu bar", () => {
  const bar = () =>
    show((items, command) => {
      menuBar(() => {
        menu("File", items);
        menu("Tools", items, { disabled: true });
        menu("Edit", () => command("Undo"));
      });
      return <TextInput label="Text" value="" margin={[220, 0, 0, 0]} />;
    });

  test("follows the pointer from title to title, and leaves the focus in the document", async () => {
    const { ui, log } = await bar();
    await ui.user.click(at(ui, "textbox"));
    await ui.user.hover(item(ui, "Edit"));
    expect(menus(ui)).toEqual([]);
    await ui.user.click(item(ui, "File"));
    await ui.user.hover(item(ui, "Tools"));
    expect(menus(ui)).toEqual(["File"]);
    await ui.user.click(item(ui, "Edit"));
    expect(menus(ui)).toEqual(["Edit"]);
    await ui.user.click(item(ui, "Undo"));
    expect([menus(ui), log, focused(ui)]).toEqual([[], ["Undo"], "Text"]);
  });

  test("takes one press across titles to an item", async () => {
    const { ui, log } = await bar();
    await ui.user.pointerDown(item(ui, "File"));
    await ui.user.hover(item(ui, "Edit"));
    await ui.user.pointerUp(item(ui, "Undo"));
    expect(log).toEqual(["Undo"]);
  });

  test("is one stop for Tab, and the arrows go from menu to menu", async () => {
    const { ui } = await bar();
    const walk = {
      "{Tab}": "File",
      "{ArrowRight}": "Edit",
      "{Tab}{Shift>}{Tab}{/Shift}": "Edit",
      f: "File",
      "{ArrowDown}": "Open",
      "{ArrowLeft}": "Undo",
      "{ArrowRight}{ArrowDown}{ArrowRight}": "one",
      "{ArrowDown}{ArrowRight}": "Undo",
      "{Escape}": "Edit",
      "{Enter}{Tab}": "Text",
    };
    expect(await afterKeys(ui, Object.keys(walk))).toEqual(Object.values(walk));
    expect([menus(ui), ui.warnings]).toEqual([[], []]);
  });
});

describe("a context menu", () => {
  async function page(props) {
    const events = [];
    const shown = await show((items, command) => (
      <box grow expand pad={20}>
        {() => contextMenu(() => command("Paste"), { label: "Page" })}
        <box id="row" label="Row" width={200} height={24} onClick={() => events.push("click")}>
          <ContextMenu label="Row" onOpen={() => events.push("open")} {...props}>
            {items}
          </ContextMenu>
        </box>
      </box>
    ));
    return { ...shown, events };
  }

  test("opens at the pointer for the innermost box, and gives way to the next", async () => {
    const { ui, log, events } = await page();
    await ui.user.rightClick({ x: 50, y: 30 });
    expect([menus(ui), nodeOf(ui, "menu").rect]).toMatchObject([["Row"], { x: 50, y: 32 }]);
    await ui.user.rightClick({ x: 480, y: 290 });
    expect(menus(ui)).toEqual(["Page"]);
    await ui.user.click(item(ui, "Paste"));
    expect([menus(ui), log, events]).toEqual([[], ["Paste"], ["open"]]);
  });

  test("tells once of each closing, whatever closed it", async () => {
    let closings = 0;
    const { ui } = await page({ onClose: () => closings++ });
    const ways = [
      () => ui.user.keyboard("{Escape}"),
      () => ui.user.keyboard("{ArrowDown}{Enter}"),
      () => ui.user.click({ x: 480, y: 290 }),
    ];
    for (const [before, close] of ways.entries()) {
      await ui.user.rightClick({ x: 50, y: 30 });
      expect(closings).toBe(before);
      await close();
      expect(closings).toBe(before + 1);
    }
  });

  test("doesn't choose the item that opens under the pointer, but does one that it is dragged to", async () => {
    const { ui, log } = await page();
    ui.resize(500, 100);
    await ui.user.rightClick({ x: 50, y: 30 });
    expect([menus(ui), log]).toEqual([["Row"], []]);
    await ui.user.pointerDown({ x: 30, y: 30 }, { button: 2 });
    await ui.user.pointerUp(item(ui, "Open"), { button: 2 });
    expect(log).toEqual(["Open"]);
  });

  test.each(["{Shift>}{F10}{/Shift}", "{ContextMenu}"])("opens on %s, and gives the focus back", async (key) => {
    const { ui } = await page();
    expect(await afterKeys(ui, ["{Tab}", key, key, "{Escape}"])).toEqual(["Row", "Open", "Open", "Row"]);
  });

  test("opens on a long press, whose end clicks nothing; not on a tap or a swipe", async () => {
    const { ui, events } = await page();
    const touch = { kind: "touch" };
    await ui.user.click("row", touch);
    await ui.user.pointerDown("row", touch);
    await ui.user.hover({ x: 120, y: 90 }, touch);
    ui.advance(600);
    await ui.user.pointerUp(undefined, touch);
    expect([menus(ui), events]).toEqual([[], ["click"]]);
    await ui.user.pointerDown("row", touch);
    ui.advance(600);
    await ui.user.pointerUp(undefined, touch);
    expect([menus(ui), events]).toEqual([["Row"], ["click", "open"]]);
  });

  test("doesn't open by key from inside a modal", async () => {
    const { ui } = await show((items) => (
      <box>
        <ContextMenu>{items}</ContextMenu>
        <Modal title="Busy" />
      </box>
    ));
    await ui.user.keyboard("{ContextMenu}");
    expect([menus(ui), focused(ui)]).toEqual([[], "Busy"]);
  });

  test("leaves the gesture to the box around while disabled", async () => {
    const { ui } = await page({ disabled: true });
    await ui.user.rightClick("row");
    expect(menus(ui)).toEqual(["Page"]);
  });
});
