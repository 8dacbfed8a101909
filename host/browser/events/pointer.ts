import type { PointerInput } from "../../../core/input/events.ts";
import { modifiersOf, type Bridge } from "./bridge.ts";

/** For each value of `button`, its bit in `buttons`. */
const BUTTON_BITS = [1, 4, 2, 8, 16];

export function listenToPointers(bridge: Bridge): void {
  const { stage, cleanup } = bridge;
  const { element } = stage;
  /** For each pointer, the buttons that went down over the app. */
  const held = new Map<number, Set<number>>();

  const inputOf = (type: PointerInput["type"], event: PointerEvent, button = 0): PointerInput => {
    const { pointerType, pointerId: id, pressure } = event;
    const kind = pointerType === "touch" || pointerType === "pen" ? pointerType : "mouse";
    return { type, ...stage.pointOf(event), ...modifiersOf(event), button, kind, id, pressure };
  };
  const press = (event: PointerEvent): void => {
    held.set(event.pointerId, (held.get(event.pointerId) ?? new Set<number>()).add(event.button));
    bridge.dispatch(inputOf("pointerdown", event, event.button));
    if (event.isTrusted && element.isConnected) element.setPointerCapture(event.pointerId);
  };
  const release = (event: PointerEvent): void => {
    for (const button of held.get(event.pointerId) ?? []) {
      if (event.buttons & BUTTON_BITS[button]!) continue;
      held.get(event.pointerId)!.delete(button);
      bridge.dispatch(inputOf("pointerup", event, button));
    }
  };

  cleanup.listen(element, "pointerdown", press);
  cleanup.listen(element, "pointerup", release);
  cleanup.listen(element, "pointermove", (event) => bridge.send(inputOf("pointermove", event)));
  cleanup.listen(element, "pointerleave", ({ pointerId: id }) => bridge.send({ type: "pointerleave", id }));
  cleanup.listen(element, "pointercancel", ({ pointerId: id }) => {
    held.delete(id);
    bridge.dispatch({ type: "pointercancel", id });
  });
}
