import { decimalsOf, decimalText, exactly, roundTo } from "./decimal.ts";
import { numberFormat } from "./intl-cache.ts";
import { intlTags } from "./locale.tsx";
import { withoutDirectionMarks } from "./plain-text.ts";

/** A currency, a percentage or a unit, with the options of `Intl.NumberFormat` that can be read back. */
export type NumberFormat = Pick<
  Intl.NumberFormatOptions,
  "style" | "currency" | "currencyDisplay" | "unit" | "unitDisplay" | "useGrouping" | "signDisplay"
>;

/** How numbers are written and read in one place. */
export interface NumberStyle {
  /** The `Locale`'s. With neither this nor a format, a number is written as JavaScript does. */
  readonly tag: string | undefined;
  /** Of the number as it is shown. */
  readonly decimals?: number;
  readonly format?: NumberFormat;
}

/** Node 20's `Intl` throws for more. */
const MOST_INTL_DECIMALS = 20;

/** A style's formatter. With a format but no `Locale` it is English, as dates are. */
export function formatterOf({ tag, format }: NumberStyle, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  return numberFormat(intlTags(tag ?? "en-US"), { ...format, ...options });
}

/** The power of ten between a value and what is shown. */
export function placesOf({ format }: NumberStyle): number {
  return format?.style === "percent" ? 2 : 0;
}

/** Empty for what is not a finite number. Draw it from left to right, which keeps the minus on the left. */
export function writeNumber(value: number | undefined, style: NumberStyle): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return "";
  const { tag, decimals, format } = style;
  if (tag === undefined && !format) return decimalText(value, decimals);
  const places = placesOf(style);
  const shown = decimals === undefined ? (exactly(value) ?? value) + 0 : roundTo(value, decimals + places);
  const count = Math.max(0, Math.trunc(decimals ?? decimalsOf(shown) - places) || 0);
  const options: Intl.NumberFormatOptions =
    count > MOST_INTL_DECIMALS || Math.abs(shown) >= 1e21
      ? { notation: "scientific", maximumSignificantDigits: 17 }
      : { minimumFractionDigits: count, maximumFractionDigits: count };
  return withoutDirectionMarks(formatterOf(style, options).format(shown));
}

/** A whole percentage. */
export function writePercent(percent: number, tag: string | undefined): string {
  return tag === undefined
    ? `${percent}%`
    : writeNumber(percent / 100, { tag, decimals: 0, format: { style: "percent" } });
}
