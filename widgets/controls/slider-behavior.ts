import {
  binding,
  callHandler,
  clamp,
  dragAction,
  getLocalRect,
  textContext,
  toLocal,
  use,
  warn,
  type BindProps,
  type BoxProps,
  type Drag,
  type Ref,
} from "imtsx";
import { localTravel } from "../local.ts";
import type { BehaviorProps } from "../widget-props.ts";
import { SliderScale, type SliderScaleProps } from "./slider-scale.ts";

/** What a widget takes whose value changes all through a drag. */
export interface CommitProps<T> {
  /** Runs when a change is complete: at the end of a drag, and after each key. For undo steps and saving. */
  onCommit?: (value: T) => unknown;
}

/** What `sliderBehavior` takes. */
export type SliderBehaviorProps = BehaviorProps &
  SliderScaleProps &
  CommitProps<number> &
  BindProps<number> & {
    /** The width of your thumb, whose middle stays half of that from the box's ends; 0 unless given. */
    thumbSize?: number;
  };

/** What `sliderBehavior` gives. */
export interface SliderBehavior {
  /** To spread on the component's outermost box, which is the track. */
  box: BoxProps;
  /** How far along the track the value is, from 0 to 1, in the direction of reading. */
  share: number;
}

/** The value to show: what is no number counts as `min`, with a warning. */
function shownValue(value: number, scale: SliderScale): number {
  if (Number.isFinite(value)) return value;
  warn(`A slider's value must be a finite number, not ${typeof value === "number" ? value : typeof value}`);
  return scale.min;
}

/** Where a drag is along what the component draws, and how far half a thumb reaches, in shares of the thumb's way. */
export function placeOnTrack(drag: Drag, thumbSize: number): { share: number; reach: number } {
  const width = getLocalRect()?.width ?? 0;
  const length = Math.max(1, width - thumbSize);
  const share = ((toLocal(drag)?.x ?? 0) - thumbSize / 2) / length;
  return { share: textContext().dir === "rtl" ? 1 - share : share, reach: thumbSize / 2 / length };
}

/** The role, state and keys of one thumb. `move` gets the value that a key asks for. */
export function thumbBehavior(scale: SliderScale, value: number, move: (value: number) => void): BoxProps {
  const rtl = textContext().dir === "rtl";
  return {
    role: "slider",
    focusable: true,
    valueNow: scale.limit(value),
    valueMin: scale.min,
    valueMax: scale.max,
    valueText: scale.textOf(value),
    onKeyDown(key) {
      const next = scale.afterKey(key, value, rtl);
      if (next !== undefined) move(next);
      return next !== undefined;
    },
  };
}

function followDrag(number: Ref<number>, scale: SliderScale, { thumbSize = 0, onCommit }: SliderBehaviorProps): void {
  const drag = dragAction({ axis: "x" });
  if (!drag) return;
  const { share, reach } = placeOnTrack(drag, thumbSize);
  const grip = use(followDrag, () => ({ before: number.value, offset: 0, isResting: false }));
  if (drag.phase === "start") {
    const offset = share - scale.shareOf(shownValue(number.value, scale));
    // A press on the thumb takes hold of it where it is; one on the track brings it there.
    const isOnThumb = Math.abs(offset) <= reach;
    Object.assign(grip, { before: number.value, offset: isOnThumb ? offset : 0, isResting: isOnThumb });
  }
  grip.isResting &&= localTravel(drag).x === 0;
  if (drag.phase === "cancel") number.value = grip.before;
  else if (!grip.isResting) number.value = scale.valueAt(clamp(share - grip.offset, 0, 1));
  if (drag.phase === "end" && !Object.is(number.value, grip.before)) callHandler(onCommit, number.value);
}

/**
 * The role, state, keys and dragging of a `Slider`, for a look of your own. Call it once in the body of a component
 * that draws the track and nothing else.
 *
 * @example
 * function Level({ bind }: { bind: Ref<number> }) {
 *   const { box, share } = sliderBehavior({ label: "Level", bind });
 *   return <box {...box} row width={120} bg="silver"><box width={share * 120} height={24} bg="teal" /></box>;
 * }
 */
export function sliderBehavior(props: SliderBehaviorProps): SliderBehavior {
  const { id, label, disabled, autoFocus, onCommit } = props;
  const scale = new SliderScale(props);
  const number = binding(props);
  followDrag(number, scale, props);
  const value = shownValue(number.value, scale);
  const move = (next: number): void => {
    if (next === number.value) return;
    number.value = next;
    callHandler(onCommit, next);
  };
  return { box: { ...thumbBehavior(scale, value, move), id, label, disabled, autoFocus }, share: scale.shareOf(value) };
}
