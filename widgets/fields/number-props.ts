import type { BindProps } from "imtsx";
import type { NumberFormat } from "../locale/write-number.ts";
import type { EditingProps } from "./editor-props.ts";
import type { FieldProps } from "./framed-field.tsx";

/** What a `NumberInput` takes besides its value. */
export interface NumberFieldProps<Value>
  extends FieldProps, Omit<EditingProps, "maxLength" | "selection" | "onSubmit" | "onCommit"> {
  /** The least value. A smaller one that is typed becomes this on Enter or on leaving. */
  min?: number;
  /** The greatest value. */
  max?: number;
  /** What the up and down keys add, and with Shift or as page keys ten times over; 1 unless given. */
  step?: number;
  /** Rounds to this many decimals, and always shows them. 0 allows whole numbers only. */
  decimals?: number;
  /** Shows and reads a currency, a percentage or a unit: `{ style: "currency", currency: "EUR" }`. 50% is the value 0.5. */
  format?: NumberFormat;
  /** Runs on Enter. */
  onSubmit?: (value: Value) => unknown;
  /** Runs when a person who changed the value presses Enter or leaves. */
  onCommit?: (value: Value) => unknown;
}

export type RequiredNumberProps = NumberFieldProps<number> & BindProps<number> & { optional?: false };
export type OptionalNumberProps = NumberFieldProps<number | undefined> &
  BindProps<number | undefined> & {
    /** An empty field stands for `undefined`. Without this, it goes back to its last value. */
    optional: true;
  };

/** The props of `NumberInput`. */
export type NumberInputProps = RequiredNumberProps | OptionalNumberProps;
