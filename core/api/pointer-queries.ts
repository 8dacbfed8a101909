import type { Point } from "../base/geometry.ts";
import type { UserFile } from "../contracts/events.ts";
import type { Input, Pinch } from "../input/input-state.ts";
import { inFrame } from "../runtime/current.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Box } from "../tree/box.ts";
import { blockOf } from "../tree/placement.ts";
import type { Scope } from "../tree/scope.ts";

/** What a query is about: the box with that id; else the component whose body runs, or the open box. */
export function subjectOf({ builder, tree }: Runtime, id: string | undefined): Scope | undefined {
  return id === undefined ? builder.subject : tree.find(id);
}

function watchHover({ answers, pointer, builder }: Runtime, question: string): void {
  if (!answers.isFirstAbout("hover")) return;
  const { hovered } = pointer;
  answers.watch({ question, asker: builder.subject, isCurrent: () => pointer.hovered === hovered });
}

/**
 * What is held (pointer, buttons, keys, modifiers) and what happened in this pass.
 *
 * @example
 * if (isActive()) x += input().motion.x;
 */
export function input(): Input {
  return inFrame("input").input.now;
}

/**
 * Whether the pointer is over it or its content, with nothing else on top.
 *
 * Like all queries, it is about the open box in a function child, about what the component draws in a component's
 * body, and about another box when given an `id`.
 */
export function isHovered(id?: string): boolean {
  const runtime = inFrame("isHovered");
  watchHover(runtime, "isHovered");
  return runtime.pointer.hoverChain.has(subjectOf(runtime, id)!);
}

/** Whether the pointer is over it, and not over a box inside it. Its own text counts as part of it. */
export function isHoveredDirectly(id?: string): boolean {
  const runtime = inFrame("isHoveredDirectly");
  watchHover(runtime, "isHoveredDirectly");
  const subject = subjectOf(runtime, id);
  const { hovered } = runtime.pointer;
  if (!subject || !hovered) return false;
  const block = blockOf(hovered);
  return (
    subject.standsFor(hovered) ||
    (block.kind === "text" && (subject.standsFor(block) || subject.standsFor(block.container)))
  );
}

/** Whether a button (the main one unless given) went down over it or its content in this pass. See also `pressAction`. */
export function isClicked(button = 0): boolean {
  const { input, pointer, builder } = inFrame("isClicked");
  if (input.now.press?.button !== button || pointer.barOwner) return false;
  const isHit = pointer.hoverChain.has(builder.subject) && !pointer.hovered?.isDisabled;
  // This keeps the browser's context menu from opening over the app's own.
  if (isHit) input.isTaken = true;
  return isHit;
}

/** Whether a button went down in this pass anywhere but on it, its content and the layers that its content opened. */
export function isClickedOutside(id?: string): boolean {
  const runtime = inFrame("isClickedOutside");
  return runtime.input.now.press !== undefined && !subjectOf(runtime, id)?.contains(runtime.pointer.hovered);
}

/**
 * Makes it take presses, and is true in the pass in which one is released over it. Of nested boxes that take presses,
 * the innermost gets it.
 *
 * @example
 * <box>{() => { if (pressAction()) count++; }}</box>
 */
export function pressAction(): boolean {
  const { builder, pointer, tree } = inFrame("pressAction");
  builder.subject.pressable = tree.pass;
  return builder.subject.standsFor(pointer.clicked);
}

/** Whether a press that began on it is still held, wherever the pointer has gone since. */
export function isActive(id?: string): boolean {
  const runtime = inFrame("isActive");
  const subject = subjectOf(runtime, id);
  return subject !== undefined && runtime.pointer.isActive(subject);
}

function stepFor<Step>(subject: Scope, steps: ReadonlyMap<Box, Step>): Step | undefined {
  for (const [box, step] of steps) if (subject.standsFor(box)) return step;
  return undefined;
}

/**
 * Makes it take the wheel, so that neither a scroller around it nor the page moves, and gives this pass's turn in pixels.
 *
 * @example
 * const wheel = wheelAction();
 * if (wheel) zoom *= Math.exp(-wheel.y / 500);
 */
export function wheelAction(): Point | undefined {
  const { builder, gestures, input } = inFrame("wheelAction");
  gestures.claims.add(builder.subject, "wheel");
  return stepFor(builder.subject, input.wheels);
}

/**
 * Makes it take pinches (two fingers, a trackpad, or Ctrl with the wheel), so that the page doesn't zoom, and gives
 * this pass's step.
 *
 * @example
 * zoom *= pinchAction()?.scale ?? 1;
 */
export function pinchAction(): Pinch | undefined {
  const { builder, gestures, input } = inFrame("pinchAction");
  gestures.claims.add(builder.subject, "pinch");
  return stepFor(builder.subject, input.pinches);
}

/** The files that were dropped on it or its content in this pass. */
export function droppedFiles(): readonly UserFile[] | undefined {
  const { input, pointer, builder } = inFrame("droppedFiles");
  const { event } = input.now;
  const isHit = pointer.hoverChain.has(builder.subject) && !pointer.hovered?.isDisabled;
  return event?.type === "drop" && isHit ? event.files : undefined;
}
