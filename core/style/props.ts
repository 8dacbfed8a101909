import type { Color, Hsla } from "../base/color.ts";
import type { Children, Key } from "../base/element.ts";
import type { Point } from "../base/geometry.ts";
import type { ImageSource } from "../contracts/backend.ts";
import type { KeyPress } from "../contracts/keys.ts";
import type { CrossAlign, LineAlign, MainAlign } from "../layout/layout-style.ts";
import type { SemanticProps } from "./semantic-props.ts";
import type { DrawTransform } from "./transform.ts";

/** Pixels, or a share of the parent such as `"50%"`. */
export type Dimension = number | `${number}%`;

/** One value for all sides, `[vertical, horizontal]`, or `[top, right, bottom, left]`. */
export type Edges<T> = T | readonly [vertical: T, horizontal: T] | readonly [top: T, right: T, bottom: T, left: T];

/** Distances from the parent's edges. With both of an axis and no size, the box fills the space between. */
export interface Insets {
  top?: Dimension;
  right?: Dimension;
  bottom?: Dimension;
  left?: Dimension;
}

/** A colour, or a colour and its place from 0 to 1. Colours without a place are spread evenly. */
export type GradientStop = Color | readonly [color: Color, offset: number];

/** Colours along a line. */
export interface LinearGradient {
  type: "linear";
  /** In degrees, as in CSS: 0 runs upward, 90 to the right, 180 (the default) downward. */
  angle?: number;
  stops: readonly GradientStop[];
}

/** Colours in circles. */
export interface RadialGradient {
  type: "radial";
  /** In shares of the box's size; `[0.5, 0.5]` unless given. */
  center?: readonly [x: number, y: number];
  /** In pixels; to the farthest corner unless given. */
  radius?: number;
  stops: readonly GradientStop[];
}

/** A shadow as in CSS's `box-shadow`. */
export interface Shadow {
  x?: number;
  y?: number;
  blur?: number;
  spread?: number;
  /** A quarter-opaque black unless given. */
  color?: Color;
  inset?: boolean;
}

/** How an image takes a box of another shape, as CSS's `object-fit`. */
export type ImageFit = "fill" | "contain" | "cover" | "none" | "scale-down";

/** A pointer shape, by its CSS name. */
export type Cursor =
  | ("auto" | "default" | "none" | "pointer" | "text" | "vertical-text" | "crosshair" | "cell" | "help")
  | ("move" | "grab" | "grabbing" | "copy" | "alias" | "not-allowed" | "wait" | "progress" | "context-menu")
  | `${"ew" | "ns" | "nesw" | "nwse" | "col" | "row" | "n" | "e" | "s" | "w" | "ne" | "nw" | "se" | "sw"}-resize`
  | `zoom-${"in" | "out"}`;

/** How a box arranges its children. */
export interface FlowProps {
  /** Lays children side by side. A box is a column otherwise. */
  row?: boolean;
  /** Starts a new line when children don't fit. */
  wrap?: boolean;
  /** Space between children: one value, or `[between rows, between columns]`. */
  gap?: number | readonly [betweenRows: number, betweenColumns: number];
  /** Where children go along the row or column (CSS `justify-content`). */
  mainAlign?: MainAlign;
  /** Where children go across the row or column (CSS `align-items`). */
  crossAlign?: CrossAlign;
  /** Where wrapped lines go (CSS `align-content`). */
  lineAlign?: LineAlign;
  /** Makes the box a grid: `true`, a count of equal columns, or CSS's `grid-template-columns`, such as `"200px 1fr"`. */
  grid?: boolean | number | string;
  /** A count of equal rows, or CSS's `grid-template-rows`. Rows are added as children need them. */
  gridRows?: number | string;
  /** The width of columns that `grid` doesn't list: pixels, or CSS's `grid-auto-columns`. */
  gridAutoColumns?: number | string;
  /** The height of rows that `gridRows` doesn't list: pixels, or CSS's `grid-auto-rows`. */
  gridAutoRows?: number | string;
  /** Whether children fill rows or columns first. With `dense`, later ones fill earlier holes. */
  gridFlow?: "row" | "column" | "dense" | "row dense" | "column dense";
  /** Where each child of a grid goes in the width of its area. They stretch unless given. */
  justifyItems?: CrossAlign;
  /** Scrolls content that doesn't fit: both ways, or along `"x"` or `"y"` alone. */
  scroll?: boolean | "x" | "y";
  /** Starts at the bottom and stays there as content grows, until it is scrolled up. For logs and chats. */
  stickToEnd?: boolean;
  /** `false` hides the scrollbars of a box that scrolls. */
  scrollbars?: boolean;
}

/** How big something is and where it stands in its parent. */
export interface PlacementProps {
  /** Space outside the edge. `"auto"` takes what is left over. */
  margin?: Edges<number | "auto">;
  /** The width, padding included. Fits the content unless given. */
  width?: Dimension;
  /** The height, padding included. Fits the content unless given. */
  height?: Dimension;
  /** The least width. Unless given, it is what the content needs. */
  minWidth?: Dimension;
  /** The greatest width. */
  maxWidth?: Dimension;
  /** The least height. Unless given, it is what the content needs. */
  minHeight?: Dimension;
  /** The greatest height. */
  maxHeight?: Dimension;
  /** The size along the parent's row or column before growing and shrinking. */
  basis?: Dimension;
  /** Its share of the room left along the parent's row or column. `true` is 1. */
  grow?: number | boolean;
  /** Its share of what must be given up when room is short. 0 with a pixel size on that axis, else 1. */
  shrink?: number | boolean;
  /** Fills the parent across its row or column (CSS `align-self: stretch`). */
  expand?: boolean;
  /** Width over height. */
  aspect?: number;
  /** Overrides the parent's `crossAlign`. */
  selfAlign?: CrossAlign;
  /** Its columns in a grid, as in CSS: a line such as `2` or `-2`, or `"1 / 3"`, `"span 2"`, `"1 / -1"`. */
  gridColumn?: number | string;
  /** Its rows in a grid, written like `gridColumn`. */
  gridRow?: number | string;
  /** Overrides the `justifyItems` of the grid around it. */
  justifySelf?: CrossAlign;
  /** Leaves the flow, and stands at `[x, y]` or by insets from the parent's edges. */
  float?: readonly [x: Dimension, y: Dimension] | Insets;
  /** Stays at the top (`true` or `"y"`) or the starting side (`"x"`) of the scroller around it, for as long as its parent shows. Give it a `z` and a `bg`. */
  sticky?: boolean | "x" | "y";
  /** Moves, turns and scales it with its content. Layout goes on as if it had none. */
  transform?: DrawTransform;
  /** The point that `transform` works about, from its top left corner. Its centre unless given. */
  origin?: readonly [x: Dimension, y: Dimension] | Point;
  /** Orders siblings: a higher one is drawn over a lower one. Equal ones go in source order. */
  z?: number;
}

/** How a box looks. These are also what `hover`, `active` and `focus` hold. */
export interface PaintProps {
  /** The background colour. */
  bg?: Color;
  /** An HSLA delta added to `bg` from top to bottom, or a linear or radial gradient drawn over it. */
  gradient?: Hsla | LinearGradient | RadialGradient;
  /** A background image. */
  image?: ImageSource;
  /** How the image takes the box: "cover" for a background and "fill" for an `<image>` unless given. */
  fit?: ImageFit;
  /** Scales the image without smoothing. */
  pixelated?: boolean;
  /** The border's width. It lies inside the edge and takes no space. */
  border?: Edges<number>;
  /** The border's colour; the text's unless given. */
  borderColor?: Color;
  /** Rounds the corners: all alike, or `[top left, top right, bottom right, bottom left]`. */
  radius?: number | readonly [topLeft: number, topRight: number, bottomRight: number, bottomLeft: number];
  /** A height above the page in pixels, or shadows in full. */
  shadow?: number | Shadow | readonly Shadow[];
  /** From 0 to 1, for the box and its content as one picture. */
  opacity?: number;
  /** The pointer's shape over the box and its content. */
  cursor?: Cursor;
  /** The colour of text. Inherited. */
  color?: Color;
}

/** Text props that all text inside a box inherits. */
export interface FontProps {
  /** The font's size in pixels; 14 at the root. Inherited. */
  size?: number;
  /** A family from the `fonts` option, or several in order of preference. Inter at the root. Inherited. */
  font?: string | readonly string[];
  /** From 1 to 1000, or by name. Inherited. */
  weight?: number | "light" | "normal" | "medium" | "semibold" | "bold";
  /** Inherited. */
  italic?: boolean;
  /** The width of the letters, in percent of normal. Inherited. */
  stretch?: number;
  /** A multiple of `size` under 10, not pixels; 1.4 at the root. Inherited. */
  lineHeight?: number;
  /** Extra pixels after each letter. Inherited. */
  letterSpacing?: number;
  /** Where lines go within the text's width. Inherited. */
  textAlign?: "start" | "center" | "end" | "left" | "right" | "justify";
  /** Whether people can select and copy the text. Inherited. */
  selectable?: boolean;
  /** The reading direction. `"rtl"` also mirrors rows and alignment. Inherited. */
  dir?: "ltr" | "rtl";
}

/** Text props that belong to one text or span. */
export interface DecorationProps {
  /** Draws a line under the text. */
  underline?: boolean;
  /** Draws a line through the text. */
  strike?: boolean;
  /** OpenType features by tag, such as `{ tnum: true }` for digits of equal width. */
  features?: Readonly<Record<string, boolean | number>>;
}

/** How a text breaks into lines. */
export interface ParagraphProps {
  /** Ends the text in an ellipsis past this many lines. */
  maxLines?: number;
  /** Breaks lines only at line feeds. */
  noWrap?: boolean;
  /** Sets CJK text in columns from right to left. They are as long as a pixel `height` or `maxHeight`. */
  vertical?: boolean;
}

/** All that decides a text's shape and size. */
export interface TypographyProps extends FontProps, DecorationProps, ParagraphProps {}

/** The ring around a box that has the keyboard's focus. */
export interface FocusRing {
  color?: Color;
  width?: number;
  /** The gap between the box and the ring. A negative one puts the ring inside. */
  offset?: number;
}

/** How a box looks before it has entered, or after it has left. */
export interface Transition {
  opacity?: number;
  /** How far it is from its place, in pixels. */
  x?: number;
  y?: number;
  /** Around its centre. */
  scale?: number;
}

/** Names, input and focus. */
export interface InteractionProps {
  /** A name unique in the app, for anchors, focus and tests. */
  id?: string;
  /** Keeps state with its item when a list is reordered. Unique among its siblings. */
  key?: Key;
  /** Runs on a press and release, on Enter or Space, and on assistive activation. Makes the box focusable. */
  onClick?: () => unknown;
  /** Runs for a key while the focus is on or in the box, innermost first. Return `true` to take the key. */
  onKeyDown?: (key: KeyPress) => unknown;
  /** Lets the box take the focus. */
  focusable?: boolean;
  /** `false` keeps a focusable box out of the Tab order. */
  tabStop?: boolean;
  /** Takes the focus when the box first appears. */
  autoFocus?: boolean;
  /** Keeps the focus inside the box for as long as it is there, then gives it back. */
  trapFocus?: boolean;
  /** A press on or in the box leaves the focus where it is. */
  keepFocus?: boolean;
  /** The ring that keyboard users see, or `false` for none. */
  focusRing?: FocusRing | false;
  /** The box and its content take no press, key or focus. They are dimmed, unless the box has an `opacity`. */
  disabled?: boolean;
  /** The pointer reaches what lies under the box and its content. `false` opts a descendant back in. */
  clickThrough?: boolean;
  /** Paint props for while the pointer is over the box. */
  hover?: PaintProps;
  /** Paint props for while the box is pressed. */
  active?: PaintProps;
  /** Paint props for while the box has the focus. */
  focus?: PaintProps;
}

/** What `<box>`, `<text>`, `<image>` and `<canvas>` share. */
export interface CommonProps extends PlacementProps, PaintProps, InteractionProps, SemanticProps {
  /** Space inside the edge. */
  pad?: Edges<number>;
  /** Cuts the content off at the box's edge and corners. */
  clip?: boolean;
  /** Floats in the window, above everything and outside all clips. `float` then counts from the window's edges. */
  layer?: boolean;
  /** `false` shows each change of the box and its content at once. `true` eases them even during a drag. */
  animate?: boolean;
  /** How the box eases in when it appears. `true` fades it in. */
  enter?: boolean | Transition;
  /** How the box's last picture eases out when it is gone. `true` fades it out. */
  exit?: boolean | Transition;
}

/** The props of `<box>`. */
export interface BoxProps extends CommonProps, FlowProps, FontProps {
  children?: Children;
}

/** The props of `<text>`. */
export interface TextProps extends CommonProps, TypographyProps {
  children?: Children;
}

type SpanPaint = Pick<PaintProps, "bg" | "radius" | "color" | "cursor">;

/** The props of `<span>`, a part of a text with its own look or behaviour. */
export interface SpanProps extends SpanPaint, FontProps, DecorationProps, InteractionProps, SemanticProps {
  children?: Children;
}

/** The props of `<image>`. */
export interface ImageProps extends CommonProps {
  /** A URL, a path in Node, a file's bytes, or plain pixels. Bytes and pixels are known by their identity. */
  src: ImageSource;
  /** Change it after writing to the pixels of `src`, to show them anew. */
  version?: number;
}
