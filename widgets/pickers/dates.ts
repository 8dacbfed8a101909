import { wallClock } from "../locale/moments.ts";

/** A date as a count of days from 1970-01-01. It has no time of day, so no time zone can move it. */
export type Day = number;

export interface DateParts {
  year: number;
  /** From 1. */
  month: number;
  day: number;
}

const DAY_MS = 86_400_000;

/** A month or a day past either end rolls over. */
function dayOf({ year, month, day }: DateParts): Day {
  // `Date.UTC` would take the years up to 99 for 1900 and on.
  return new Date(0).setUTCFullYear(year, month - 1, day) / DAY_MS;
}

export const FIRST_DAY = /* @__PURE__ */ dayOf({ year: 1, month: 1, day: 1 });
export const LAST_DAY = /* @__PURE__ */ dayOf({ year: 9999, month: 12, day: 31 });

/** At midnight in UTC. */
export function dateOf(day: Day): Date {
  return new Date(day * DAY_MS);
}

export function partsOf(day: Day): DateParts {
  const date = dateOf(day);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Undefined if the calendar has no such date. */
export function existingDay(parts: DateParts): Day | undefined {
  const day = dayOf(parts);
  const actual = partsOf(day);
  return day >= FIRST_DAY && day <= LAST_DAY && actual.month === parts.month && actual.day === parts.day
    ? day
    : undefined;
}

export function fromIso(text: string): Day | undefined {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  return year === undefined ? undefined : existingDay({ year, month: month!, day: day! });
}

export function toIso(day: Day): string {
  return dateOf(day).toISOString().slice(0, 10);
}

export function startOfMonth(day: Day): Day {
  return day - partsOf(day).day + 1;
}

/** The same day of another month, or the last one if that is shorter. */
export function addMonths(day: Day, count: number): Day {
  const parts = partsOf(day);
  const month = parts.month + count;
  return Math.min(dayOf({ ...parts, month }), dayOf({ year: parts.year, month: month + 1, day: 0 }));
}

/** `firstWeekday` counts from 0 for Sunday. */
export function startOfWeek(day: Day, firstWeekday: number): Day {
  return day - ((dateOf(day).getUTCDay() - firstWeekday + 7) % 7);
}

/** By the device's clock, in a time zone or the device's. */
export function currentDay(timeZone: string | undefined): Day {
  return dayOf(wallClock(new Date(), timeZone));
}
