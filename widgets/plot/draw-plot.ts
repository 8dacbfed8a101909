import { clamp, Shape, type Painter, type Size } from "imtsx";
import type { ResolvedTheme } from "../theme.ts";
import type { Series } from "./plot-data.ts";
import { TICK_GAP, TICK_TEXT, type PlotLayout } from "./plot-layout.ts";

/** A series, with the indexes that are worth drawing. */
export interface Trace extends Series {
  runs: number[][];
}

const WIDEST_BAR = 48;
/** Lines and dots on the axis's ends reach this far past it. */
const OVERHANG = 3;

export function drawAxes(
  g: Painter,
  size: Size,
  { area, xTicks, yTicks, yPixel, widestTick }: PlotLayout,
  theme: ResolvedTheme,
): void {
  const text = { ...TICK_TEXT, color: theme.mutedText };
  const bottom = area.y + area.height;
  for (const { pixel, text: label } of yTicks) {
    g.rect(area.x, Math.round(pixel), area.width, 1, { fill: theme.border });
    g.text(label, area.x - TICK_GAP, Math.round(pixel) + 4, { ...text, textAlign: "right", dir: "ltr" });
  }
  g.rect(area.x, Math.round(clamp(yPixel(0), area.y, bottom)), area.width, 1, { fill: theme.controlBorder });
  let taken = -Infinity;
  for (const { pixel, text: label } of xTicks) {
    const options = { ...text, textAlign: "center", dir: "ltr", maxLines: 1, maxWidth: widestTick } as const;
    const half = g.measureText(label, options).width / 2;
    const center = clamp(pixel, half, size.width - half);
    if (center - half < taken) continue;
    taken = center + half + 2;
    g.rect(Math.min(Math.floor(pixel), area.x + area.width - 1), bottom + 1, 1, 3, { fill: theme.border });
    g.text(label, center, bottom + 17, options);
  }
}

function drawLine(g: Painter, { values, runs, color }: Trace, { pixelOf, yPixel, area }: PlotLayout): void {
  const line = new Shape();
  let points = 0;
  for (const run of runs) {
    const [x, y] = [pixelOf(run[0]!), yPixel(values[run[0]!]!)];
    if (run.length === 1) g.circle(x, y, runs.length > area.width / 8 ? 1 : 2.5, { fill: color });
    else line.moveTo(x, y);
    for (const index of run.slice(1)) line.lineTo(pixelOf(index), yPixel(values[index]!));
    points += run.length;
  }
  // A thick line through several points to a pixel would be a blot, and slow to draw.
  const style =
    points > area.width ? ({ join: "bevel" } as const) : ({ strokeWidth: 2, join: "round", cap: "round" } as const);
  g.path(line, { stroke: color, ...style });
}

function drawBars(g: Painter, traces: readonly Trace[], { pixelOf, yPixel, slot, area }: PlotLayout): void {
  const pitch = Math.min(WIDEST_BAR, (slot * 0.76) / traces.length);
  const width = Math.max(1, Math.round(pitch) - (traces.length > 1 && pitch > 5 ? 2 : 0));
  const base = Math.round(clamp(yPixel(0), area.y, area.y + area.height));
  const corner = Math.min(3, Math.floor(width / 4));
  traces.forEach(({ values, runs, color }, place) => {
    const offset = (place - (traces.length - 1) / 2) * pitch - width / 2;
    for (const index of runs.flat()) {
      const height = Math.round(clamp(yPixel(values[index]!), area.y, area.y + area.height)) - base;
      const radius = height < 0 ? ([corner, corner, 0, 0] as const) : ([0, 0, corner, corner] as const);
      g.rect(Math.round(pixelOf(index) + offset), height < 0 ? base : base + 1, width, height, { fill: color, radius });
    }
  });
}

/** Bars go under lines. */
export function drawTraces(g: Painter, size: Size, traces: readonly Trace[], layout: PlotLayout): void {
  const { y, height } = layout.area;
  g.clip({ x: 0, y: y - OVERHANG, width: size.width, height: height + 2 * OVERHANG }, () => {
    drawBars(
      g,
      traces.filter(({ type }) => type === "bar"),
      layout,
    );
    for (const trace of traces) if (trace.type === "line") drawLine(g, trace, layout);
  });
}
