import fc from "fast-check";
import { toRgba } from "imtsx";
import { english, plot, Plot, plotBehavior, Themed, useTheme } from "imtsx/widgets";
import { expect, test } from "vitest";
import { usePalette } from "../../../widgets/plot/plot-data.ts";
import { decimate } from "../../../widgets/plot/samples.ts";
import { niceAxis, tickFormat, withRoom } from "../../../widgets/plot/scale.ts";
import { nodes } from "../../support/semantics.ts";
import { show } from "../structure/setup.tsx";

const series = [
  { label: "In", values: [1, 4, NaN, 2] },
  { label: "Out", values: [3, 0.5, 7, 9] },
];
const days = ["Mon", "Tue", "Wed", "Thu"];
const draw = (props, options) => show(() => <Plot id="p" label="Traffic" series={series} {...props} />, options);
const summary = (ui) => nodes(ui, "figure")[0].states.description;
const readOut = (ui) => nodes(ui, "slider")[0].states.valueText;

/** The rows of the picture that have red in them. */
function redRows(ui) {
  const { width, data } = ui.image();
  const rows = new Set();
  for (let at = 0; at < data.length; at += 4) if (data[at] - data[at + 1] > 60) rows.add(Math.floor(at / 4 / width));
  return rows;
}

test.for([
  [0, 0.3, ["0", "0.1", "0.2", "0.3"]],
  [-7, 23, ["-10", "0", "10", "20", "30"]],
  [0, 1.4e6, ["0", "0.5M", "1.0M", "1.5M"]],
  [2019, 2022, ["2019", "2020", "2021", "2022"]],
  [0, 3e-7, ["0", "1e-7", "2e-7", "3e-7"]],
])("the ticks from %d to %d are round", ([min, max, labels]) => {
  const axis = niceAxis({ min, max }, 4, { widen: true });
  expect(axis.ticks.map(tickFormat(axis, { texts: english }))).toEqual(labels);
});

test("any two numbers give a few ticks whose labels differ", () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  const property = fc.property(
    number,
    number,
    fc.double({ min: 0, max: 1e-9, noNaN: true }),
    fc.boolean(),
    (a, far, share, isNear) => {
      const b = isNear ? a * (1 - share) : far;
      const axis = niceAxis(withRoom({ min: Math.min(a, b), max: Math.max(a, b) }), 5, { widen: true });
      expect(axis.ticks.length).toBeGreaterThan(1);
      expect(axis.ticks.length).toBeLessThan(10);
      expect(new Set(axis.ticks.map(tickFormat(axis, { texts: english }))).size).toBe(axis.ticks.length);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1000 });
});

test("decimation keeps each column's ends and extremes, and breaks at gaps", () => {
  expect(decimate([1, 2, NaN, 3, null, 4, 5], 7, (index) => index * 10)).toEqual([[0, 1], [3], [5, 6]]);
  expect(decimate([5, 4, 9, 6, 1, 5, NaN, NaN, 2, 2, 2, 2], 12, (index) => index / 6)).toEqual([
    [0, 2, 4, 5],
    [8, 11],
  ]);
});

test.for(["ltr", "rtl"])("in %s, the pointer and the keys read out points", async (dir) => {
  const { ui, user, press } = await draw({ x: days, formatY: (y) => `${y} GB` }, { dir });
  await user.hover("p", { at: { x: 170, y: 50 } });
  expect(ui.text()).toEqual(expect.arrayContaining(["Tue", "4 GB", "0.5 GB"]));
  await user.unhover();
  expect(ui.text()).not.toContain("Tue");
  await user.keyboard("{Tab}{Tab}{Tab}");
  expect(await press(["{ArrowRight}", "{End}{ArrowRight}", "{Home}"], () => readOut(ui))).toEqual([
    "Wed: In no value, Out 7 GB",
    "Thu: In 2 GB, Out 9 GB",
    "Mon: In 1 GB, Out 3 GB",
  ]);
  expect(await press(["{Escape}", "{ArrowLeft}"], () => ui.text().includes("Mon"))).toEqual([false, true]);
  expect(ui.warnings).toEqual([]);
});

test("the legend hides a series, also from the summary", async () => {
  const { ui, user } = await draw({ x: [10, 20, 40, 80] });
  expect(summary(ui)).toBe(
    "4 points from 10 to 80. In (line): lowest 1, highest 4. Out (line): lowest 0.5, highest 9.",
  );
  await user.click(ui.getByRole("button", { name: "In", pressed: true }));
  expect(summary(ui)).toBe("4 points from 10 to 80. Out (line): lowest 0.5, highest 9.");
});

test("one spike among 1,000,000 points shows, and they are read again only for a new version", async () => {
  const values = new Float32Array(1_000_000);
  const props = { series: [{ label: "V", values, color: "red" }], yMin: 0, yMax: 1, version: 0 };
  const { ui } = await draw(props);
  values[654_321] = 1;
  ui.frame();
  expect(redRows(ui).size).toBeLessThan(4);
  props.version++;
  ui.frame();
  expect(redRows(ui).size).toBeGreaterThan(150);
});

test.for([[[]], [[NaN, Infinity]], [[7]], [[0, 0]], [[-1.7e308, 1.7e308]], [[5e-324, 0]], [[1, 1 + 2e-16]]])(
  "%j is drawn without a warning, as a line and as bars",
  async ([values]) => {
    const { ui, user } = await draw({
      series: ["line", "bar"].map((type) => ({ label: type, type, values, color: "red" })),
      legend: false,
    });
    const hasData = values.some(Number.isFinite);
    expect([redRows(ui).size > 0, ui.text().includes("No data")]).toEqual([hasData, !hasData]);
    await user.hover("p");
    expect(ui.warnings).toEqual([]);
  },
);

test.for([
  [{ series: null }, '"series"'],
  [{ series: [{ label: "A" }] }, '"series"'],
  [{ x: [3, 2, 1, 0] }, "rising order"],
  [{ x: ["Mon"] }, "more values"],
  [{ yMin: 5, yMax: 5 }, "yMin"],
  [{ yMax: NaN }, "yMax"],
  [{ type: "pie" }, "pie"],
])("%j warns", async ([props, cause]) => {
  expect((await draw(props)).ui.warnings).toEqual([expect.stringContaining(cause)]);
});

test("a disabled plot has no read-out", async () => {
  const { ui, user } = await draw({ x: days, disabled: true });
  await user.hover("p");
  expect(ui.text()).toEqual(["Traffic", "In", "Out"]);
});

test("the call form follows a short array that changes in place, and the behaviour takes another look", async () => {
  const values = [1, 2];
  const Own = () => {
    const { box, index } = plotBehavior({
      id: "own",
      label: "Own",
      count: 10,
      indexAt: (x) => x / 10,
      describe: String,
    });
    return <box {...box} width={100}>{`At ${index}`}</box>;
  };
  const { ui, user } = await show(() => (plot("Load", values), (<Own />)));
  values[0] = -3;
  await user.hover("own", { at: { x: 75, y: 5 } });
  expect(summary(ui)).toContain("lowest -3");
  expect(ui.text()).toContain("At 7");
});

test.for(["light", "dark"])("the colours of series have a contrast of 3:1 in the %s theme", async (name) => {
  const weights = [0.2126, 0.7152, 0.0722];
  const light = (color) =>
    weights.reduce((sum, weight, at) => sum + weight * ((toRgba(color)[at] / 255 + 0.055) / 1.055) ** 2.4, 0.05);
  let ratios;
  const Probe = () => {
    const { background, surface } = useTheme();
    ratios = usePalette().flatMap((color) => [background, surface].map((ground) => light(color) / light(ground)));
  };
  await show(() => (
    <Themed theme={name}>
      <Probe />
    </Themed>
  ));
  expect(ratios).toHaveLength(16);
  expect(ratios.filter((ratio) => ratio > 1 / 3 && ratio < 3)).toEqual([]);
});
