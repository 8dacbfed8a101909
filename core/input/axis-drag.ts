import type { AppEvent } from "../contracts/events.ts";
import type { InputParts } from "./parts.ts";

/**
 * A finger on a box that drags along one axis may be about to scroll, so its drag waits. This starts it once these events
 * show that the finger goes along the axis, or taps. True if so: the view must see that start in a pass before them.
 */
export function startsAxisDrag({ pointer, input, focus }: InputParts, events: readonly AppEvent[]): boolean {
  const { press, touches } = pointer;
  if (press?.delay !== "waiting" || !touches.turnsToDrag(events)) return false;
  press.delay = "due";
  input.now.pointer = { ...input.now.pointer, ...press.start };
  focus.followPress(press.box);
  return true;
}
