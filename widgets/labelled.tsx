import { focus, pressAction, type Children, type PlacementProps, type Tag } from "imtsx";
import { useTheme } from "./theme.ts";
import { DISABLED_OPACITY, type LabelProps } from "./widget-props.ts";

export interface LabelledProps extends LabelProps, PlacementProps {
  /** The `id` of the control, which a click on the label focuses. */
  controlId: string;
  disabled?: boolean;
  /** Shown under the control, in the danger colour. */
  error?: string;
  children?: Children;
}

/**
 * A label and a control in a row, so that they line up with a button beside them. The control carries the name itself
 * (`label` on its box), and should `grow`.
 */
export function Labelled({ label, hideLabel, controlId, disabled, error, children, ...placement }: LabelledProps): Tag {
  const theme = useTheme();
  return (
    <box row gap={8} disabled={disabled} opacity={disabled ? DISABLED_OPACITY : 1} {...placement}>
      {!hideLabel && (
        <box minHeight={theme.controlHeight} mainAlign="center" selectable={false} keepFocus decorative>
          {() => void (pressAction() && focus(controlId))}
          {label}
        </box>
      )}
      <box grow expand crossAlign="stretch" gap={4}>
        {children}
        {error && (
          <text id={`${controlId}:error`} role="alert" size={12} color={theme.danger}>
            {error}
          </text>
        )}
      </box>
    </box>
  );
}
