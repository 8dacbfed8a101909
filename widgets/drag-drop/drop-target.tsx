import {
  callHandler,
  getLocalRect,
  isUnderPointer,
  localPointer,
  requestPass,
  use,
  useId,
  type BoxProps,
  type Point,
  type Tag,
} from "imtsx";
import { useTheme } from "../theme.ts";
import { useDragSession, type DragType } from "./drag-session.ts";
import { checkType } from "./drag-source.tsx";

/** What `dropTargetBehavior` takes. */
export interface DropTargetBehaviorProps<T> extends Pick<BoxProps, "id" | "disabled"> {
  type: DragType<T>;
  /** The place's name, for assistive technology and tests. */
  label: string;
  /** Which items of its type it takes; all unless given. */
  accepts?: (item: T) => boolean;
  /** Runs when an item is dropped on it. `at` counts from its top left corner, and is its middle for the keyboard. */
  onDrop: (item: T, at: Point) => unknown;
}

/** What `dropTargetBehavior` gives. */
export interface DropTargetBehavior<T> {
  /** Something that it takes is being dragged. */
  canDrop: boolean;
  /** It would get that, were it let go now. */
  isOver: boolean;
  /** What is being dragged, while `canDrop`. */
  item: T | undefined;
  /** To spread on its box. */
  box: BoxProps;
}

/** The props of `DropTarget`. Those of a box go to its box. */
export interface DropTargetProps<T> extends Omit<BoxProps, "label">, DropTargetBehaviorProps<T> {}

/**
 * What a `DropTarget` does, for a look of your own. Call it once in a component's body.
 *
 * @example
 * const { box, isOver } = dropTargetBehavior({ type: cards, label: "Bin", onDrop: remove });
 * return <box {...box} bg={isOver ? "red" : "gray"}>Bin</box>;
 */
export function dropTargetBehavior<T>(props: DropTargetBehaviorProps<T>): DropTargetBehavior<T> {
  const ownId = useId();
  const { id = ownId, type, label, disabled, accepts, onDrop } = props;
  checkType(type);
  const { carried } = useDragSession();
  const box: BoxProps = { id, role: "group", label, disabled };
  const item = carried?.item as T;
  const idle = { canDrop: false, isOver: false, item: undefined, box };
  if (!carried || carried.type !== type || disabled || accepts?.(item) === false) return idle;

  if (carried.phase === "dropped") {
    const rect = carried.over === id ? getLocalRect(id) : undefined;
    if (!rect) return idle;
    const middle = { x: rect.width / 2, y: rect.height / 2 };
    callHandler(onDrop, item, carried.byKeys ? middle : (localPointer(id) ?? middle));
    return idle;
  }
  carried.found.targets.push({ id, label });
  const isUnder = !carried.byKeys && isUnderPointer(id);
  if (isUnder) carried.found.over = id;
  // Which of nested targets is meant is known only when all are built.
  const last = use(dropTargetBehavior, () => ({ isUnder: false }));
  if (last.isUnder !== isUnder) requestPass();
  last.isUnder = isUnder;
  return { canDrop: true, isOver: carried.over === id, item, box };
}

/**
 * A box that takes what is dragged from a `DragSource` of the same `type`. It is outlined while it could.
 *
 * @example
 * <DropTarget type={cards} label="Done" onDrop={(card) => (card.isDone = true)} pad={8}>…</DropTarget>
 */
export function DropTarget<T>(props: DropTargetProps<T>): Tag {
  const { type, accepts, onDrop, ...rest } = props;
  const theme = useTheme();
  const { box, canDrop, isOver } = dropTargetBehavior(props);
  return (
    <box
      radius={theme.radius}
      {...box}
      {...rest}
      id={box.id}
      {...(canDrop ? { border: isOver ? 2 : 1, borderColor: theme.accent } : undefined)}
      {...(isOver ? { gradient: { type: "linear", stops: [theme.selectedTint, theme.selectedTint] } } : undefined)}
    />
  );
}
