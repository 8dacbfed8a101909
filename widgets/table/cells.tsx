import { input, isHovered, type BoxProps, type Children, type Tag } from "imtsx";
import type { Edit, EditOwner } from "../fields/edit.ts";
import { leftToRight } from "../fields/number-field.ts";
import { LineEditor } from "../fields/text-editor.tsx";
import { Popup } from "../overlays/popup.tsx";
import { needsLtr, shownText } from "./cell-text.ts";
import { isEditable, type PlacedColumn } from "./columns.ts";
import type { TableBehavior } from "./table-behavior.ts";
import { useTableLooks } from "./table-looks.ts";
import type { CellValue } from "./table-props.ts";

/** What the rows of one pass share. */
export interface TableView<Row> {
  readonly table: TableBehavior<Row>;
  /** The columns to build. */
  readonly columns: readonly PlacedColumn<Row>[];
  readonly showsRing: boolean;
  readonly hasEditable: boolean;
}

/** What header cells and data cells have in common. `at` counts among the columns that are built. */
export function cellProps<Row>({ table, columns }: TableView<Row>, position: number, at: number): BoxProps {
  const { grid } = table;
  const { index, start, width, column, isRowHeader } = columns[at]!;
  const previous = columns[at - 1];
  const skipped = start - (previous ? previous.start + previous.width : 0);
  const reachesEdge = index === grid.columns.all.length - 1 && grid.columns.width >= grid.viewWidth - 1;
  const side = Number((isRowHeader || grid.props.gridLines === true) && !reachesEdge);
  const place = { position, column: index };
  return {
    id: grid.isActive(position, index) ? grid.cellId(place) : undefined,
    colIndex: index + 1,
    width,
    margin: skipped === 0 ? undefined : grid.rtl ? [0, skipped, 0, 0] : [0, 0, 0, skipped],
    border: grid.rtl ? [0, 0, 1, side] : [0, side, 1, 0],
    mainAlign: column.align,
    focusable: false,
    onClick: () => table.click(place),
  };
}

/** Ends in an ellipsis where it doesn't fit. */
export function oneLine(text: string, dir?: "ltr"): Children {
  return (
    text !== "" && (
      <text maxLines={1} noWrap minWidth={0} dir={dir}>
        {text}
      </text>
    )
  );
}

function editor<Row>(table: TableBehavior<Row>, { column }: PlacedColumn<Row>, edit: Edit<string>): Tag {
  const owner: EditOwner = {
    commit: () => edit.commit(),
    keepsLinesApart: edit.keepsLinesApart,
    readPaste: (text) => table.clipboard.textForField(text),
  };
  const isRefused = edit.problem !== undefined;
  const looks = useTableLooks();
  return (
    <>
      <LineEditor
        {...looks.editor}
        {...(isRefused ? looks.refused : undefined)}
        label={column.title}
        {...edit.editorProps(edit.value)}
        owner={owner}
        invalid={isRefused || undefined}
        textAlign={column.align}
        {...(column.onEditNumber && leftToRight({ textAlign: column.align }))}
        columns={1}
        autoFocus
        onKeyDown={(key) => table.editorKey(key)}
        onBlur={() => table.editing.edit === edit && table.editing.leave()}
      />
      {edit.problem && (
        <Popup role="alert" {...looks.reason}>
          {edit.problem}
        </Popup>
      )}
    </>
  );
}

/** A row of data. */
export function dataRow<Row>(view: TableView<Row>, position: number): Tag {
  const { table, columns, showsRing, hasEditable } = view;
  const { grid, selection, editing } = table;
  const looks = useTableLooks();
  const index = grid.order.indexAt(position);
  const row = grid.rowAt(index);
  const isSelectable = selection.mode !== "none";
  const isSelected = selection.has(position);
  // A finger that lands may be about to pan, so it moves nothing until it taps.
  const button =
    !grid.props.disabled && isHovered(grid.id) && input().pointer.kind === "mouse" ? input().press?.button : undefined;

  const valueLine = (value: CellValue): Children =>
    oneLine(shownText(value, grid.locale), grid.rtl && needsLtr(value) ? "ltr" : undefined);
  const cell = (placed: PlacedColumn<Row>, at: number): Tag => {
    const { column, isRowHeader } = placed;
    const isActive = grid.isActive(position, placed.index);
    const edit = isActive ? editing.edit : undefined;
    const takePress = (): void => void (isHovered() && table.press({ position, column: placed.index }, button!));
    return (
      <box
        key={placed.key}
        // Node 20 is many times slower at props that start with a spread.
        role={isRowHeader ? "rowheader" : "gridcell"}
        {...looks.cell}
        {...cellProps(view, position, at)}
        {...(isRowHeader ? looks.rowHeader : undefined)}
        {...(isRowHeader && isSelected ? looks.selectedRowHeader : undefined)}
        readOnly={hasEditable && !isEditable(column) ? true : undefined}
        clip={column.render !== undefined}
      >
        {!edit && (column.render ? () => column.render!(row, index) : valueLine(column.value?.(row, index)))}
        {edit ? editor(table, placed, edit) : isActive && showsRing && <box {...looks.ring} />}
        {button !== undefined && takePress}
      </box>
    );
  };
  return (
    <box
      row
      {...looks.row}
      {...(isSelectable || grid.props.onActivate ? looks.hoverable : undefined)}
      {...grid.props.rowProps?.(row, index)}
      {...(isSelected ? looks.selectedRow : undefined)}
      role="row"
      rowIndex={position + 2}
      selected={isSelectable ? isSelected : undefined}
      grow
      expand
      minWidth={grid.columns.width}
    >
      {columns.map(cell)}
    </box>
  );
}
