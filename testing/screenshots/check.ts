import { join } from "node:path";
import type { RgbaImage } from "../../core/contracts/backend.ts";
import { encodePng } from "../../core/image/png-encode.ts";
import { compareImages, type ImageComparison } from "../images/compare.ts";
import type { CompareOptions } from "../images/options.ts";
import { drawSheet } from "../images/sheet.ts";
import { relativePath, writeAtomically } from "../results/files.ts";
import { REPORT_FILE, type FailureImage } from "../results/results.ts";
import { readBaseline } from "./baseline.ts";
import type { Claim, FileRun } from "./file-run.ts";
import type { UpdateMode } from "./vitest-state.ts";

export type Outcome = { state: "matched" | "added" | "updated" } | { state: "failed"; message: string };

const MISSING =
  "There is no baseline, and none is written in CI. Run the test on your own machine and commit the file.";
const UPDATE_HINT = "If the change is intended, accept it with `vitest -u` or UPDATE_SNAPSHOT=1.";
const REPEAT_HINT = "This test took a screenshot of this name before. Two different pictures need two names.";

/** Holds an image against its baseline, and writes or removes the files that follow from that. */
export function checkScreenshot(
  run: FileRun,
  claim: Claim,
  actual: RgbaImage,
  options: CompareOptions,
  mode: UpdateMode,
): Outcome {
  const succeed = (state: "matched" | "added" | "updated"): Outcome => {
    if (state !== "matched") writeAtomically(claim.path, encodePng(actual));
    run.failures.remove(claim.name);
    return { state };
  };
  const mayReplace = mode === "all" && !claim.isRepeat;
  const baseline = readBaseline(claim.path);
  if (baseline.state === "missing") return mode === "none" ? fail(run, claim, MISSING, { actual }) : succeed("added");
  if (baseline.state === "unreadable") {
    return mayReplace ? succeed("updated") : fail(run, claim, baseline.problem, { actual });
  }

  const expected = baseline.image;
  const comparison = compareImages(actual, expected, options);
  if (comparison.pass) return succeed("matched");
  if (mayReplace) return succeed("updated");
  const delta = comparison.delta();
  const images = { actual, expected, delta, sheet: drawSheet(actual, expected, delta) };
  const summary = comparison.sameSize
    ? describeDifference(comparison, options)
    : `The size changed: it is ${actual.width}×${actual.height} pixels, and the baseline is ${expected.width}×${expected.height}.`;
  return fail(run, claim, summary, images, claim.isRepeat ? REPEAT_HINT : UPDATE_HINT);
}

function percentage(ratio: number): string {
  const percent = ratio * 100;
  return `${Number(percent < 1 ? percent.toPrecision(2) : percent.toFixed(2))}%`;
}

function describeDifference(comparison: ImageComparison, options: CompareOptions): string {
  const { diffPixels, diffRatio, diffBounds } = comparison;
  const { x, y, width, height } = diffBounds!;
  const count = diffPixels === 1 ? "1 pixel differs" : `${diffPixels} pixels differ`;
  const limits = (["threshold", "maxDiffPixels", "maxDiffRatio"] as const)
    .filter((name) => options[name] !== undefined)
    .map((name) => `${name} ${options[name]}`);
  const allowed = limits.length > 0 ? ` Allowed: ${limits.join(", ")}.` : "";
  return `${count} (${percentage(diffRatio)}), within ${width}×${height} at x ${x}, y ${y}.${allowed}`;
}

function fail(
  run: FileRun,
  { name, test, path }: Claim,
  summary: string,
  images: Partial<Record<FailureImage, RgbaImage>>,
  hint?: string,
): Outcome {
  const line = (label: string, file: string): string => `  ${label.padEnd(9)}${relativePath(process.cwd(), file)}`;
  const lines = [`Screenshot "${name}": ${summary}`, line("baseline", path)];
  try {
    const written = run.failures.add({ name, test, summary }, images).filter(([kind]) => kind !== "expected");
    lines.push(...written.map(([kind, file]) => line(kind, file)), line("report", join(run.results, REPORT_FILE)));
  } catch (error) {
    // A full or read-only disk must not hide the difference itself.
    lines.push(`The pictures of this failure could not be saved: ${(error as Error).message}`);
  }
  return { state: "failed", message: [...lines, ...(hint ? [hint] : [])].join("\n") };
}
