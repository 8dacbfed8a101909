import type { Box } from "../tree/box.ts";
import type { Scope } from "../tree/scope.ts";
import { describeValue } from "../base/diagnostics.ts";
import type { Point } from "../base/geometry.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { SCROLL_ALIGNS, type ScrollIntoViewOptions } from "../scroll/reveal.ts";
import { askLayout, commandIn } from "./questions.ts";

/** Where a scrolling box stands. */
export interface ScrollState extends Point {
  /** How far it can go. In right-to-left, `x` runs from 0 down to `-maxX`. */
  maxX: number;
  maxY: number;
}

function boxOf({ tree }: Runtime, target: Scope | string): Box | undefined {
  return typeof target === "string" ? tree.find(target) : target.outerBoxes(tree.goodPass)[0];
}

/** How far it is scrolled. As with `getRect`, the view runs again if the answer turns out to be outdated. */
export function getScroll(id?: string): ScrollState {
  const read = (runtime: Runtime, asker: Scope): ScrollState => {
    const box = boxOf(runtime, id ?? asker);
    return { x: box?.scrollX ?? 0, y: box?.scrollY ?? 0, maxX: box?.overflowX ?? 0, maxY: box?.overflowY ?? 0 };
  };
  return {
    ...askLayout("getScroll", read, (a, b) => a.x === b.x && a.y === b.y && a.maxX === b.maxX && a.maxY === b.maxY),
  };
}

/** Scrolls it to an offset, once this pass is laid out. `Infinity` is the end; an axis that is left out stays. */
export function scrollTo({ x, y }: Partial<Point>, id?: string): void {
  const runtime = commandIn("scrollTo");
  const target = id ?? runtime.builder.subject;
  const orElse = (value: number | undefined, current: number): number =>
    value === undefined || Number.isNaN(value) ? current : value;
  runtime.scrolling.afterLayout(() => {
    const box = boxOf(runtime, target);
    if (box) runtime.scrolling.scrollTo(box, orElse(x, box.scrollX), orElse(y, box.scrollY));
  });
}

/**
 * Scrolls all that is around it to show it, clear of sticky boxes, once this pass is laid out.
 *
 * @example
 * scrollIntoView("summary", { alignY: "start" });
 */
export function scrollIntoView(id?: string, options: ScrollIntoViewOptions = {}): void {
  const runtime = commandIn("scrollIntoView");
  const target = id ?? runtime.builder.subject;
  for (const align of [options.alignX, options.alignY]) {
    if (align === undefined || SCROLL_ALIGNS.includes(align)) continue;
    throw new TypeError(`scrollIntoView() aligns to ${SCROLL_ALIGNS.join(", ")}, not ${describeValue(align)}.`);
  }
  if (!Number.isFinite(options.margin ?? 0))
    throw new TypeError(`The margin of scrollIntoView() must be a number, not ${describeValue(options.margin)}.`);
  runtime.scrolling.afterLayout(() => {
    const box = boxOf(runtime, target);
    if (box) runtime.scrolling.reveal(box, options);
  });
}
