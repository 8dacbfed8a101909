import { sameRect, type Point, type Rect } from "../base/geometry.ts";
import { mapPoint } from "../base/matrix.ts";
import { building, inFrame } from "../runtime/current.ts";
import type { Box } from "../tree/box.ts";
import { localSpaceOf, matrixInto, rectIn } from "../tree/local-space.ts";
import { isBoxInView, placedBoxes, rectAround } from "../tree/placement.ts";
import type { Tree } from "../tree/tree.ts";
import { askLayout, subjectOf } from "./questions.ts";
import { watchedInput } from "./watched-input.ts";

/** Answers from the layout of the pass before, and has the view run again if this pass changes the answer. */
function ask<Answer extends object>(
  question: string,
  read: (boxesOf: (id: string | undefined) => Box[]) => Answer | undefined,
  isSame: (a: Answer | undefined, b: Answer | undefined) => boolean,
): Answer | undefined {
  const answer = askLayout(
    question,
    (runtime, asker) =>
      read((id) => {
        const scope = subjectOf(runtime, asker, id);
        return scope ? placedBoxes(scope, runtime.tree) : [];
      }),
    isSame,
  );
  return answer && { ...answer };
}

/**
 * Its rectangle in window coordinates, on screen or not. Under a transform it is the rectangle around what is drawn.
 * The answer is that of the pass before; if it turns out to be missing or outdated, the view runs again before anything
 * is painted.
 *
 * @example
 * const anchor = getRect("save");
 */
export function getRect(id?: string): Rect | undefined {
  return ask("getRect", (boxesOf) => rectAround(boxesOf(id)), sameRect);
}

/**
 * Its rectangle in its own coordinates, which is its size as laid out, whatever scales or turns it. With `within`, the
 * `id` of another box, it is in that box's coordinates. Use it over `getRect` for a length that goes into a prop.
 *
 * @example
 * const columns = Math.max(1, Math.floor((getLocalRect()?.width ?? 0) / 200));
 */
export function getLocalRect(id?: string, within?: string): Rect | undefined {
  return ask(
    "getLocalRect",
    (boxesOf) => {
      const space = localSpaceOf(boxesOf(id));
      if (within === undefined) return space && { ...space.rect, x: 0, y: 0 };
      const other = localSpaceOf(boxesOf(within));
      return space && other && rectIn(space, other);
    },
    sameRect,
  );
}

function askLocal(question: string, { x, y }: Point, id: string | undefined): Point | undefined {
  return ask(
    question,
    (boxesOf) => {
      const space = localSpaceOf(boxesOf(id));
      const into = space && matrixInto(space);
      return into && mapPoint(into, { x, y });
    },
    (a, b) => Object.is(a?.x, b?.x) && Object.is(a?.y, b?.y),
  );
}

/**
 * A point of the window in its own coordinates: from its top left corner, with all transforms undone. Undefined before
 * it is laid out, and while a scale of 0 flattens it.
 *
 * @example
 * const from = drag && toLocal(drag.start);
 */
export function toLocal(point: Point, id?: string): Point | undefined {
  return askLocal("toLocal", point, id);
}

/**
 * Where the pointer is in its own coordinates, over it or not: `toLocal(input().pointer)`.
 *
 * @example
 * if (isActive()) points.push(localPointer()!);
 */
export function localPointer(id?: string): Point | undefined {
  return askLocal("localPointer", watchedInput(inFrame("localPointer")).pointer, id);
}

function nameBox(tree: Tree, id: string, box: Box): void {
  tree.building.ids.set(id, box);
}

/** Whether any of it lies in the window and inside the clips around it. What stands in front of it doesn't count. */
export function isInView(id?: string): boolean {
  const { tree } = inFrame("isInView");
  const read = (boxesOf: (id: string | undefined) => Box[]): { shows: boolean } => ({
    shows: boxesOf(id).some((box) => tree.isWoken(box) || isBoxInView(box, tree.root)),
  });
  return ask("isInView", read, (a, b) => a!.shows === b!.shows)!.shows;
}

/** An `id` for the box that was drawn last in the open box, to anchor to or ask about. It is good for this pass. */
export function lastId(): string | undefined {
  const { builder, tree, answers } = building("lastId");
  const { box, childCount } = builder.open;
  for (let index = childCount - 1; index >= 0; index--) {
    const child = box.children[index]!;
    if (child.layout.layer) continue;
    const id = child.id ?? `:box${child.serial}`;
    tree.onEachPass(nameBox, id, child);
    // The box before a component is none of its props.
    if (!builder.scope.contains(child)) answers.keepRunning(builder.scope);
    return id;
  }
  return undefined;
}

/** For writing a widget that has just learnt something which what was built before it needs: runs the view again before painting. */
export function requestPass(): void {
  const { answers, builder } = building("requestPass");
  answers.requestPass("requestPass", builder.scope);
}
