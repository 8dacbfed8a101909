import type { ImageSource, LoadedImage } from "../contracts/backend.ts";
import type { Size } from "../base/geometry.ts";
import type { DisplayOp } from "../display/display-list.ts";
import type { PackedColor } from "../base/color.ts";
import type { TypographyProps } from "../style/props.ts";
import type { ShapedText } from "../contracts/shaper.ts";
import { Painter } from "./painter.ts";

/** What a drawing needs from the frame that it is part of. */
export interface DrawContext {
  readonly ops: DisplayOp[];
  /** The inherited text colour: the default ink. */
  readonly color: PackedColor;
  shapeText(text: string, props: TypographyProps): ShapedText;
  image(src: ImageSource, version: number): LoadedImage | undefined;
  warn(message: string): void;
}

/** Adds what `draw` draws to `context.ops`. Its groups are all closed afterwards, also if it throws. */
export function recordDrawing(draw: (g: Painter, size: Size) => void, size: Size, context: DrawContext): void {
  const recording = { context, open: true };
  try {
    draw(new Painter(recording), { width: size.width, height: size.height });
  } finally {
    recording.open = false;
  }
}
