import {
  binding,
  callHandler,
  clamp,
  isKey,
  use,
  warn,
  type BindProps,
  type KeyPress,
  type Ref,
  type Tag,
} from "imtsx";
import { emitEditor, type CallProps } from "../widget-props.ts";
import type { EditingProps } from "./editor-props.ts";
import { FramedField, type FieldProps } from "./framed-field.tsx";
import { decimalsOf, formatNumber, isNumberDraft, parseNumber, roundTo } from "./number-text.ts";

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
  /** Runs on Enter. */
  onSubmit?: (value: Value) => unknown;
  /** Runs when a person who changed the value presses Enter or leaves. */
  onCommit?: (value: Value) => unknown;
}

type RequiredNumberProps = NumberFieldProps<number> & BindProps<number> & { optional?: false };
type OptionalNumberProps = NumberFieldProps<number | undefined> &
  BindProps<number | undefined> & {
    /** An empty field stands for `undefined`. Without this, it goes back to its last value. */
    optional: true;
  };

/** The props of `NumberInput`. */
export type NumberInputProps = RequiredNumberProps | OptionalNumberProps;

interface Entry {
  /** The text as it was typed, which shows for as long as the value stays the one that it left. */
  draft: { text: string; value: number | undefined } | undefined;
  /** The decimal mark that was last typed. */
  mark: string;
  /** The value before the changes that `onCommit` has yet to hear of. */
  committed: { value: number | undefined } | undefined;
}

const STEPS_BY_KEY = {
  ArrowUp: 1,
  ArrowDown: -1,
  "Shift+ArrowUp": 10,
  "Shift+ArrowDown": -10,
  PageUp: 10,
  PageDown: -10,
};

/**
 * A field for a number, with a decimal point or comma. The value follows the typing while that is a number within
 * `min` and `max`.
 *
 * @example
 * <NumberInput label="Price" bind={ref(item, "price")} min={0} step={0.5} decimals={2} />
 */
export function NumberInput(allProps: NumberInputProps): Tag {
  const props = allProps as OptionalNumberProps;
  const { bind, value, onChange, onSubmit, onCommit, onKeyDown, onBlur, optional, ...others } = props;
  const { min = -Infinity, max = Infinity, step: wantedStep = 1, decimals, ...rest } = others;
  const step = wantedStep > 0 && wantedStep < Infinity ? wantedStep : 1;
  if (step !== wantedStep) warn(`A NumberInput's step must be a number above 0, not ${wantedStep}`);
  if (!(min <= max)) warn(`A NumberInput's min (${min}) must be no greater than its max (${max})`);
  const number = binding(props);
  const entry = use<Entry>("entry", () => ({ draft: undefined, mark: ".", committed: undefined }));
  if (!Object.is(entry.draft?.value, number.value)) entry.draft = undefined;

  const rounded = (typed: number): number => (decimals === undefined ? typed : roundTo(typed, decimals));
  const limited = (typed: number): number => (min <= max ? clamp(rounded(typed), min, max) : rounded(typed));
  const change = (next: number | undefined): void => {
    entry.committed ??= { value: number.value };
    number.value = next;
  };
  const type = (text: string): void => {
    if (!isNumberDraft(text)) return;
    const typed = parseNumber(text);
    entry.mark = /^[^.,]*([.,])\d*$/.exec(text)?.[1] ?? entry.mark;
    if (typed === undefined ? optional && text.trim() === "" : limited(typed) === rounded(typed)) {
      change(typed === undefined ? typed : rounded(typed));
    }
    entry.draft = { text, value: number.value };
  };
  const commit = (): void => {
    const typed = entry.draft && parseNumber(entry.draft.text);
    if (typed !== undefined) change(limited(typed));
    const { committed } = entry;
    entry.draft = entry.committed = undefined;
    if (committed && !Object.is(committed.value, number.value)) callHandler(onCommit, number.value);
  };
  const handleKey = (key: KeyPress): boolean => {
    if (callHandler(onKeyDown, key) === true) return true;
    if (isKey(key, "Enter")) commit();
    const steps = Object.entries(STEPS_BY_KEY).find(([combo]) => isKey(key, combo))?.[1];
    if (!steps || props.readOnly) return false;
    const from = (entry.draft && parseNumber(entry.draft.text)) ?? (Number.isFinite(number.value) ? number.value! : 0);
    entry.draft = undefined;
    // Rounding would swallow a step that is finer than `decimals`.
    const stride = Math.max(step, 10 ** -(decimals ?? Infinity));
    change(limited(roundTo(from + steps * stride, Math.max(decimalsOf(from), decimalsOf(stride)))));
    return true;
  };

  const typed = entry.draft && parseNumber(entry.draft.text);
  const isOutOfRange = typed !== undefined && limited(typed) !== rounded(typed);
  const finite = (limit: number | undefined): number | undefined => (Number.isFinite(limit) ? limit : undefined);
  return (
    <FramedField
      role="spinbutton"
      // The number pad of an iPhone has no minus.
      inputMode={min < 0 ? "text" : decimals === 0 ? "numeric" : "decimal"}
      columns={8}
      {...rest}
      valueNow={finite(number.value)}
      valueMin={finite(min)}
      valueMax={finite(max)}
      invalid={rest.invalid || isOutOfRange}
      value={entry.draft?.text ?? formatNumber(number.value, decimals, entry.mark)}
      onChange={type}
      onKeyDown={handleKey}
      onSubmit={onSubmit && (() => onSubmit(number.value))}
      onCommit={commit}
      onBlur={() => {
        commit();
        return onBlur?.();
      }}
    />
  );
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
