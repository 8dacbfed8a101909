import type { AppEvent } from "../contracts/events.ts";
import { isTyping } from "../contracts/keys.ts";
import type { Answers } from "../schedule/answers.ts";
import { runAgain } from "../tree/last-run.ts";
import { PRESSING_KEYS } from "./current-paint.ts";
import type { InputParts } from "./parts.ts";

/**
 * No handler prop answers these, so only a query can observe them. Nor does one answer a press, but a view may start to
 * ask about presses only in its next pass, as a popup does that must not close on the one that opened it.
 */
const PASSIVE = new Set<AppEvent["type"]>(["pointermove", "pointerleave", "wheel", "keyup"]);

export function mayMeetHandler([event]: readonly AppEvent[]): boolean {
  return event !== undefined && !PASSIVE.has(event.type);
}

/** False for an event that changes no picture unless the view runs for it, as most releases of a key do. */
export function mayShowWithoutPass({ answers, input }: InputParts & { answers: Answers }, event: AppEvent): boolean {
  return event.type !== "keyup" || answers.isDrawingWatching || PRESSING_KEYS.some((key) => input.keys.has(key));
}

/** Handlers run as their boxes are built, so a `memo` component around one that this pass's event may reach has to run. */
export function wakeHandlers({ input, pointer, focus }: InputParts): void {
  runAgain(pointer.clicked);
  if (input.now.event?.type === "activate") runAgain(input.target);
  if (input.now.key) runAgain(focus.box);
}

/** Whether this pass's key was left to a field, whose `text` event comes next and shows what a handler changed. */
export function isCharacterOnItsWay({ input, focus }: InputParts): boolean {
  const { key } = input.now;
  return key !== undefined && !input.isTaken && isTyping(key) && focus.box?.style.semantics?.field !== undefined;
}

/** Whether a key's release or a frame is about to follow this event, so that its quiet pass can wait for that. */
export function isAmidTyping(parts: InputParts, { type }: AppEvent): boolean {
  const isInField = parts.focus.box?.style.semantics?.field !== undefined;
  return isCharacterOnItsWay(parts) || (type === "text" && isInField && parts.input.keys.size > 0);
}
