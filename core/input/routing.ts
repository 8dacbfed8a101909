import { modifiersOf, type AppEvent, type KeyInput, type TargetedInput } from "../contracts/events.ts";
import { isModifierKey } from "../contracts/keys.ts";
import { findBox } from "../tree/placement.ts";
import { isContinuous } from "./event-queue.ts";
import { isFocusable } from "./focus.ts";
import type { InputParts } from "./parts.ts";
import { applyPointerEvent, endPointer, movePointer, removePointer, turnWheel } from "./pointer-routing.ts";
import { scrollByKey } from "./scroll-keys.ts";

/** Turns a pass's events into its `input()`, and moves the hover, the press, the focus and scrollers by them. */
export function applyEvents(parts: InputParts, events: readonly AppEvent[], dt: number): void {
  const { input, pointer, scheduler, scrolling } = parts;
  input.begin(scheduler.time, dt);
  // A finger that has lifted hovers for the pass of its release, and no longer.
  if (pointer.isLifted) removePointer(parts);
  pointer.beginPass();
  for (const event of events) {
    input.isTaken = false;
    if (!isContinuous(event)) input.now.event = event;
    if ("target" in event) input.target = findBox(parts.tree.root, (box) => box.serial === event.target);
    applyEvent(parts, event);
  }
  scrolling.advance(scheduler);
  if (events.length > 0 || !pointer.position) pointer.updateHover();
}

/** What a key does when the view leaves it alone. */
export function runDefaultAction(parts: InputParts, [event]: readonly AppEvent[]): void {
  const { input, focus } = parts;
  if (event?.type !== "keydown" || input.isTaken) return;
  const press = { code: "", repeat: false, ...event, ...input.now.modifiers };
  if (press.key !== "Tab") input.isTaken = scrollByKey(parts, press);
  else if (!press.ctrl && !press.alt && !press.meta) input.isTaken = focus.step(press.shift);
}

function applyEvent(parts: InputParts, event: AppEvent): void {
  const { input, focus } = parts;
  switch (event.type) {
    case "pointermove":
    case "pointerdown":
    case "pointerup":
      return applyPointerEvent(parts, event);
    case "pointercancel":
    case "pointerleave":
      return endPointer(parts, event);
    case "wheel":
      return turnWheel(parts, event);
    case "keydown":
    case "keyup":
      return changeKey(parts, event);
    case "text":
    case "paste":
      input.now.text = event.text;
      return;
    case "drop":
      return movePointer(parts, event);
    case "activate":
    case "focus":
    case "reveal":
      return actOnTarget(parts, event);
    case "blur":
      return focus.set(undefined);
    case "windowblur":
    case "windowfocus":
      input.now.windowFocused = event.type === "windowfocus";
      input.now.modifiers = modifiersOf({});
      return input.releaseKeys();
  }
}

function changeKey({ input, focus }: InputParts, event: KeyInput): void {
  const { key, code = "", repeat = false } = event;
  const isDown = event.type === "keydown";
  input.setKey(key, code, isDown);
  const { keys } = input;
  const held = { ctrl: keys.has("Control"), shift: keys.has("Shift"), alt: keys.has("Alt"), meta: keys.has("Meta") };
  const { ctrl = held.ctrl, shift = held.shift, alt = held.alt, meta = held.meta } = event;
  input.now.modifiers = { ctrl, shift, alt, meta };
  if (!isDown) return;
  input.now.key = { key, code, repeat, ctrl, shift, alt, meta };
  if (!isModifierKey(key) && !ctrl && !meta) focus.isVisible = true;
}

function actOnTarget({ input: { target }, focus, scrolling }: InputParts, { type }: TargetedInput): void {
  if (!target) return;
  if (type !== "activate") scrolling.reveal(target);
  if (type !== "reveal" && isFocusable(target)) focus.set(target);
}
