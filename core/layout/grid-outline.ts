import type { Item } from "./item.ts";
import type { LayoutNode } from "./layout-node.ts";

/** Where the tracks of a grid lie, from its top left corner and before scrolling. Each list is in the grid's order. */
export interface GridTracks {
  readonly columns: readonly { readonly x: number; readonly width: number }[];
  readonly rows: readonly { readonly y: number; readonly height: number }[];
}

/** Undefined unless the node was last laid out as a grid. */
export function gridTracksOf(node: LayoutNode): GridTracks | undefined {
  const item = node.layoutCache as Item | undefined;
  if (item?.gridState === undefined) return undefined;
  const { padTop, padRight, padLeft } = item.style;
  const { columns, rows } = item.gridState;
  return {
    columns: columns.list().map(({ start, size }) => ({
      x: node.rtl ? node.width - padRight - start - size : padLeft + start,
      width: size,
    })),
    rows: rows.list().map(({ start, size }) => ({ y: padTop + start, height: size })),
  };
}
