import { hasFocus, isActive, isFocusVisible, isHovered, useId, type BindProps, type Ref, type Tag } from "imtsx";
import { Readout } from "../display/readout.tsx";
import { Labelled } from "../labelled.tsx";
import { emitEditor, type CallProps } from "../widget-props.ts";
import { rangeSliderBehavior, shownRange, type NumberRange, type RangeSliderBehaviorProps } from "./range-behavior.ts";
import { Rail, Thumb, THUMB_SIZE, useTrackLook } from "./slider-parts.tsx";
import { SliderScale } from "./slider-scale.ts";
import type { SliderFieldProps } from "./slider.tsx";

/** The props of `RangeSlider`. */
export type RangeSliderProps = SliderFieldProps<NumberRange> &
  BindProps<NumberRange> &
  Pick<RangeSliderBehaviorProps, "thumbLabels">;

function Track(props: RangeSliderProps): Tag {
  const { box, thumbs } = rangeSliderBehavior({ ...props, thumbSize: THUMB_SIZE });
  const isHeld = isActive();
  return (
    <box {...useTrackLook()} {...box}>
      <Rail from={thumbs[0].share} to={thumbs[1].share}>
        {thumbs.map(({ box, share }) => {
          const isFocused = hasFocus(box.id);
          const isLit = !props.disabled && (isHeld ? isFocused : isHovered(box.id));
          return <Thumb {...box} {...{ share, isLit }} hasRing={isFocused && isFocusVisible()} z={isFocused ? 1 : 0} />;
        })}
      </Rail>
    </box>
  );
}

/**
 * Sets the two ends of a range. They can meet, but not cross.
 *
 * @example
 * <RangeSlider label="Price" bind={ref(filter, "price")} max={500} step={10} format={(price) => `$${price}`} />
 */
export function RangeSlider(props: RangeSliderProps): Tag {
  const ownId = useId();
  const { id = ownId, autoFocus, bind, value, onChange, onCommit, thumbLabels, ...others } = props;
  const { min, max, step, format, hideValue, ...labelled } = others;
  const scale = new SliderScale(props);
  const textOf = (low: number, high: number): string => `${scale.textOf(low)} – ${scale.textOf(high)}`;
  return (
    <Labelled {...labelled} controlId={id}>
      <box row crossAlign="center" gap={8}>
        <Track {...props} id={id} min={scale.min} max={scale.max} step={scale.step} />
        {!hideValue && (
          <Readout
            text={textOf(...shownRange(bind ? bind.value : value, scale))}
            samples={[textOf(scale.min, scale.min), textOf(scale.max, scale.max)]}
          />
        )}
      </box>
    </Labelled>
  );
}

/** Draws a `RangeSlider`, and tells whether its range was changed. */
export function rangeSlider(label: string, bind: Ref<NumberRange>, props?: CallProps<RangeSliderProps>): boolean {
  return emitEditor<NumberRange, RangeSliderProps>(RangeSlider, { ...props, label, bind });
}
