import type { Ghost } from "../animate/presence.ts";
import type { Rect } from "../base/geometry.ts";
import { POP, SQUARE_CORNERS, type DisplayOp } from "../display/display-list.ts";
import type { Transition } from "../style/props.ts";

/** Opens the groups that put a box `share` of the way to a transition's far end, and gives how many to pop. */
export function pushTransition(
  ops: DisplayOp[],
  { opacity = 1, x = 0, y = 0, scale = 1 }: Transition,
  share: number,
  rect: Rect,
): number {
  const zoom = 1 + (scale - 1) * share;
  const shiftX = x * share + (rect.x + rect.width / 2) * (1 - zoom);
  const shiftY = y * share + (rect.y + rect.height / 2) * (1 - zoom);
  ops.push(
    { op: "transform", matrix: [zoom, 0, 0, zoom, shiftX, shiftY] },
    { op: "opacity", opacity: 1 + (opacity - 1) * share },
  );
  return 2;
}

/** The last picture of a box that is easing out. */
export function addGhost(ops: DisplayOp[], ghost: Ghost): void {
  ops.push({ op: "clip", rect: { ...ghost.clip, radii: SQUARE_CORNERS } });
  if (ghost.matrix) ops.push({ op: "transform", matrix: ghost.matrix });
  const groups = (ghost.matrix ? 2 : 1) + pushTransition(ops, ghost.exit, ghost.share!, ghost.rect);
  for (const op of ghost.ops) ops.push(op);
  for (let count = 0; count < groups; count++) ops.push(POP);
}
