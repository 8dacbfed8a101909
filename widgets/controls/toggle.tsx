import { binding, isHovered, mixColors, type BindProps, type BoxProps, type Color, type Ref, type Tag } from "imtsx";
import { fromTheme } from "../theme.ts";
import { DISABLED_OPACITY, emitEditor, type CallOptions, type ControlProps, type LabelProps } from "../widget-props.ts";

/** The props of `Toggle`. */
export type ToggleProps = ControlProps & LabelProps & BindProps<boolean>;

/**
 * The role, state, focus and keys of a `Toggle`, to spread on a box with a look of your own.
 *
 * @example
 * <box {...toggleBehavior({ label: "Mute", bind })} bg={bind.value ? "red" : "gray"} width={24} height={24} />
 */
export function toggleBehavior(props: Pick<ToggleProps, "label" | "disabled"> & BindProps<boolean>): BoxProps {
  const isOn = binding(props);
  const { label, disabled } = props;
  return { role: "switch", label, disabled, checked: Boolean(isOn.value), onClick: () => (isOn.value = !isOn.value) };
}

const useLooks = /* @__PURE__ */ fromTheme((theme) => {
  const track = (resting: Color): { resting: Color; hovered: Color } => {
    return { resting, hovered: mixColors(resting, theme.text, 0.14) };
  };
  const ring = Object.freeze({ ...theme.focusRing, offset: 2 });
  return { theme, ring, on: track(theme.accent), off: track(theme.controlBorder) };
});

/**
 * A switch for a setting that takes effect at once.
 *
 * @example
 * <Toggle label="Dark mode" bind={ref(settings, "dark")} />
 */
export function Toggle(props: ToggleProps): Tag {
  const { label, hideLabel, bind, value, onChange, ...rest } = props;
  const { theme, ring, on, off } = useLooks();
  const behavior = toggleBehavior(props);
  const isOn = behavior.checked;
  const track = isOn ? on : off;
  return (
    <box
      row
      crossAlign="center"
      gap={8}
      minHeight={24}
      radius={hideLabel ? 12 : theme.radius}
      selectable={false}
      focusRing={ring}
      opacity={rest.disabled ? DISABLED_OPACITY : 1}
      {...behavior}
      {...rest}
    >
      <box
        row
        width={34}
        height={20}
        pad={3}
        radius={10}
        mainAlign={isOn ? "end" : "start"}
        bg={!rest.disabled && isHovered() ? track.hovered : track.resting}
      >
        <box width={14} height={14} radius={7} bg={isOn ? theme.onAccent : theme.surface} />
      </box>
      {!hideLabel && label}
    </box>
  );
}

/**
 * Draws a `Toggle`, and tells whether it was switched.
 *
 * @example
 * if (toggle("Wrap", ref(options, "wrap"))) save();
 */
export function toggle(label: string, bind: Ref<boolean>, options?: CallOptions<ToggleProps>): boolean {
  return emitEditor<boolean, ToggleProps>(Toggle, { ...options, label, bind });
}
