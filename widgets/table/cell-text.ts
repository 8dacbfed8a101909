import { decimalMarkOf } from "../collections/sorting.ts";
import type { ResolvedLocale } from "../locale/locale.tsx";
import { writeMoment } from "../locale/moments.ts";
import { withoutDirectionMarks } from "../locale/plain-text.ts";
import { formatterOf, writeNumber } from "../locale/write-number.ts";
import type { CellValue } from "./table-props.ts";

/** What a cell shows. With no `Locale`, a number is written as JavaScript does. */
export function shownText(value: CellValue, locale: ResolvedLocale): string {
  const { tag } = locale;
  if (value instanceof Date) return writeMoment(value, locale);
  if (tag !== undefined && typeof value === "bigint") return withoutDirectionMarks(formatterOf({ tag }).format(value));
  return (tag !== undefined && typeof value === "number" && writeNumber(value, { tag })) || String(value ?? "");
}

/** What a cell gives to be edited or copied: a number with all its digits, the locale's decimal mark and no groups. */
export function exactText(value: CellValue, locale: ResolvedLocale): string {
  if (typeof value === "number" || typeof value === "bigint") return String(value).replace(".", decimalMarkOf(locale));
  return shownText(value, locale);
}

/** Whether a cell must be written from left to right: a number to keep its sign on the left, a date to keep its order. */
export function needsLtr(value: CellValue): boolean {
  if (typeof value === "string") return /^[+\-\u2212]\p{Sc}?[.,]?\p{Nd}[^\p{L}]*$/u.test(value);
  return value instanceof Date || typeof value === "number" || typeof value === "bigint";
}
