import {
  binding,
  callHandler,
  clamp,
  isKey,
  use,
  useId,
  warn,
  type BindProps,
  type BoxProps,
  type KeyPress,
} from "imtsx";
import { sidewaysKeys } from "../arrows.ts";
import { useLocale, zoneOf } from "../locale/locale.tsx";
import { useDateLocale, type DateLocale } from "./date-locale.ts";
import {
  addMonths,
  currentDay,
  FIRST_DAY,
  fromIso,
  LAST_DAY,
  partsOf,
  startOfMonth,
  startOfWeek,
  toIso,
  type Day,
} from "./dates.ts";

/** Which dates can be chosen, and how they are written. A date is a string such as "2026-03-09", and "" is none. */
export interface DateProps {
  /** The earliest date that can be chosen. */
  min?: string;
  /** The latest date that can be chosen. */
  max?: string;
  /** Rules out single dates, such as weekends. */
  isDateDisabled?: (date: string) => boolean;
  /** The language of names and the order of numbers, as a tag such as "de-CH"; the `Locale`'s, or "en-US", unless given. */
  locale?: string;
  /** The day that starts a week, from 0 for Sunday to 6; the locale's unless given. */
  firstWeekday?: 0 | 1 | 2 | 3 | 4 | 5 | 6;
  /** The date that is marked as today; that of the `Locale`'s time zone unless given. */
  today?: string;
}

/** What `calendarBehavior` takes. */
export type CalendarBehaviorProps = DateProps &
  BindProps<string> &
  Pick<BoxProps, "id" | "disabled"> & {
    /** Runs when a date is picked, also if it is the value already. */
    onPick?: (date: string) => unknown;
  };

/** A day in a calendar's grid. */
export interface CalendarDay {
  date: string;
  /** Its number in its month. */
  day: number;
  /** False for those that fill up the first and last weeks. */
  isInMonth: boolean;
  /** The keys are on it. */
  isActive: boolean;
  /** For its box. `selected`, `current` (today) and `disabled` among them tell how to draw it. */
  box: BoxProps;
}

/** What `calendarBehavior` gives. */
export interface CalendarBehavior {
  /** The month and its year, in words. */
  title: string;
  /** For the box around the weeks, which takes the focus. Give each week's box `role="row"`. */
  grid: BoxProps;
  weekdays: { short: string; long: string }[];
  /** Always six, so that its height never changes. */
  weeks: CalendarDay[][];
  /** Shows a later month, or with a negative count an earlier one. */
  turn: (months: number) => void;
  /** Whether that would show another month. */
  canTurn: (months: number) => boolean;
}

export interface DateRules {
  min: Day;
  max: Day;
  today: Day;
  locale: DateLocale;
  allows: (day: Day) => boolean;
}

export function readDate(name: string, date: string | undefined): Day | undefined {
  if (date === "" || date === undefined) return undefined;
  const day = typeof date === "string" ? fromIso(date) : undefined;
  if (day === undefined) warn(`The ${name} must be a date such as "2026-03-09", not ${JSON.stringify(date)}`);
  return day;
}

export function useDateRules(props: DateProps): DateRules {
  const min = readDate("min", props.min) ?? FIRST_DAY;
  const max = readDate("max", props.max) ?? LAST_DAY;
  if (min > max) warn(`The min date (${props.min}) must be no later than the max (${props.max})`);
  return {
    ...{ min, max },
    today: readDate("today", props.today) ?? currentDay(zoneOf(useLocale())),
    locale: useDateLocale(props.locale),
    allows: (day) => day >= min && day <= max && !props.isDateDisabled?.(toIso(day)),
  };
}

function dayForKey(key: KeyPress, day: Day, firstWeekday: number): Day | undefined {
  const [back, forward] = sidewaysKeys();
  const week = startOfWeek(day, firstWeekday);
  const targets = {
    [back]: day - 1,
    [forward]: day + 1,
    ArrowUp: day - 7,
    ArrowDown: day + 7,
    Home: week,
    End: week + 6,
    PageUp: addMonths(day, -1),
    PageDown: addMonths(day, 1),
    "Shift+PageUp": addMonths(day, -12),
    "Shift+PageDown": addMonths(day, 12),
  };
  return Object.entries(targets).find(([combo]) => isKey(key, combo))?.[1];
}

function readWeekday(weekday: number | undefined): number | undefined {
  if (weekday === undefined || (Number.isInteger(weekday) && weekday >= 0 && weekday <= 6)) return weekday;
  warn(`The firstWeekday must be a whole number from 0 (Sunday) to 6, not ${String(weekday)}`);
  return undefined;
}

function sevenFrom(start: Day): Day[] {
  return Array.from({ length: 7 }, (_, index) => start + index);
}

/**
 * The dates, roles and keys of a `Calendar`, for a look of your own. Call it once in a component.
 *
 * @example
 * const { grid, weeks } = calendarBehavior({ bind });
 * return <box {...grid}>{weeks.map((week) => <box role="row" row>{week.map(({ day, box }) => <text {...box}>{day}</text>)}</box>)}</box>;
 */
export function calendarBehavior(props: CalendarBehaviorProps): CalendarBehavior {
  const ownId = useId();
  const { id = ownId, disabled, onPick } = props;
  const chosen = binding(props);
  const { min, max, today, locale, allows } = useDateRules(props);
  const firstWeekday = readWeekday(props.firstWeekday) ?? locale.firstWeekday;
  const selected = readDate("value", chosen.value);
  const state = use(calendarBehavior, () => ({ active: selected ?? today, selected }));
  if (selected !== state.selected) Object.assign(state, { selected, active: selected ?? state.active });
  const active = (state.active = clamp(state.active, min, max));
  const month = startOfMonth(active);
  const start = startOfWeek(month, firstWeekday);
  const title = locale.words(month, "month");

  const pick = (day: Day): void => {
    if (!allows(day)) return;
    state.active = day;
    chosen.value = toIso(day);
    callHandler(onPick, toIso(day));
  };
  const onKeyDown = (key: KeyPress): boolean => {
    const target = dayForKey(key, active, firstWeekday);
    if (target !== undefined) state.active = target;
    else if (!isKey(key, "Enter") && !isKey(key, "Space")) return false;
    else if (!key.repeat) pick(active);
    return true;
  };
  const describe = (day: Day): CalendarDay => ({
    date: toIso(day),
    day: partsOf(day).day,
    isInMonth: startOfMonth(day) === month,
    isActive: day === active,
    box: {
      id: `${id}:day${day}`,
      role: "gridcell",
      label: locale.words(day, "full"),
      selected: day === selected,
      current: day === today ? "date" : undefined,
      disabled: !allows(day),
      focusable: false,
      onClick: () => pick(day),
    },
  });
  const isShortEnough = sevenFrom(start).every((day) => locale.words(day, "shortWeekday").length <= 4);
  const turned = (months: number): Day => clamp(addMonths(active, months), min, max);
  return {
    title,
    grid: {
      id,
      role: "grid",
      label: title,
      disabled,
      focusable: true,
      activeDescendant: `${id}:day${active}`,
      onKeyDown,
    },
    weekdays: sevenFrom(start).map((day) => ({
      short: locale.words(day, isShortEnough ? "shortWeekday" : "narrowWeekday"),
      long: locale.words(day, "weekday"),
    })),
    weeks: Array.from({ length: 6 }, (_, week) => sevenFrom(start + 7 * week).map(describe)),
    turn: (months) => void (state.active = turned(months)),
    canTurn: (months) => startOfMonth(turned(months)) !== month,
  };
}
