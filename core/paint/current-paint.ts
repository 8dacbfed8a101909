import type { Box } from "../build/box.ts";
import type { Runtime } from "../runtime.ts";
import { PaintStyle, type FocusRingStyle } from "../style/paint-style.ts";
import type { Cursor } from "../style/props.ts";

/** A box's paint with its `hover`, `focus` and `active` props laid over it, in that order. They need no pass. */
export function currentPaint({ pointer, focus, input }: Runtime, box: Box): PaintStyle {
  const { style } = box;
  if (!style.hover && !style.focus && !style.active) return style.paint;
  const hasFocus = focus.box === box;
  const isHeldByKey = hasFocus && style.clickable && (input.keys.has(" ") || input.keys.has("Enter"));
  const hover = pointer.hoverChain.has(box) && style.hover;
  const focused = hasFocus && style.focus;
  const active = (isHeldByKey || pointer.isActive(box)) && style.active;
  if (!(hover || focused || active) || box.isDisabled) return style.paint;
  const paint = new PaintStyle();
  for (const props of [style.paint, hover, focused, active]) if (props) Object.assign(paint, props);
  return paint;
}

/** The pointer's shape: that of the box being dragged, else of the innermost hovered box that sets one. */
export function currentCursor(runtime: Runtime): Cursor {
  const { press, hovered, hoveredBar, barOwner } = runtime.pointer;
  if (hoveredBar || barOwner) return "default";
  for (let box = press?.isClaimed && !press.outcome ? press.box : hovered; box; box = box.container) {
    const cursor =
      currentPaint(runtime, box).cursor ?? (box.style.semantics?.href === undefined ? undefined : "pointer");
    if (cursor) return cursor;
  }
  return "auto";
}

export function shownFocusRing({ focus }: Runtime, box: Box): FocusRingStyle | false {
  return focus.box === box && focus.isVisible && box.style.focusRing;
}
