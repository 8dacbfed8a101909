import {
  clamp,
  hasFocus,
  input,
  isFocusVisible,
  isHovered,
  isKey,
  localPointer,
  use,
  useId,
  type BoxProps,
  type KeyPress,
} from "imtsx";
import { arrowOf } from "../arrows.ts";
import type { ControlProps } from "../widget-props.ts";

/** What `plotBehavior` takes. */
export interface PlotBehaviorProps extends Pick<ControlProps, "id" | "disabled" | "autoFocus"> {
  /** Its name, for assistive technology and tests. */
  label: string;
  /** How many points there are. */
  count: number;
  /** The point that is nearest to a distance from the box's left edge. */
  indexAt: (x: number) => number;
  /** A point in words, for assistive technology. */
  describe: (index: number) => string;
}

/** What `plotBehavior` gives. */
export interface PlotBehavior {
  /** The point to read out: the one under the pointer, or the one that keys have led to. */
  index: number | undefined;
  /** To spread on the box that holds the drawing. */
  box: BoxProps;
}

/**
 * The pointer and keyboard read-out of a `Plot`, for a chart of your own. Call it once in a component's body.
 *
 * @example
 * const { box, index } = plotBehavior({ label: "Load", count: 24, indexAt: (x) => x / 10, describe: (hour) => `${load[hour]}%` });
 * return <box {...box}><canvas width={240} height={40} draw={(g) => drawLoad(g, index)} /></box>;
 */
export function plotBehavior(props: PlotBehaviorProps): PlotBehavior {
  const ownId = useId();
  const { id = ownId, label, count, disabled, autoFocus } = props;
  const state = use(plotBehavior, () => ({ index: 0, followsKeys: false, isDismissed: false }));
  if (!(count >= 1)) return { index: undefined, box: { id, role: "img", label } };
  const inRange = (index: number): number => clamp(Math.floor(index) || 0, 0, count - 1);
  const now = input();
  const isPointed = isHovered(id);
  if (isPointed && (now.press || now.motion.x !== 0 || now.motion.y !== 0))
    state.followsKeys = state.isDismissed = false;
  if (isPointed && !state.followsKeys) state.index = props.indexAt(localPointer(id)?.x ?? 0);
  const index = inRange(state.index);
  const isFocused = hasFocus(id);
  if (!isPointed && !isFocused) state.followsKeys = state.isDismissed = false;
  // A finger leaves no hover behind, so its tap keeps the read-out for as long as the focus stays.
  const isShown =
    !disabled && !state.isDismissed && (isPointed || (isFocused && (isFocusVisible() || now.pointer.kind === "touch")));

  const targetOf = (key: KeyPress): number | undefined => {
    const arrow = arrowOf(key);
    const page = Math.ceil(count / 10);
    if (arrow) return index + (arrow.x - arrow.y) * (key.shift ? Math.max(10, Math.ceil(count / 200)) : 1);
    if (isKey(key, "PageUp")) return index + page;
    if (isKey(key, "PageDown")) return index - page;
    return isKey(key, "Home") ? 0 : isKey(key, "End") ? count - 1 : undefined;
  };
  const onKeyDown = (key: KeyPress): boolean => {
    if (isShown && isKey(key, "Escape")) return (state.isDismissed = true);
    const target = targetOf(key);
    if (target !== undefined) Object.assign(state, { index: inRange(target), followsKeys: true, isDismissed: false });
    return target !== undefined;
  };
  const value = { valueNow: index + 1, valueMin: 1, valueMax: count, valueText: props.describe(index) };
  return {
    index: isShown ? index : undefined,
    box: { id, role: "slider", label, ...value, focusable: true, disabled, autoFocus, onKeyDown },
  };
}
