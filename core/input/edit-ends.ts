import type { AppEvent } from "../contracts/events.ts";
import type { Box } from "../tree/box.ts";
import { findBox } from "../tree/placement.ts";
import type { InputParts } from "./parts.ts";
import { pressTaker } from "./pointer.ts";

const EDITING = new Set<AppEvent["type"]>(["keydown", "text", "paste", "cut", "edit"]);

/** After a pass: notes that the field with the focus may now hold an open edit. */
export function noteEditing({ focus }: InputParts, [event]: readonly AppEvent[]): void {
  if (event?.type === "commit") focus.edited = undefined;
  else if (event && EDITING.has(event.type) && focus.box?.style.semantics?.field) focus.edited = focus.box;
}

export function isEditing({ focus }: InputParts): boolean {
  return focus.box !== undefined && focus.edited === focus.box;
}

function isPlainButton(box: Box | undefined): boolean {
  const { role = "button", field, hasPopup } = box?.style.semantics ?? {};
  return box !== undefined && box.style.onClick && role === "button" && !field && !hasPopup;
}

/**
 * Whether an event is about to act on something else than the field that is being edited. That may be built before the
 * field, and would then save a value that is not yet final, or hand the field another record.
 */
export function interruptsEdit(parts: InputParts, [event]: readonly AppEvent[]): boolean {
  const { focus, pointer, tree } = parts;
  if (!event || !isEditing(parts)) return false;
  if (event.type === "activate") return focus.isLeftFor(findBox(tree.root, (box) => box.serial === event.target));
  // A button acts on the release, by when the press has moved the focus.
  const actsOnPress = !pointer.hoveredBar && !isPlainButton(pressTaker(pointer.hovered, tree));
  const isPress = event.type === "pointerdown" && event.kind !== "touch" && actsOnPress;
  const isTap = event.type === "pointerup" && pointer.touches.mayTap;
  return (isPress || isTap) && focus.isLeftFor(pointer.hovered);
}
