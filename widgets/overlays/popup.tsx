import {
  callHandler,
  environment,
  getRect,
  hasFocusWithin,
  isClickedOutside,
  isFocusVisible,
  isInView,
  lastId,
  textContext,
  use,
  useId,
  warn,
  type BoxProps,
  type Dimension,
  type Point,
  type Rect,
  type Size,
  type Tag,
} from "imtsx";
import { FormContext } from "../labelled.tsx";
import type { BoxBehavior } from "../widget-props.ts";
import { LAYER_Z, useOverlayStack, useOverlayZ } from "./stacking.ts";
import { place, type PopupAlign, type PopupSide } from "./placement.ts";
import { useSurfaces } from "./surface.ts";

/** What `popupBehavior` takes: where a popup stands, and when it closes. */
export interface PopupBehaviorProps extends Pick<BoxProps, "id" | "z" | "maxWidth" | "maxHeight" | "onKeyDown"> {
  /** The `id` of a box, or a point or rectangle of the window. The widget before it unless given. */
  anchor?: string | Point | Rect;
  /** Which side of the anchor it stands on, if there is room; "bottom" unless given. */
  side?: PopupSide;
  /** Which of its edges lines up with the anchor's; "start" unless given. */
  align?: PopupAlign;
  /** Pixels between it and the anchor; 4 unless given. */
  offset?: number;
  /** Makes it at least as wide as the anchor. */
  matchWidth?: boolean;
  /** Runs on Escape, on a press outside it and its anchor, when a key takes the focus away, and when its anchor goes out of sight. Stop drawing it then. */
  onClose?: () => unknown;
}

/** The props of `Popup`. Those of a box go to its frame. */
export interface PopupProps extends PopupBehaviorProps, Omit<BoxProps, "float" | "layer" | "margin"> {}

const SIDES: readonly PopupSide[] = ["bottom", "top", "left", "right", "start", "end"];
const ALIGNS: readonly PopupAlign[] = ["start", "center", "end"];

function oneOf<Name extends string>(prop: string, value: Name | undefined, names: readonly Name[]): Name {
  if (value === undefined || names.includes(value)) return value ?? names[0]!;
  warn(`A popup's ${prop} must be one of ${names.join(", ")}, not "${value}"`);
  return names[0]!;
}

function rectOf(anchor: PopupBehaviorProps["anchor"]): Rect | undefined {
  if (typeof anchor === "string") return getRect(anchor);
  const rect = anchor && { width: 0, height: 0, ...anchor, x: anchor.x, y: anchor.y };
  return rect && Number.isFinite(rect.x + rect.y + rect.width + rect.height) ? rect : undefined;
}

function atMost(wanted: Dimension | undefined, limit: number, whole: number): number {
  const pixels = typeof wanted === "string" ? (parseFloat(wanted) / 100) * whole : wanted;
  return pixels !== undefined && pixels < limit ? pixels : limit;
}

/** Whether an anchor that has been in sight is so no longer. A point or a rectangle always is. */
export function useHasLeftSight(anchor: PopupBehaviorProps["anchor"]): boolean {
  const state = use(useHasLeftSight, () => ({ wasInSight: false }));
  const isInSight = typeof anchor === "string" ? isInView(anchor) : anchor !== undefined;
  state.wasInSight ||= isInSight;
  return state.wasInSight && !isInSight;
}

/** The props that put a layer at its anchor, or out of sight along with that. */
export function useAnchoring(id: string, anchor: PopupBehaviorProps["anchor"], props: PopupBehaviorProps): BoxProps {
  const view = environment();
  const size: Size | undefined = getRect(id);
  const target = rectOf(anchor);
  // Until it has been laid out itself, its anchor may be just as new.
  const isAway = useHasLeftSight(anchor);
  if (size && !target && !(isAway && props.onClose))
    warn(`A popup has nothing to stand at: its anchor is ${JSON.stringify(anchor) ?? "missing"}`);
  const { x, y, maxWidth, maxHeight } = place({
    anchor: target ?? { x: 0, y: 0, width: 0, height: 0 },
    size: size ?? { width: 0, height: 0 },
    view,
    side: oneOf("side", props.side, SIDES),
    align: oneOf("align", props.align, ALIGNS),
    gap: Number.isFinite(props.offset) ? props.offset! : 4,
    rtl: textContext().dir === "rtl",
  });
  return {
    id,
    layer: true,
    z: props.z ?? useOverlayZ(),
    float: [x, isAway ? 2 * view.height : y],
    ...(isAway ? { opacity: 0, animate: false } : undefined),
    // Gives back the room that its place took, so that how its text wraps doesn't depend on where it stands.
    margin: [0, -x, 0, 0],
    maxWidth: atMost(props.maxWidth, maxWidth, view.width),
    maxHeight: atMost(props.maxHeight, maxHeight, view.height),
    ...(props.matchWidth && target ? { minWidth: Math.min(target.width, maxWidth) } : undefined),
  };
}

function useDismissal(id: string, anchor: PopupBehaviorProps["anchor"], props: PopupBehaviorProps): BoxProps {
  const { onClose, onKeyDown, z = LAYER_Z.popup } = props;
  const stacked = useOverlayStack(z, onClose);
  const parts = typeof anchor === "string" ? [id, anchor] : [id];
  const state = use(useDismissal, () => ({ hadFocus: false, wasAway: false }));
  const hasFocus = parts.some((part) => hasFocusWithin(part));
  const isLeft = state.hadFocus && !hasFocus && isFocusVisible();
  state.hadFocus = hasFocus;
  const isAway = useHasLeftSight(anchor);
  const isDismissed = stacked.isTop && (isLeft || parts.every((part) => isClickedOutside(part)));
  if (isDismissed || (isAway && !state.wasAway)) callHandler(onClose);
  state.wasAway = isAway;
  return { onKeyDown: (key) => callHandler(onKeyDown, key) === true || stacked.onKeyDown(key) };
}

/**
 * The placing and closing of a `Popup`, to spread on a box with a look of your own. Call it once in a component that
 * is drawn only while the popup is open.
 *
 * @example
 * const Bubble = (props: PopupBehaviorProps) => <box {...popupBehavior(props).box} bg="gold" pad={8}>Hello</box>;
 */
export function popupBehavior(props: PopupBehaviorProps = {}): BoxBehavior {
  const ownId = useId();
  const { id = `${ownId}:popup`, anchor = lastId(), onClose, onKeyDown } = props;
  const box: BoxProps = {
    scroll: "y",
    ...useAnchoring(id, anchor, props),
    ...(onClose ? useDismissal(id, anchor, props) : { onKeyDown }),
  };
  return { box };
}

const ENTER = { opacity: 0, scale: 0.97 };

/**
 * A card above everything, beside its anchor. It flips and shifts to stay in the window, and scrolls if it must.
 * It is open for as long as you draw it.
 *
 * @example
 * <Button onClick={() => (isOpen = !isOpen)}>Filters</Button>
 * {isOpen && <Popup label="Filters" onClose={() => (isOpen = false)}><Filters /></Popup>}
 */
export function Popup(props: PopupProps): Tag {
  const { anchor, side, align, offset, matchWidth, onClose, children, ...box } = props;
  const isNamed = (box.label ?? box.labelledBy) !== undefined;
  return (
    <box
      {...useSurfaces().popup}
      role={isNamed ? "dialog" : undefined}
      pad={12}
      enter={ENTER}
      exit
      {...box}
      {...popupBehavior(props).box}
      scroll={box.scroll ?? "y"}
    >
      <FormContext value={undefined}>{children}</FormContext>
    </box>
  );
}
