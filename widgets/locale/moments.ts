import { dateFormat } from "./intl-cache.ts";
import { intlTags, zoneOf, type ResolvedLocale } from "./locale.tsx";

const DATE = { year: "numeric", month: "numeric", day: "numeric" } as const;
const TIME = { hour: "numeric", minute: "numeric", second: "numeric" } as const;

/** What a calendar and a clock in a time zone show at a moment. */
export function wallClock(
  moment: Date,
  timeZone: string | undefined,
): Record<keyof (typeof DATE & typeof TIME), number> {
  const parts = dateFormat(["en-US"], { ...DATE, ...TIME, hourCycle: "h23", timeZone }).formatToParts(moment);
  const part = (name: string): number => Number(parts.find(({ type }) => type === name)!.value);
  const [year, month, day] = [part("year"), part("month"), part("day")];
  return { year, month, day, hour: part("hour"), minute: part("minute"), second: part("second") };
}

/** A `Date` in the locale's language and time zone. One at midnight there stands for a day, and shows no time. */
export function writeMoment(moment: Date, locale: ResolvedLocale): string {
  if (Number.isNaN(moment.getTime())) return String(moment);
  const timeZone = zoneOf(locale);
  const { hour, minute, second } = wallClock(moment, timeZone);
  const isDay = hour + minute + second + moment.getUTCMilliseconds() === 0;
  const text = dateFormat(intlTags(locale.tag), { ...DATE, ...(isDay ? undefined : TIME), timeZone }).format(moment);
  // Engines differ in the space before "PM".
  return text.replaceAll("\u202f", " ");
}
