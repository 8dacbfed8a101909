import { hasFocusWithin, isActive, type Children } from "imtsx";
import { rowId, type PlacedRow, type RowWindow } from "./row-window.ts";

interface RowProps {
  listId: string;
  row: PlacedRow;
  height: number | undefined;
  draw: (row: PlacedRow) => Children;
}

function Row({ listId, row, height, draw }: RowProps): Children {
  row.isHeld = hasFocusWithin() || isActive();
  return (
    <box id={rowId(listId, row.index)} margin={[row.margin, 0, 0, 0]} height={height} shrink={0} expand>
      {() => draw(row)}
    </box>
  );
}

interface VirtualRowsProps {
  listId: string;
  rowWindow: RowWindow;
  /** Gives one box, which should grow and expand. */
  draw: (row: PlacedRow) => Children;
}

/** The rows of a window, each in its place in a box that is as high as the whole list. None of them slides there. */
export function VirtualRows({ listId, rowWindow: { rows, heights }, draw }: VirtualRowsProps): Children {
  return (
    <box height={heights.total} expand animate={false}>
      {rows.map((row) => (
        <Row key={row.key} listId={listId} row={row} height={heights.fixed} draw={draw} />
      ))}
    </box>
  );
}
