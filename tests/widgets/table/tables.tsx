import { render } from "imtsx/testing";
import { Table } from "imtsx/widgets";

/** Shows a table with props that the test may change later. */
export async function renderTable(props) {
  const ui = await render(() => <Table id="table" label="Test" grow {...props} />, {
    width: 360,
    height: 200,
    onWarning: () => {},
  });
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
