import type { Ref, Tag } from "imtsx";
import { emitEditor, type CallProps } from "../widget-props.ts";
import { FramedField } from "./framed-field.tsx";
import { useNumberField } from "./number-field.ts";
import type { NumberInputProps, OptionalNumberProps, RequiredNumberProps } from "./number-props.ts";

/**
 * A field for a number, as the `Locale` writes it. The value follows the typing while that is a number within
 * `min` and `max`.
 *
 * @example
 * <NumberInput label="Price" bind={ref(item, "price")} min={0} step={0.5} decimals={2} />
 */
export function NumberInput(allProps: NumberInputProps): Tag {
  return <FramedField {...useNumberField(allProps as OptionalNumberProps).field} />;
}

/**
 * Draws a `NumberInput`, and tells whether its value was changed.
 *
 * @example
 * if (numberInput("Copies", ref(job, "copies"), { min: 1, decimals: 0 })) updatePrice();
 */
export function numberInput(label: string, bind: Ref<number>, props?: CallProps<RequiredNumberProps>): boolean {
  return emitEditor<number, RequiredNumberProps>(NumberInput, { ...props, label, bind });
}
