import type { Size } from "../base/geometry.ts";
import type { ShapedText } from "../contracts/shaper.ts";
import type { LayoutStyle } from "./layout-style.ts";

/** A box as layout sees it. It lives for as long as its identity does, so it can keep measurements between passes. */
export interface LayoutNode {
  readonly layout: LayoutStyle;
  /** In source order. Layout passes over those of a text, which are its spans. A change makes a new array. */
  readonly children: readonly LayoutNode[];
  readonly rtl: boolean;
  /** Set for a text. */
  readonly shaped: ShapedText | undefined;
  /** Set for an image that has loaded. */
  readonly image: Size | undefined;

  /** The node, or something inside it, changed since it was last laid out. Layout clears it. */
  dirty: boolean;
  /** Belongs to layout, for whatever it keeps between measurements and passes. */
  layoutCache: unknown;

  /** From the parent's top left corner, before scrolling; from the window's for a layer. */
  x: number;
  y: number;
  width: number;
  height: number;

  /**
   * The edges around the node and all that shows from inside it, from its own top left corner.
   * Those of a clipping node are its own. Painting and hit testing skip a subtree by them.
   * Between layouts they also cover where transforms have put things.
   */
  boundsLeft: number;
  boundsTop: number;
  boundsRight: number;
  boundsBottom: number;

  /** How far the content of a scrolling node reaches past it, end padding included; to the left in right-to-left. */
  overflowX: number;
  overflowY: number;
}
