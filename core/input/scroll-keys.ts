import type { KeyPress } from "../contracts/keys.ts";
import { along, canScrollBy, closest, overflows, type Axis } from "../scroll/offsets.ts";
import type { Box } from "../tree/box.ts";
import { findBox } from "../tree/placement.ts";
import type { InputParts } from "./parts.ts";

const ARROW_PIXELS = 40;

type Step = readonly [axis: Axis, direction: number, unit: "arrow" | "page" | "all"];

const STEPS = new Map<string, Step>([
  ["ArrowUp", ["y", -1, "arrow"]],
  ["ArrowDown", ["y", 1, "arrow"]],
  ["ArrowLeft", ["x", -1, "arrow"]],
  ["ArrowRight", ["x", 1, "arrow"]],
  ["PageUp", ["y", -1, "page"]],
  ["PageDown", ["y", 1, "page"]],
  ["Home", ["y", -1, "all"]],
  ["End", ["y", 1, "all"]],
]);

function stepOf({ key, ctrl, shift, alt, meta }: KeyPress, mac: boolean): Step | undefined {
  if (alt) return undefined;
  if (key === " ") return ctrl || meta ? undefined : STEPS.get(shift ? "PageUp" : "PageDown");
  const step = shift ? undefined : STEPS.get(key);
  if (meta) return mac && step?.[0] === "y" && step[2] === "arrow" ? ["y", step[1], "all"] : undefined;
  return ctrl && step?.[2] !== "all" ? undefined : step;
}

/** The scroller that keys start from: around the focus, else inside it, else the one pressed last, else the hovered. */
function keyboardScroller({ focus, pointer }: InputParts): Box | undefined {
  const focused = focus.box;
  const own = focused && (closest(focused, overflows) ?? findBox(focused, overflows));
  if (own) return own;
  // What lies under a popup or a dialog stays still.
  const limit = closest(focused, (box) => box.layout.layer) ?? focus.trap;
  return [pointer.lastPressed, pointer.hovered]
    .map((box) => closest(box, (outer) => overflows(outer) && outer.isAttached))
    .find((box) => box && (!limit || limit.contains(box)));
}

/** Scrolls by a key that nothing took. False if nothing could move, which leaves the key to the page. */
export function scrollByKey(parts: InputParts, press: KeyPress): boolean {
  const { focus, scrolling, environment } = parts;
  const step = stepOf(press, environment.mac);
  // The other keys type or move the caret in a field, whether or not it took them.
  if (!step || (focus.box?.style.semantics?.field && !press.key.startsWith("Page"))) return false;
  const [axis, direction, unit] = step;
  const box = closest(keyboardScroller(parts), (outer) => canScrollBy(outer, along(axis, direction)));
  if (!box) return false;
  const length = unit === "arrow" ? ARROW_PIXELS : unit === "page" ? scrolling.pageLength(box, axis) : Infinity;
  scrolling.stop();
  return scrolling.scrollBy(box, along(axis, direction * length));
}

/** Whether a box scrolls, and Tab would pass it by: no other tab stop is inside it or stands for it. */
export function isLoneScroller(box: Box, isTabStop: (box: Box) => boolean): boolean {
  // An inner scroller is a tab stop or has one. Asking which would double the work with each level of nesting.
  const leadsToStop = (inner: Box): boolean =>
    overflows(inner) && inner.style.focusable === undefined ? !inner.isDisabled : isTabStop(inner);
  if (!overflows(box) || box.children.some((child) => findBox(child, leadsToStop))) return false;
  const speaksForIt = ({ style }: Box): boolean =>
    style.keepFocus ||
    (style.tabStop && (style.focusable ?? (style.clickable || style.semantics?.field !== undefined)));
  return !closest(box, speaksForIt);
}
