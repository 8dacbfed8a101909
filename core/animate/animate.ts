import { packColor, type PackedColor } from "../base/color.ts";
import { invert, mapRect } from "../base/matrix.ts";
import { currentPaint } from "../input/current-paint.ts";
import type { Look } from "../motion/look.ts";
import type { Transition } from "../style/props.ts";
import { matrixOf } from "../style/transform.ts";
import type { Box } from "../tree/box.ts";
import type { AnimateParts } from "./parts.ts";
import type { Ghost } from "./presence.ts";

/** A box that is on screen, as it looks in this frame. */
export interface ShownBox {
  readonly box: Box;
  readonly look: Look;
  /** How much of its `enter` transition is still to play, from 1 down to 0. */
  readonly entering: number;
  /** Set if the box would ease out, were it gone in the next frame. */
  readonly exit: Transition | undefined;
  /** From the bottom up. */
  readonly children: readonly ShownBox[];
}

/** All that a frame shows. */
export interface Shown {
  readonly boxes: readonly ShownBox[];
  readonly layers: readonly ShownBox[];
  readonly leaving: readonly Ghost[];
}

/** What a box takes from those around it. */
interface Surroundings {
  /** The edges of what the window and the clips leave in view, in the coordinates that the box's `x` and `y` are in. */
  left: number;
  top: number;
  right: number;
  bottom: number;
  color: PackedColor;
  animate: boolean | undefined;
}

const AT_ROOT = { color: packColor(0.09, 0.1, 0.12, 1), animate: undefined };
const NONE: readonly ShownBox[] = [];

function inheritedBy({ parentBox }: Box): Pick<Surroundings, "color" | "animate"> {
  if (!parentBox) return AT_ROOT;
  const outer = inheritedBy(parentBox);
  return { color: parentBox.style.paint.color ?? outer.color, animate: parentBox.style.animate ?? outer.animate };
}

/** Finds the boxes of the last good pass that are on screen, and eases each one step. The others cost nothing. */
export function animate(parts: AnimateParts): Shown {
  const { animator, presence, tree, environment } = parts;
  animator.beginFrame();
  const leaving = presence.beginFrame();
  const inWindow = ({ color, animate }: Pick<Surroundings, "color" | "animate">): Surroundings => {
    return { left: 0, top: 0, right: environment.width, bottom: environment.height, color, animate };
  };
  const boxes = showAll(parts, tree.root.paintOrder, inWindow(AT_ROOT));
  const layers = tree.registry.layers.flatMap((layer) => showAll(parts, [layer], inWindow(inheritedBy(layer))));
  return { boxes, layers, leaving };
}

function showAll(parts: AnimateParts, boxes: readonly Box[], around: Surroundings): ShownBox[] {
  const { animator } = parts;
  const margin = parts.builder.styles.inkReach;
  const left = around.left - margin;
  const top = around.top - margin;
  const right = around.right + margin;
  const bottom = around.bottom + margin;
  const shown: ShownBox[] = [];
  for (const box of boxes) {
    const { x, y } = box;
    const isInView =
      y + box.boundsTop < bottom &&
      y + box.boundsBottom > top &&
      x + box.boundsLeft < right &&
      x + box.boundsRight > left;
    const look = isInView || animator.wasShown(box) ? lookOf(parts, box, around) : undefined;
    if (!look || !(isInView || box.motion!.isMoving)) animator.skip(box);
    else if (look.paint.opacity > 0) shown.push(show(parts, box, look, around));
  }
  return shown;
}

function lookOf(parts: AnimateParts, box: Box, around: Surroundings): Look {
  const { x, y, width, height, layout, transform } = box;
  const paint = currentPaint(parts, box);
  const target = { x, y, width, height, padding: layout, paint, color: paint.color ?? around.color, transform };
  return parts.animator.show(box, target, box.style.animate ?? around.animate);
}

function show(parts: AnimateParts, box: Box, look: Look, around: Surroundings): ShownBox {
  const { enter, exit, animate = around.animate } = box.style;
  const entering = enter && animate !== false ? parts.presence.entering(box) : 0;
  const { paintOrder } = box;
  const inside = paintOrder.length > 0 ? insideOf(box, look, around, animate) : undefined;
  const children = inside ? showAll(parts, paintOrder, inside) : NONE;
  return { box, look, entering, exit: animate === false ? undefined : exit, children };
}

/** The surroundings of a box's children. Undefined if none of them can show. */
function insideOf(box: Box, look: Look, around: Surroundings, animate: boolean | undefined): Surroundings | undefined {
  let left = around.left - look.x;
  let top = around.top - look.y;
  let right = around.right - look.x;
  let bottom = around.bottom - look.y;
  if (look.transform) {
    const inverse = invert(matrixOf(look.transform, look));
    if (!inverse) return undefined;
    const view = mapRect(inverse, { x: left, y: top, width: right - left, height: bottom - top });
    [left, top, right, bottom] = [view.x, view.y, view.x + view.width, view.y + view.height];
  }
  if (box.layout.clip) {
    if (look.width <= 0 || look.height <= 0) return undefined;
    left = Math.max(left, 0);
    top = Math.max(top, 0);
    right = Math.max(left, Math.min(right, look.width));
    bottom = Math.max(top, Math.min(bottom, look.height));
  }
  const { scrollX, scrollY } = box;
  // Children get the colour that the box is headed for, and ease to it themselves.
  const { color } = box.motion!.target;
  return { left: left + scrollX, top: top + scrollY, right: right + scrollX, bottom: bottom + scrollY, color, animate };
}
