import { use, useId, type BoxProps, type Children, type Edges, type FlowProps, type Key } from "imtsx";
import { checkCount, checkRowHeight } from "../collections/checks.ts";
import type { KeyedRow } from "../collections/follow-keys.ts";
import { RowWindow, type PlacedRow } from "../collections/row-window.ts";
import { takeRowRequest, takeViewHold } from "../collections/scroll-to-row.ts";
import { VirtualRows } from "../collections/virtual-rows.tsx";

type ScrollerProps = Omit<BoxProps, "children" | keyof FlowProps> & Pick<FlowProps, "stickToEnd" | "scrollbars">;

/** The props of `VirtualList`. Those of a box go to the box that scrolls. */
export interface VirtualListProps extends ScrollerProps {
  /** How many rows there are. */
  count: number;
  /** Draws the content of a row. It runs only for rows in or near the view. */
  children: (index: number) => Children | void;
  /** The height of every row. Unless given, each row is as high as its content. */
  rowHeight?: number;
  /** Space between rows. */
  gap?: number;
  /** What tells a row from the others. With it, rows keep their state and place in view when others come and go. */
  keyOf?: (index: number) => Key;
  /** Props for the box around a row's content: its look, its `role`, its `onClick`. */
  rowProps?: (index: number) => Omit<BoxProps, "children" | "key">;
  /** A row that stays built, and is scrolled into view whenever this changes to another row. For a highlight that keys move. */
  activeRow?: number;
}

/** The roles whose boxes can say where they stand in a set. */
const SET_ROLES = ["listitem", "option", "treeitem", "article", "menuitem", "menuitemradio", "menuitemcheckbox"];

function padAboveAndBelow(pad: Edges<number> | undefined): [number, number] {
  const sides = typeof pad === "object" && pad !== null ? pad : [pad];
  return [Number(sides[0]) || 0, Number(sides[2] ?? sides[0]) || 0];
}

/**
 * A list that builds only the rows in view, so that its cost doesn't grow with their count. It fills its parent's width.
 *
 * @example
 * <VirtualList label="Log" count={lines.length} rowHeight={20} grow stickToEnd>
 *   {(index) => <text noWrap>{lines[index]}</text>}
 * </VirtualList>
 */
export function VirtualList(props: VirtualListProps): Children {
  const { count, children, rowHeight, gap = 0, keyOf, rowProps, activeRow, role = "list", ...scroller } = props;
  checkCount("VirtualList", count);
  checkRowHeight("VirtualList", rowHeight);
  if (typeof children !== "function")
    throw new TypeError("The child of a VirtualList must be a function that draws a row: {(index) => <text>…</text>}.");
  const ownId = useId();
  const id = props.id ?? ownId;
  const state = use("list", () => ({ rowWindow: new RowWindow(), active: undefined as KeyedRow | undefined }));
  const { rowWindow } = state;

  const keptRow = Number.isInteger(activeRow) && activeRow! >= 0 ? activeRow : undefined;
  const active =
    keptRow === undefined ? undefined : { index: keptRow, key: keyOf && keptRow < count ? keyOf(keptRow) : keptRow };
  const isAnother = active && active.index !== state.active?.index && active.key !== state.active?.key;
  if (!takeViewHold(id) && isAnother) rowWindow.show({ index: active.index, align: "nearest" });
  state.active = active;
  const request = takeRowRequest(id);
  if (request) rowWindow.show(request);
  const [before, after] = padAboveAndBelow(props.pad);
  const stickToEnd = props.stickToEnd ?? false;
  const spacing = gap > 0 && Number.isFinite(gap) ? gap : 0;
  rowWindow.update({
    id,
    count,
    rowHeight,
    gap: spacing,
    keyAt: keyOf,
    before,
    after,
    covered: 0,
    stickToEnd,
    keptRow,
  });

  const draw = ({ index }: PlacedRow): Children => {
    const own = { role: role === "list" ? ("listitem" as const) : undefined, ...rowProps?.(index) };
    const place = SET_ROLES.includes(own.role ?? "") ? { posInSet: index + 1, setSize: count } : undefined;
    return (
      <box grow expand animate={props.animate ?? true} {...place} {...own}>
        {() => children(index)}
      </box>
    );
  };
  return (
    <box expand role={role} {...scroller} id={id} scroll>
      <VirtualRows listId={id} rowWindow={rowWindow} draw={draw} />
    </box>
  );
}
