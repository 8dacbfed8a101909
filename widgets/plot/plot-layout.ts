import { clamp, measureText, warn, type Rect, type Size } from "imtsx";
import { finiteOr } from "../checked-props.ts";
import type { PlotData, Series } from "./plot-data.ts";
import type { PlotProps } from "./plot-props.ts";
import { niceAxis, tickFormat, withRoom, type Axis, type Extent } from "./scale.ts";

/** A mark on an axis. */
export interface Tick {
  pixel: number;
  text: string;
}

/** Where things go on a plot's canvas. */
export interface PlotLayout {
  /** What the axes enclose. */
  area: Rect;
  xSpan: Extent;
  xTicks: Tick[];
  yTicks: Tick[];
  /** Where the text of a tick on the horizontal axis is cut off. Numbers never are. */
  widestTick: number | undefined;
  /** The pixels that a point has to itself along the horizontal axis. */
  slot: number;
  pixelOf(this: void, index: number): number;
  yPixel(this: void, value: number): number;
}

export const TICK_TEXT = { size: 11, features: { tnum: true } } as const;
export const TICK_GAP = 8;
const LONGEST_NAME = 96;
const [TOP, RIGHT, BOTTOM] = [8, 8, 22];
/** A value far outside a fixed axis is drawn this far out, which is within what the painter can place. */
const FAR = 1e5;

function widthOf(text: string): number {
  return measureText(text, TICK_TEXT).width;
}

function yAxisOf(props: PlotProps, series: readonly Series[], count: number): Axis {
  const ends = series.flatMap(({ extent, type }) =>
    extent ? [extent.min, extent.max, ...(type === "bar" ? [0] : [])] : [],
  );
  let [low, high] = [finiteOr("yMin", props.yMin, NaN), finiteOr("yMax", props.yMax, NaN)];
  if (low >= high) {
    warn(`A plot's yMin must be less than its yMax, not ${low} and ${high}`);
    low = high = NaN;
  }
  const fitted = niceAxis(
    withRoom(ends.length > 0 ? { min: Math.min(...ends), max: Math.max(...ends) } : undefined),
    count,
    {
      widen: true,
    },
  );
  if (Number.isNaN(low) && Number.isNaN(high)) return fitted;
  const min = Number.isNaN(low) ? (fitted.min < high ? fitted.min : high - fitted.step) : low;
  const max = Number.isNaN(high) ? (fitted.max > low ? fitted.max : low + fitted.step) : high;
  const span = withRoom({ min, max });
  const widened = niceAxis(span, count, { widen: true });
  const axis = { min: Number.isNaN(low) ? widened.min : span.min, max: Number.isNaN(high) ? widened.max : span.max };
  return { ...axis, step: widened.step, ticks: widened.ticks.filter((tick) => tick >= axis.min && tick <= axis.max) };
}

function xSpanOf({ count, xAt, spacing, names }: PlotData, series: readonly Series[]): Extent {
  if (count === 0) return withRoom(undefined);
  const [min, max] = [xAt(0), xAt(count - 1)];
  const margin = names || min === max || series.some(({ type }) => type === "bar") ? spacing / 2 : 0;
  return withRoom({ min: min - margin, max: max + margin });
}

/** Every name, or every second or third one and so on, as there is room. */
function nameTicks({ count, xText }: PlotData, slot: number, pixelOf: (index: number) => number): Tick[] {
  const every = (stride: number): Tick[] =>
    Array.from({ length: Math.ceil(count / stride) }, (_, at) => ({
      pixel: pixelOf(at * stride),
      text: xText(at * stride),
    }));
  const densest = Math.ceil(16 / slot);
  const widest = Math.min(LONGEST_NAME, Math.max(0, ...every(densest).map(({ text }) => widthOf(text))));
  return every(Math.max(densest, Math.ceil((widest + TICK_GAP) / slot)));
}

function numberTicks(
  props: PlotProps,
  data: PlotData,
  span: Extent,
  width: number,
  toPixel: (x: number) => number,
): Tick[] {
  const isWhole = Number.isInteger(data.spacing) && Number.isInteger(data.xAt(0));
  for (let count = Math.max(2, width / 70); ; count /= 1.5) {
    const axis = niceAxis(span, count, { leastStep: isWhole ? 1 : 0 });
    const format = props.formatX ?? tickFormat(axis, data.locale);
    const ticks = axis.ticks.map((x) => ({ pixel: toPixel(x), text: String(format(x)) }));
    const room = toPixel(span.min + axis.step) - toPixel(span.min) - 2 * TICK_GAP;
    if (count <= 1 || ticks.every(({ text }) => widthOf(text) <= room)) return ticks;
  }
}

export function layOut(props: PlotProps, data: PlotData, series: readonly Series[], size: Size): PlotLayout {
  const height = Math.max(1, Math.floor(size.height) - TOP - BOTTOM);
  const yAxis = yAxisOf(props, series, Math.max(2, height / 40));
  const yPixel = (value: number): number =>
    clamp(TOP + height * (1 - (value - yAxis.min) / (yAxis.max - yAxis.min)), -FAR, FAR);
  const formatY = props.formatY ?? tickFormat(yAxis, data.locale);
  const yTicks = yAxis.ticks.map((y) => ({ pixel: yPixel(y), text: String(formatY(y)) }));

  const left = Math.ceil(Math.max(0, ...yTicks.map(({ text }) => widthOf(text)))) + TICK_GAP;
  const width = Math.max(1, Math.floor(size.width) - left - RIGHT);
  const xSpan = xSpanOf(data, series);
  const perUnit = width / (xSpan.max - xSpan.min);
  const xPixel = (x: number): number => clamp(left + (x - xSpan.min) * perUnit, -FAR, FAR);
  const pixelOf = (index: number): number => xPixel(data.xAt(index));
  const slot = data.spacing * perUnit;
  const xTicks =
    data.count === 0
      ? []
      : data.names
        ? nameTicks(data, slot, pixelOf)
        : numberTicks(props, data, xSpan, width, xPixel);
  const widestTick = data.names && Math.max(LONGEST_NAME, slot - TICK_GAP);
  return { area: { x: left, y: TOP, width, height }, widestTick, xSpan, xTicks, yTicks, slot, pixelOf, yPixel };
}
