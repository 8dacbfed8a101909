import type { LoadedImage } from "../contracts/backend.ts";
import type { Matrix, Point, Rect } from "../base/geometry.ts";
import type { PackedColor } from "../base/color.ts";
import type { ShapedText, TextColors } from "../contracts/shaper.ts";

/** Top left, top right, bottom right, bottom left. */
export type Corners = readonly [number, number, number, number];
/** Top, right, bottom, left. */
export type Sides = readonly [number, number, number, number];

/** Radii that are too big for the rectangle shrink together, as in CSS. */
export interface RoundRect extends Rect {
  radii: Corners;
}

export interface ColorStops {
  readonly colors: readonly PackedColor[];
  /** From 0 to 1, one for each colour. */
  readonly offsets: readonly number[];
}

export type Shader =
  | ({ readonly kind: "linear"; readonly from: Point; readonly to: Point } & ColorStops)
  | ({ readonly kind: "radial"; readonly center: Point; readonly radius: number } & ColorStops);

export type Ink = PackedColor | Shader;

export type PathVerb = "move" | "line" | "quad" | "cubic" | "close";

/** Filled by non-zero winding. `points` holds x and y in turn: 1, 1, 2, 3 and 0 points for each verb. */
export interface PathData {
  readonly verbs: readonly PathVerb[];
  readonly points: readonly number[];
}

export interface Stroke {
  readonly width: number;
  readonly cap: "butt" | "round" | "square";
  readonly join: "miter" | "round" | "bevel";
  /** Lengths on and off in turn; empty for a solid line. */
  readonly dash: readonly number[];
}

/** Something that leaves ink. */
export type DrawOp =
  | { readonly op: "fill"; readonly rect: RoundRect; readonly ink: Ink }
  /** Inside the rectangle's edge. */
  | { readonly op: "border"; readonly rect: RoundRect; readonly widths: Sides; readonly color: PackedColor }
  /** As CSS's box-shadow: `blur` is twice the sigma, and nothing lands inside `rect` (or outside it, when inset). */
  | {
      readonly op: "shadow";
      readonly rect: RoundRect;
      readonly x: number;
      readonly y: number;
      readonly blur: number;
      readonly spread: number;
      readonly inset: boolean;
      readonly color: PackedColor;
    }
  | {
      readonly op: "image";
      readonly image: LoadedImage;
      readonly from: Rect;
      readonly to: Rect;
      readonly smooth: boolean;
    }
  /** Wrapped to `width`, with its top left corner at `x`, `y`. */
  | {
      readonly op: "text";
      readonly text: ShapedText;
      readonly x: number;
      readonly y: number;
      readonly width: number;
      readonly colors: TextColors;
    }
  /** Filled, unless there is a stroke. */
  | { readonly op: "path"; readonly path: PathData; readonly ink: Ink; readonly stroke: Stroke | undefined };

/** Changes how the ops up to its `pop` are drawn. */
export type GroupOp =
  | { readonly op: "clip"; readonly rect: RoundRect }
  | { readonly op: "clipPath"; readonly path: PathData }
  /** Its layer is fitted to the ink of its members. */
  | { readonly op: "opacity"; readonly opacity: number }
  | { readonly op: "transform"; readonly matrix: Matrix };

export type DisplayOp = DrawOp | GroupOp | { readonly op: "pop" };

/** One picture as plain data. Coordinates are CSS pixels, with the edges of boxes already on device pixels. */
export interface DisplayList {
  readonly width: number;
  readonly height: number;
  /** Device pixels to a CSS pixel. */
  readonly scale: number;
  readonly background: PackedColor;
  readonly ops: readonly DisplayOp[];
}

/** How many numbers of `points` each verb takes. */
export const COORDINATES = { move: 2, line: 2, quad: 4, cubic: 6, close: 0 } as const;
export const SQUARE_CORNERS: Corners = [0, 0, 0, 0];
export const POP: DisplayOp = { op: "pop" };
