import { binding, isHovered, mixColors, type BindProps, type Color, type Ref, type Tag } from "imtsx";
import { fromTheme } from "../theme.ts";
import {
  emitEditor,
  type CallProps,
  type ControlProps,
  type LabelProps,
  type BehaviorProps,
  type BoxBehavior,
} from "../widget-props.ts";

/** What `toggleBehavior` takes. */
export type ToggleBehaviorProps = BehaviorProps & BindProps<boolean>;

/** The props of `Toggle`. */
export type ToggleProps = ControlProps & LabelProps & BindProps<boolean>;

/**
 * The role, state, focus and keys of a `Toggle`, to spread on a box with a look of your own.
 *
 * @example
 * <box {...toggleBehavior({ label: "Mute", bind }).box} bg={bind.value ? "red" : "gray"} width={24} height={24} />
 */
export function toggleBehavior(props: ToggleBehaviorProps): BoxBehavior {
  const isOn = binding(props);
  const { id, label, disabled, autoFocus } = props;
  const onClick = (): unknown => (isOn.value = !isOn.value);
  return { box: { id, role: "switch", label, disabled, autoFocus, checked: Boolean(isOn.value), onClick } };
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
  const behavior = toggleBehavior(props).box;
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
export function toggle(label: string, bind: Ref<boolean>, props?: CallProps<ToggleProps>): boolean {
  return emitEditor<boolean, ToggleProps>(Toggle, { ...props, label, bind });
}
