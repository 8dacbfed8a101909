import { clamp } from "../base/geometry.ts";
import { hitTest } from "../input/hit-test.ts";
import type { Input } from "../input/input-state.ts";
import { pointerChain } from "../input/pointer.ts";
import { inFrame } from "../runtime/current.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { clampedScroll } from "../scroll/offsets.ts";
import type { Box } from "../tree/box.ts";
import { pointIn } from "../tree/placement.ts";
import { subjectOf } from "./pointer-queries.ts";

const EDGE_ZONE = 32;
const EDGE_PIXELS_PER_MS = 0.7;
const LONGEST_STEP_MS = 50;

/** One hit test serves all the drop targets of a pass. */
const underByPass = new WeakMap<Input, Box | undefined>();

function boxUnderPointer({ tree, pointer, input, answers, builder }: Runtime, question: string): Box | undefined {
  if (underByPass.has(input.now)) return underByPass.get(input.now);
  const find = (): Box | undefined => pointer.position && hitTest(tree, pointer.position.x, pointer.position.y);
  const under = find();
  underByPass.set(input.now, under);
  answers.watch({ question, asker: builder.subject, isCurrent: () => find() === under });
  return under;
}

/** Whether the pointer is over it or its content, even during a drag that belongs to another box: for drop targets. */
export function isUnderPointer(id?: string): boolean {
  const runtime = inFrame("isUnderPointer");
  return [...pointerChain(boxUnderPointer(runtime, "isUnderPointer"))].includes(subjectOf(runtime, id)!);
}

/** From -1 at the start of a length to 1 at its end, and 0 away from both. */
function edgePull(at: number, length: number): number {
  const zone = Math.min(EDGE_ZONE, length / 4);
  return clamp((at - clamp(at, zone, length - zone)) / zone, -1, 1) || 0;
}

/** Call it on each frame of a drag: scrolls the innermost scroller under the pointer whose edge the pointer is near. */
export function scrollNearEdges(): void {
  const runtime = inFrame("scrollNearEdges");
  const { scrolling, scheduler, input } = runtime;
  for (let box = boxUnderPointer(runtime, "scrollNearEdges"); box; box = box.container) {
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
