import { decimalsFor, exactly, roundTo } from "../locale/decimal.ts";
import type { ResolvedLocale } from "../locale/locale.tsx";
import { withoutDirectionMarks } from "../locale/plain-text.ts";
import { formatterOf, writeNumber } from "../locale/write-number.ts";

/** The least and the greatest of some numbers. */
export interface Extent {
  min: number;
  max: number;
}

/** An axis: what it spans, and where it has marks. */
export interface Axis extends Extent {
  ticks: number[];
  step: number;
}

/** Past this, a span could overflow. */
const HUGE = 1e300;
/** Numbers that differ by a smaller share than this leave no digits to tell ticks apart. */
const FINEST = 1e-12;

/** An extent that has room in it, also for no numbers or for equal ones. */
export function withRoom(extent: Extent | undefined): Extent {
  if (!extent) return { min: 0, max: 1 };
  const [min, max] = [extent.min, extent.max].map((end) => Math.min(HUGE, Math.max(-HUGE, end))) as [number, number];
  const size = Math.max(Math.abs(min), Math.abs(max));
  if (size < 1 / HUGE) return { min: 0, max: 1 };
  return max - min > size * FINEST ? { min, max } : { min: min - size / 10, max: max + size / 10 };
}

/** Marks at 1, 2 or 5 times a power of ten, about `count` steps apart. With `widen`, the axis ends on marks. */
export function niceAxis({ min, max }: Extent, count: number, { widen = false, leastStep = 0 } = {}): Axis {
  const rough = Math.max((max - min) / Math.max(1, count), leastStep);
  const power = Math.floor(Math.log10(rough));
  const digit = [1, 2, 5].find((candidate) => candidate * 1.25 * 10 ** power >= rough) ?? 10;
  const step = Number(`${digit}e${power}`);
  // By way of text, so that three steps of 0.1 are exactly 0.3.
  const at = (steps: number): number => Number(`${steps * digit}e${power}`);
  const slack = 1e-9;
  const first = widen ? Math.floor(min / step + slack) : Math.ceil(min / step - slack);
  const last = widen ? Math.ceil(max / step - slack) : Math.floor(max / step + slack);
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => at(first + index));
  return widen ? { min: at(first), max: at(last), ticks, step } : { min, max, ticks, step };
}

/** Writes the ticks of an axis alike: as short as they can be while they differ. */
export function tickFormat(
  { min, max, step }: Axis,
  { tag, texts }: Pick<ResolvedLocale, "tag" | "texts">,
): (value: number) => string {
  const size = Math.max(Math.abs(min), Math.abs(max));
  const power = Math.floor(Math.log10(step) + 1e-9);
  const zero = writeNumber(0, { tag });
  if (size >= 1e15 || size < 1e-4) {
    const digits = Math.max(0, Math.floor(Math.log10(size)) - power);
    const options = { notation: "scientific", minimumFractionDigits: digits, maximumFractionDigits: digits } as const;
    const write = (value: number): string =>
      tag === undefined
        ? value.toExponential(digits)
        : withoutDirectionMarks(formatterOf({ tag }, options).format(value));
    return (value) => (value === 0 ? zero : write(value));
  }
  const unit = size < 1e4 ? 0 : Math.max(0, Math.min(Math.floor(Math.log10(size) / 3), Math.floor((power + 1) / 3)));
  const decimals = Math.max(0, 3 * unit - power);
  const suffix = texts.magnitudes[unit - 1] ?? "";
  return (value) => (value === 0 ? zero : writePlain(value / 1000 ** unit, tag, decimals) + suffix);
}

/** Numbers of four digits get no mark between thousands, since they are so often years. */
export function writePlain(value: number, tag: string | undefined, decimals?: number): string {
  return writeNumber(value, {
    tag,
    decimals,
    format: tag && Math.abs(value) < 1e4 ? { useGrouping: false } : undefined,
  });
}

/**
 * A value for the read-out. An exact one keeps all its digits. The result of a calculation gets six, or as many as tell
 * apart a thousandth of `span`, the distance between the plot's values.
 */
export function readoutValue(value: number, span: number): number {
  if (Math.abs(value) >= 1e15) return value;
  const decimals = Math.max(decimalsFor(value, 6), span > 0 && span < Infinity ? decimalsFor(span, 4) : 0);
  return exactly(value) ?? (decimals > 100 ? value : roundTo(value, decimals));
}
