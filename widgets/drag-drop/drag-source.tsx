import {
  dragAction,
  focus,
  hasFocus,
  input,
  isKey,
  ownEvent,
  scrollIntoView,
  useId,
  warn,
  type BoxProps,
  type Children,
  type KeyPress,
  type Tag,
} from "imtsx";
import { arrowOf } from "../arrows.ts";
import { useLocale } from "../locale/locale.tsx";
import { useSurfaces } from "../overlays/surface.ts";
import { useTheme } from "../theme.ts";
import { useAnnouncer } from "./announce.tsx";
import { useDragSession, useGrip, type DragType } from "./drag-session.ts";
import { previewBox } from "./preview.ts";

/** Of the source, while its copy is carried. */
const LEFT_BEHIND_OPACITY = 0.45;

/** What `dragSourceBehavior` takes. */
export interface DragSourceBehaviorProps<T> extends Pick<BoxProps, "id" | "disabled" | "onClick" | "onKeyDown"> {
  type: DragType<T>;
  /** What the target is given. */
  item: NoInfer<T>;
  /** The item's name, for assistive technology and tests. */
  label: string;
}

/** What `dragSourceBehavior` gives. */
export interface DragSourceBehavior {
  /** By the pointer or by keys. */
  isDragging: boolean;
  /** To spread on the box that is dragged. */
  box: BoxProps;
  /** While the pointer drags: the props of a box that follows it. */
  preview: BoxProps | undefined;
}

/** The props of `DragSource`. Those of a box go to its box. */
export interface DragSourceProps<T> extends Omit<BoxProps, "label">, DragSourceBehaviorProps<T> {
  /** What follows the pointer. The children are drawn a second time unless given, so give it if they have an `id`. */
  preview?: Children;
}

export function checkType(type: object): void {
  if (typeof type !== "object" || type === null) warn('The prop "type" must be made by dragType()');
}

/**
 * The dragging, role and keys of a `DragSource`, for a look of your own. Call it once in a component's body.
 *
 * @example
 * const { box, preview } = dragSourceBehavior({ type: cards, item: card, label: card.title });
 * return <box {...box}>{card.title}{preview && <box {...preview} bg="gold" />}</box>;
 */
export function dragSourceBehavior<T>(props: DragSourceBehaviorProps<T>): DragSourceBehavior {
  const ownId = useId();
  const { id = ownId, type, item, label, disabled, onClick } = props;
  checkType(type);
  const { texts } = useLocale();
  const [session, grip, announce] = [useDragSession(), useGrip(), useAnnouncer()];
  grip.follow(disabled ? undefined : dragAction(id), id, type, item);
  const cancel = (): void => {
    session.cancel(grip);
    announce(texts.notMoved(label));
  };
  if (session.heldBy(grip)?.byKeys && (!hasFocus(id) || input().press)) cancel();
  const { landed } = session;
  if (landed?.type === type && Object.is(landed.item, item) && landed.time === input().time) focus(id);

  const carried = session.heldBy(grip);
  if (carried) carried.item = item;
  const pickUpOrDrop = (): void => {
    if (!carried) {
      session.start(grip, type, item, true);
      return announce(texts.pickedUp(label));
    }
    const target = carried.targets.find((other) => other.id === carried.over);
    if (!target) return cancel();
    carried.phase = "released";
    session.landed = { type, item, time: input().time };
    announce(texts.droppedOn(label, target.label));
  };
  const step = (by: number): void => {
    const { targets, over } = carried!;
    const from = targets.findIndex((target) => target.id === over);
    const target = targets.at((from < 0 && by < 0 ? -1 : from + by) % targets.length);
    if (!target) return announce(texts.nowhereToDrop(label));
    carried!.over = target.id;
    scrollIntoView(target.id);
    announce(texts.isOver(label, target.label));
  };
  const onKeyDown = (key: KeyPress): unknown => {
    const arrow = arrowOf(key);
    const isToggle = isKey(key, "Space") || (isKey(key, "Enter") && (carried !== undefined || !onClick));
    if (isKey(key, "Escape") && (carried || input().buttons.has(0))) cancel();
    else if (!hasFocus(id) || carried?.byKeys === false) return props.onKeyDown?.(key);
    else if (carried && arrow) step(arrow.x + arrow.y);
    else if (!isToggle) return props.onKeyDown?.(key);
    else if (!key.repeat) pickUpOrDrop();
    return true;
  };
  if (!disabled && !onClick && ownEvent(id)?.type === "activate") pickUpOrDrop();

  const isByPointer = carried?.byKeys === false;
  return {
    isDragging: carried !== undefined,
    box: {
      id,
      role: "button",
      label,
      description: texts.pickUpHelp,
      focusable: true,
      selectable: false,
      cursor: disabled ? undefined : isByPointer ? "grabbing" : "grab",
      disabled,
      onKeyDown,
      onClick: onClick && (() => (grip.hasDragged && input().release ? undefined : onClick())),
    },
    preview: isByPointer ? { ...previewBox(grip.grabbed), decorative: true } : undefined,
  };
}

/**
 * A box whose `item` can be dragged to a `DropTarget` of the same `type`.
 *
 * @example
 * <DragSource type={cards} item={card} label={card.title} pad={8}>{card.title}</DragSource>
 */
export function DragSource<T>(props: DragSourceProps<T>): Tag {
  const { type, item, preview: content, children, ...rest } = props;
  const theme = useTheme();
  const { box, preview, isDragging } = dragSourceBehavior(props);
  const { row, wrap, gap, pad, mainAlign, crossAlign, bg = theme.surface, color, radius = theme.radius } = rest;
  const card = { ...useSurfaces().popup, bg, color, radius, weight: undefined, opacity: 0.92 };
  return (
    <box
      radius={radius}
      focusRing={theme.focusRing}
      {...rest}
      {...box}
      role={rest.role ?? box.role}
      opacity={isDragging ? LEFT_BEHIND_OPACITY : rest.opacity}
    >
      {children}
      {preview && (
        <box {...card} {...{ row, wrap, gap, pad, mainAlign, crossAlign }} {...preview}>
          {content ?? children}
        </box>
      )}
    </box>
  );
}
