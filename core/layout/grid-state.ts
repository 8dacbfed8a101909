import { limits } from "../base/limits.ts";
import { INDEFINITE } from "./constants.ts";
import type { Item } from "./item.ts";
import type { LayoutNode } from "./layout-node.ts";
import { clampHeight, clampWidth } from "./sizes.ts";
import { countFills, mostFills } from "./grid-auto-repeat.ts";
import { Axis } from "./grid-axis.ts";
import { Cell } from "./grid-cell.ts";
import { countTracks, type GridStyle, type TrackList } from "./grid-style.ts";
import { floatLines, placeCells } from "./grid-placement.ts";

/** The grids whose `auto-fill` or `auto-fit` was cut short at the limit on tracks, with a warning for each. */
export const overfullGrids = new Map<LayoutNode, string>();

/** The children of a grid in their tracks. A grid keeps one until it is dirty, or its count of tracks changes. */
export interface GridState {
  readonly cells: readonly Cell[];
  readonly columns: Axis;
  readonly rows: Axis;
  readonly columnFills: number;
  readonly rowFills: number;
}

/** The state of a grid for the size of its content box. Either side may be indefinite. */
export function stateFor(item: Item, width: number, height: number): GridState {
  const { grid, columnGap, rowGap } = item.style;
  const roomX = (bound: number): number => (width < 0 ? clampWidth(item, bound, INDEFINITE) - item.padX : width);
  const roomY = (bound: number): number => (height < 0 ? clampHeight(item, bound, INDEFINITE) - item.padY : height);
  const columnFills = limited(item, grid!.columns, countFills(grid!.columns, columnGap, roomX(0), roomX(Infinity)));
  const rowFills = limited(item, grid!.rows, countFills(grid!.rows, rowGap, roomY(0), roomY(Infinity)));
  const known = item.gridState;
  if (known?.columnFills === columnFills && known.rowFills === rowFills) return known;
  return (item.gridState = createState(item, grid!, columnFills, rowFills));
}

function limited(item: Item, list: TrackList, fills: number): number {
  if (fills === 0 || fills <= mostFills(list)) return fills;
  const prop = list === item.style.grid!.columns ? "grid" : "gridRows";
  const limit = limits.gridTracks.toLocaleString("en-US");
  overfullGrids.set(item.node, `The prop "${prop}" would repeat past the limit of ${limit} tracks, and stops there`);
  return mostFills(list);
}

function createState(item: Item, style: GridStyle, columnFills: number, rowFills: number): GridState {
  const cells: Cell[] = [];
  for (let child = item.first; child !== undefined; child = child.next) cells.push(new Cell(child, item, style));
  const explicitColumns = countTracks(style.columns, columnFills);
  const explicitRows = countTracks(style.rows, rowFills);
  const [leadingColumns, leadingRows] = placeCells(cells, style, explicitColumns, explicitRows);
  const columns = new Axis({
    template: style.columns,
    fills: columnFills,
    implicit: style.autoColumns,
    leading: leadingColumns,
    spans: cells.map((cell) => cell.column),
    marks: item.firstFloat ? floatMarks(item, "column", explicitColumns) : [],
    gap: item.style.columnGap,
  });
  const rows = new Axis({
    template: style.rows,
    fills: rowFills,
    implicit: style.autoRows,
    leading: leadingRows,
    spans: cells.map((cell) => cell.row),
    marks: item.firstFloat ? floatMarks(item, "row", explicitRows) : [],
    gap: item.style.rowGap,
  });
  return { cells, columns, rows, columnFills, rowFills };
}

function floatMarks(item: Item, axis: "column" | "row", explicit: number): number[] {
  const marks: number[] = [];
  for (let float = item.firstFloat; float !== undefined; float = float.next) {
    marks.push(...floatLines(float.style.cell?.[axis], explicit).filter((mark) => mark !== undefined));
  }
  return marks;
}
