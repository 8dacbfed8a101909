import { describeValue } from "../base/diagnostics.ts";
import type { Point } from "../base/geometry.ts";
import { takePresses } from "../input/claims.ts";
import type { Input } from "../input/input-state.ts";
import type { Press } from "../input/pointer.ts";
import { inFrame } from "../runtime/current.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Scope } from "../tree/scope.ts";
import { ask, subjectOf, type Query } from "./questions.ts";

/** A press that is held, or that ends in this pass. Positions are in window coordinates. */
export interface Drag extends Point {
  /** "start" and "end" (or "cancel", when the system takes the gesture) last for one pass each. */
  phase: "start" | "move" | "end" | "cancel";
  /** 0 is the main button, a finger or a pen; 1 the middle button; 2 the secondary one. */
  button: number;
  /** Where the press began. */
  start: Point;
  /** The total: how far the pointer is from `start`. */
  dx: number;
  dy: number;
  /** How far the pointer has moved since the last pass. The steps add up to the total. */
  step: Point;
}

/** The options of `dragAction`. */
export interface DragActionOptions {
  /** The box to ask about, if it is another one. */
  id?: string;
  /** The button to follow, or a list of which the first to go down counts. 0, the main one, unless given. */
  button?: number | readonly number[];
  /** A finger that swipes across this axis scrolls instead. Its drag starts once it moves along the axis, or taps. */
  axis?: "x" | "y";
}

const MAIN_BUTTON: readonly number[] = [0];

const SUBJECT: Query<string, Scope | undefined> = { name: "dragAction", answer: subjectOf };

const IS_DRAGGED: Query<readonly number[], Input | undefined> = {
  name: "dragAction",
  answer: (runtime, subject, buttons) => pressOn(runtime, subject, buttons) && runtime.input.now,
};

/**
 * Makes it take presses, and follows one from its start to its end, wherever the pointer goes. A finger on it drags
 * it, and scrolls nothing.
 *
 * @example
 * const drag = dragAction();
 * if (drag?.phase === "start") widthAtStart = width;
 * if (drag) width = widthAtStart + drag.dx;
 */
export function dragAction(id?: string): Drag | undefined;
/**
 * Follows a press of another button, or of any of several. The browser does nothing of its own with that press.
 *
 * @example
 * panX += dragAction({ button: [1, 2] })?.step.x ?? 0;
 */
export function dragAction(options?: string | DragActionOptions): Drag | undefined;
export function dragAction(options?: string | DragActionOptions): Drag | undefined {
  const runtime = inFrame("dragAction");
  const { builder, tree, input, gestures } = runtime;
  const id = typeof options === "string" ? options : options?.id;
  const buttons = readButtons(runtime, typeof options === "object" ? options?.button : undefined);
  // A box that this pass is the first to build takes presses from the next.
  const subject = id === undefined ? builder.subject : ask(SUBJECT, id);
  if (!subject) return undefined;
  for (const button of buttons) gestures.claims.add(subject, button === 0 ? "drag" : `drag by button ${button}`);
  const axis = typeof options === "object" ? options?.axis : undefined;
  if (axis === "x" || axis === "y") gestures.claims.add(subject, `drag along ${axis}`);
  else if (axis !== undefined)
    runtime.diagnostics.warn(
      `The axis of dragAction() must be "x" or "y", not ${describeValue(axis)}`,
      builder.subject,
    );
  if (buttons.includes(0)) tree.onEachPass(takePresses, subject, undefined);
  const isDragged = runtime.answers.ask(IS_DRAGGED, subject, buttons);
  return isDragged && dragOf(pressOn(runtime, subject, buttons)!, input.now);
}

function pressOn({ pointer }: Runtime, subject: Scope, buttons: readonly number[]): Press | undefined {
  for (const press of pointer.presses) {
    const isFollowed = press.isClaimed && press.delay !== "waiting" && buttons.includes(press.button);
    if (isFollowed && subject.standsFor(press.box) && !press.joins.some((earlier) => buttons.includes(earlier)))
      return press;
  }
  return undefined;
}

function readButtons({ diagnostics, builder }: Runtime, given: unknown): readonly number[] {
  if (given === undefined) return MAIN_BUTTON;
  const buttons: unknown[] = Array.isArray(given) ? given : [given];
  if (buttons.every((button): button is number => Number.isInteger(button) && (button as number) >= 0)) return buttons;
  const expected = "0 (main), 1 (middle), 2 (secondary), a higher number or a list of these";
  diagnostics.warn(`The button of dragAction() must be ${expected}, not ${describeValue(given)}`, builder.subject);
  return [];
}

function dragOf({ button, start, outcome, delay }: Press, now: Input): Drag {
  const { x, y } = now.pointer;
  const phase = outcome
    ? outcome === "cancel"
      ? outcome
      : "end"
    : now.press?.button === button || delay
      ? "start"
      : "move";
  const step = phase === "start" ? { x: 0, y: 0 } : { ...now.motion };
  return { phase, button, start, x, y, dx: x - start.x, dy: y - start.y, step };
}
