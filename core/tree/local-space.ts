import type { Matrix, Rect } from "../base/geometry.ts";
import { IDENTITY, invert, mapRect, multiply, translation } from "../base/matrix.ts";
import type { Box } from "./box.ts";
import { blockOf, isAround, matrixFrom, ownRect, rectAround } from "./placement.ts";

/** The coordinates that a query calls a box's or a component's own: those of `base`, counted from the corner of `rect`. */
export interface LocalSpace {
  /** Undefined for the window. */
  readonly base: Box | undefined;
  readonly rect: Rect;
}

/** A component that draws several boxes has the rectangle around them, turned and scaled as their parent is. */
export function localSpaceOf(boxes: readonly Box[]): LocalSpace | undefined {
  const [first] = boxes;
  if (!first) return undefined;
  const base = boxes.length === 1 ? blockOf(first) : first.container && blockOf(first.container);
  const rect = boxes.length === 1 ? ownRect(first) : rectAround(boxes, base);
  return rect && { base, rect };
}

/** Into a space, from the coordinates of the window or of a box around it. Undefined while it is flattened. */
export function matrixInto({ base, rect }: LocalSpace, from?: Box): Matrix | undefined {
  return invert(multiply(base ? matrixFrom(base, from) : IDENTITY, translation(rect.x, rect.y)));
}

/** Around one space's rectangle, in another's coordinates. */
export function rectIn(space: LocalSpace, other: LocalSpace): Rect | undefined {
  // Going no farther out than a box around both keeps the transforms there from adding rounding errors.
  let shared = space.base;
  while (shared && !isAround(shared, other.base)) shared = shared.container;
  const into = matrixInto(other, shared);
  return into && mapRect(multiply(into, space.base ? matrixFrom(space.base, shared) : IDENTITY), space.rect);
}
