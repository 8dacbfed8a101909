import { findBox } from "../placement.ts";
import type { Runtime } from "../runtime.ts";
import { isContinuous } from "./event-queue.ts";
import type { AppEvent, KeyInput, Modifiers, PointerInput, TargetedInput } from "./events.ts";
import { isFocusable } from "./focus.ts";
import { isModifierKey } from "./keys.ts";

/** Turns a pass's events into its `input()`, and moves the hover, the press, the focus and scrollers by them. */
export function applyEvents(runtime: Runtime, events: readonly AppEvent[], dt: number): void {
  const { input, pointer, scheduler } = runtime;
  input.begin(scheduler.time, dt);
  pointer.beginPass();
  for (const event of events) {
    input.isTaken = false;
    if (!isContinuous(event)) input.now.event = event;
    if ("target" in event) input.target = findBox(runtime.tree.root, (box) => box.serial === event.target);
    applyEvent(runtime, event);
  }
  if (events.length > 0) pointer.updateHover();
}

/** What a key does when the view leaves it alone. */
export function runDefaultAction({ input, focus }: Runtime, [event]: readonly AppEvent[]): void {
  if (event?.type !== "keydown" || input.isTaken) return;
  if (event.key === "Tab" && !event.ctrl && !event.alt && !event.meta) input.isTaken = focus.step(event.shift ?? false);
}

function applyEvent(runtime: Runtime, event: AppEvent): void {
  const { input, pointer, focus, scrolling } = runtime;
  switch (event.type) {
    case "pointermove":
      return movePointer(runtime, event);
    case "pointerdown":
    case "pointerup":
      return changeButton(runtime, event);
    case "pointercancel":
      input.buttons.clear();
      pointer.endPress(true);
      return removePointer(runtime);
    case "pointerleave":
      return removePointer(runtime);
    case "wheel": {
      movePointer(runtime, event);
      const { x, y } = scrolling.wheel(event, input.now.time);
      input.now.wheel = { x: input.now.wheel.x + x, y: input.now.wheel.y + y };
      return;
    }
    case "keydown":
    case "keyup":
      return changeKey(runtime, event);
    case "text":
    case "paste":
      input.now.text = event.text;
      return;
    case "drop":
      return movePointer(runtime, event);
    case "activate":
    case "focus":
    case "reveal":
      return actOnTarget(runtime, event);
    case "blur":
      return focus.set(undefined);
    case "windowblur":
    case "windowfocus":
      input.now.windowFocused = event.type === "windowfocus";
      input.now.modifiers = modifiersOf({});
      return input.releaseKeys();
  }
}

function modifiersOf({ ctrl = false, shift = false, alt = false, meta = false }: Partial<Modifiers>): Modifiers {
  return { ctrl, shift, alt, meta };
}

function movePointer({ input, pointer }: Runtime, event: Omit<PointerInput, "type">): void {
  const { now } = input;
  const { x, y, kind = "mouse", pressure = 0 } = event;
  if (now.pointer.inside || input.buttons.size > 0) {
    now.motion = { x: now.motion.x + x - now.pointer.x, y: now.motion.y + y - now.pointer.y };
  }
  now.pointer = { x, y, inside: true, kind, pressure };
  // A pointer event that names no modifier leaves them as the keys set them.
  if ((event.ctrl ?? event.shift ?? event.alt ?? event.meta) !== undefined) now.modifiers = modifiersOf(event);
  pointer.position = { x, y };
}

function removePointer({ input, pointer }: Runtime): void {
  input.now.pointer = { ...input.now.pointer, inside: false };
  pointer.position = undefined;
}

function changeButton(runtime: Runtime, event: PointerInput): void {
  const { input, pointer, focus } = runtime;
  const { x, y, button = 0 } = event;
  movePointer(runtime, event);
  if (event.type === "pointerup") {
    pointer.updateHover();
    input.buttons.delete(button);
    input.now.release = { x, y, button, count: pointer.clickCount };
    if (button === 0) pointer.endPress(false);
    return;
  }
  // A press whose release never came must not hold on to this one.
  if (button === 0) pointer.press = undefined;
  pointer.updateHover();
  input.buttons.add(button);
  input.now.press = { x, y, button, count: pointer.countClick(event, button, input.now.time, event.count) };
  if (button === 0) pointer.startPress({ x, y });
  focus.isVisible = false;
  focus.followPress(pointer.hovered);
}

function changeKey({ input, focus }: Runtime, event: KeyInput): void {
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

function actOnTarget({ input: { target }, focus, scrolling }: Runtime, { type }: TargetedInput): void {
  if (!target) return;
  if (type !== "activate") scrolling.reveal(target);
  if (type !== "reveal" && isFocusable(target)) focus.set(target);
}
