import { binding, callHandler, clamp, dragAction, focus, use, useId, warn, type BindProps, type BoxProps } from "imtsx";
import { localTravel } from "../local.ts";
import { useLocale } from "../locale/locale.tsx";
import type { BehaviorProps } from "../widget-props.ts";
import { placeOnTrack, thumbBehavior, type CommitProps } from "./slider-behavior.ts";
import { SliderScale, type SliderScaleProps } from "./slider-scale.ts";

/** The value of a `RangeSlider`. Each change makes a new pair. */
export type NumberRange = [low: number, high: number];

/** What `rangeSliderBehavior` takes. */
export type RangeSliderBehaviorProps = BehaviorProps &
  SliderScaleProps &
  CommitProps<NumberRange> &
  BindProps<NumberRange> & {
    /** The names of the thumbs, for assistive technology. The label with "minimum" and "maximum" unless given. */
    thumbLabels?: readonly [low: string, high: string];
    /** The width of your thumbs, whose middles stay half of that from the box's ends; 0 unless given. */
    thumbSize?: number;
  };

/** What `rangeSliderBehavior` gives. */
export interface RangeSliderBehavior {
  /** To spread on the component's outermost box, which is the track. */
  box: BoxProps;
  /** The low thumb and the high one: the props to spread on it, and how far along the track it is, from 0 to 1. */
  thumbs: [low: { box: BoxProps; share: number }, high: { box: BoxProps; share: number }];
}

type End = 0 | 1;

interface Grip {
  before: NumberRange;
  /** Undefined while both thumbs lie under the press: the way in which it moves will tell which is meant. */
  end: End | undefined;
  startShare: number;
  offset: number;
  isResting: boolean;
}

function isPair(range: NumberRange): boolean {
  return Array.isArray(range) && range.length === 2 && range.every(Number.isFinite);
}

/** The range to show, in order. What is no pair of numbers counts as the whole scale. */
export function shownRange(range: NumberRange, scale: SliderScale): NumberRange {
  return isPair(range) ? [Math.min(...range), Math.max(...range)] : [scale.min, scale.max];
}

function takeHold(before: NumberRange, scale: SliderScale, share: number, reach: number): Grip {
  const [low, high] = [scale.shareOf(before[0]), scale.shareOf(before[1])];
  const end = share > (low + high) / 2 ? 1 : 0;
  const offset = share - (end ? high : low);
  const isOnThumb = Math.abs(offset) <= reach;
  return {
    before,
    end: isOnThumb && high - low < reach / 2 ? undefined : end,
    startShare: share,
    offset: isOnThumb ? offset : 0,
    isResting: isOnThumb,
  };
}

/**
 * The roles, state, keys and dragging of a `RangeSlider`, for a look of your own. Call it once in the body of a
 * component that draws the track, with the thumbs inside it, and nothing else.
 */
export function rangeSliderBehavior(props: RangeSliderBehaviorProps): RangeSliderBehavior {
  const ownId = useId();
  const { id = ownId, label, disabled, autoFocus, onCommit, thumbSize = 0 } = props;
  const { texts } = useLocale();
  const { thumbLabels = [texts.minimumOf(label), texts.maximumOf(label)] } = props;
  const scale = new SliderScale(props);
  const bound = binding<NumberRange>(props);
  if (!isPair(bound.value) || bound.value[0] > bound.value[1])
    warn("A RangeSlider's value must be two finite numbers, the lower one first");
  const current = (): NumberRange => shownRange(bound.value, scale);
  const differs = (range: NumberRange): boolean => current().some((value, end) => value !== range[end]);
  const change = (range: NumberRange): boolean => {
    if (!differs(range)) return false;
    bound.value = range;
    return true;
  };
  const move = (end: End, value: number): boolean => {
    const [low, high] = current();
    return change(end ? [low, Math.max(low, value)] : [Math.min(high, value), high]);
  };

  const drag = dragAction({ axis: "x" });
  if (drag) {
    const { share, reach } = placeOnTrack(drag, thumbSize);
    const grip = use(takeHold, () => takeHold(current(), scale, share, reach));
    if (drag.phase === "start") Object.assign(grip, takeHold(current(), scale, share, reach));
    grip.isResting &&= localTravel(drag).x === 0;
    if (!grip.isResting) grip.end ??= share > grip.startShare ? 1 : 0;
    focus(`${id}:${grip.end ?? 0}`);
    if (drag.phase === "cancel") change(grip.before);
    else if (!grip.isResting) move(grip.end!, scale.valueAt(clamp(share - grip.offset, 0, 1)));
    if (drag.phase === "end" && differs(grip.before)) callHandler(onCommit, current());
  }

  const range = current();
  const thumb = (end: End): { box: BoxProps; share: number } => ({
    share: scale.shareOf(range[end]),
    box: {
      ...thumbBehavior(scale, range[end], (value) => move(end, value) && callHandler(onCommit, current())),
      ...(end ? { valueMin: scale.limit(range[0]) } : { valueMax: scale.limit(range[1]), autoFocus }),
      id: `${id}:${end}`,
      label: thumbLabels[end],
    },
  });
  return { box: { id, role: "group", label, disabled, keepFocus: true }, thumbs: [thumb(0), thumb(1)] };
}
