import { fold } from "../locale/collation.ts";
import { cached, dateFormat } from "../locale/intl-cache.ts";
import { intlTags } from "../locale/locale.tsx";
import { plainText } from "../locale/plain-text.ts";
import { ISO_ORDER, type DateLocale, type Part } from "./date-locale.ts";
import { existingDay, fromIso, LAST_DAY, partsOf, type DateParts, type Day } from "./dates.ts";

interface Surroundings {
  locale: DateLocale;
  min: Day;
  max: Day;
  today: Day;
}

/** The words that a language's dates hold, folded. */
interface Words {
  /** For each month, its names. */
  readonly months: readonly (readonly string[])[];
  /** For each day from Sunday on, its names. */
  readonly weekdays: readonly (readonly string[])[];
  /** Such as the "de" of "5 de mayo", and 年. */
  readonly fillers: readonly string[];
}

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?$/i;
const WORD = /[\p{L}\p{M}]+/gu;
const ORDINAL = /(?<=\d)(?:st|nd|rd|th|er|o)(?![\p{L}\p{M}])/gu;
/** In years, with no `max`. A date that has just passed is a mistake to point out, not one in the next century. */
const FARTHEST_AHEAD = 75;
const LEAST_ABBREVIATION = 3;

const wordsOf = /* @__PURE__ */ cached((tag: string): Words => {
  const fillers = new Set<string>();
  const namesOn = (moment: number, part: "month" | "weekday"): string[] =>
    (["long", "short"] as const)
      // Some languages bend a month's name beside a day.
      .flatMap((width) => [
        { [part]: width },
        { year: "numeric", month: "long", day: "numeric", [part]: width } as const,
      ])
      .flatMap((options) => {
        const parts = dateFormat(intlTags(tag), { ...options, timeZone: "UTC", calendar: "gregory" }).formatToParts(
          moment,
        );
        for (const { type, value } of parts)
          if (type === "literal")
            fold(value)
              .match(WORD)
              ?.forEach((word) => fillers.add(word));
        return parts.flatMap(({ type, value }) =>
          type === part && !/\p{Nd}/u.test(value) ? (fold(value).match(WORD)?.join(" ") ?? []) : [],
        );
      });
  const months = Array.from({ length: 12 }, (_, month) => namesOn(Date.UTC(2023, month, 1), "month"));
  const weekdays = Array.from({ length: 7 }, (_, day) => namesOn(Date.UTC(2023, 0, 1 + day), "weekday"));
  return { months, weekdays, fillers: [...fillers] };
});

/** Which of the lists has the word, or alone has a name that starts with it. */
function indexOfName(lists: Words["months"], word: string): number | undefined {
  const having = (test: (name: string) => boolean): number[] =>
    lists.flatMap((names, index) => (names.some(test) ? [index] : []));
  const exact = having((name) => name === word);
  const found = exact.length > 0 || word.length < LEAST_ABBREVIATION ? exact : having((name) => name.startsWith(word));
  return found.length === 1 ? found[0] : undefined;
}

/** The month that the words name, from 1, or 0 if they name none. Undefined unless all are a date's words. */
function monthNamedBy(typed: readonly string[], { months, weekdays, fillers }: Words): number | undefined {
  const words = typed.filter((word) => !fillers.includes(word) && word !== "of");
  if (words.length === 0) return 0;
  const isWeekday = (part: readonly string[]): boolean =>
    part.length === 0 || indexOfName(weekdays, part.join(" ")) !== undefined;
  // A weekday comes first, and either name may be of several words.
  for (let split = 0; split < words.length; split++) {
    const month = indexOfName(months, words.slice(split).join(" "));
    if (month !== undefined && isWeekday(words.slice(0, split))) return month + 1;
  }
  return isWeekday(words) ? 0 : undefined;
}

/** Of the centuries, the one nearest to today that `min` and `max` allow, or if none does, the nearest. */
function inBestCentury(parts: DateParts, { min, max, today }: Surroundings): Day | undefined {
  const thisYear = partsOf(today).year;
  const first = partsOf(min).year;
  const last = max < LAST_DAY ? partsOf(max).year : Math.max(first, thisYear) + FARTHEST_AHEAD;
  const years = Array.from({ length: 100 }, (_, century) => century * 100 + parts.year);
  years.sort((a, b) => Math.abs(a - thisYear) - Math.abs(b - thisYear) || b - a);
  const allowed = years.find((year) => {
    if (year !== first && year !== last) return year > first && year < last;
    const day = existingDay({ ...parts, year });
    return day !== undefined && day >= min && day <= max;
  });
  return existingDay({ ...parts, year: allowed ?? years[0]! });
}

/**
 * Reads three numbers in the locale's order or with the year first, a month's name with a day and a year, or an ISO 8601
 * timestamp, of which it takes the date as written.
 */
export function readTypedDate(text: string, surroundings: Surroundings): Day | undefined {
  const { order: localOrder, tag } = surroundings.locale;
  const plain = plainText(text);
  const stamped = TIMESTAMP.exec(plain)?.[1];
  if (stamped) return fromIso(stamped);
  // Tabs part cells, and a colon belongs to a time.
  if (plain.length > 100 || /[\t\n:]/.test(plain)) return undefined;
  const folded = fold(plain).replace(ORDINAL, "");
  const numbers = folded.match(/\d+/g) ?? [];
  const words = folded.match(WORD) ?? [];
  const named = words.length === 0 ? 0 : (monthNamedBy(words, wordsOf(tag)) ?? monthNamedBy(words, wordsOf("en-US")));
  if (named === undefined || numbers.length !== (named ? 2 : 3)) return undefined;

  const isYearFirst = numbers[0].length === 4;
  // Beside a month's name, a year of four digits tells which number is the day in any locale.
  const fullOrder: readonly Part[] = isYearFirst
    ? ISO_ORDER
    : named && numbers[1]!.length === 4
      ? ["day", "year"]
      : localOrder;
  const order = fullOrder.filter((part) => !named || part !== "month");
  const [year, month = String(named), day] = ISO_ORDER.map((part) => numbers[order.indexOf(part)]) as [
    string,
    string | undefined,
    string,
  ];
  if ((year.length !== 2 && year.length !== 4) || month.length > 2 || day.length > 2) return undefined;
  const parts = { year: Number(year), month: Number(month), day: Number(day) };
  return year.length === 2 ? inBestCentury(parts, surroundings) : existingDay(parts);
}
