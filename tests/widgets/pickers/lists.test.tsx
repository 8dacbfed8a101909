import { describe, expect, test } from "vitest";
import { ref } from "imtsx";
import { render } from "imtsx/testing";
import {
  Button,
  combobox,
  comboboxBehavior,
  ListBox,
  listBox,
  listBoxBehavior,
  select,
  selectBehavior,
  TextEditor,
} from "imtsx/widgets";
import { active, afterKeys, at, focused, names, nodeOf } from "../../support/semantics.ts";

const SIZE = { width: 320, height: 320 };
const PLACES = [
  { value: 0, label: "Austria" },
  { value: 1, label: "Chad", disabled: true },
  { value: 2, label: "Côte d'Ivoire" },
  { value: 3, label: "New Zealand" },
  { value: 4, label: "Nigeria" },
  { value: 5, label: "Niger" },
];
const MANY = Array.from({ length: 100_000 }, (_, index) => `Row ${index}`);
const option = (ui, name) => at(ui, "option", name);

async function show(call, value, more, options = PLACES) {
  const state = { value, changes: 0 };
  const View = () => {
    if (call("Place", ref(state, "value"), options, more)) state.changes++;
    return <Button>After</Button>;
  };
  return { ui: await render(View, SIZE), state };
}

describe("Select", () => {
  test("chooses by pointer, and keeps the focus", async () => {
    const { ui, state } = await show(select, undefined, { placeholder: "None" });
    expect(ui.text()).toContain("None");
    await ui.user.click(ui.getByRole("combobox", { name: "Place" }));
    await ui.user.click(option(ui, "Chad"));
    await ui.user.hover(option(ui, "Niger"));
    expect(active(ui)).toBe("Niger");
    await ui.user.click(ui.getByRole("option", { name: "Austria" }));
    expect([state, focused(ui), ui.text()]).toEqual([{ value: 0, changes: 1 }, "Place", ["Place", "Austria", "After"]]);
    for (let count = 0; count < 2; count++) await ui.user.click(at(ui, "combobox"));
    expect([names(ui, "listbox"), ui.warnings]).toEqual([[], []]);
  });

  test("moves its highlight by keys, and changes nothing until Enter, Space or Tab", async () => {
    const { ui, state } = await show(select, 2);
    const keys = ["{Tab}{ArrowDown}", "{ArrowUp}", "{ArrowUp}", "{PageDown}", "{Home}", "new z", "{Escape}", "{End}"];
    expect(await afterKeys(ui, keys, active)).toEqual([
      "Côte d'Ivoire",
      "Austria",
      "Austria",
      "Niger",
      "Austria",
      "New Zealand",
      undefined,
      "Niger",
    ]);
    expect(state.changes).toBe(0);
    expect(await afterKeys(ui, ["{Enter}", " {ArrowUp} ", "co{Tab}"], () => state.value)).toEqual([5, 4, 2]);
    expect([focused(ui), names(ui, "listbox")]).toEqual(["After", []]);
  });

  test("opens a long list at its value, and builds only what shows", async () => {
    const { ui } = await show(select, "Row 70000", {}, MANY);
    await ui.user.keyboard("{Tab}{Enter}");
    expect(Math.abs(option(ui, "Row 70000").y - at(ui, "listbox").y)).toBeLessThan(2);
    expect(names(ui, "option").length).toBeLessThan(40);
  });

  test("opens upward at the window's foot, and is as narrow as it is told", async () => {
    const { ui } = await show(select, 3, { margin: [250, 0, 0, 0], width: 90, hideLabel: true });
    await ui.user.click(at(ui, "combobox"));
    expect(nodeOf(ui, "combobox").rect.width).toBeCloseTo(90);
    expect(option(ui, "Niger").y).toBeLessThan(250);
  });

  test("says so when it has no options", async () => {
    const { ui, state } = await show(select, "", {}, []);
    await ui.user.keyboard("{Tab}{Enter}{ArrowDown}a");
    expect(ui.text()).toContain("No options");
    await ui.user.keyboard("{Enter}");
    expect([state.changes, ui.warnings]).toEqual([0, []]);
  });
});

describe("Combobox", () => {
  const text = (ui) => nodeOf(ui, "combobox").value;

  test("filters whatever the case and accents, and highlights the best match", async () => {
    const { ui, state } = await show(combobox, 0);
    await ui.user.keyboard("{Tab}NIGER");
    expect([names(ui, "option"), active(ui), state.changes]).toEqual([["Nigeria", "Niger"], "Niger", 0]);
    await ui.user.keyboard("{ArrowUp}{Enter}");
    expect([state.value, text(ui), names(ui, "listbox")]).toEqual([4, "Nigeria", []]);
    await ui.user.keyboard("{Mod>}a{/Mod}cote{Tab}");
    expect([state, focused(ui), ui.warnings]).toEqual([{ value: 2, changes: 2 }, "After", []]);
  });

  test("lists all on a click, and chooses by pointer", async () => {
    const { ui, state } = await show(combobox, 3);
    await ui.user.click(ui.getByRole("combobox", { name: "Place" }));
    expect(ui.getByRole("combobox").getAttribute("aria-autocomplete")).toBe("list");
    expect([names(ui, "option").length, active(ui)]).toEqual([6, "New Zealand"]);
    await ui.user.keyboard("ni");
    await ui.user.click(option(ui, "Niger"));
    expect([state.value, text(ui), focused(ui)]).toEqual([5, "Niger", "Place"]);
  });

  test("goes back to its value from a text that names no option", async () => {
    const { ui, state } = await show(combobox, 0);
    await ui.user.keyboard("{Tab}zzz");
    expect(ui.text()).toContain("No options");
    const keys = ["{Escape}", "{Mod>}a{/Mod}chad{Enter}", "{Mod>}a{/Mod}{Delete}{Tab}"];
    expect([await afterKeys(ui, keys, text), state.changes]).toEqual([["Austria", "Austria", "Austria"], 0]);
  });

  test("takes a whole label when the pointer leaves, and tells when it is emptied", async () => {
    let clears = 0;
    const { ui, state } = await show(combobox, 0, { onClear: () => clears++ });
    await ui.user.keyboard("{Tab}niger");
    await ui.user.click({ x: 310, y: 310 });
    expect(state.value).toBe(5);
    await ui.user.clear(ui.getByRole("combobox"));
    await ui.user.keyboard("{Enter}");
    expect(clears).toBe(1);
  });

  test("with freeText, takes any text and only suggests", async () => {
    const { ui, state } = await show(combobox, "", { freeText: true }, ["bug", "build"]);
    const seen = await afterKeys(ui, ["{Tab}bu", "{Enter}", "{ArrowDown}{ArrowDown}{Enter}", "x"], () => [
      state.value,
      ...names(ui, "option"),
    ]);
    expect(seen).toEqual([["bu", "bug", "build"], ["bu"], ["build"], ["buildx"]]);
  });

  test("takes options that a search brings, and remembers its value's label without them", async () => {
    const options = [];
    const onType = async (typed) => options.splice(0, 9, { value: await typed.length, label: "Found" });
    const { ui, state } = await show(combobox, undefined, { onType, filter: () => true }, options);
    await ui.user.keyboard("{Tab}xy");
    await ui.user.keyboard("{Enter}");
    options.length = 0;
    ui.frame();
    expect([state.value, text(ui)]).toEqual([2, "Found"]);
  });
});

describe("ListBox", () => {
  const multiple = (label, bind, options, more) => {
    listBox(label, bind, options, { ...more, multiple: true });
  };

  test.each([
    ["Option on a Mac types a letter that finds an option", true, "Ålesund"],
    ["Alt elsewhere types nothing", false, "Oslo"],
  ])("%s", async (_, mac, expected) => {
    const city = { value: "Oslo" };
    const ui = await render(<ListBox label="City" bind={city} options={["Oslo", "Ålesund"]} />, { ...SIZE, mac });
    await ui.user.tab();
    ui.send({ type: "keydown", key: "å", alt: true });
    ui.frame();
    expect(city.value).toBe(expected);
  });

  test("selects what the pointer or the keys go to", async () => {
    const opened = [];
    const { ui, state } = await show(listBox, undefined, { onActivate: (value) => opened.push(value) });
    const keys = ["{Tab}{ArrowDown}", "{ArrowDown}", "{End}", "n", "{Enter}"];
    expect(await afterKeys(ui, keys, () => state.value)).toEqual([0, 2, 5, 3, 3]);
    await ui.user.click(option(ui, "Chad"));
    await ui.user.dblClick(option(ui, "Nigeria"));
    ui.getByRole("option", { name: "Nigeria", selected: true });
    expect([state.changes, opened, focused(ui), ui.warnings]).toEqual([5, [3, 4], "Place", []]);
  });

  test("with multiple, toggles, extends and selects all, and keeps values that it doesn't list", async () => {
    const { ui, state } = await show(multiple, [9]);
    const keys = ["{Tab} ", "{ArrowDown}", "{Shift>}{ArrowDown}{/Shift}", " ", "{Mod>}a{/Mod}", "{Mod>}a{/Mod}"];
    expect(await afterKeys(ui, keys, () => state.value.join(""))).toEqual(["90", "90", "9023", "902", "902345", "9"]);
    await ui.user.click(option(ui, "Austria"));
    await ui.user.click(option(ui, "New Zealand"), { shift: true });
    await ui.user.click(option(ui, "Austria"));
    expect(state.value).toEqual([9, 2, 3]);
    await expect(render(<ListBox label="x" multiple value="a" options={[]} />)).rejects.toThrow(/must be an array/);
  });

  test("goes to the end of a long list, and shows rows that are added to it", async () => {
    const options = [...MANY];
    const { ui, state } = await show(listBox, "", {}, options);
    options.push("Last");
    await ui.user.keyboard("{Tab}{End}");
    expect([state.value, nodeOf(ui, "option", "Last").states.setSize]).toEqual(["Last", 100_001]);
    expect(ui.text()).toContain("Last");
    expect(ui.stats.boxes).toBeLessThan(200);
  });
});

test.each([select, combobox, listBox])("a disabled picker takes no press or key (%#)", async (call) => {
  const { ui, state } = await show(call, 3, { disabled: true });
  await ui.user.click({ x: 100, y: 16 });
  await ui.user.keyboard("{Tab}{ArrowDown}{Enter}");
  expect([state.changes, focused(ui)]).toEqual([0, "After"]);
});

test("the behaviours work under other looks", async () => {
  const state = { select: "a", combobox: "a", list: "a" };
  const common = (label) => ({ label, bind: ref(state, label), options: ["a", "b"] });
  function Mine() {
    const { trigger, dropdown, selected } = selectBehavior(common("select"));
    return [<text {...trigger}>{selected.label}</text>, dropdown];
  }
  function Search() {
    const { editor, dropdown } = comboboxBehavior(common("combobox"));
    return [<TextEditor {...editor} />, dropdown];
  }
  function Chips() {
    const { list, items, option } = listBoxBehavior(common("list"));
    return (
      <box {...list}>
        {items.map(({ label }, index) => (
          <text {...option(index)}>{label}</text>
        ))}
      </box>
    );
  }
  const ui = await render(() => [<Mine />, <Search />, <Chips />], SIZE);
  await ui.user.keyboard("{Tab}b{Tab}b{Tab}b");
  expect([state, ui.warnings]).toEqual([{ select: "b", combobox: "b", list: "b" }, []]);
});
