import {
  bypassMemo,
  emit,
  hasFocusWithin,
  input,
  isFocusVisible,
  isHovered,
  isInView,
  lastId,
  modAttrs,
  requestFrame,
  use,
  useData,
  useId,
  type BoxProps,
  type Children,
  type Key,
  type Tag,
} from "imtsx";
import { fromTheme } from "../theme.ts";
import { LAYER_Z, useOverlayStack } from "./stacking.ts";
import { useAnchoring, type PopupBehaviorProps } from "./popup.tsx";
import { PLAIN_TEXT } from "./surface.ts";

/** What `tooltipBehavior` takes: when and where a tooltip shows. */
export interface TooltipBehaviorProps extends Pick<PopupBehaviorProps, "id" | "align" | "offset" | "maxWidth"> {
  /** The `id` of the box that it tells about. Its child, or the widget before it, unless given. */
  anchor?: string;
  /** Which side of the anchor it stands on, if there is room; "top" unless given. */
  side?: PopupBehaviorProps["side"];
  /** How long the pointer must rest, in milliseconds; 500 unless given. */
  delay?: number;
  /** Keeps it from showing. */
  disabled?: boolean;
}

/** What `tooltipBehavior` gives. */
export interface TooltipBehavior {
  /** To spread on the tooltip's box. Undefined while it is hidden. */
  box: BoxProps | undefined;
}

/** The props of `Tooltip`. */
export interface TooltipProps extends TooltipBehaviorProps {
  key?: Key;
  /** What it says. */
  content: Children;
  /** The widget that it tells about. A string `content` becomes its description for assistive technology. */
  children?: Children;
}

const HIDDEN: TooltipBehavior = { box: undefined };
/** Time for the pointer to cross from the anchor to the tooltip. */
const LINGER_MS = 200;
/** For this long after a tooltip has shown, the next one shows at once. */
const WARM_MS = 400;
const PASSING_KEYS = ["Escape", "Shift", "Control", "Alt", "Meta"];

interface TooltipState {
  isOpen: boolean;
  /** By a key or a press, until the pointer and the focus have left. */
  isDismissed: boolean;
  /** When it opens or closes, if nothing changes before. */
  changeAt: number | undefined;
}

/** An app shows one tooltip at a time. */
interface Shared {
  current: TooltipState | undefined;
  closedAt: number;
}

/**
 * The timing and placing of a `Tooltip`, for a look of your own. Call it once in a component's body.
 *
 * @example
 * function Hint() {
 *   const { box } = tooltipBehavior();
 *   return box && <box {...box} bg="gold" pad={8}>Saves the file</box>;
 * }
 */
export function tooltipBehavior(props: TooltipBehaviorProps = {}): TooltipBehavior {
  const ownId = useId();
  const { id = `${ownId}:tooltip`, anchor = lastId(), side = "top", align = "center", offset = 6 } = props;
  const shared = useData<Shared>(tooltipBehavior, "shared", () => ({ current: undefined, closedAt: -Infinity }));
  const state = use<TooltipState>(
    tooltipBehavior,
    () => ({ isOpen: false, isDismissed: false, changeAt: undefined }),
    (gone) => shared.current === gone && (shared.current = undefined),
  );
  if (anchor === undefined) return HIDDEN;
  const dismiss = (): void => {
    Object.assign(state, { isOpen: false, isDismissed: true, changeAt: undefined });
    if (shared.current === state) shared.current = undefined;
  };

  const isOnTooltip = state.isOpen && isHovered(id);
  const isPointedAt = (isHovered(anchor) || isOnTooltip) && input().pointer.kind !== "touch";
  const isFocused = hasFocusWithin(anchor) && isFocusVisible() && isInView(anchor);
  const isWanted = (isPointedAt || isFocused) && !props.disabled;
  // A tooltip at rest asks nothing more, so that it costs no pass and lets a `memo` component be skipped.
  if (!isWanted && !state.isOpen) {
    Object.assign(state, { isDismissed: false, changeAt: undefined });
    return HIDDEN;
  }
  bypassMemo();
  const { time, press, key, buttons } = input();
  // Using the widget may open something that the tooltip would cover.
  const isUsed = (press && !isOnTooltip) || (key && !PASSING_KEYS.includes(key.key));
  if (!isWanted) state.isDismissed = false;
  else if (isUsed || (state.isOpen && shared.current !== state)) dismiss();
  if (shared.current !== state) state.isOpen = false;

  const shouldShow = isWanted && !state.isDismissed && (state.isOpen || buttons.size === 0);
  if (shouldShow === state.isOpen) state.changeAt = undefined;
  else {
    const isWarm = shared.current !== undefined || time - shared.closedAt < WARM_MS;
    const openDelay = isFocused || isWarm ? 0 : (props.delay ?? 500);
    const closeDelay = isFocusVisible() || props.disabled ? 0 : LINGER_MS;
    state.changeAt = Math.min(state.changeAt ?? Infinity, time + (shouldShow ? openDelay : closeDelay));
    if (time < state.changeAt) requestFrame(state.changeAt - time);
    else {
      // The one that it replaces may have been built already.
      if (shouldShow && shared.current) requestFrame();
      if (!shouldShow) shared.closedAt = time;
      shared.current = shouldShow ? state : undefined;
      Object.assign(state, { isOpen: shouldShow, changeAt: undefined });
    }
  }
  if (!state.isOpen) return HIDDEN;

  useOverlayStack(LAYER_Z.tooltip, dismiss);
  const placed = useAnchoring(id, anchor, { maxWidth: 280, ...props, side, align, offset, z: LAYER_Z.tooltip });
  return { box: { ...placed, role: "tooltip", keepFocus: true, clip: true } };
}

const useLook = /* @__PURE__ */ fromTheme((theme): BoxProps => ({
  ...PLAIN_TEXT,
  bg: theme.text,
  color: theme.background,
  size: 12,
  lineHeight: 4 / 3,
  pad: [5, 8],
  radius: theme.radius,
  enter: true,
  exit: true,
}));

function Bubble({ content, ...props }: Omit<TooltipProps, "children">): Children {
  const look = useLook();
  const isEmpty = content === "" || content === undefined || content === null || content === false;
  const { box } = tooltipBehavior({ ...props, disabled: props.disabled || isEmpty });
  return (
    box && (
      <box {...look} {...box}>
        {content}
      </box>
    )
  );
}

function Described({ content, children }: Pick<TooltipProps, "content" | "children">): Children {
  if (typeof content === "string" && content !== "") modAttrs({ description: content });
  return children;
}

/**
 * A few words about a widget, shown when the pointer rests on it or the keyboard focuses it.
 *
 * @example
 * <Tooltip content="Save the file"><Button icon={Save} label="Save" /></Tooltip>
 */
export function Tooltip({ children, ...bubble }: TooltipProps): Tag {
  return (
    <>
      <Described content={bubble.content}>{children}</Described>
      <Bubble {...bubble} />
    </>
  );
}

/**
 * Gives the widget that was drawn last a `Tooltip`.
 *
 * @example
 * if (button("Reset")) reset();
 * tooltip("Puts all settings back");
 */
export function tooltip(content: Children, props?: TooltipBehaviorProps & { key?: Key }): void {
  emit(<Bubble {...props} content={content} />);
}
