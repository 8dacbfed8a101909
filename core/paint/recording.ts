import type { Presence } from "../animate/presence.ts";
import type { PackedColor } from "../base/color.ts";
import type { BuildParts } from "../build/parts.ts";
import type { DisplayOp } from "../display/display-list.ts";
import type { Attention } from "../input/current-paint.ts";
import type { InputParts } from "../input/parts.ts";

/** The parts of an app that recording needs. It runs `draw` callbacks, whose queries ask the builder for their box. */
export interface PaintParts
  extends
    Attention,
    Pick<InputParts, "environment" | "scrolling">,
    Pick<BuildParts, "builder" | "backend" | "diagnostics"> {
  readonly background: PackedColor;
  readonly presence: Presence;
}

/** A display list in the making. */
export interface Recording {
  readonly parts: PaintParts;
  readonly ops: DisplayOp[];
  /** Edges snap to this many steps in a unit of length, which puts them on device pixels. */
  readonly scale: number;
}
