import { expect, test } from "vitest";
import { people, sheetColumns } from "./data.ts";
import { renderTable } from "./tables.tsx";

async function renderSheet(entries = {}) {
  const cells = new Map(Object.entries(entries));
  const ui = await renderTable({ count: 100, rowAt: Number, columns: sheetColumns(cells) });
  return { ui, cells: () => Object.fromEntries(cells) };
}

function editablePeople() {
  const columns = [
    {
      title: "Name",
      value: (row) => row.name,
      onEdit: (row, name) => (row.name = name),
      validate: (text) => text !== "",
    },
    { title: "Age", value: (row) => row.age, onEditNumber: (row, age) => (row.age = age) },
  ];
  return { rows: people(), columns, keyOf: (row) => row };
}

test("typing replaces a cell, Enter and Tab move on, and Escape gives up", async () => {
  const { ui, cells } = await renderSheet({ A0: "old" });
  await ui.user.keyboard("{Tab}x{ArrowRight}one{Enter}two{Tab}three{Escape}");
  expect([cells(), ui.active(), ui.grid().focused]).toEqual([{ A0: "one", A1: "two" }, [3, 3], true]);
  await ui.user.keyboard("{ArrowLeft}{F2}{ArrowLeft}-{Shift>}{Enter}{/Shift}{Delete}");
  expect(cells()).toEqual({ A0: "", A1: "tw-o" });
});

test("a double click edits the text behind a cell, and a click elsewhere stores it", async () => {
  const { ui, cells } = await renderSheet({ B1: "=sum", A0: "other" });
  await ui.user.dblClick(ui.cell("sum"));
  expect(ui.getByRole("textbox", { name: "B" }).value).toBe("=sum");
  await ui.user.click(ui.getByRole("textbox"));
  await ui.user.keyboard("{End}s");
  expect(cells().B1).toBe("=sum");
  await ui.user.click(ui.cell("other"));
  expect([cells(), ui.active(), ui.queryByRole("textbox")]).toEqual([{ B1: "=sums", A0: "other" }, [2, 2], null]);
});

test("an edit survives being scrolled away", async () => {
  const { ui, cells } = await renderSheet();
  await ui.user.keyboard("{Tab}{ArrowRight}a");
  await ui.user.wheel("table", { dx: 1500, dy: 2000 });
  await ui.user.keyboard("b{Enter}");
  expect(cells()).toEqual({ A0: "ab" });
});

test("a cell is copied and pasted", async () => {
  const { ui, cells } = await renderSheet({ A0: "7" });
  await ui.user.keyboard("{Tab}{ArrowRight}{Mod>}c{/Mod}{ArrowDown}{Mod>}v{/Mod}");
  expect(cells()).toEqual({ A0: "7", A1: "7" });
});

test("a text that won't do keeps the field open", async () => {
  const props = editablePeople();
  const ui = await renderTable(props);
  await ui.user.keyboard("{Tab}{Delete}");
  expect(ui.getByRole("textbox").getAttribute("aria-invalid")).toBe("true");
  await ui.user.keyboard("{Escape}{ArrowRight}1,5x{Enter}");
  expect(props.rows).toEqual(people());
  await ui.user.keyboard("{Backspace}{Enter}");
  expect(props.rows[0]).toMatchObject({ name: "Cleo", age: 1.5 });
});

test("an edit follows its row, and never lands in another", async () => {
  const props = editablePeople();
  const ui = await renderTable(props);
  await ui.user.keyboard("{Tab}{Enter}p");
  props.rows.reverse();
  await ui.user.keyboard("atra{Enter}{ArrowUp}{Enter}ms");
  props.rows.splice(2, 1);
  ui.frame();
  expect([ui.names(), ui.queryByRole("textbox"), ui.grid().focused]).toEqual([["Dev", "Bo", "Cleopatra"], null, true]);
});

test("the reason for a refusal shows under the cell until the text changes", async () => {
  const props = editablePeople();
  props.columns[0].validate = (text) => text !== "" || "Enter a name";
  const ui = await renderTable(props);
  await ui.user.keyboard("{Tab}{Delete}");
  const [field, reason] = ["textbox", "alert"].map((role) => ui.getByRole(role).getBoundingClientRect());
  expect([ui.getByRole("alert").textContent, reason.y]).toEqual(["Enter a name", field.bottom + 4]);
  await ui.user.keyboard("B");
  expect(ui.queryByRole("alert")).toBeNull();
  await ui.user.keyboard("o{Enter}");
  expect([props.rows[0].name, ui.warnings]).toEqual(["Bo", []]);
});
