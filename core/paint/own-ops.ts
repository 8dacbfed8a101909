import type { DisplayOp, RoundRect } from "../display/display-list.ts";
import { sameLook, type Look } from "../motion/look.ts";
import type { Box, TextContent } from "../tree/box.ts";
import { addBackground, addBorder, addShadows, snapRect } from "./box-ops.ts";
import { addImages, addText } from "./content-ops.ts";
import type { Recording } from "./recording.ts";

/** What a box paints of itself. The same ops in two frames tell a surface at a glance that nothing has changed there. */
export interface OwnOps {
  readonly rect: RoundRect;
  /** Up to its children or its drawing. If the box clips, these open the clip. */
  readonly under: readonly DisplayOp[];
  /** After its clip is closed. */
  readonly over: readonly DisplayOp[];
}

/** With all that the ops were made from. */
interface KeptOps extends OwnOps {
  readonly look: Look;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly text: TextContent | undefined;
}

/** `x` and `y` are the box's top left corner. */
export function ownOps({ parts, scale }: Recording, box: Box, look: Look, x: number, y: number): OwnOps {
  const { text } = box;
  const motion = box.motion!;
  // A box at rest looks as it is laid out. Images load, and spans are hovered, with no change to their box.
  const canKeep = !motion.isMoving && !box.image && look.paint.image === undefined && !text?.runs;
  const last = canKeep ? (motion.ops as KeptOps | undefined) : undefined;
  if (last?.x === x && last.y === y && last.scale === scale && last.text === text && sameLook(last.look, look))
    return last;

  const { paint } = look;
  const { clip } = box.layout;
  const rect = snapRect(x, y, look.width, look.height, paint.radius, scale);
  const under: DisplayOp[] = [];
  const over: DisplayOp[] = [];
  const recording = { parts, ops: under, scale };
  if (rect.width > 0 && rect.height > 0) {
    addBackground(under, rect, paint);
    addImages(recording, box, look, rect);
    addShadows(under, rect, paint.shadow, true);
    // A border takes no space, so content that is clipped to the edge would cover it. A badge that hangs over should.
    addBorder(clip ? over : under, rect, paint.border, paint.borderColor ?? look.color, scale);
  }
  if (clip) under.push({ op: "clip", rect });
  if (text) addText(recording, box, look, x, y);
  const made = { rect, under, over, look, x, y, scale, text };
  // Most boxes only hold others, and remembering that they paint nothing would cost more than finding it out.
  motion.ops = canKeep && under.length + over.length > 0 ? made : undefined;
  return made;
}
