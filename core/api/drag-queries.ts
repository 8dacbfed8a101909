import { clamp } from "../base/geometry.ts";
import { hitTest } from "../input/hit-test.ts";
import type { Input } from "../input/input-state.ts";
import { pointerChain } from "../input/pointer.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { clampedScroll } from "../scroll/offsets.ts";
import type { Box } from "../tree/box.ts";
import { pointIn } from "../tree/placement.ts";
import { ask, commandIn, subjectOf, type Query } from "./questions.ts";

const EDGE_ZONE = 32;
const EDGE_PIXELS_PER_MS = 0.7;
const LONGEST_STEP_MS = 50;

/** One hit test serves all the drop targets of a pass. */
const underByPass = new WeakMap<Input, { box: Box | undefined; revision: number }>();

function boxUnderPointer({ tree, pointer, input }: Runtime): Box | undefined {
  let known = underByPass.get(input.now);
  if (known?.revision !== tree.revision) {
    const box = pointer.position && hitTest(tree, pointer.position.x, pointer.position.y);
    underByPass.set(input.now, (known = { box, revision: tree.revision }));
  }
  return known.box;
}

const IS_UNDER_POINTER: Query<string | undefined, boolean> = {
  name: "isUnderPointer",
  answer: (runtime, asker, id) => [...pointerChain(boxUnderPointer(runtime))].includes(subjectOf(runtime, asker, id)!),
};

/** Whether the pointer is over it or its content, even during a drag that belongs to another box: for drop targets. */
export function isUnderPointer(id?: string): boolean {
  return ask(IS_UNDER_POINTER, id);
}

/** From -1 at the start of a length to 1 at its end, and 0 away from both. */
function edgePull(at: number, length: number): number {
  const zone = Math.min(EDGE_ZONE, length / 4);
  return clamp((at - clamp(at, zone, length - zone)) / zone, -1, 1) || 0;
}

/** Call it on each frame of a drag: scrolls the innermost scroller under the pointer whose edge the pointer is near. */
export function scrollNearEdges(): void {
  const runtime = commandIn("scrollNearEdges");
  const { scrolling, scheduler, input } = runtime;
  for (let box = boxUnderPointer(runtime); box; box = box.container) {
    const scroller = box;
    const at = pointIn(scroller, input.now.pointer);
    if (!at) return;
    const dx = edgePull(at.x, scroller.width);
    const dy = edgePull(at.y, scroller.height);
    const to = clampedScroll(scroller, scroller.scrollX + dx, scroller.scrollY + dy);
    if (to.x === scroller.scrollX && to.y === scroller.scrollY) continue;
    const step = EDGE_PIXELS_PER_MS * Math.min(input.now.dt, LONGEST_STEP_MS);
    scrolling.afterLayout(() =>
      scrolling.scrollTo(scroller, scroller.scrollX + dx * step, scroller.scrollY + dy * step),
    );
    return scheduler.request("a drag near a scroller's edge");
  }
}
