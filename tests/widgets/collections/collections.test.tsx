import { render } from "imtsx/testing";
import {
  Combobox,
  ListBox,
  Menu,
  MenuItem,
  MenuRadioGroup,
  ReorderList,
  Select,
  Table,
  Tree,
  VirtualList,
} from "imtsx/widgets";
import { describe, expect, test } from "vitest";
import { active, afterKeys, focused, names, nodes } from "../../support/semantics.ts";

const SIZE = { width: 260, height: 300 };
const numbered = (count, prefix = "n") => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const change = (ui, model, values) => (Object.assign(model, values), ui.frame());

/** Each shows six rows of `model.items`, and keeps an array of the selected ones in `model.value`. */
const LISTS = {
  option: (model) => <ListBox label="It" multiple hideLabel options={model.items} bind={model} rows={6} autoFocus />,
  treeitem: (model) => (
    <Tree
      label="It"
      multiple
      nodes={model.items}
      labelOf={String}
      childrenOf={() => undefined}
      bind={model}
      height={6 * 28}
      autoFocus
    />
  ),
  gridcell: (model) => (
    <Table
      label="It"
      multiple
      rows={model.items}
      keyOf={String}
      columns={[{ title: "Name", value: String }]}
      selection={{ value: new Set(model.value) }}
      onSelect={(keys) => (model.value = [...keys])}
      height={7 * 32}
      autoFocus
    />
  ),
};
const topOf = (ui, role, name) => nodes(ui, role).find((node) => node.name === name)?.rect.y;

describe.each(Object.keys(LISTS))("a collection of %ss", (role) => {
  async function show(items) {
    const model = { items, value: [] };
    return { model, ui: await render(() => LISTS[role](model), SIZE) };
  }

  test("Shift grows and shrinks a range, Mod+A selects all or none, and a page is the view less a row", async () => {
    const { ui, model } = await show(numbered(9, ""));
    await ui.user.click(ui.getByRole(role, { name: "2" }));
    const keys = ["{Shift>}{ArrowDown>2/}", "{ArrowUp}", "{ArrowUp>2/}{/Shift}", "{Mod>}a", "a{/Mod}"];
    expect(await afterKeys(ui, keys, () => model.value.toSorted().join(""))).toEqual([
      "234",
      "23",
      "12",
      "012345678",
      "",
    ]);
    expect(await afterKeys(ui, ["{PageDown}", "{PageUp}"], active)).toEqual(["6", "1"]);
  });

  test("a range starts from the same key after a change", async () => {
    const { ui, model } = await show(numbered(5));
    await ui.user.click(ui.getByRole(role, { name: "n1" }));
    change(ui, model, { items: ["new", ...model.items] });
    await ui.user.click(ui.getByRole(role, { name: "n3" }), { shift: true });
    expect(model.value).toEqual(["n1", "n2", "n3"]);
  });

  test("the view stays with its rows, however far they move and whatever becomes of the active one", async () => {
    const { ui, model } = await show(numbered(200));
    await ui.user.click(ui.getByRole(role, { name: "n2" }));
    await ui.user.wheel({ x: 100, y: 100 }, { dy: 2000 });
    const shown = () => nodes(ui, role).filter(({ rect }) => rect.y > 0 && rect.y < 150);
    const [first, , watched] = shown();
    const changes = [
      (items) => ["new", ...items],
      (items) => items.filter((item) => item !== "n2"),
      (items) => [...numbered(9000, "a"), ...items, ...numbered(9000, "z")],
      (items) => [first.name, ...items.filter((item) => item !== first.name)],
    ];
    for (const [step, next] of changes.entries()) {
      change(ui, model, { items: next(model.items) });
      expect(Math.abs(topOf(ui, role, watched.name) - watched.rect.y)).toBeLessThan(step < 3 ? 0.01 : 33);
    }
  });

  test("the neighbour of a removed item takes keys once a person could see it", async () => {
    const { ui, model } = await show(numbered(5));
    await ui.user.click(ui.getByRole(role, { name: "n2" }));
    change(ui, model, { items: ["a", "b", "n0", "n1", "n3", "n4"], value: [] });
    expect(active(ui)).toBe("n3");
    ui.frame(1100);
    await ui.user.keyboard(" ");
    expect(model.value).toEqual(["n3"]);
  });

  test("the active item is found again when a reload brings it back", async () => {
    const { ui, model } = await show(numbered(5));
    await ui.user.click(ui.getByRole(role, { name: "n2" }));
    change(ui, model, { items: [] });
    change(ui, model, { items: ["new", ...numbered(5)] });
    expect(active(ui)).toBe("n2");
  });

  test("a long array that is reversed in place shows, with the same item active", async () => {
    const { ui, model } = await show(numbered(5000));
    await ui.user.click(ui.getByRole(role, { name: "n2" }));
    model.items.reverse();
    expect(await afterKeys(ui, ["{ArrowDown}"], active)).toEqual(["n1"]);
  });

  test("a press and a release on two items that swapped places choose neither", async () => {
    const { ui, model } = await show(["a", "b"]);
    const { x, y } = nodes(ui, role)[0].rect;
    ui.send({ type: "pointerdown", x: x + 60, y: y + 9, button: 0 });
    ui.frame();
    change(ui, model, { items: ["b", "a"] });
    ui.send({ type: "pointerup", x: x + 60, y: y + 9, button: 0 });
    ui.frame();
    expect(model.value).toEqual([]);
  });
});

test("a VirtualList doesn't scroll to an active row that only changed its index", async () => {
  const model = { items: numbered(200) };
  const ui = await render(
    () => (
      <VirtualList
        count={model.items.length}
        rowHeight={20}
        grow
        keyOf={(index) => model.items[index]}
        activeRow={model.items.indexOf("n2")}
      >
        {(index) => model.items[index]}
      </VirtualList>
    ),
    SIZE,
  );
  await ui.user.wheel({ x: 50, y: 50 }, { dy: 2000 });
  change(ui, model, { items: ["new", ...model.items] });
  expect(ui.text()).toContain("n100");
});

test("a tree's folder stands in for the node that it hides, and a selected node is gone to when it arrives", async () => {
  const model = { children: ["x", "y"], open: new Set(["a", "b"]), value: "y" };
  const childrenOf = (node) => ({ a: ["b"], b: model.children })[node];
  const ui = await render(
    () => (
      <Tree
        label="It"
        nodes={["a", ...numbered(4)]}
        labelOf={String}
        {...{ childrenOf }}
        open={model.open}
        bind={model}
        autoFocus
      />
    ),
    SIZE,
  );
  const seen = [{ open: new Set(["b"]) }, { open: new Set(["a", "b"]) }, { value: "z" }, { children: ["x", "y", "z"] }];
  expect(seen.map((values) => (change(ui, model, values), active(ui)))).toEqual(["a", "y", "y", "z"]);
});

describe("matching", () => {
  async function chosen(Widget, options, keys, value = undefined) {
    const bind = { value };
    const ui = await render(() => <Widget label="It" bind={bind} options={options} autoFocus />, SIZE);
    await ui.user.keyboard(keys);
    await ui.user.click({ x: 255, y: 295 });
    return bind.value;
  }

  test.each([
    [["MB", "Mb"], "Mb", "Mb"],
    [["résumé", "resume"], "resume", "resume"],
    [["resume", "Résumé"], "résumé", "Résumé"],
    [["Bernburg", "Bern"], "bern", "Bern"],
    [["e", "é"], "é", "é"],
    [["1", "10", "11"], "11", "11"],
    [["Other", "Łódź"], "lodz", "Łódź"],
    [["Other", "Ørsted"], "orsted", "Ørsted"],
    [["Other", "Iğdır"], "igdir", "Iğdır"],
    [["Other", "Straße"], "strasse", "Straße"],
  ])("of %j, %s finds %s", async (options, typed, expected) => {
    const ways = [
      [Combobox, "{Enter}"],
      [Combobox, ""],
      [Select, "{Enter}"],
      [ListBox, ""],
    ];
    for (const [Widget, end] of ways) expect(await chosen(Widget, options, typed + end)).toBe(expected);
  });

  test.each(["{Enter}", "{Tab}", ""])("the chosen option wins over an equal label (%s)", async (end) => {
    const options = [1, 2, 3].map((value) => ({ value, label: "Springfield" }));
    expect(await chosen(Combobox, options, `{End}{Backspace}d${end}`, 2)).toBe(2);
    expect(await chosen(Combobox, options, `{Mod>}a{/Mod}spring{Enter}`, 2)).toBe(2);
  });

  test("options whose values repeat, or are made anew in each pass, can be chosen", async () => {
    expect(await chosen(Select, ["a", "a", "b"], "{Enter}{ArrowDown>2/}{Enter}")).toBe("b");
    const bind = { value: undefined };
    const options = () => [1, 2, 3].map((id) => ({ value: { id }, label: `n${id}` }));
    const ui = await render(() => <Select label="It" bind={bind} options={options()} autoFocus />, SIZE);
    await ui.user.keyboard("{Enter}{ArrowDown}{Enter}");
    expect(bind.value).toEqual({ id: 2 });
    await ui.user.keyboard("{Enter}");
    await ui.user.click(ui.getByRole("option", { name: "n3" }));
    expect(bind.value).toEqual({ id: 3 });
  });

  test("a Combobox highlights the best of late results, and its search survives a value that the app clears", async () => {
    const model = { options: ["Bergen", "Berlin", "Bern"], value: "Berlin" };
    const ui = await render(
      () => (
        <Combobox
          label="It"
          bind={model}
          options={model.options}
          filter={() => true}
          onType={() => (model.value = "")}
          autoFocus
        />
      ),
      SIZE,
    );
    await ui.user.keyboard("Bern");
    change(ui, model, { options: ["Bernau", "Bern", "Bernburg"] });
    await ui.user.keyboard("{Enter}");
    expect(model.value).toBe("Bern");
  });
});

test("arrows go on from the place of an option or a menu's item that is gone", async () => {
  const views = [
    [(items) => <Select label="It" value="" options={items} autoFocus />, active],
    [
      (items) => (
        <Menu label="It" autoFocus>
          {items.map((item) => (
            <MenuItem label={item} />
          ))}
        </Menu>
      ),
      focused,
    ],
    [
      (items) => (
        <Menu label="It" autoFocus>
          <MenuRadioGroup label="Group" value="" options={items} />
        </Menu>
      ),
      focused,
    ],
  ];
  for (const [view, read] of views) {
    for (const [key, expected] of [
      ["{ArrowDown}", "c"],
      ["{ArrowUp}", "a"],
    ]) {
      const model = { items: ["a", "b", "c"] };
      const ui = await render(() => view(model.items), SIZE);
      await ui.user.keyboard("{Enter}{ArrowDown}");
      change(ui, model, { items: ["x", "y", "a", "c"] });
      expect(await afterKeys(ui, [key], read)).toEqual([expected]);
    }
  }
});

test("a menu's item keeps the highlight when its label changes, and a submenu stays with its item", async () => {
  const model = { files: ["a", "b"], count: 0 };
  const ui = await render(
    () => (
      <Menu label="It" autoFocus>
        <MenuItem label={`Count ${model.count}`} keepOpen onClick={() => model.count++} />
        {model.files.map((file) => (
          <Menu label={file}>
            <MenuItem label={`Open ${file}`} />
          </Menu>
        ))}
      </Menu>
    ),
    { width: 500, height: 300 },
  );
  await ui.user.keyboard("{Enter}{Enter}");
  model.count = 5;
  await ui.user.keyboard("{Enter}");
  expect(focused(ui)).toBe("Count 6");
  await ui.user.keyboard("{End}{ArrowRight}");
  change(ui, model, { files: ["new", "a", "b"] });
  expect([names(ui, "menu"), focused(ui)]).toEqual([["It", "b"], "b"]);
});

test("a ReorderList drops beside the item that was passed, and holds its view", async () => {
  const model = { value: numbered(40) };
  const ui = await render(() => <ReorderList label="It" bind={model} height={200} autoFocus />, SIZE);
  await ui.user.keyboard(" {ArrowDown>2/}");
  change(ui, model, { value: ["a", "b", ...model.value] });
  await ui.user.keyboard(" ");
  expect(model.value.slice(0, 6)).toEqual(["a", "b", "n1", "n2", "n0", "n3"]);
  await ui.user.wheel({ x: 100, y: 100 }, { dy: 600 });
  const top = topOf(ui, "button", "Move n17");
  change(ui, model, { value: ["c", ...model.value] });
  expect(topOf(ui, "button", "Move n17")).toBe(top);
});
