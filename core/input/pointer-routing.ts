import { clamp } from "../base/geometry.ts";
import { modifiersOf, type PointerEndInput, type PointerInput, type WheelInput } from "../contracts/events.ts";
import type { InputParts } from "./parts.ts";

/** Browsers report a trackpad's pinch as Ctrl with a wheel step of -100 times the logarithm of its scale. */
const PINCH_PIXELS = 100;
/** A notch of a mouse wheel is far longer than a trackpad's step, and would zoom nearly threefold. */
const LONGEST_PINCH_STEP = 25;

export function movePointer({ input, pointer }: InputParts, event: Omit<PointerInput, "type">): void {
  const { now } = input;
  const { x, y, kind = "mouse", pressure = 0 } = event;
  if (now.pointer.inside || input.buttons.size > 0) {
    now.motion = { x: now.motion.x + x - now.pointer.x, y: now.motion.y + y - now.pointer.y };
  }
  now.pointer = { x, y, inside: true, kind, pressure };
  // A pointer event that names no modifier leaves them as the keys set them.
  if ((event.ctrl ?? event.shift ?? event.alt ?? event.meta) !== undefined) now.modifiers = modifiersOf(event);
  pointer.position = { x, y };
  pointer.isFinger = kind === "touch";
}

export function removePointer({ input, pointer }: InputParts): void {
  input.now.pointer = { ...input.now.pointer, inside: false };
  pointer.position = undefined;
}

export function applyPointerEvent(parts: InputParts, event: PointerInput): void {
  const { input, pointer, scrolling } = parts;
  const { touches } = pointer;
  const isPrimary = touches.isPrimary(event);
  if (isPrimary) movePointer(parts, event);
  if (event.type === "pointermove") {
    touches.move(parts, event);
    if (isPrimary) scrolling.bars.move(event);
  } else if (event.type === "pointerdown") {
    // A press whose release never came must not hold on to this one.
    if (isPrimary && !event.button) dropPress(parts);
    pointer.updateHover();
    touches.down(parts, event);
    if (isPrimary && !touches.isGesture) pressButton(parts, event);
  } else {
    if (isPrimary && touches.isGesture) pointer.position = undefined;
    else if (isPrimary) releaseButton(parts, event);
    if (!isPrimary || input.buttons.size === 0) touches.up(parts, event);
    pointer.isLifted ||= isPrimary && event.kind === "touch";
  }
  if (touches.isGesture) cancelPress(parts);
  input.now.pointers = touches.all;
}

export function endPointer(parts: InputParts, event: PointerEndInput): void {
  const { touches } = parts.pointer;
  const isPrimary = event.id === undefined || touches.isPrimary(event);
  if (event.type === "pointercancel") {
    touches.remove(event.id);
    parts.input.now.pointers = touches.all;
    if (isPrimary) cancelPress(parts);
  }
  if (isPrimary) removePointer(parts);
}

export function turnWheel(parts: InputParts, event: WheelInput): void {
  const { input, gestures } = parts;
  movePointer(parts, event);
  const { by, box } = gestures.wheel(event, input.now.time);
  const isPinch = event.ctrl === true && box !== undefined && gestures.claims.has(box, "pinch");
  input.addWheel(by, isPinch ? undefined : box);
  if (!event.ctrl) return;
  const scale = Math.exp(-clamp(by.y, -LONGEST_PINCH_STEP, LONGEST_PINCH_STEP) / PINCH_PIXELS);
  input.addPinch({ x: event.x, y: event.y, scale, dx: 0, dy: 0 }, box);
}

function dropPress({ pointer, scrolling }: InputParts): void {
  pointer.press = pointer.barOwner = undefined;
  scrolling.bars.end();
}

function cancelPress({ input, pointer, scrolling }: InputParts): void {
  input.buttons.clear();
  scrolling.bars.end();
  pointer.cancelPresses();
  pointer.position = undefined;
}

function pressButton({ input, pointer, focus, scrolling, gestures }: InputParts, event: PointerInput): void {
  const { x, y, button = 0 } = event;
  const { time, modifiers } = input.now;
  input.buttons.add(button);
  input.now.press = { x, y, button, count: pointer.countClick(event, button, time, event.count) };
  focus.isVisible = false;
  pointer.lastPressed = pointer.hovered;
  // Taking the press keeps the browser from opening its menu, and from scrolling by the middle button.
  if (button !== 0) input.isTaken = pointer.startSidePress(button, { x, y }, gestures.claims);
  if (pointer.hoveredBar) {
    if (button !== 0) return;
    pointer.barOwner = pointer.hovered;
    return scrolling.bars.start(pointer.hoveredBar, { x, y }, modifiers.shift || modifiers.alt, time);
  }
  if (button === 0) pointer.startPress({ x, y });
  if (button === 0 && pointer.press && pointer.touches.dragAxis) pointer.press.delay = "waiting";
  // A finger moves the focus once it is known to tap: a pan that starts on a field must not open the keyboard.
  if (!pointer.touches.mayTap) focus.followPress(pointer.hovered);
}

function releaseButton({ input, pointer, focus, scrolling }: InputParts, { x, y, button = 0 }: PointerInput): void {
  pointer.updateHover();
  input.buttons.delete(button);
  input.now.release = { x, y, button, count: pointer.clickCount };
  if (button !== 0) return pointer.endSidePress(button);
  scrolling.bars.end();
  pointer.endPress(false);
  if (pointer.touches.mayTap && pointer.press?.box.contains(pointer.hovered)) focus.followPress(pointer.hovered);
}
