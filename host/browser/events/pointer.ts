import type { PointerInput } from "../../../core/contracts/events.ts";
import { isField, modifiersOf, type Bridge } from "./bridge.ts";

/** For each value of `button`, its bit in `buttons`. The last is a pen's eraser. */
const BUTTON_BITS = [1, 4, 2, 8, 16, 32];
const SECONDARY = 2;

/** Screen readers and test libraries aim events at an element, with no place. Their click activates it. */
function hasPlace({ isTrusted, pointerType, clientX, clientY }: PointerEvent): boolean {
  return (isTrusted && pointerType !== "") || clientX !== 0 || clientY !== 0;
}

/** The browser runs microtasks between two listeners for an event of its own, and the last one is on the window. */
function isFinishedLater({ isTrusted, type }: PointerEvent): boolean {
  return isTrusted && type !== "pointermove";
}

export function isSelectableText(target: EventTarget | null): boolean {
  if (isField(target)) return false;
  const style = getComputedStyle(target as Element);
  return (style.userSelect || style.getPropertyValue("-webkit-user-select")) === "text";
}

export function hasOwnMenu(target: EventTarget | null): boolean {
  return isField(target) || isSelectableText(target) || (target as Element).closest("a") !== null;
}

/** Passes on the mouse, pens and fingers. */
export class PagePointers {
  /** When a button last came up, on the clock of events. */
  releaseTime = -Infinity;
  /** The app used the latest press, which was of the secondary button. */
  usedSecondary = false;
  /** For each pointer, the buttons that went down over the app: the DOM's, and the one that the app was told. */
  private readonly held = new Map<number, Map<number, number>>();
  private readonly bridge: Bridge;
  private readonly beforePress: () => void;

  constructor(bridge: Bridge, beforePress: () => void) {
    const { stage, cleanup } = bridge;
    const { element } = stage;
    this.bridge = bridge;
    this.beforePress = beforePress;
    cleanup.listen(element, "pointerdown", (event) => hasPlace(event) && this.press(event));
    cleanup.listen(
      element,
      "pointermove",
      (event) => hasPlace(event) && !this.held.has(event.pointerId) && this.move(event),
    );
    cleanup.listen(element, "pointerleave", ({ pointerId: id }) => this.held.has(id) || this.leave(id));
    for (const type of ["pointerdown", "pointerup"]) cleanup.listen(window, type, () => bridge.finishDispatch());
    // A press that selects text is not captured, and still has to be followed out of the app.
    for (const type of ["pointermove", "pointerup", "pointercancel"] as const) {
      cleanup.listen(window, type, (event) => this.held.has(event.pointerId) && this.follow(event), { capture: true });
    }
  }

  /** For when the releases will not come. */
  cancelAll(): void {
    for (const id of this.held.keys()) this.cancel(id);
  }

  private inputOf(type: PointerInput["type"], event: PointerEvent): PointerInput {
    const { pointerType, pointerId: id, pressure, timeStamp: time } = event;
    const kind = pointerType === "touch" || pointerType === "pen" ? pointerType : "mouse";
    return { type, ...this.bridge.stage.pointOf(event), ...modifiersOf(event), kind, id, pressure, time };
  }

  private press(event: PointerEvent): void {
    const { runtime, stage } = this.bridge;
    const { pointerId, target } = event;
    const isMacMenuClick = runtime.environment.mac && event.ctrlKey && event.button === 0;
    const button = isMacMenuClick ? SECONDARY : event.button;
    this.held.set(pointerId, (this.held.get(pointerId) ?? new Map<number, number>()).set(event.button, button));
    const isNative = hasOwnMenu(target);
    this.beforePress();
    const isTaken = this.bridge.dispatch({ ...this.inputOf("pointerdown", event), button }, isFinishedLater(event));
    // Windows opens the menu on the release, and another button may go down before that.
    this.usedSecondary = button === SECONDARY ? isTaken : runtime.pointer.isClaimed(SECONDARY);

    // A capture turns the browser's own gestures away from their element: selecting, the menu, a link's middle click.
    const isBrowsers = !runtime.pointer.isClaimed(button) && (button === 0 ? !runtime.pointer.barOwner : isNative);
    if (isBrowsers || event.pointerType === "touch") return;
    try {
      stage.element.setPointerCapture(pointerId);
    } catch {
      // The event was made by a script, or its handler disposed the app.
    }
  }

  private move(event: PointerEvent): void {
    this.bridge.send(this.inputOf("pointermove", event));
  }

  private follow(event: PointerEvent): void {
    if (event.type === "pointerup") return this.release(event, 0);
    if (event.type === "pointercancel") return this.cancel(event.pointerId);
    if (!event.isTrusted) return this.move(event);
    // While one button is down, the others come as moves.
    const isNewlyDown = event.buttons & (BUTTON_BITS[event.button] ?? 0);
    if (isNewlyDown && !this.held.get(event.pointerId)!.has(event.button)) return this.press(event);
    // With none down, the release went to something else, such as a system dialog.
    if (event.buttons === 0) return this.cancel(event.pointerId);
    this.release(event, event.buttons);
    this.move(event);
  }

  private release(event: PointerEvent, stillDown: number): void {
    const { pointerId } = event;
    const buttons = this.held.get(pointerId)!;
    for (const [physical, button] of buttons) {
      if (stillDown & BUTTON_BITS[physical]!) continue;
      buttons.delete(physical);
      if (buttons.size === 0) this.held.delete(pointerId);
      this.releaseTime = event.timeStamp;
      this.bridge.dispatch({ ...this.inputOf("pointerup", event), button }, isFinishedLater(event));
    }
  }

  private cancel(id: number): void {
    this.held.delete(id);
    this.bridge.dispatch({ type: "pointercancel", id });
  }

  private leave(id: number): void {
    this.bridge.send({ type: "pointerleave", id });
  }
}
