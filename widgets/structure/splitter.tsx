import {
  clamp,
  dragAction,
  getLocalRect,
  hasFocus,
  input,
  isActive,
  isFocusVisible,
  isHovered,
  isKey,
  textContext,
  use,
  useId,
  warn,
  type BoxProps,
  type Children,
  type KeyPress,
  type Tag,
} from "imtsx";
import { localTravel } from "../local.ts";
import { arrowOf } from "../arrows.ts";
import { finiteOr } from "../checked-props.ts";
import { useOwnValue, type OptionalBindProps } from "../own-value.ts";
import { useTheme } from "../theme.ts";
import type { ControlProps } from "../widget-props.ts";

/** What `splitterBehavior` takes. Its value is the first pane's share from 0 to 1, or the pixels of a `fixed` pane. */
export interface SplitterBehaviorProps
  extends Pick<ControlProps, "id" | "disabled" | "autoFocus">, OptionalBindProps<number> {
  /** The name of the divider, for assistive technology and tests: usually that of the first pane. */
  label: string;
  /** Puts one pane above the other. They are side by side otherwise. */
  stacked?: boolean;
  /** The pane that keeps its size when the splitter's own size changes. The value is then that size in pixels. */
  fixed?: "first" | "second";
  /** Where it starts when it keeps its own value, and where a double click puts it: 0.5, or 240 with `fixed`. */
  defaultValue?: number;
  /** The least size of both panes, or of each; 48 unless given. */
  minSize?: number | readonly [first: number, second: number];
}

/** What `splitterBehavior` gives: props to spread on a box, and on the three boxes in it. */
export type SplitterBehavior = Record<"frame" | "first" | "divider" | "second", BoxProps>;

/** The props of `Splitter`. */
export interface SplitterProps extends ControlProps, SplitterBehaviorProps {
  /** The content of the two panes. When one is `false` or `null`, the other takes all the room. */
  children: readonly [first: Children, second: Children];
}

const STEP = 10;
const LONG_STEP = 50;
/** Factors that add up to less than 1 would leave room over when one pane is at its least size. */
const GROW_SCALE = 1000;

/**
 * The sizing, dragging, role and keys of a `Splitter`, for a look of your own. Call it once in a component's body.
 *
 * @example
 * const { frame, first, divider, second } = splitterBehavior({ label: "Files" });
 * return <box {...frame}><box {...first}>…</box><box {...divider} width={8} bg="gray" /><box {...second}>…</box></box>;
 */
export function splitterBehavior(props: SplitterBehaviorProps): SplitterBehavior {
  const ownId = useId();
  const { id = ownId, label, stacked, fixed, disabled, autoFocus, minSize } = props;
  const initial = finiteOr("defaultValue", props.defaultValue, fixed ? 240 : 0.5);
  const position = useOwnValue(props, initial);
  const value = clamp(finiteOr("value", position.value, initial), 0, fixed ? Infinity : 1);
  if (position.value > 1 && !fixed) warn('A splitter\'s value is a share from 0 to 1. For pixels, give it "fixed"');
  const leastOf = (pane: 0 | 1): number =>
    Math.max(0, finiteOr("minSize", typeof minSize === "object" ? minSize?.[pane] : minSize, 48));
  const [side, minSide] = stacked ? (["height", "minHeight"] as const) : (["width", "minWidth"] as const);
  const size = getLocalRect(`${id}:first`)?.[side] ?? 0;
  const room = size + (getLocalRect(`${id}:second`)?.[side] ?? 0);
  const least = Math.min(leastOf(0), room);
  const most = Math.max(least, room - leastOf(1));
  const rtl = textContext().dir === "rtl";
  const state = use(splitterBehavior, () => ({ sizeAtStart: 0, restored: initial }));

  const resize = (wanted: number): void => {
    const pixels = clamp(Math.round(wanted), least, most);
    if (room > 0) position.value = fixed === "first" ? pixels : fixed ? room - pixels : pixels / room;
  };
  const drag = dragAction(id);
  if (drag?.phase === "start") {
    state.sizeAtStart = size;
    if (input().press?.count === 2) position.value = initial;
  } else if (drag?.phase === "cancel") resize(state.sizeAtStart);
  else if (drag && (input().motion.x !== 0 || input().motion.y !== 0)) {
    const { x, y } = localTravel(drag, id);
    resize(state.sizeAtStart + (stacked ? y : rtl ? -x : x));
  }

  const foldOrRestore = (): void => {
    const folded = fixed === "second" ? most : least;
    if (Math.abs(size - folded) < 1) return void (position.value = state.restored);
    state.restored = value;
    resize(folded);
  };
  const onKeyDown = (key: KeyPress): boolean => {
    const step = arrowOf(key, rtl)?.[stacked ? "y" : "x"];
    if (step) resize(size + step * (key.shift ? LONG_STEP : STEP));
    else if (isKey(key, "Home")) resize(least);
    else if (isKey(key, "End")) resize(most);
    else if (isKey(key, "Enter")) foldOrRestore();
    else return false;
    return true;
  };

  const pane = (name: "first" | "second", index: 0 | 1): BoxProps => {
    const share = fixed ? Number(fixed !== name) : index === 0 ? value : 1 - value;
    const basis = fixed === name ? value : 0;
    const sizing = { basis, grow: share * GROW_SCALE, shrink: 1, [minSide]: leastOf(index) };
    return { id: `${id}:${name}`, expand: true, clip: true, ...sizing };
  };
  const percent = (pixels: number): number => (room > 0 ? Math.round((100 * pixels) / room) : 0);
  return {
    frame: { row: !stacked, grow: true, expand: true, clip: true },
    first: pane("first", 0),
    second: pane("second", 1),
    divider: {
      id,
      role: "separator",
      label,
      orientation: stacked ? "horizontal" : "vertical",
      controls: `${id}:first`,
      valueNow: percent(size),
      valueMin: percent(least),
      valueMax: percent(most),
      focusable: true,
      expand: true,
      cursor: disabled ? undefined : stacked ? "row-resize" : "col-resize",
      disabled,
      autoFocus,
      onKeyDown,
    },
  };
}

/** How far the divider can be grabbed on each side of its line. */
const REACH = 3;

function Divider({ box, stacked }: { box: BoxProps; stacked: boolean | undefined }): Tag {
  const theme = useTheme();
  const isLit = !box.disabled && (isHovered() || isActive() || (hasFocus() && isFocusVisible()));
  const side = stacked ? "height" : "width";
  return (
    <box
      row={!stacked}
      mainAlign="center"
      margin={stacked ? [-REACH, 0] : [0, -REACH]}
      z={1}
      focusRing={false}
      {...{ [side]: 2 * REACH + 1 }}
      {...box}
    >
      <box expand bg={isLit ? theme.accent : theme.border} {...{ [side]: isLit ? 3 : 1 }} />
    </box>
  );
}

/**
 * Two panes with a divider that people can move. It fills its parent.
 *
 * @example
 * <Splitter label="Sidebar" fixed="first" defaultValue={220}>
 *   <Sidebar />
 *   <Editor />
 * </Splitter>
 */
export function Splitter(props: SplitterProps): Tag {
  const { id, label, stacked, fixed, defaultValue, minSize, bind, value, onChange, ...others } = props;
  const { disabled, autoFocus, children, ...rest } = others;
  const { frame, first, divider, second } = splitterBehavior(props);
  const panes: readonly Children[] = Array.isArray(children as unknown) ? children : [children];
  if (panes.length !== 2) warn(`A Splitter takes two children, not ${panes.length}. For more, put one in another`);
  const [hasFirst, hasSecond] = [0, 1].map((index) => (panes[index] ?? false) !== false);
  const alone = hasFirst && hasSecond ? undefined : { grow: 1 };
  const isSized = (rest.height ?? rest.width) !== undefined;
  return (
    <box {...frame} grow={!isSized} {...rest}>
      {hasFirst && (
        <box {...first} {...alone}>
          {panes[0]}
        </box>
      )}
      {!alone && <Divider box={divider} stacked={stacked} />}
      {hasSecond && (
        <box {...second} {...alone}>
          {panes.slice(1)}
        </box>
      )}
    </box>
  );
}
