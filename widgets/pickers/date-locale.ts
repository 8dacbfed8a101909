import { useData } from "imtsx";
import { dateFormat } from "../locale/intl-cache.ts";
import { checkedTag, intlTags, useLocale } from "../locale/locale.tsx";
import type { Texts } from "../locale/texts.ts";
import { dateOf, partsOf, type DateParts, type Day } from "./dates.ts";

/** Fixed, so that an app looks the same on every machine until it asks for another. */
const DEFAULT_LOCALE = "en-US";

export type Part = keyof DateParts;
export const ISO_ORDER: readonly Part[] = ["year", "month", "day"];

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

/** How a language writes dates of the Gregorian calendar. */
export class DateLocale {
  /** From 0 for Sunday. */
  readonly firstWeekday: number;
  readonly tag: string;
  readonly order: readonly Part[];
  private readonly separator: string;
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
  pattern(texts: Readonly<Texts>): string {
    return this.order.map((part) => texts[`${part}Hint`]).join(this.separator);
  }

  words(day: Day, format: keyof typeof FORMATS): string {
    const key = `${format} ${day}`;
    if (this.known.size > 500) this.known.clear();
    if (!this.known.has(key)) this.known.set(key, this.formatter(format).format(dateOf(day)));
    return this.known.get(key)!;
  }

  /** In the form that `readTypedDate` takes. */
  write(day: Day): string {
    const parts = partsOf(day);
    return this.order.map((part) => String(parts[part]).padStart(part === "year" ? 4 : 2, "0")).join(this.separator);
  }

  private formatter(format: keyof typeof FORMATS): Intl.DateTimeFormat {
    return dateFormat(intlTags(this.tag), {
      ...FORMATS[format],
      timeZone: "UTC",
      calendar: "gregory",
      numberingSystem: "latn",
    });
  }
}

/** That of a widget's own tag, else of the `Locale`. */
export function useDateLocale(ownTag: string | undefined): DateLocale {
  const around = useLocale().tag ?? DEFAULT_LOCALE;
  return useData(DateLocale, `${ownTag} ${around}`, () => new DateLocale(checkedTag(ownTag) ?? around));
}
