import type { Finding } from "./measure.ts";

export interface Verdict extends Finding {
  ratio?: number;
  isMet?: boolean;
}

export function judge(finding: Finding): Verdict {
  const { figure, against, target } = finding;
  const ratio = against && figure.median / against.median;
  return { ...finding, ratio, isMet: target === undefined ? undefined : (ratio ?? figure.median) <= target };
}

function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
}

const WIDTHS = [60, 11, 9, 22, 9, 9, 8, 0];

function line(cells: readonly string[]): string {
  return cells
    .map((cell, index) => `${cell} `.padEnd(WIDTHS[index]!))
    .join("")
    .trimEnd();
}

export const HEADING = line(["scene", "median", "p99", "against", "median", "p99", "ratio", "target"]);

export function formatVerdict(verdict: Verdict): string {
  const { heading, scene, unit, figure: own, against, ratio, target, isMet, note } = verdict;
  const p99 = ({ median, p99 }: typeof own): string => (p99 === median ? "" : figure(p99));
  const other = against ? [against.name, figure(against.median), p99(against), `${figure(ratio!)}×`] : ["", "", "", ""];
  const goal = target === undefined ? "" : `≤ ${target}${against ? "×" : ` ${unit}`} ${isMet ? "met" : "MISSED"}`;
  const row = line([scene, `${figure(own.median)} ${unit}`, p99(own), ...other, goal || (note ?? "")]);
  return heading ? `${heading}\n${row}` : row;
}
