import type { CrossAlign, LineAlign, Margin } from "./layout-style.ts";

/** The space before the first of `count` things that share `free` space. Spreading never pushes one past the start. */
export function leadingSpace(align: LineAlign | undefined, free: number, count: number): number {
  if (align === undefined || align === "start") return 0;
  if (align === "center") return free / 2;
  if (align === "end") return free;
  if (free <= 0) return 0;
  if (align === "around") return free / count / 2;
  return align === "evenly" ? free / (count + 1) : 0;
}

/** The space between two of `count` things that share `free` space. */
export function spaceBetween(align: LineAlign | undefined, free: number, count: number): number {
  if (align === undefined || free <= 0 || count < 2) return 0;
  if (align === "between") return free / (count - 1);
  if (align === "around") return free / count;
  return align === "evenly" ? free / (count + 1) : 0;
}

/** Where a box starts in a space that leaves `free` beside it and its margins. Auto margins win over `align`. */
export function alignedOffset(align: CrossAlign, free: number, before: Margin, after: Margin): number {
  if (typeof before !== "number") return Math.max(0, after === "auto" ? free / 2 : free);
  if (typeof after !== "number") return before;
  return before + (align === "center" ? free / 2 : align === "end" ? free : 0);
}
