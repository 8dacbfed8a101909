import { hasFocus, isActive, isFocusVisible, isHovered, useId, type BindProps, type Ref, type Tag } from "imtsx";
import { Readout } from "../display/readout.tsx";
import { Labelled } from "../labelled.tsx";
import { emitEditor, type CallProps, type ControlProps, type LabelProps } from "../widget-props.ts";
import { sliderBehavior, type CommitProps } from "./slider-behavior.ts";
import { Rail, Thumb, THUMB_SIZE, useTrackLook } from "./slider-parts.tsx";
import { SliderScale, type SliderScaleProps } from "./slider-scale.ts";

/** What `Slider` and `RangeSlider` take besides their value. */
export interface SliderFieldProps<T> extends ControlProps, LabelProps, SliderScaleProps, CommitProps<T> {
  /** Leaves out the value that stands after the track. */
  hideValue?: boolean;
}

/** The props of `Slider`. */
export type SliderProps = SliderFieldProps<number> & BindProps<number>;

function Track(props: SliderProps): Tag {
  const { box, share } = sliderBehavior({ ...props, thumbSize: THUMB_SIZE });
  const isLit = !props.disabled && (isHovered() || isActive());
  return (
    <box {...useTrackLook()} {...box} focusRing={false}>
      <Rail from={0} to={share}>
        <Thumb share={share} isLit={isLit} hasRing={hasFocus() && isFocusVisible()} />
      </Rail>
    </box>
  );
}

/**
 * Sets a number within a range, by dragging, by a press on the track or by keys.
 *
 * @example
 * <Slider label="Volume" bind={ref(player, "volume")} max={1} step={0.05} format={(v) => `${Math.round(v * 100)}%`} />
 */
export function Slider(props: SliderProps): Tag {
  const ownId = useId();
  const { id = ownId, autoFocus, bind, value, onChange, onCommit, ...others } = props;
  const { min, max, step, format, hideValue, ...labelled } = others;
  const scale = new SliderScale(props);
  const shown = bind ? bind.value : value;
  return (
    <Labelled {...labelled} controlId={id}>
      <box row crossAlign="center" gap={8}>
        <Track {...props} id={id} min={scale.min} max={scale.max} step={scale.step} />
        {!hideValue && (
          <Readout
            text={scale.textOf(Number.isFinite(shown) ? shown : scale.min)}
            samples={[scale.textOf(scale.min), scale.textOf(scale.max)]}
          />
        )}
      </box>
    </Labelled>
  );
}

/**
 * Draws a `Slider`, and tells whether its value was changed.
 *
 * @example
 * if (slider("Radius", ref(brush, "radius"), { min: 1, max: 64 })) redraw();
 */
export function slider(label: string, bind: Ref<number>, props?: CallProps<SliderProps>): boolean {
  return emitEditor<number, SliderProps>(Slider, { ...props, label, bind });
}
