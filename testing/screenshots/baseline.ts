import type { RgbaImage } from "../../core/contracts/backend.ts";
import { decodePng } from "../images/decode.ts";
import { readIfPresent } from "../results/files.ts";

/** A baseline's pixels, or why there are none. */
export type Baseline =
  { state: "ready"; image: RgbaImage } | { state: "missing" } | { state: "unreadable"; problem: string };

const LFS_POINTER = /^\ufeff?version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//;

export function readBaseline(path: string): Baseline {
  const file = readIfPresent(path);
  if (!file) return { state: "missing" };
  try {
    return { state: "ready", image: decodePng(file) };
  } catch (error) {
    const problem = LFS_POINTER.test(file.toString("utf8", 0, 64))
      ? "The baseline is a Git LFS pointer, not an image. Fetch it with `git lfs pull`."
      : `The baseline is damaged. ${(error as Error).message} Restore it, or write it anew with \`vitest -u\`.`;
    return { state: "unreadable", problem };
  }
}
