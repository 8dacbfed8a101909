import { expect, test, vi } from "vitest";
import { Button } from "imtsx/widgets";
import { columns, people, sheetColumns } from "./data.ts";
import { renderTable } from "./tables.tsx";

const log = { count: 1_000_000, rowAt: Number, columns: [{ title: "Line", value: (row) => `line ${row}` }] };

test("a header sorts up, down and not at all, with empty cells last, and leaves the data alone", async () => {
  const [rows, onSort] = [people(), vi.fn()];
  const ui = await renderTable({ rows, columns, onSort });
  const after = async (title) => (await ui.user.click(ui.header(title)), ui.names().join());
  expect(await after("Name")).toBe("ada,Bo,Cleo,Dev");
  expect(await after("City")).toBe("Cleo,Dev,Bo,ada");
  expect(await after("City")).toBe("Bo,Dev,Cleo,ada");
  expect(ui.header("City").getAttribute("aria-sort")).toBe("descending");
  expect(await after("City")).toBe("Cleo,ada,Bo,Dev");
  expect(onSort).toHaveBeenLastCalledWith(undefined);
  await ui.user.keyboard("{ArrowLeft}{Enter}");
  expect(ui.names().join()).toBe("ada,Cleo,Dev,Bo");
  expect(rows).toEqual(people());
});

test("Home scrolls back to the first columns, though a row header is always in view", async () => {
  const wide = Array.from({ length: 12 }, (_, at) => ({
    title: `C${at}`,
    width: 80,
    rowHeader: at === 0,
    value: () => at,
  }));
  const ui = await renderTable({ count: 2, rowAt: Number, columns: wide });
  await ui.user.keyboard("{Tab}{End}");
  expect(ui.queryByRole("columnheader", { name: "C1" })).toBeNull();
  await ui.user.keyboard("{Home}");
  expect(ui.headerRect("C1").x).toBeCloseTo(ui.headerRect("C0").x + 80);
});

test("the order follows the data, and the active cell follows its row", async () => {
  const rows = people();
  const sort = { value: { column: "Age", direction: "ascending" } };
  const ui = await renderTable({ rows, columns, sort, keyOf: (row) => row.name });
  await ui.user.click(ui.cell("ada"));
  rows[1].age = 50;
  ui.frame();
  expect([ui.names().join(), ui.active()]).toEqual(["Cleo,Dev,ada,Bo", [4, 1]]);
  rows.unshift({ name: "Eve", age: 1 });
  ui.frame();
  expect([ui.names().join(), ui.active()]).toEqual(["Eve,Cleo,Dev,ada,Bo", [5, 1]]);
});

test("presorted rows stay as they are given", async () => {
  const sort = { value: undefined };
  const ui = await renderTable({ rows: people(), columns, sort, presorted: true });
  await ui.user.click(ui.header("Name"));
  expect([sort.value, ui.names()[0]]).toEqual([{ column: "Name", direction: "ascending" }, "Cleo"]);
});

test.each([
  ["ltr", 1],
  ["rtl", -1],
])("a column is resized by its edge and by keys, and reset by a double click (%s)", async (dir, sign) => {
  const ui = await renderTable({ rows: people(), columns, dir });
  const widths = () => ["Name", "Age", "City"].map((name) => ui.headerRect(name).width);
  const edge = () => ({ x: 180 + sign * (widths()[0] - 183), y: 16 });
  await ui.user.drag(edge(), { dx: 30 * sign });
  expect(widths()).toEqual([120, 70, 170]);
  await ui.user.drag(edge(), { dx: -500 * sign });
  expect(widths()[0]).toBe(32);
  await ui.user.dblClick(edge());
  expect([widths(), ui.names()[0]]).toEqual([[90, 70, 200], "Cleo"]);
  await ui.user.keyboard(`{Shift}{PageUp}{ArrowUp}{Shift>}{Arrow${sign > 0 ? "Right" : "Left"}>2/}{/Shift}`);
  expect(widths()[0]).toBe(110);
});

test("single selection follows clicks and arrows", async () => {
  const selection = { value: new Set() };
  const ui = await renderTable({ rows: people(), columns, selection, keyOf: (row) => row.name });
  await ui.user.click(ui.cell("ada"));
  await ui.user.click(ui.cell("Bo"), { shift: true });
  expect(ui.selected()).toEqual(["Bo"]);
  await ui.user.keyboard("{ArrowDown}{Mod>}a{/Mod}");
  expect([...selection.value]).toEqual(["Dev"]);
  await ui.user.rightClick(ui.cell("Cleo"));
  expect(ui.selected()).toEqual(["Cleo"]);
});

test("multiple selection takes ranges and toggles, survives a sort, and is copied", async () => {
  const ui = await renderTable({ rows: people(), columns, multiple: true });
  await ui.user.click(ui.cell("ada"));
  await ui.user.click(ui.cell("Dev"), { shift: true });
  await ui.user.click(ui.cell("Bo"), { ctrl: true });
  await ui.user.click(ui.header("Name"));
  expect(ui.selected()).toEqual(["ada", "Dev"]);
  expect(await ui.user.copy()).toBe("ada\t9\t\nDev\t31\tPune");
  await ui.user.keyboard("{ArrowDown}{Shift>}{ArrowDown}{/Shift}{Mod>}{ArrowDown>2/}{/Mod} ");
  expect(ui.selected()).toEqual(["ada", "Bo", "Dev"]);
  await ui.user.keyboard("{Mod>}a{/Mod}");
  expect(ui.selected()).toHaveLength(4);
});

test("keys move through the grid, and keep the active cell clear of both headers", async () => {
  const ui = await renderTable({ count: 100, rowAt: Number, columns: sheetColumns(new Map()) });
  const after = async (keys) => (await ui.user.keyboard(keys), ui.active());
  expect(await after("{Tab}{ArrowRight}{PageDown}")).toEqual([6, 2]);
  expect(await after("{Control>}{End}{/Control}{ArrowDown}")).toEqual([101, 27]);
  expect(ui.activeRect()).toMatchObject({ x: 280, y: 168 });
  expect(await after("{PageUp>2/}{ArrowLeft>6/}")).toEqual([93, 21]);
  expect(ui.activeRect()).toMatchObject({ x: 44, y: 32 });
  expect(await after("{Home}")).toEqual([93, 1]);
  expect(ui.activeRect().x).toBe(0);
  expect(await after("{Control>}{Home}{/Control}{ArrowUp>2/}")).toEqual([1, 1]);
  expect(ui.grid().states).toMatchObject({ rowCount: 101, colCount: 27 });
  expect(ui.warnings).toEqual([]);
});

test("a million rows cost a screenful, under a header that stays", async () => {
  const rowAt = vi.fn(Number);
  const ui = await renderTable({ ...log, rowAt, stickToEnd: true });
  expect([ui.names().at(-1), ui.headerRect("Line").y]).toEqual(["line 999999", 0]);
  await ui.user.tab();
  expect(ui.active()).toEqual([999_997, 1]);
  expect(new Set(rowAt.mock.calls.flat()).size).toBeLessThan(30);
});

test("Enter and a double click activate a row", async () => {
  const onActivate = vi.fn();
  const ui = await renderTable({ ...log, onActivate });
  await ui.user.dblClick(ui.cell("line 2"));
  await ui.user.keyboard("{ArrowDown}{Enter}");
  expect(onActivate.mock.calls).toEqual([
    [2, 2],
    [3, 3],
  ]);
});

test("Enter goes to a control in a cell, and Escape comes back", async () => {
  const onClick = vi.fn();
  const render = (row) => <Button tabStop={false} onClick={() => onClick(row.name)} children="Go" />;
  const ui = await renderTable({ rows: people(), columns: [{ title: "Action", render }] });
  await ui.user.keyboard("{Tab}{ArrowDown}{Enter}{Enter}{Escape}{ArrowDown}");
  expect([onClick.mock.calls, ui.active()]).toEqual([[["ada"]], [4, 1]]);
});

test("a disabled table takes no press or focus", async () => {
  const ui = await renderTable({ rows: people(), columns, multiple: true, disabled: true });
  for (const y of [16, 48]) await ui.user.click({ x: 20, y });
  await ui.user.keyboard("{Tab}{ArrowDown}");
  expect([ui.names()[0], ui.selected(), ui.grid().focused]).toEqual(["Cleo", [], false]);
});

test("bad props are named", async () => {
  const sort = { value: { column: "Size", direction: "ascending" } };
  const ui = await renderTable({ rows: people(), columns, sort });
  expect(ui.warnings).toEqual([expect.stringContaining('sort by "Size": it has no such column')]);
  await expect(renderTable({ columns })).rejects.toThrow(/A Table needs its rows/);
  await expect(renderTable({ rows: [] })).rejects.toThrow(/array of columns/);
  await expect(renderTable({ rows: people(), columns, selection: { value: [] } })).rejects.toThrow(/a Set of row keys/);
});

test("a date at midnight shows without its time", async () => {
  const rows = [new Date(2027, 2, 9), new Date(2027, 2, 9, 14, 30)];
  const ui = await renderTable({ rows, columns: [{ title: "When", value: (date) => date }] });
  expect(ui.text()).toEqual(["When", rows[0].toLocaleDateString(), rows[1].toLocaleString()]);
});

test("columns written for another library's table say what they lack", async () => {
  const show = (column) => renderTable({ rows: [{ age: 1 }], columns: [column] });
  await expect(show({ header: "Age" })).rejects.toThrow("column 0 needs a string as its title");
  await expect(show({ title: "Age", value: "age" })).rejects.toThrow('column "Age" must be a function');
  const { warnings } = await show({ title: "Age", key: "age" });
  expect(warnings).toEqual([expect.stringContaining("(row) => row.age")]);
});
