import { toHsla, warn, type Color } from "imtsx";
import { exactly } from "../locale/decimal.ts";
import { useLocale, type ResolvedLocale } from "../locale/locale.tsx";
import { fromTheme } from "../theme.ts";
import type { PlotProps, PlotSeries } from "./plot-props.ts";
import { derived, extentOf, leastDistance, type PlotValues } from "./samples.ts";
import { readoutValue, writePlain, type Extent } from "./scale.ts";

/** A series with nothing left out. */
export interface Series extends Required<PlotSeries> {
  /** Its label, made unique. */
  key: string;
  extent: Extent | undefined;
}

/** A plot's props, checked. */
export interface PlotData {
  series: Series[];
  count: number;
  locale: ResolvedLocale;
  /** What `x` holds, if it is of use. */
  positions: ArrayLike<number> | undefined;
  names: readonly string[] | undefined;
  /** The least distance between two points. */
  spacing: number;
  xAt(this: void, index: number): number;
  xText(this: void, index: number): string;
  yText(this: void, value: number | null | undefined): string;
}

/** After the accent. Each has a contrast of 3:1 or more with its theme's background and surface. */
const ON_LIGHT = ["#d1600a", "#0d8a72", "#b23aa6", "#8f7a00", "#cf3550", "#1687ad", "#667085"];
const ON_DARK = ["#ffa75e", "#45d0b0", "#e58ce0", "#d9c64f", "#ff8796", "#62d0f0", "#aab2c0"];

export const usePalette = /* @__PURE__ */ fromTheme((theme): Color[] => {
  const isDark = (toHsla(theme.background)?.[2] ?? 100) < 50;
  return [theme.accent, ...(isDark ? ON_DARK : ON_LIGHT)];
});

function isList(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && Number.isInteger((value as ArrayLike<unknown> | null)?.length);
}

function usableSeries(series: PlotProps["series"]): PlotSeries[] {
  const all: readonly (PlotSeries | undefined)[] = Array.isArray(series) ? series : [undefined];
  const usable = all.filter((one): one is PlotSeries => isList(one?.values));
  if (usable.length < all.length)
    warn('The prop "series" must be an array of { label, values }, with arrays for values');
  return usable;
}

/** JSON and CSV often hold numbers as strings. */
function withNumbers(values: PlotValues): PlotValues {
  const isOdd = (value: unknown): boolean => typeof value !== "number" && value !== null && value !== undefined;
  const isTyped = ArrayBuffer.isView(values) && !isOdd(values[0]);
  if (isTyped || !Array.prototype.some.call(values, isOdd)) return values;
  return Array.from(values as ArrayLike<unknown>, (value) => {
    if (!isOdd(value)) return value as number | null | undefined;
    if (value === "") return undefined;
    const isNumeral =
      typeof value === "bigint" || (typeof value === "string" && /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(value.trim()));
    const number = isNumeral ? Number(value) : NaN;
    if (Number.isNaN(number))
      warn(`A series has a value of type ${typeof value} that is no number, which leaves a gap`);
    return number;
  });
}

function readX({ x, version }: PlotProps): Pick<PlotData, "positions" | "names" | "spacing"> {
  const plain = { positions: undefined, names: undefined, spacing: 1 };
  if (x === undefined) return plain;
  if (isList(x) && typeof x[0] === "string") return { ...plain, names: x as string[] };
  const positions = x as ArrayLike<number>;
  const spacing = isList(x) ? derived(positions, "spacing", [version], () => leastDistance(positions)) : NaN;
  if (!Number.isNaN(spacing)) return { ...plain, positions, spacing };
  warn('The prop "x" must hold names, or finite numbers in rising order');
  return plain;
}

export function readData(props: PlotProps): PlotData {
  const { version, formatX, formatY } = props;
  const locale = useLocale();
  const { tag, texts } = locale;
  const palette = usePalette();
  const given = usableSeries(props.series);
  const { positions, names, spacing } = readX(props);
  const longest = Math.max(0, ...given.map(({ values }) => values.length));
  const count = Math.min(longest, (positions ?? names)?.length ?? Infinity);
  if (count < longest) warn('A series has more values than "x" has places for, so the rest are left out');
  const series = given.map(({ label, type = props.type ?? "line", color }, index): Series => {
    if (type !== "line" && type !== "bar") warn(`A plot's type must be "line" or "bar", not "${String(type)}"`);
    const values = derived(given[index]!.values, "numbers", [version], () => withNumbers(given[index]!.values));
    const twins = given.slice(0, index).filter((other) => other.label === label).length;
    return {
      key: `${twins} ${label}`,
      label: String(label ?? texts.series(index + 1)),
      values,
      type: type === "bar" ? type : "line",
      color: color ?? palette[index % palette.length]!,
      extent: derived(values, "extent", [version, count], () => extentOf(values, count)),
    };
  });
  const xAt = (index: number): number => positions?.[index] ?? index;
  const ends = series.flatMap(({ extent }) => (extent ? [extent.min, extent.max] : []));
  const span = Math.max(...ends) - Math.min(...ends);
  const yText = formatY ?? ((value: number): string => writePlain(readoutValue(value, span), tag));
  return {
    series,
    count,
    locale,
    positions,
    names,
    spacing,
    xAt,
    xText: (index) =>
      String(
        names?.[index] ??
          formatX?.(xAt(index)) ??
          writePlain(exactly(xAt(index)) ?? Number(xAt(index).toPrecision(15)), tag),
      ),
    yText: (value) => (Number.isFinite(value) ? yText(value!) : texts.noValue),
  };
}

/** What a plot shows, for those who can't see it. */
export function summaryOf({ count, xText, yText, locale: { texts } }: PlotData, series: readonly Series[]): string {
  if (!series.some(({ extent }) => extent)) return `${texts.noData}.`;
  const ranges = series.map(({ label, type, extent }) =>
    texts.plotSeries(label, type, extent ? texts.plotRange(yText(extent.min), yText(extent.max)) : texts.noValues),
  );
  return [texts.plotPoints(count, xText(0), xText(count - 1)), ...ranges].join(" ");
}
