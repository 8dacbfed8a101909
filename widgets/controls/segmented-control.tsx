import { type BindProps, type BoxProps, type Ref, type Tag } from "imtsx";
import type { Choice, ChoiceProps } from "../choices.ts";
import { Icon } from "../display/icon.tsx";
import { Labelled } from "../labelled.tsx";
import { fromTheme } from "../theme.ts";
import { emitEditor, type CallProps, type ControlProps, type LabelProps } from "../widget-props.ts";
import { radioGroupBehavior } from "./radio-behavior.ts";

/** The props of `SegmentedControl`. */
export type SegmentedControlProps<T> = ControlProps &
  LabelProps &
  ChoiceProps<T> &
  BindProps<T> & {
    /** Options that have an icon show it alone, and keep their labels for assistive technology. */
    iconsOnly?: boolean;
  };

const useLooks = /* @__PURE__ */ fromTheme((theme) => {
  const segment: BoxProps = {
    row: true,
    grow: true,
    mainAlign: "center",
    crossAlign: "center",
    gap: 6,
    minHeight: theme.controlHeight,
    pad: [4, 12],
    radius: theme.radius,
    weight: "medium",
    border: 1,
    focusRing: theme.innerFocusRing,
  };
  return {
    track: { row: true, crossAlign: "stretch", radius: theme.radius, bg: theme.hoverTint, selectable: false },
    other: {
      ...segment,
      color: theme.mutedText,
      borderColor: "transparent",
      hover: { color: theme.text },
      active: { color: theme.text, bg: theme.hoverTint },
    },
    chosen: {
      ...segment,
      color: theme.text,
      bg: theme.surface,
      borderColor: theme.controlBorder,
    },
    square: { pad: 0, minWidth: theme.controlHeight + 4 },
  } satisfies Record<string, BoxProps>;
});

/**
 * One choice among a few short options, as a row of joined buttons. It behaves as a `RadioGroup` does.
 *
 * @example
 * <SegmentedControl label="View" options={["Day", "Week", "Month"]} bind={ref(calendar, "view")} />
 */
export function SegmentedControl<T>(props: SegmentedControlProps<T>): Tag {
  const { id, autoFocus, options, bind, value, onChange, iconsOnly, ...labelled } = props;
  const looks = useLooks();
  const behavior = radioGroupBehavior<T>(props);
  return (
    <Labelled {...labelled} controlId={behavior.group.id}>
      <box {...looks.track} {...behavior.group}>
        {behavior.options.map(({ box, label, icon }) => (
          <box
            {...(box.checked ? looks.chosen : looks.other)}
            {...(iconsOnly && icon ? looks.square : undefined)}
            {...box}
          >
            {icon && <Icon icon={icon} />}
            {!(iconsOnly && icon) && <text maxLines={1}>{label}</text>}
          </box>
        ))}
      </box>
    </Labelled>
  );
}

/**
 * Draws a `SegmentedControl`, and tells whether another option was chosen.
 *
 * @example
 * if (segmentedControl("View", ref(calendar, "view"), ["Day", "Week"])) reload();
 */
export function segmentedControl<T>(
  label: string,
  bind: Ref<T>,
  options: readonly Choice<NoInfer<T>>[],
  props?: Omit<CallProps<SegmentedControlProps<T>>, "options">,
): boolean {
  return emitEditor<T, SegmentedControlProps<T>>(SegmentedControl, { ...props, label, bind, options });
}
