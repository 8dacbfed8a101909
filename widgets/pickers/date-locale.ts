import { useData, warn } from "imtsx";
import { dateOf, existingDay, partsOf, type DateParts, type Day } from "./dates.ts";

/** Fixed, so that an app looks the same on every machine until it asks for another. */
const DEFAULT_LOCALE = "en-US";

type Part = keyof DateParts;
const ISO_ORDER: readonly Part[] = ["year", "month", "day"];
const HINTS: Readonly<Record<Part, string>> = { year: "yyyy", month: "mm", day: "dd" };

const FORMATS = {
  month: { year: "numeric", month: "long" },
  full: { dateStyle: "full" },
  weekday: { weekday: "long" },
  shortWeekday: { weekday: "short" },
  narrowWeekday: { weekday: "narrow" },
  digits: { year: "numeric", month: "2-digit", day: "2-digit" },
} as const satisfies Record<string, Intl.DateTimeFormatOptions>;

/** Engines give a locale's week by a method, by a getter, or not at all. */
interface WithWeekInfo {
  getWeekInfo?(): { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** Full-width, Arabic and Persian digits as ASCII ones. */
function withPlainDigits(text: string): string {
  return text.normalize("NFKC").replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

/** How a language writes and reads dates of the Gregorian calendar. */
export class DateLocale {
  /** From 0 for Sunday. */
  readonly firstWeekday: number;
  private readonly tag: string;
  private readonly order: readonly Part[];
  private readonly separator: string;
  private readonly formats = new Map<string, Intl.DateTimeFormat>();
  /** The words of the dates that were last in view, since a pass asks for dozens and `Intl` is slow. */
  private readonly known = new Map<string, string>();

  constructor(tag: string) {
    const locale: WithWeekInfo & Intl.Locale = new Intl.Locale(tag);
    this.tag = tag;
    this.firstWeekday = ((locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1) % 7;
    const parts = this.formatter("digits").formatToParts(0);
    this.order = parts.flatMap(({ type }) => ISO_ORDER.filter((part) => part === type));
    this.separator = /[-./]/.exec(parts.map(({ value }) => value).join(""))?.[0] ?? "/";
  }

  /** What to type, such as "mm/dd/yyyy". */
  get pattern(): string {
    return this.order.map((part) => HINTS[part]).join(this.separator);
  }

  words(day: Day, format: keyof typeof FORMATS): string {
    const key = `${format} ${day}`;
    if (this.known.size > 500) this.known.clear();
    if (!this.known.has(key)) this.known.set(key, this.formatter(format).format(dateOf(day)));
    return this.known.get(key)!;
  }

  /** In the form that `read` takes. */
  write(day: Day): string {
    const parts = partsOf(day);
    return this.order.map((part) => String(parts[part]).padStart(HINTS[part].length, "0")).join(this.separator);
  }

  /** Three numbers in the locale's order, or with the year first as in ISO 8601. A short year is the one nearest to today. */
  read(text: string, today: Day): Day | undefined {
    const plain = withPlainDigits(text);
    const numbers = plain.match(/\d+/g);
    if (numbers?.length !== 3 || /[a-z]/i.test(plain)) return undefined;
    const order = numbers[0].length === 4 ? ISO_ORDER : this.order;
    const [year, month, day] = ISO_ORDER.map((part) => numbers[order.indexOf(part)]!) as [string, string, string];
    if ((year.length !== 2 && year.length !== 4) || month.length > 2 || day.length > 2) return undefined;
    const century = year.length === 2 ? Math.round((partsOf(today).year - Number(year)) / 100) * 100 : 0;
    return existingDay({ year: century + Number(year), month: Number(month), day: Number(day) });
  }

  private formatter(format: keyof typeof FORMATS): Intl.DateTimeFormat {
    const options = { ...FORMATS[format], timeZone: "UTC", calendar: "gregory", numberingSystem: "latn" };
    if (!this.formats.has(format))
      this.formats.set(format, new Intl.DateTimeFormat([this.tag, DEFAULT_LOCALE], options));
    return this.formats.get(format)!;
  }
}

export function useDateLocale(tag = DEFAULT_LOCALE): DateLocale {
  return useData(DateLocale, tag, () => {
    try {
      return new DateLocale(tag);
    } catch {
      warn(`The locale must be a language tag such as "de-CH", not ${JSON.stringify(tag)}`);
      return new DateLocale(DEFAULT_LOCALE);
    }
  });
}
