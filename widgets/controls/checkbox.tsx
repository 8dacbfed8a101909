import { binding, type BindProps, type Ref, type Tag } from "imtsx";
import { check, minus } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import {
  emitEditor,
  type CallProps,
  type ControlProps,
  type LabelProps,
  type BehaviorProps,
  type BoxBehavior,
} from "../widget-props.ts";
import { useMarkLook } from "./mark-looks.ts";

type Checked = boolean | "mixed";

/** A checkbox may be given "mixed", but a person only ever makes it true or false. */
type CheckedProps = ({ bind: Ref<Checked>; value?: undefined } | { value: Checked; bind?: undefined }) &
  Pick<BindProps<boolean>, "onChange">;

/** What `checkboxBehavior` takes. */
export type CheckboxBehaviorProps = BehaviorProps & CheckedProps;

/** The props of `Checkbox`. Its value may also be "mixed", which a click turns into true. */
export type CheckboxProps = ControlProps & LabelProps & CheckedProps;

/**
 * The role, state, focus and keys of a `Checkbox`, to spread on a box with a look of your own.
 *
 * @example
 * <box {...checkboxBehavior({ label: "Favourite", bind }).box}>{bind.value ? "★" : "☆"}</box>
 */
export function checkboxBehavior(props: CheckboxBehaviorProps): BoxBehavior {
  const state = binding(props as BindProps<Checked>);
  const checked = state.value === "mixed" ? "mixed" : Boolean(state.value);
  const { id, label, disabled, autoFocus } = props;
  const onClick = (): unknown => (state.value = checked !== true);
  return { box: { id, role: "checkbox", label, disabled, autoFocus, checked, onClick } };
}

/**
 * A box to tick.
 *
 * @example
 * <Checkbox label="Wrap lines" bind={ref(options, "wrap")} />
 * <Checkbox label="All" value={all ? true : some ? "mixed" : false} onChange={selectAll} />
 */
export function Checkbox(props: CheckboxProps): Tag {
  const { label, hideLabel, bind, value, onChange, ...rest } = props;
  const behavior = checkboxBehavior(props).box;
  const { checked } = behavior;
  const { row, mark } = useMarkLook(checked !== false, rest.disabled);
  return (
    <box {...row} {...(hideLabel ? { minWidth: 24, mainAlign: "center" } : undefined)} {...behavior} {...rest}>
      <box {...mark} radius={row.radius}>
        {checked && <Icon icon={checked === "mixed" ? minus : check} size={14} strokeWidth={3.25} />}
      </box>
      {!hideLabel && label}
    </box>
  );
}

/**
 * Draws a `Checkbox`, and tells whether it was ticked or cleared.
 *
 * @example
 * if (checkbox("Wrap", ref(options, "wrap"))) save();
 */
export function checkbox(label: string, bind: Ref<Checked>, props?: CallProps<CheckboxProps>): boolean {
  const all = { ...props, label, bind: bind as Ref<boolean> };
  return emitEditor<boolean, typeof all>(Checkbox, all);
}
