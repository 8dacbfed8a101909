import type { Size } from "../base/geometry.ts";
import type { CommonProps, FontProps } from "../style/props.ts";
import type { Painter } from "./painter.ts";

/** The props of `<canvas>`. */
export interface CanvasProps extends CommonProps, FontProps {
  /** Draws inside the padding, once for each frame in which the canvas is on screen. */
  draw: (g: Painter, size: Size) => void;
}
