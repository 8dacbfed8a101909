import { input, isHovered, ref, type BoxProps, type Children, type Tag } from "imtsx";
import { LineEditor } from "../fields/text-editor.tsx";
import { Popup } from "../overlays/popup.tsx";
import type { Draft } from "./cell-editing.ts";
import { cellText, isEditable, type PlacedColumn } from "./columns.ts";
import type { TableBehavior } from "./table-behavior.ts";
import { useTableLooks } from "./table-looks.ts";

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
export function oneLine(text: string): Children {
  return (
    text !== "" && (
      <text maxLines={1} noWrap minWidth={0}>
        {text}
      </text>
    )
  );
}

function editor<Row>(table: TableBehavior<Row>, { column }: PlacedColumn<Row>, draft: Draft): Tag {
  const looks = useTableLooks();
  return (
    <>
      <LineEditor
        {...looks.editor}
        {...(draft.isRefused ? looks.refused : undefined)}
        label={column.title}
        bind={ref(draft, "text")}
        onChange={() => (draft.isRefused = false)}
        invalid={draft.isRefused || undefined}
        textAlign={column.align}
        columns={1}
        autoFocus
        onKeyDown={(key) => table.editorKey(key)}
        onBlur={() => table.leaveEditor()}
      />
      {draft.isRefused && draft.reason && (
        <Popup role="alert" {...looks.reason}>
          {draft.reason}
        </Popup>
      )}
    </>
  );
}

/** A row of data. */
export function dataRow<Row>(view: TableView<Row>, position: number): Tag {
  const { table, columns, showsRing, hasEditable } = view;
  const { grid, selection, editing } = table;
  const { press, pointer } = input();
  const looks = useTableLooks();
  const index = grid.order.indexAt(position);
  const row = grid.rowAt(index);
  const isSelectable = selection.mode !== "none";
  const isSelected = isSelectable && selection.keys.has(grid.keyOf(index));
  // A finger that lands may be about to pan, so it moves nothing until it taps.
  const button = pointer.kind === "mouse" && !grid.props.disabled ? press?.button : undefined;

  const cell = (placed: PlacedColumn<Row>, at: number): Tag => {
    const { column, isRowHeader } = placed;
    const isActive = grid.isActive(position, placed.index);
    const draft = isActive ? editing.draft : undefined;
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
        {!draft && (column.render ? () => column.render!(row, index) : oneLine(cellText(column, row, index)))}
        {draft ? editor(table, placed, draft) : isActive && showsRing && <box {...looks.ring} />}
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
