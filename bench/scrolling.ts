import { createElement, type Tag } from "imtsx";
import { headless, type HeadlessApp } from "imtsx/node";
import { Table, VirtualList, type TableColumn } from "imtsx/widgets";
import { interleave, time, type Finding, type Sampler } from "./measure.ts";

const ROUNDS = 400;
/** 480 steps of it stay within 1,000 rows, so both sizes keep meeting rows that they haven't shown. */
const STEP_PIXELS = 37;
const WORDS = "the request was served from the cache ";

/** As long for a small index as for a large one. */
function line(index: number): string {
  return `${String(index).padStart(7, "0")} ${WORDS}`;
}

const columns: TableColumn<number>[] = [
  { title: "Line", value: (row) => String(row).padStart(7, "0"), width: 90, rowHeader: true },
  { title: "Level", value: (row) => (row % 7 === 0 ? "warn" : "info"), width: 80 },
  { title: "Message", value: line },
];

const scenes: { name: string; target: number; view: (count: number) => Tag }[] = [
  {
    name: "a VirtualList of fixed heights",
    target: 1.5,
    view: (count) => createElement(VirtualList, { count, grow: true, rowHeight: 24, children: line }),
  },
  {
    name: "a VirtualList of unknown heights",
    target: 1.5,
    view: (count) => {
      const children = (index: number): string => line(index) + WORDS.repeat(index % 5);
      return createElement(VirtualList, { count, grow: true, children });
    },
  },
  {
    name: "a Table",
    target: 1.2,
    view: (count) => createElement(Table<number>, { label: "Log", count, rowAt: Number, columns, grow: true }),
  },
];

/** Times a wheel step's whole frame, paint included, in the last 1,000 rows. */
function scroller(app: HeadlessApp): Sampler {
  const turn = (dy: number): void => {
    app.send({ type: "wheel", x: 100, y: 200, dx: 0, dy });
    app.frame(16);
  };
  turn(1e9);
  return () => time(() => turn(-STEP_PIXELS));
}

/** What scrolling costs among 1,000,000 rows against 1,000. */
export async function scrolling(): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { name, target, view } of scenes) {
    const start = (count: number): Promise<HeadlessApp> => headless(view(count), { width: 600, height: 400 });
    const [few, many] = [await start(1000), await start(1_000_000)];
    const { short, long } = await interleave(ROUNDS, { short: scroller(few), long: scroller(many) });
    few.dispose();
    many.dispose();
    const scene = `Scrolling 1,000,000 rows in ${name}`;
    findings.push({ scene, unit: "ms", figure: long, against: { name: "1,000 rows", ...short }, target });
  }
  return findings;
}
