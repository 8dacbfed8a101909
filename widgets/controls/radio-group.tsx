import type { BindProps, BoxProps, Ref, Tag } from "imtsx";
import type { Choice, ChoiceItem, ChoiceProps } from "../choices.ts";
import { Icon } from "../display/icon.tsx";
import { Labelled } from "../labelled.tsx";
import { useTheme } from "../theme.ts";
import { emitEditor, type CallProps, type ControlProps, type LabelProps } from "../widget-props.ts";
import { useMarkLook } from "./mark-looks.ts";
import { radioGroupBehavior } from "./radio-behavior.ts";

/** The props of `RadioGroup`. */
export type RadioGroupProps<T> = ControlProps &
  LabelProps &
  ChoiceProps<T> &
  BindProps<T> & {
    /** Sets the options side by side. They wrap when room is short. */
    row?: boolean;
  };

const ROW_HEIGHT = 24;

function Radio({ option, inDisabled }: { option: ChoiceItem<unknown> & { box: BoxProps }; inDisabled?: boolean }): Tag {
  const { box, label, icon, disabled } = option;
  const { row, mark } = useMarkLook(box.checked === true, disabled || inDisabled);
  const dot = box.checked ? 8 : 0;
  return (
    <box {...row} {...box}>
      <box {...mark} radius={9}>
        <box width={dot} height={dot} radius={4} bg={mark.color} />
      </box>
      {icon && <Icon icon={icon} />}
      {label}
    </box>
  );
}

/**
 * One choice among a few options, all in view.
 *
 * @example
 * <RadioGroup label="Size" options={["Small", "Large"]} bind={ref(order, "size")} />
 */
export function RadioGroup<T>(props: RadioGroupProps<T>): Tag {
  const { id, autoFocus, options, bind, value, onChange, row, ...labelled } = props;
  const behavior = radioGroupBehavior<T>(props);
  // Puts the first option on the label's line.
  const pad = Math.max(0, useTheme().controlHeight - ROW_HEIGHT) / 2;
  return (
    <Labelled {...labelled} controlId={behavior.group.id}>
      <box {...behavior.group} row={row} wrap={row} gap={[4, 16]} pad={[pad, 0]}>
        {behavior.options.map((option) => (
          <Radio option={option} inDisabled={props.disabled} />
        ))}
      </box>
    </Labelled>
  );
}

/**
 * Draws a `RadioGroup`, and tells whether another option was chosen.
 *
 * @example
 * if (radioGroup("Size", ref(order, "size"), ["Small", "Large"])) updatePrice();
 */
export function radioGroup<T>(
  label: string,
  bind: Ref<T>,
  options: readonly Choice<NoInfer<T>>[],
  props?: Omit<CallProps<RadioGroupProps<T>>, "options">,
): boolean {
  return emitEditor<T, RadioGroupProps<T>>(RadioGroup, { ...props, label, bind, options });
}
