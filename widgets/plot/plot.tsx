import { emit, getLocalRect, use, useId, type Painter, type Size, type Tag } from "imtsx";
import { useTheme } from "../theme.ts";
import { drawAxes, drawTraces } from "./draw-plot.ts";
import { plotBehavior } from "./plot-behavior.ts";
import { readData, summaryOf, type PlotData, type Series } from "./plot-data.ts";
import { layOut, TICK_TEXT } from "./plot-layout.ts";
import { Legend, PointReadout } from "./plot-parts.tsx";
import type { PlotProps } from "./plot-props.ts";
import { decimate, derived, nearestIndex, type PlotValues } from "./samples.ts";

const FILL = { top: 0, right: 0, bottom: 0, left: 0 };

function Chart({ props, data, series }: { props: PlotProps; data: PlotData; series: Series[] }): Tag {
  const ownId = useId();
  const { id = ownId, label, disabled, autoFocus, version } = props;
  const theme = useTheme();
  const size = getLocalRect(id);
  const layout = size && layOut(props, data, series, size);
  const count = series.some(({ extent }) => extent) ? data.count : 0;
  const { box, index } = plotBehavior({
    id,
    label,
    count,
    disabled,
    autoFocus,
    indexAt: (x) => (layout ? nearestIndex(count, layout.pixelOf, x) : 0),
    describe: (at) =>
      `${data.xText(at)}: ${series.map((one) => `${one.label} ${data.yText(one.values[at])}`).join(", ")}`,
  });
  const traces = series.map((one) => {
    if (!layout) return { ...one, runs: [] };
    const inputs = [version, count, data.positions, layout.area.width, layout.xSpan.min, layout.xSpan.max];
    return { ...one, runs: derived(one.values, "runs", inputs, () => decimate(one.values, count, layout.pixelOf)) };
  });
  const draw = (g: Painter, canvas: Size): void => {
    if (!layout || count === 0) return;
    drawAxes(g, canvas, layout, theme);
    drawTraces(g, canvas, traces, layout);
  };
  return (
    <box
      grow
      expand
      minHeight={48}
      mainAlign="center"
      crossAlign="center"
      radius={theme.radius}
      border={count === 0 ? 1 : 0}
      borderColor={theme.border}
      focusRing={theme.focusRing}
      {...box}
    >
      <canvas float={FILL} draw={draw} />
      {count === 0 && <text color={theme.mutedText}>{data.locale.texts.noData}</text>}
      {layout && index !== undefined && (
        <PointReadout index={index} data={data} series={series} layout={layout} size={size} />
      )}
    </box>
  );
}

/**
 * Lines and bars over shared axes, with a legend and a read-out for the pointer and the keyboard.
 *
 * @example
 * <Plot label="Latency" yLabel="ms" series={[{ label: "Median", values: median }, { label: "Worst", values: worst }]} />
 */
export function Plot(props: PlotProps): Tag {
  const { id, autoFocus, label, hideLabel, series, type, x, xLabel, yLabel, yMin, yMax, ...others } = props;
  const { formatX, formatY, legend, version, ...rest } = others;
  const { mutedText } = useTheme();
  const data = readData(props);
  const hasLegend = legend ?? data.series.length > 1;
  const hidden = use("hidden", () => new Set<string>());
  const shown = data.series.filter(({ key }) => !hasLegend || !hidden.has(key));
  return (
    <box
      role="figure"
      label={label}
      description={summaryOf(data, shown)}
      expand
      height={rest.grow || rest.aspect ? undefined : 220}
      minWidth={120}
      gap={2}
      selectable={false}
      {...rest}
    >
      {(!hideLabel || hasLegend) && (
        <box row wrap expand shrink={0} minHeight={24} mainAlign="between" crossAlign="center" gap={[0, 12]}>
          {!hideLabel && <text weight="semibold">{label}</text>}
          {hasLegend && <Legend series={data.series} hidden={hidden} />}
        </box>
      )}
      {yLabel !== undefined && (
        <box dir="ltr" expand size={TICK_TEXT.size} color={mutedText}>
          {yLabel}
        </box>
      )}
      <Chart props={props} data={data} series={shown} />
      {xLabel !== undefined && (
        <text selfAlign="center" size={TICK_TEXT.size} color={mutedText}>
          {xLabel}
        </text>
      )}
    </box>
  );
}

/**
 * Draws a `Plot` of one series.
 *
 * @example
 * plot("Frame time", frameTimes, { height: 120, yMin: 0 });
 */
export function plot(label: string, values: PlotValues, props?: Omit<PlotProps, "label" | "series">): void {
  emit(<Plot {...props} label={label} series={[{ label, values }]} />);
}
