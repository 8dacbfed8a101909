import type { AppEvent, Modifiers } from "../../../core/contracts/events.ts";
import type { Runtime } from "../../../core/runtime/runtime.ts";
import type { Mirror } from "../../mirror/mirror.ts";
import type { Cleanup } from "../cleanup.ts";
import type { Stage } from "../stage.ts";

/** What the DOM's listeners need of the app that they feed. */
export interface Bridge {
  readonly runtime: Runtime;
  readonly stage: Stage;
  readonly mirror: Mirror;
  readonly cleanup: Cleanup;
  /**
   * Runs the event's passes now, inside the DOM's handler. True if the app used the event. If it `isFinishedLater`, the
   * quiet passes wait for `finishDispatch`, and so see what microtasks have made of a handler's work by then.
   */
  dispatch(event: AppEvent, isFinishedLater?: boolean): boolean;
  finishDispatch(): void;
  /** Leaves the event for the next frame. */
  send(event: AppEvent): void;
}

export function modifiersOf(event: MouseEvent | KeyboardEvent): Modifiers {
  return { ctrl: event.ctrlKey, shift: event.shiftKey, alt: event.altKey, meta: event.metaKey };
}

export function isField(target: EventTarget | null | undefined): target is HTMLInputElement | HTMLTextAreaElement {
  return /^(input|textarea)$/.test((target as Element | null)?.localName ?? "");
}
