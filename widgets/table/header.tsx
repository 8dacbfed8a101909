import { dragAction, input, isHovered, use, type Tag } from "imtsx";
import { localTravel } from "../local.ts";
import { Icon, type IconData } from "../display/icon.tsx";
import { cellProps, oneLine, type TableView } from "./cells.tsx";
import type { PlacedColumn } from "./columns.ts";
import { HEADER, type Grid } from "./grid.ts";
import { useTableLooks } from "./table-looks.ts";

const GRIP_WIDTH = 8;
const ARROWS: Record<"ascending" | "descending", IconData> = {
  ascending: [["path", { d: "M12 20V5M6 11l6-6 6 6" }]],
  descending: [["path", { d: "M12 4v15M6 13l6 6 6-6" }]],
};

/** The strip at a header's end that resizes its column. A double click gives the column its own width back. */
function Grip<Row>({ grid, placed }: { grid: Grid<Row>; placed: PlacedColumn<Row> }): Tag {
  const looks = useTableLooks();
  const held = use("held", () => ({ width: 0 }));
  const drag = dragAction();
  const dx = drag ? localTravel(drag).x : 0;
  if (drag?.phase === "start") held.width = placed.width;
  else if (drag?.phase === "cancel") grid.columns.resize(placed, held.width);
  else if (drag && dx === 0 && input().release?.count === 2) grid.columns.resize(placed, undefined);
  else if (drag && (dx !== 0 || placed.width !== held.width))
    grid.columns.resize(placed, held.width + (grid.rtl ? -dx : dx));

  const isLit = !grid.props.disabled && (drag !== undefined || isHovered());
  const isMarked = !grid.props.gridLines && !placed.isRowHeader && placed.index < grid.columns.all.length - 1;
  return (
    <box
      float={{ top: 0, bottom: 0, [grid.rtl ? "left" : "right"]: 0 }}
      width={GRIP_WIDTH}
      pad={isLit ? 0 : [8, 0]}
      crossAlign="end"
      cursor={grid.props.disabled ? undefined : "col-resize"}
    >
      {(isLit || isMarked) && <box grow width={isLit ? 2 : 1} {...(isLit ? looks.heldGrip : looks.grip)} />}
    </box>
  );
}

/** The row of titles, which stays at the top. */
export function headerRow<Row>(view: TableView<Row>, height: number): Tag {
  const { grid } = view.table;
  const looks = useTableLooks();
  const cell = (placed: PlacedColumn<Row>, at: number): Tag => {
    const { column, key, index, isRowHeader } = placed;
    const direction = grid.sort?.column === key ? grid.sort.direction : undefined;
    return (
      <box
        key={key}
        z={Number(isRowHeader)}
        {...looks.cell}
        {...looks.headerCell}
        {...cellProps(view, HEADER, at)}
        {...(column.sortable && !grid.props.disabled ? looks.sortable : undefined)}
        {...(direction ? looks.sorted : undefined)}
        sticky={isRowHeader && "x"}
        // A header with no words names nothing: the corner of a spreadsheet.
        role={column.title === "" ? "gridcell" : "columnheader"}
        sort={column.title === "" ? undefined : direction}
      >
        {oneLine(column.title)}
        {direction && <Icon icon={ARROWS[direction]} size={14} strokeWidth={2.5} />}
        {column.resizable !== false && <Grip grid={grid} placed={placed} />}
        {view.showsRing && grid.isActive(HEADER, index) && <box {...looks.ring} />}
      </box>
    );
  };
  return (
    <box
      role="row"
      {...looks.header}
      rowIndex={1}
      sticky
      z={1}
      row
      expand
      height={height}
      minWidth={grid.columns.width}
      animate={false}
    >
      {view.columns.map(cell)}
    </box>
  );
}
