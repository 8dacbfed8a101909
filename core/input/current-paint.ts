import { PaintStyle, type FocusRingStyle } from "../style/paint-style.ts";
import type { Cursor } from "../style/props.ts";
import type { Box } from "../tree/box.ts";
import type { InputParts } from "./parts.ts";

/** What says whether a box is hovered, pressed or focused. */
export type Attention = Pick<InputParts, "pointer" | "focus" | "input">;

/** While one of these is down, the focused box looks pressed. */
export const PRESSING_KEYS = [" ", "Enter"];
const DISABLED_OPACITY = 0.45;

/** Opacity covers a box's content but not its layers, so only the outermost disabled box of a layer dims. */
function isDimmed(box: Box): boolean {
  if (box.layout.layer && box.style.paint.opacity === 1 && !box.style.disabled) return box.isDisabled;
  if (!box.style.dims) return false;
  for (let outer = box.container; outer; outer = outer.container) {
    if (outer.style.dims || (outer.layout.layer && isDimmed(outer))) return false;
  }
  return true;
}

/** A box's paint with its `hover`, `focus` and `active` props laid over it, in that order. They need no pass. */
export function currentPaint({ pointer, focus, input }: Attention, box: Box): PaintStyle {
  const { style } = box;
  if (isDimmed(box)) return Object.assign(new PaintStyle(), style.paint, { opacity: DISABLED_OPACITY });
  if (!style.hover && !style.focus && !style.active) return style.paint;
  const hasFocus = focus.box === box;
  const isHeldByKey = hasFocus && style.clickable && PRESSING_KEYS.some((key) => input.keys.has(key));
  const hover = pointer.hoverChain.has(box) && style.hover;
  const focused = hasFocus && style.focus;
  const active = (isHeldByKey || pointer.isActive(box)) && style.active;
  if (!(hover || focused || active) || box.isDisabled) return style.paint;
  const paint = new PaintStyle();
  for (const props of [style.paint, hover, focused, active]) if (props) Object.assign(paint, props);
  return paint;
}

/** The pointer's shape: that of the box being dragged, else of the innermost hovered box that sets one. */
export function currentCursor(parts: Attention): Cursor {
  const { press, hovered, hoveredBar, barOwner } = parts.pointer;
  if (hoveredBar || barOwner) return "default";
  for (let box = press?.isClaimed && !press.outcome ? press.box : hovered; box; box = box.container) {
    const cursor = currentPaint(parts, box).cursor ?? (box.style.semantics?.href === undefined ? undefined : "pointer");
    if (cursor) return cursor;
  }
  return "auto";
}

export function shownFocusRing({ focus }: Attention, box: Box): FocusRingStyle | false {
  return focus.box === box && focus.isVisible && box.style.focusRing;
}
