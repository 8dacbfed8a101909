import { render } from "imtsx/testing";
import { Table } from "imtsx/widgets";

export const people = () => [
  { name: "Cleo", age: 31, city: "Oslo" },
  { name: "ada", age: 9, city: "" },
  { name: "Bo", age: 120, city: "Rio de Janeiro, far to the south" },
  { name: "Dev", age: 31, city: "Pune" },
];

export const columns = [
  { title: "Name", value: (row) => row.name, width: 90, sortable: true },
  { title: "Age", value: (row) => row.age, width: 70, sortable: true, align: "end" },
  { title: "City", value: (row) => row.city, sortable: true },
];

/** The columns of a spreadsheet, which keeps its cells in a map by name. */
export const sheetColumns = (cells) => [
  { title: "", value: (row) => row, width: 44, rowHeader: true, align: "center", resizable: false },
  ...[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((title) => ({
    title,
    width: 80,
    value: (row) => cells.get(title + row)?.replace(/^=/, ""),
    editText: (row) => cells.get(title + row) ?? "",
    onEdit: (row, text) => cells.set(title + row, text),
  })),
];

/** Shows a table with props that the test may change later. */
export async function renderTable(props) {
  const ui = await render(() => <Table id="table" label="Test" grow {...props} />, { width: 360, height: 200 });
  const grid = () => ui.tree().children[0];
  const rows = () => grid().children.slice(1);
  return Object.assign(ui, {
    grid,
    cell: (name) => ui.getByRole("gridcell", { name }),
    header: (name) => ui.getByRole("columnheader", { name }),
    headerRect: (name) => grid().children[0].children.find((node) => node.name === name).rect,
    names: () => rows().map((row) => row.children[0].name),
    selected: () => rows().flatMap((row) => (row.states.selected ? row.children[0].name : [])),
    activeRect: () => ui.rect(grid().states.activeDescendant),
    /** As [row, column], counted from 1 with the header. */
    active() {
      const isActive = ({ id }) => id === grid().states.activeDescendant;
      const row = grid().children.find(({ children }) => children.some(isActive));
      return [row.states.rowIndex, row.children.find(isActive).states.colIndex];
    },
  });
}
