import { binding, input, isHovered, isKey, use, useId, type BindProps, type KeyPress, type Ref, type Tag } from "imtsx";
import { calendar } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import type { FieldProps } from "../fields/framed-field.tsx";
import { LineEditor } from "../fields/text-editor.tsx";
import { Popup } from "../overlays/popup.tsx";
import { useTheme } from "../theme.ts";
import { emitEditor, type CallProps } from "../widget-props.ts";
import { readDate, useDateRules, type DateProps, type DateRules } from "./calendar-behavior.ts";
import { Calendar, type CalendarTexts } from "./calendar.tsx";
import { toIso, type Day } from "./dates.ts";
import { FIELD_COLUMNS, FieldEnd, frameIdOf, padForEnd, PickerFrame, useControlLook } from "./picker-frame.tsx";

/** The words of a `DatePicker`, to translate. */
export interface DatePickerTexts extends CalendarTexts {
  /** The name of the button, and of the calendar that it opens. */
  choose: string;
  /** Each is shown under a text that can't be taken. */
  notADate: (pattern: string) => string;
  tooEarly: (min: string) => string;
  tooLate: (max: string) => string;
  unavailable: string;
}

/** The props of `DatePicker`. */
export type DatePickerProps = FieldProps &
  DateProps &
  BindProps<string> & {
    /** Shown while it is empty; the locale's pattern, such as "mm/dd/yyyy", unless given. */
    placeholder?: string;
    /** Replaces its English words. */
    texts?: Partial<DatePickerTexts>;
  };

interface Entry {
  isOpen: boolean;
  /** What was typed, which shows for as long as the value stays the one that it left. */
  draft?: { text: string; value: string; error?: string };
}

function problemWith(day: Day | undefined, rules: DateRules, texts: Partial<DatePickerTexts> = {}): string | undefined {
  const { locale, min, max } = rules;
  const {
    notADate = (pattern) => `Enter a date as ${pattern}`,
    tooEarly = (date) => `Choose ${date} or later`,
    tooLate = (date) => `Choose ${date} or earlier`,
    unavailable = "That date isn't available",
  } = texts;
  if (day === undefined) return notADate(locale.pattern);
  if (day < min) return tooEarly(locale.write(min));
  if (day > max) return tooLate(locale.write(max));
  return rules.allows(day) ? undefined : unavailable;
}

/**
 * A field for a date, which is typed or picked from a calendar. Its value is a string such as "2026-03-09", and ""
 * while it is empty or holds a text that can't be taken.
 *
 * @example
 * <DatePicker label="Return" bind={ref(trip, "back")} min={trip.start} locale="de-CH" />
 */
export function DatePicker(props: DatePickerProps): Tag {
  const ownId = useId();
  const { id = ownId, label, disabled, texts, min, max, isDateDisabled, locale, firstWeekday, today } = props;
  const theme = useTheme();
  const chosen = binding(props);
  const rules = useDateRules(props);
  const entry = use<Entry>("entry", () => ({ isOpen: false }));
  if (entry.draft?.value !== chosen.value) entry.draft = undefined;
  if (disabled || (input().press && isHovered(id))) entry.isOpen = false;
  const selected = readDate("value", chosen.value);

  const commit = (): void => {
    if (!entry.draft) return;
    const { text } = entry.draft;
    const day = rules.locale.read(text, rules.today);
    const error = text.trim() === "" ? undefined : problemWith(day, rules, texts);
    chosen.value = day === undefined || error ? "" : toIso(day);
    entry.draft = error ? { text, value: chosen.value, error } : undefined;
  };
  const follow = (text: string): void => {
    // A shorter year may be only half typed.
    const day = /\d{4}/.test(text) ? rules.locale.read(text, rules.today) : undefined;
    const isUsable = day !== undefined && !problemWith(day, rules, texts);
    if (isUsable) chosen.value = toIso(day);
    // An error stays until the text is mended, so that what lies under it doesn't jump at each key.
    entry.draft = { text, value: chosen.value, error: isUsable ? undefined : entry.draft?.error };
  };
  const onKeyDown = (key: KeyPress): boolean => {
    if (isKey(key, "Escape") && entry.draft) return !(entry.draft = undefined);
    if (isKey(key, "Enter") || isKey(key, "Alt+ArrowDown")) commit();
    return isKey(key, "Alt+ArrowDown") && (entry.isOpen = true);
  };
  const pick = (date: string): void => {
    Object.assign(entry, { isOpen: false, draft: undefined });
    chosen.value = date;
  };

  const ownError = entry.draft ? entry.draft.error : selected !== undefined && problemWith(selected, rules, texts);
  // A disabled field can't be mended, so it shows no complaint of its own.
  const picker = { ...props, id, invalid: (!disabled && ownError) || props.invalid };
  const choose = texts?.choose ?? "Choose date";
  return (
    <PickerFrame picker={picker}>
      <LineEditor
        {...useControlLook(picker)}
        {...{ id, label, disabled, onKeyDown }}
        pad={padForEnd(props)}
        columns={FIELD_COLUMNS}
        placeholder={props.placeholder ?? rules.locale.pattern}
        value={entry.draft?.text ?? (selected === undefined ? "" : rules.locale.write(selected))}
        onChange={follow}
        onBlur={commit}
      />
      <FieldEnd>
        <box
          label={choose}
          description={label}
          hasPopup="dialog"
          expanded={entry.isOpen}
          onClick={() => (entry.isOpen = !entry.isOpen)}
          clickThrough={false}
          pad={4}
          radius={Math.max(0, theme.radius - 2)}
          color={theme.mutedText}
          hover={{ bg: theme.hoverTint, color: theme.text }}
          focusRing={theme.innerFocusRing}
        >
          <Icon icon={calendar} />
        </box>
      </FieldEnd>
      {entry.isOpen && (
        <Popup anchor={frameIdOf(id)} label={choose} pad={8} trapFocus onClose={() => (entry.isOpen = false)}>
          <Calendar
            {...{ label, texts, min, max, isDateDisabled, locale, firstWeekday, today }}
            value={selected === undefined ? "" : chosen.value}
            onPick={pick}
            autoFocus
          />
        </Popup>
      )}
    </PickerFrame>
  );
}

/**
 * Draws a `DatePicker`, and tells whether its date was changed.
 *
 * @example
 * if (datePicker("Due", ref(task, "due"))) save();
 */
export function datePicker(label: string, bind: Ref<string>, props?: CallProps<DatePickerProps>): boolean {
  return emitEditor<string, DatePickerProps>(DatePicker, { ...props, label, bind });
}
