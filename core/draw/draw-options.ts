import type { Color } from "../base/color.ts";
import type { Rect } from "../base/geometry.ts";
import type { GradientStop, PaintProps, TypographyProps } from "../style/props.ts";
import type { DrawTransform } from "../style/transform.ts";

/** A position in a drawing: `[x, y]` or `{ x, y }`. */
export type DrawPoint = readonly [x: number, y: number] | { readonly x: number; readonly y: number };

/** Colours along a line, or outward from a centre. Positions are in the drawing's own coordinates. */
export type DrawGradient =
  | { type: "linear"; from: DrawPoint; to: DrawPoint; stops: readonly GradientStop[] }
  | { type: "radial"; from: DrawPoint; radius: number; stops: readonly GradientStop[] };

/**
 * How a shape is drawn. `"currentColor"` is the inherited text colour. With neither `fill` nor `stroke`, that colour
 * strokes lines and arcs, and fills the rest. A `strokeWidth` with no `stroke` strokes in it too.
 */
export interface DrawStyle {
  /** What covers the inside. */
  fill?: Color | DrawGradient;
  /** What runs along the outline, half inside and half outside. */
  stroke?: Color | DrawGradient;
  /** 1 unless given. */
  strokeWidth?: number;
  /** The ends of a stroke; "butt" unless given. */
  cap?: "butt" | "round" | "square";
  /** The corners of a stroke; "miter" unless given. */
  join?: "miter" | "round" | "bevel";
  /** Lengths on and off in turn. */
  dash?: readonly number[];
}

/** How a rectangle is drawn. */
export interface DrawRectStyle extends DrawStyle, Pick<PaintProps, "radius"> {}

/** How an image is drawn. */
export interface DrawImageOptions {
  /** With only one of `width` and `height`, the image keeps its shape. With neither, it keeps its size. */
  width?: number;
  /** See `width`. */
  height?: number;
  /** The part of the image to draw, in its own pixels. */
  crop?: Rect;
  /** Scales the image without smoothing. */
  pixelated?: boolean;
  /** Change it after writing to the pixels of the source, to show them anew. */
  version?: number;
}

/** How text is drawn. What is left out is inherited, but for `textAlign`, which says where `x` is on each line. */
export interface DrawTextOptions extends Omit<TypographyProps, "selectable" | "noWrap" | "vertical"> {
  /** The inherited text colour unless given. */
  color?: Color;
  /** Wraps the text to this width. */
  maxWidth?: number;
  /** Applies about the text's origin. */
  transform?: DrawTransform;
}

/** The size of a text as it would be drawn, before any transform. */
export interface TextMeasure {
  /** Of the longest line. */
  width: number;
  /** Of all lines. */
  height: number;
  /** From the top of the text to the first line's baseline. */
  baseline: number;
}
