import { binding, input, isHovered, isKey, use, useId, type BindProps, type KeyPress, type Ref, type Tag } from "imtsx";
import { calendar } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import { useEdit, type Reading } from "../fields/edit.ts";
import type { FieldProps } from "../fields/framed-field.tsx";
import { LineEditor } from "../fields/text-editor.tsx";
import { useLocale } from "../locale/locale.tsx";
import type { Texts } from "../locale/texts.ts";
import { Popup } from "../overlays/popup.tsx";
import { useTheme } from "../theme.ts";
import { emitEditor, type CallProps } from "../widget-props.ts";
import { readDate, useDateRules, type DateProps, type DateRules } from "./calendar-behavior.ts";
import { Calendar, type CalendarTexts } from "./calendar.tsx";
import { toIso, type Day } from "./dates.ts";
import { FIELD_COLUMNS, FieldEnd, frameIdOf, padForEnd, PickerFrame, useControlLook } from "./picker-frame.tsx";
import { readTypedDate } from "./typed-date.ts";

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
    /** Replaces the `Locale`'s words. */
    texts?: Partial<DatePickerTexts>;
  };

function problemWith(
  day: Day | undefined,
  rules: DateRules,
  words: Readonly<Texts>,
  texts: Partial<DatePickerTexts> = {},
): string | undefined {
  const { locale, min, max } = rules;
  if (day === undefined) return (texts.notADate ?? words.notADate)(locale.pattern(words));
  if (day < min) return (texts.tooEarly ?? words.tooEarly)(locale.write(min));
  if (day > max) return (texts.tooLate ?? words.tooLate)(locale.write(max));
  return rules.allows(day) ? undefined : (texts.unavailable ?? words.unavailable);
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
  const words = useLocale().texts;
  const entry = use("entry", () => ({ isOpen: false }));
  if (disabled || (entry.isOpen && isHovered(id) && input().press)) entry.isOpen = false;
  const selected = readDate("value", chosen.value);

  const read = (draft: string): Reading<string> => {
    if (draft.trim() === "") return { value: "", waits: true };
    const day = readTypedDate(draft, rules);
    const problem = problemWith(day, rules, words, texts);
    // A shorter year may be only half typed.
    return problem ? { problem, value: "" } : { value: toIso(day!), waits: !/\p{Nd}{4}/u.test(draft) };
  };
  const edit = useEdit({ source: props, read });
  const onKeyDown = (key: KeyPress): boolean => {
    if (!isKey(key, "Alt+ArrowDown")) return edit.cancelOn(key);
    edit.commit();
    return (entry.isOpen = true);
  };
  const pick = (date: string): void => {
    entry.isOpen = false;
    edit.set(date);
    edit.commit();
  };

  const ownError =
    edit.draft === undefined ? selected !== undefined && problemWith(selected, rules, words, texts) : edit.problem;
  // A disabled field can't be mended, so it shows no complaint of its own.
  const picker = { ...props, id, invalid: (!disabled && ownError) || props.invalid };
  const choose = texts?.choose ?? words.chooseDate;
  return (
    <PickerFrame picker={picker}>
      <LineEditor
        {...useControlLook(picker)}
        {...{ id, label, disabled, onKeyDown }}
        pad={padForEnd(props)}
        columns={FIELD_COLUMNS}
        placeholder={props.placeholder ?? rules.locale.pattern(words)}
        {...edit.editorProps(selected === undefined ? "" : rules.locale.write(selected))}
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
