import type { Point } from "../base/geometry.ts";
import type { DropInput, UserFile } from "../contracts/events.ts";
import { takePresses } from "../input/claims.ts";
import type { ButtonChange, Input, Pinch } from "../input/input-state.ts";
import { inFrame } from "../runtime/current.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Box } from "../tree/box.ts";
import { blockOf } from "../tree/placement.ts";
import type { Scope } from "../tree/scope.ts";
import { ask, subjectOf, type Query } from "./questions.ts";
import { watchedInput } from "./watched-input.ts";

type Id = string | undefined;

const IS_HOVERED: Query<Id, boolean> = {
  name: "isHovered",
  answer: (runtime, asker, id) => runtime.pointer.hoverChain.has(subjectOf(runtime, asker, id)!),
};

const IS_HOVERED_DIRECTLY: Query<Id, boolean> = {
  name: "isHoveredDirectly",
  answer(runtime, asker, id) {
    const subject = subjectOf(runtime, asker, id);
    const { hovered } = runtime.pointer;
    if (!subject || !hovered) return false;
    const block = blockOf(hovered);
    return (
      subject.standsFor(hovered) ||
      (block.kind === "text" && (subject.standsFor(block) || subject.standsFor(block.container)))
    );
  },
};

const IS_ACTIVE: Query<Id, boolean> = {
  name: "isActive",
  answer(runtime, asker, id) {
    const subject = subjectOf(runtime, asker, id);
    return subject !== undefined && runtime.pointer.isActive(subject);
  },
};

function isHit({ pointer }: Runtime, subject: Scope): boolean {
  return pointer.hoverChain.has(subject) && !pointer.hovered?.isDisabled;
}

const PRESS_ON: Query<number, ButtonChange | undefined> = {
  name: "isClicked",
  answer(runtime, asker, button) {
    const { press } = runtime.input.now;
    return press?.button === button && !runtime.pointer.barOwner && isHit(runtime, asker) ? press : undefined;
  },
};

const PRESS_OUTSIDE: Query<Id, ButtonChange | undefined> = {
  name: "isClickedOutside",
  answer(runtime, asker, id) {
    const { press } = runtime.input.now;
    return press && !subjectOf(runtime, asker, id)?.contains(runtime.pointer.hovered) ? press : undefined;
  },
};

const CLICK: Query<undefined, object | undefined> = {
  name: "pressAction",
  answer: ({ pointer }, asker) => (pointer.clicked && asker.standsFor(pointer.clicked) ? pointer.press : undefined),
};

function stepFor<Step>(subject: Scope, steps: ReadonlyMap<Box, Step>): Step | undefined {
  if (steps.size > 0) for (const [box, step] of steps) if (subject.standsFor(box)) return step;
  return undefined;
}

const WHEEL: Query<undefined, Point | undefined> = {
  name: "wheelAction",
  answer: ({ input }, asker) => stepFor(asker, input.wheels),
};

const PINCH: Query<undefined, Pinch | undefined> = {
  name: "pinchAction",
  answer: ({ input }, asker) => stepFor(asker, input.pinches),
};

const DROP: Query<undefined, DropInput | undefined> = {
  name: "droppedFiles",
  answer(runtime, asker) {
    const { event } = runtime.input.now;
    return event?.type === "drop" && isHit(runtime, asker) ? event : undefined;
  },
};

/**
 * What is held (pointer, buttons, keys, modifiers) and what happened in this pass.
 *
 * @example
 * if (isActive()) x += input().motion.x;
 */
export function input(): Input {
  return watchedInput(inFrame("input"));
}

/**
 * Whether the pointer is over it or its content, with nothing else on top.
 *
 * Like all queries, it is about the open box in a function child, about what the component draws in a component's
 * body, and about another box when given an `id`.
 */
export function isHovered(id?: string): boolean {
  return ask(IS_HOVERED, id);
}

/** Whether the pointer is over it, and not over a box inside it. Its own text counts as part of it. */
export function isHoveredDirectly(id?: string): boolean {
  return ask(IS_HOVERED_DIRECTLY, id);
}

/** Whether a button (the main one unless given) went down over it or its content in this pass. See also `pressAction`. */
export function isClicked(button = 0): boolean {
  if (!ask(PRESS_ON, button)) return false;
  // This keeps the browser's context menu from opening over the app's own.
  return (inFrame("isClicked").input.isTaken = true);
}

/** Whether a button went down in this pass anywhere but on it, its content and the layers that its content opened. */
export function isClickedOutside(id?: string): boolean {
  return ask(PRESS_OUTSIDE, id) !== undefined;
}

/**
 * Makes it take presses, and is true in the pass in which one is released over it. Of nested boxes that take presses,
 * the innermost gets it.
 *
 * @example
 * <box>{() => { if (pressAction()) count++; }}</box>
 */
export function pressAction(): boolean {
  const { builder, tree } = inFrame("pressAction");
  tree.onEachPass(takePresses, builder.subject, undefined);
  return ask(CLICK, undefined) !== undefined;
}

/** Whether a press that began on it is still held, wherever the pointer has gone since. */
export function isActive(id?: string): boolean {
  return ask(IS_ACTIVE, id);
}

/**
 * Makes it take the wheel, so that neither a scroller around it nor the page moves, and gives this pass's turn in pixels.
 *
 * @example
 * const wheel = wheelAction();
 * if (wheel) zoom *= Math.exp(-wheel.y / 500);
 */
export function wheelAction(): Point | undefined {
  const { builder, gestures } = inFrame("wheelAction");
  gestures.claims.add(builder.subject, "wheel");
  return ask(WHEEL, undefined);
}

/**
 * Makes it take pinches (two fingers, a trackpad, or Ctrl with the wheel), so that the page doesn't zoom, and gives
 * this pass's step.
 *
 * @example
 * zoom *= pinchAction()?.scale ?? 1;
 */
export function pinchAction(): Pinch | undefined {
  const { builder, gestures } = inFrame("pinchAction");
  gestures.claims.add(builder.subject, "pinch");
  return ask(PINCH, undefined);
}

/** The files that were dropped on it or its content in this pass. */
export function droppedFiles(): readonly UserFile[] | undefined {
  return ask(DROP, undefined)?.files;
}
