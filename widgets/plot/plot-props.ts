import type { Color } from "imtsx";
import type { ControlProps, LabelProps } from "../widget-props.ts";
import type { PlotValues } from "./samples.ts";

/** One line, or one set of bars. */
export interface PlotSeries {
  /** Its name in the legend and the read-out. */
  label: string;
  /** An array or a typed array. NaN, `null` and infinities leave gaps. */
  values: PlotValues;
  /** The plot's `type` unless given. */
  type?: "line" | "bar";
  /** The next of the plot's own colours unless given. */
  color?: Color;
}

/** The props of `Plot`. It fills its parent's width, and is 220 high unless it has a `height` or grows. */
export interface PlotProps extends ControlProps, LabelProps {
  series: readonly PlotSeries[];
  /** How series are drawn; "line" unless given. */
  type?: "line" | "bar";
  /** Where the values of all series stand: numbers in rising order, or names. 0, 1, 2 and so on unless given. */
  x?: ArrayLike<number> | readonly string[];
  /** The title of the horizontal axis. */
  xLabel?: string;
  /** The title of the vertical axis. */
  yLabel?: string;
  /** Fixes the bottom of the vertical axis, which otherwise fits the values. */
  yMin?: number;
  /** Fixes its top. */
  yMax?: number;
  /** Writes a number of `x`, on the axis and in the read-out. */
  formatX?: (x: number) => string;
  /** Writes a value, on the axis and in the read-out. */
  formatY?: (y: number) => string;
  /** Whether there is a legend; unless given, when there are several series. */
  legend?: boolean;
  /** Change it after writing in place to an array of over 10,000 values. A new array or a new length needs none. */
  version?: number;
}
