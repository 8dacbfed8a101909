import { environment, getScroll, isFocusVisible, textContext, use, useId, type Tag } from "imtsx";
import { checkRowHeight } from "../collections/checks.ts";
import { VirtualRows } from "../collections/virtual-rows.tsx";
import { useTheme } from "../theme.ts";
import { dataRow, type TableView } from "./cells.tsx";
import { isEditable } from "./columns.ts";
import { headerRow } from "./header.tsx";
import { TableBehavior } from "./table-behavior.ts";
import { useTableLooks } from "./table-looks.ts";
import type { TableProps } from "./table-props.ts";

/**
 * Rows of data under a header, with sorting, resizable columns, selection and editing. It builds only the cells in or
 * near the view, and fills its parent's width.
 *
 * @example
 * const columns: TableColumn<User>[] = [
 *   { title: "Name", value: (user) => user.name, sortable: true, onEdit: (user, name) => (user.name = name) },
 *   { title: "Age", value: (user) => user.age, sortable: true, width: 80, align: "end" },
 * ];
 * <Table label="Users" rows={users} columns={columns} multiple grow />;
 */
export function Table<Row>(props: TableProps<Row>): Tag {
  const { controlHeight } = useTheme();
  const { rows, count, rowAt, columns, keyOf, rowHeight = controlHeight, rowProps, gridLines, ...others } = props;
  const { sort, onSort, presorted, multiple, selection, onSelect, onActivate, onCellFocus, ...rest } = others;
  const { empty, ...boxProps } = rest;
  checkRowHeight("Table", rowHeight);
  const looks = useTableLooks();
  const ownId = useId();
  const id = props.id ?? ownId;
  const table = use("table", () => new TableBehavior<Row>());
  const { grid } = table;
  grid.follow(props, id, (props.dir ?? textContext().dir) === "rtl");
  table.update();
  grid.placeRows(rowHeight, controlHeight, table.editing.edit !== undefined);

  const hasEditable = columns.some(isEditable);
  const view: TableView<Row> = {
    table,
    columns: grid.columns.near(Math.abs(getScroll(id).x), grid.viewWidth || environment().width, grid.active?.column),
    // Where typing would change a cell, those who click must see which one too.
    showsRing: table.isFocused && (hasEditable || isFocusVisible()),
    hasEditable,
  };
  return (
    <box
      {...looks.frame}
      expand
      selectable={false}
      {...boxProps}
      id={id}
      role="grid"
      rowCount={grid.count + 1}
      colCount={columns.length}
      multiSelectable={table.selection.mode === "multiple" || undefined}
      readOnly={!hasEditable || undefined}
      activeDescendant={grid.active && grid.cellId(grid.active)}
      scroll
      focusable
      focusRing={false}
      onKeyDown={(key) => table.key(key)}
    >
      {headerRow(view, controlHeight)}
      <VirtualRows listId={id} rowWindow={grid.rowWindow} draw={({ index }) => dataRow(view, index)} />
      {grid.count === 0 && empty !== undefined && (
        <box role="row" expand>
          <box role="gridcell" {...looks.empty}>
            {empty}
          </box>
        </box>
      )}
    </box>
  );
}
