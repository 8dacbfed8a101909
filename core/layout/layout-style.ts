import type { CellStyle, GridStyle } from "./grid-style.ts";

/** A share of the parent's size: 0.5 for "50%". */
export interface Percent {
  readonly fraction: number;
}

/** Pixels, a share of the parent, or unset. */
export type Length = number | Percent | undefined;

export type Margin = number | "auto";
/** Where a box's children stand along its direction, as CSS's `justify-content`. */
export type MainAlign = "start" | "center" | "end" | "between" | "around" | "evenly";
/** Where a child stands across its parent's direction, as CSS's `align-items`. */
export type CrossAlign = "start" | "center" | "end" | "stretch" | "baseline";
/** Where the lines of a wrapping box stand, as CSS's `align-content`. */
export type LineAlign = MainAlign | "stretch";

/** Distances from the parent's edges. As in CSS, a box with both insets of an axis and no size fills the space between. */
export interface FloatInsets {
  readonly top: Length;
  readonly right: Length;
  readonly bottom: Length;
  readonly left: Length;
}

/** The props that layout reads, parsed. Boxes with equal props share one. Sides are physical, also in right-to-left. */
export class LayoutStyle {
  row = false;
  wrap = false;
  /** Between rows. */
  rowGap = 0;
  /** Between columns. */
  columnGap = 0;

  padTop = 0;
  padRight = 0;
  padBottom = 0;
  padLeft = 0;
  marginTop: Margin = 0;
  marginRight: Margin = 0;
  marginBottom: Margin = 0;
  marginLeft: Margin = 0;

  width: Length = undefined;
  height: Length = undefined;
  minWidth: Length = undefined;
  maxWidth: Length = undefined;
  minHeight: Length = undefined;
  maxHeight: Length = undefined;
  basis: Length = undefined;
  grow = 0;
  /** Unset means 0 for a box with a pixel size on its parent's main axis, else 1. */
  shrink: number | undefined = undefined;
  /** Width over height. */
  aspect: number | undefined = undefined;

  /** An unset alignment is CSS's `normal`: "start" in a row or a column, and as a rule "stretch" in a grid. */
  mainAlign: MainAlign | undefined = undefined;
  crossAlign: CrossAlign | undefined = undefined;
  selfAlign: CrossAlign | undefined = undefined;
  lineAlign: LineAlign | undefined = undefined;

  /** Set for a grid, which ignores `row` and `wrap`. */
  grid: GridStyle | undefined = undefined;
  /** Set for a box that says where it stands in a grid. */
  cell: CellStyle | undefined = undefined;

  /** Set for a box outside its parent's flow. */
  float: FloatInsets | undefined = undefined;
  /** The box floats in the window, above everything, and its parent's layout passes over it. */
  layer = false;
  /** Also true for a box that scrolls. */
  clip = false;
  scrollX = false;
  scrollY = false;
}
