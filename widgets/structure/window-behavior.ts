import {
  callHandler,
  clamp,
  dragAction,
  environment,
  getLocalRect,
  hasFocusWithin,
  input,
  isHovered,
  isKey,
  textContext,
  use,
  useId,
  type BoxProps,
  type Cursor,
  type KeyPress,
  type Point,
  type Rect,
  type Size,
} from "imtsx";
import { arrowOf } from "../arrows.ts";
import { finiteOr, positiveOr } from "../checked-props.ts";
import { useLocale } from "../locale/locale.tsx";
import { useWindowStack } from "../overlays/stacking.ts";
import { useOwnValue, type OptionalBindProps } from "../own-value.ts";
import type { ControlProps } from "../widget-props.ts";

/** What `windowBehavior` takes. Its value is its place and size. With no `height` it is as high as its content. */
export interface WindowBehaviorProps
  extends Pick<ControlProps, "id" | "disabled" | "autoFocus">, OptionalBindProps<Partial<Rect>> {
  /** Shown in its title bar, and its name for assistive technology and tests. */
  title: string;
  /** Where it starts, when it keeps its own value. It is 320 wide, a step away from the last window, unless given. */
  defaultValue?: Partial<Rect>;
  /** 160 unless given. */
  minWidth?: number;
  /** 80 unless given. */
  minHeight?: number;
  /** `false` keeps people from moving it. */
  movable?: boolean;
  /** `false` keeps people from resizing it. */
  resizable?: boolean;
  /** Gives it a close button, and runs for that and for Escape inside it. Stop drawing it then. */
  onClose?: () => unknown;
}

/** What `windowBehavior` gives. */
export interface WindowBehavior {
  /** It is above all other windows. */
  isTop: boolean;
  /** To spread on its outermost box. */
  frame: BoxProps;
  /** To spread on the box by which it is moved. */
  titleBar: BoxProps;
  /** The props of unseen boxes along its edges and corners, to draw last in the frame. */
  edges: BoxProps[];
}

const STEP = 10;
const CASCADE = 28;
const EDGES = ["n", "e", "s", "w", "ne", "se", "sw", "nw"] as const;
type Edge = (typeof EDGES)[number];

/** Mostly outside the frame, which leaves the content and its scrollbars their presses. */
function edgeBox(edge: Edge): BoxProps {
  const inset = (own: string, opposite: string): number | undefined =>
    edge.includes(own) ? -4 : edge.includes(opposite) ? undefined : 0;
  const thickness = edge.length === 2 ? 14 : 6;
  return {
    float: { top: inset("n", "s"), right: inset("e", "w"), bottom: inset("s", "n"), left: inset("w", "e") },
    width: /[ew]/.test(edge) ? thickness : undefined,
    height: /[ns]/.test(edge) ? thickness : undefined,
    cursor: `${edge}-resize` satisfies Cursor,
  };
}

/** The parts of a rectangle that moving an edge changes. The opposite edge stays where it is. */
function resized(from: Rect, edge: Edge, by: Point, least: Size, view: Size): Partial<Rect> {
  const { x, y, width, height } = from;
  const next: Partial<Rect> = { x, y };
  if (edge.includes("e")) next.width = clamp(width + by.x, least.width, view.width - x);
  if (edge.includes("s")) next.height = clamp(height + by.y, least.height, view.height - y);
  if (edge.includes("w")) next.x = x + width - (next.width = clamp(width - by.x, least.width, x + width));
  if (edge.includes("n")) next.y = y + height - (next.height = clamp(height - by.y, least.height, y + height));
  return next;
}

/** A window comes to the top when it is pressed or the focus enters it. */
function useIsRaised(id: string): boolean {
  const state = use(useIsRaised, () => ({ hadFocus: false }));
  const hasFocus = hasFocusWithin(id);
  const isEntered = hasFocus && !state.hadFocus;
  state.hadFocus = hasFocus;
  return isEntered || (isHovered(id) && input().press !== undefined);
}

/**
 * The placing, stacking, dragging, role and keys of a `Window`, for a look of your own. Call it once in a component's body.
 *
 * @example
 * const { frame, titleBar, edges } = windowBehavior({ title: "Note" });
 * return <box {...frame} bg="gold"><box {...titleBar}>Note</box>…{edges.map((edge) => <box {...edge} />)}</box>;
 */
export function windowBehavior(props: WindowBehaviorProps): WindowBehavior {
  const ownId = useId();
  const { id = ownId, title, disabled, autoFocus, onClose } = props;
  const [movable, resizable] = [props.movable, props.resizable].map((isAllowed) => isAllowed !== false && !disabled);
  const place = useOwnValue(props, props.defaultValue ?? {});
  const given = place.value ?? {};
  const view = environment();
  const rtl = textContext().dir === "rtl";
  const { z, isTop, openedAs } = useWindowStack(id, useIsRaised(id));

  const least = {
    width: Math.min(positiveOr("minWidth", props.minWidth, 160), view.width),
    height: Math.min(positiveOr("minHeight", props.minHeight, 80), view.height),
  };
  const width = clamp(positiveOr("width", given.width, 320), least.width, view.width);
  const givenHeight = positiveOr("height", given.height, 0);
  const height = clamp(givenHeight || (getLocalRect(id)?.height ?? 0), least.height, view.height);
  const inView = (x: number, y: number): Point => ({
    x: clamp(x, 0, view.width - width),
    y: clamp(y, 0, view.height - height),
  });
  const offset = CASCADE * (1 + (openedAs % 10));
  const corner = inView(
    finiteOr("x", given.x, rtl ? view.width - width - offset : offset),
    finiteOr("y", given.y, offset),
  );
  const rect = { ...corner, width, height };

  const change = (from: Rect, edge: Edge | undefined, by: Point): void => {
    const next = edge ? resized(from, edge, by, least, view) : inView(from.x + by.x, from.y + by.y);
    const isSame = Object.entries(next).every(([name, value]) => value === rect[name as keyof Rect]);
    if (!isSame) place.value = { ...given, ...next };
  };
  const state = use(windowBehavior, () => ({ start: undefined as { rect: Rect; given: Partial<Rect> } | undefined }));
  const cancelDrag = (): void => {
    if (state.start) place.value = state.start.given;
    state.start = undefined;
  };
  const follow = (handleId: string, edge?: Edge): void => {
    const drag = dragAction(handleId);
    if (drag?.phase === "start") state.start = { rect, given };
    else if (drag?.phase === "cancel") cancelDrag();
    else if (drag && state.start) change(state.start.rect, edge, { x: Math.round(drag.dx), y: Math.round(drag.dy) });
    if (drag?.phase === "end") state.start = undefined;
  };
  const titleId = `${id}:title`;
  if (movable) follow(titleId);
  const edges = resizable ? EDGES : [];
  for (const edge of edges) follow(`${id}:${edge}`, edge);

  const onArrow = (key: KeyPress): boolean => {
    const arrow = arrowOf(key);
    if (!arrow || !(key.shift ? resizable : movable)) return false;
    const edge = arrow.y ? "s" : rtl ? "w" : "e";
    change(rect, key.shift ? edge : undefined, { x: arrow.x * STEP, y: arrow.y * STEP });
    return true;
  };
  const onEscape = (key: KeyPress): boolean => {
    if (!isKey(key, "Escape") || !(state.start ?? onClose)) return false;
    if (state.start) cancelDrag();
    else callHandler(onClose);
    return true;
  };
  const { texts } = useLocale();
  const help = [movable && texts.moveWindowHelp, resizable && texts.resizeWindowHelp];
  const handle: BoxProps = {
    role: "button",
    label: movable ? texts.move(title) : texts.resize(title),
    description: help.filter(Boolean).join(" "),
    focusable: true,
    onKeyDown: onArrow,
  };
  return {
    isTop,
    frame: {
      id,
      role: "dialog",
      label: title,
      layer: true,
      z,
      float: [rect.x, rect.y],
      width,
      height: givenHeight ? height : undefined,
      minHeight: least.height,
      maxHeight: view.height,
      focusable: true,
      tabStop: false,
      autoFocus,
      disabled,
      onKeyDown: onEscape,
    },
    titleBar: { id: titleId, selectable: false, ...(movable || resizable ? handle : undefined) },
    edges: edges.map((edge) => ({ id: `${id}:${edge}`, ...edgeBox(edge) })),
  };
}
