import { binding, callHandler, clamp, input, isKey, textContext, use, warn, type KeyPress } from "imtsx";
import { decimalsOf, roundTo } from "../locale/decimal.ts";
import { useLocale } from "../locale/locale.tsx";
import { groupMarkOf, readNumber } from "../locale/read-number.ts";
import { formatterOf, placesOf, writeNumber, type NumberStyle } from "../locale/write-number.ts";
import { useEdit, type Edit, type Reading } from "./edit.ts";
import type { FramedFieldProps } from "./framed-field.tsx";
import type { OptionalNumberProps } from "./number-props.ts";

interface Typing {
  /** The decimal mark that was last typed, which a field with no locale goes on showing. */
  mark: string;
  /** The marks between thousands in the draft are the field's own, so an edit may have moved them anywhere. */
  hasOwnGroups: boolean;
}

const STEPS_BY_KEY = {
  ArrowUp: 1,
  ArrowDown: -1,
  "Shift+ArrowUp": 10,
  "Shift+ArrowDown": -10,
  PageUp: 10,
  PageDown: -10,
};

/** A letter can only start a unit or an exponent, after a digit. */
const STRAY_LETTER = /^\D*\p{L}|[.,]\p{L}/u;

function isRounded(written: number | undefined, held: number | undefined): boolean {
  if (written === undefined || held === undefined || !Number.isFinite(held)) return false;
  return held === roundTo(written, decimalsOf(held)) || Math.abs(held - written) <= Math.abs(written) * 1e-12;
}

function useNumberStyle({ format, decimals }: OptionalNumberProps): NumberStyle {
  const { tag } = useLocale();
  if (format === undefined) return { tag, decimals };
  try {
    if (Object(format) !== format || typeof format === "function") throw new TypeError("it is no object");
    const { style, currency, currencyDisplay, unit, unitDisplay, useGrouping, signDisplay } = format;
    format = { style, currency, currencyDisplay, unit, unitDisplay, useGrouping, signDisplay };
    const { maximumFractionDigits } = formatterOf({ tag, format }).resolvedOptions();
    return { tag, format, decimals: decimals ?? (style === "currency" ? maximumFractionDigits : undefined) };
  } catch (error) {
    const example = '{ style: "currency", currency: "EUR" }';
    warn(`A NumberInput's format must be options such as ${example} (${(error as Error).message})`);
    return { tag, decimals };
  }
}

/** A number runs from left to right, but stands where the text around it would. */
export function leftToRight({
  dir = textContext().dir,
  textAlign = "start",
}: Pick<OptionalNumberProps, "dir" | "textAlign">): Pick<OptionalNumberProps, "dir" | "textAlign"> {
  if (dir !== "rtl") return {};
  return { dir: "ltr", textAlign: textAlign === "start" ? "right" : textAlign === "end" ? "left" : textAlign };
}

/** The edit of a field for a number, and the props of its frame. Call it once in a component. */
export function useNumberField(props: OptionalNumberProps): {
  edit: Edit<number | undefined>;
  field: FramedFieldProps;
} {
  const { bind, value, onChange, onSubmit, onCommit, onKeyDown, optional, format, decimals, ...others } = props;
  const { texts } = useLocale();
  const style = useNumberStyle(props);
  const places = placesOf(style);
  const usualStep = places > 0 ? 0.01 : 1;
  const { min = -Infinity, max = Infinity, step: wantedStep = usualStep, ...rest } = others;
  const step = wantedStep > 0 && wantedStep < Infinity ? wantedStep : usualStep;
  if (step !== wantedStep) warn(`A NumberInput's step must be a number above 0, not ${wantedStep}`);
  if (!(min <= max)) warn(`A NumberInput's min (${min}) must be no greater than its max (${max})`);
  const typing = use<Typing>(useNumberField, () => ({ mark: ".", hasOwnGroups: false }));
  const group = groupMarkOf(style);
  const groupMarks =
    group &&
    new RegExp(
      `(?<=^[^\\p{L}]*|\\p{Nd})[${group === " " ? "\\p{Zs}" : group === "'" ? "'’\u066c" : group}](?=\\p{Nd}|$)`,
      "gu",
    );

  const kept = style.decimals === undefined ? undefined : style.decimals + places;
  const rounded = (typed: number): number => (kept === undefined ? typed : roundTo(typed, kept));
  const limited = (typed: number): number => (min <= max ? clamp(rounded(typed), min, max) : rounded(typed));
  const read = (draft: string): Reading<number | undefined> => {
    if (optional && draft.trim() === "") return { value: undefined };
    const reading = readNumber(groupMarks && typing.hasOwnGroups ? draft.replace(groupMarks, "") : draft, style, texts);
    if (!reading || "problem" in reading) return reading;
    return { value: limited(reading.value), waits: limited(reading.value) !== rounded(reading.value) };
  };
  const edit = useEdit({ source: props, read, onCommit, amends: isRounded });
  const held = binding(props).value;
  const written = writeNumber(held, style);
  const shown = edit.draft ?? (group ? written : written.replace(".", typing.mark));

  const type = (text: string): void => {
    const { event } = input();
    const isKeyed = event?.type === "text" && event.text.length === 1;
    if (
      isKeyed &&
      /\p{L}/u.test(event.text) &&
      STRAY_LETTER.test(text.replace(/\p{Nd}/gu, "0")) &&
      !STRAY_LETTER.test(shown)
    )
      return;
    const groupsIn = (text: string): number => (groupMarks ? (text.match(groupMarks)?.length ?? 0) : 0);
    const isPasted = event?.type === "paste" || (event?.type === "text" && !isKeyed);
    const keepsGroups = !isPasted && groupsIn(text) > 0 && groupsIn(text) <= groupsIn(shown);
    typing.hasOwnGroups = keepsGroups && (edit.draft === undefined || typing.hasOwnGroups);
    typing.mark = /^[^.,]*([.,])\d*$/.exec(text)?.[1] ?? typing.mark;
    edit.type(text);
  };
  const reading = edit.draft === undefined ? undefined : read(edit.draft);
  const handleKey = (key: KeyPress): boolean => {
    if (callHandler(onKeyDown, key) === true) return true;
    edit.cancelOn(key);
    const steps = Object.entries(STEPS_BY_KEY).find(([combo]) => isKey(key, combo))?.[1];
    if (!steps || props.readOnly) return false;
    const current = reading?.value ?? (edit.shared.pace === "late" ? edit.value : held);
    const from = Number.isFinite(current) ? current! : 0;
    // Rounding would swallow a step that is finer than `decimals`.
    const stride = kept === undefined ? step : Math.max(step, Number(`1e-${kept}`) || 0);
    edit.set(limited(roundTo(from + steps * stride, Math.max(decimalsOf(from), decimalsOf(stride)))));
    return true;
  };

  const isOutOfRange = reading !== undefined && "waits" in reading && reading.waits;
  const finite = (limit: number | undefined): number | undefined => (Number.isFinite(limit) ? limit : undefined);
  const field = {
    role: "spinbutton",
    // The number pad of an iPhone has no minus.
    inputMode: min < 0 ? "text" : style.decimals === 0 ? "numeric" : "decimal",
    columns: format ? 12 : 8,
    ...rest,
    ...leftToRight(props),
    ...{ valueNow: finite(held), valueMin: finite(min), valueMax: finite(max) },
    valueText: group && written !== "" ? written : undefined,
    invalid: edit.problem ?? (rest.invalid || isOutOfRange),
    ...edit.editorProps(shown),
    onChange: type,
    onKeyDown: handleKey,
    onSubmit: onSubmit && (() => onSubmit(edit.value)),
  } as FramedFieldProps;
  return { edit, field };
}
