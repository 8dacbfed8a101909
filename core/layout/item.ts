import { arrange } from "./arrange.ts";
import { INDEFINITE } from "./constants.ts";
import { measureHeight } from "./content-height.ts";
import { updateContentWidths } from "./content-widths.ts";
import type { GridState } from "./grid-state.ts";
import type { LayoutNode } from "./layout-node.ts";
import type { LayoutStyle } from "./layout-style.ts";

/** What layout keeps for a node. All sizes include padding and leave out margins. */
export class Item {
  readonly node: LayoutNode;
  style: LayoutStyle;
  /** The node's, as they were when it was last prepared. */
  children: LayoutNode["children"] | undefined = undefined;
  rtl = false;
  /** The children in the flow and the floats form two lists, both linked by `next`. */
  first: Item | undefined = undefined;
  firstFloat: Item | undefined = undefined;
  next: Item | undefined = undefined;

  padX = 0;
  padY = 0;
  /** An auto margin counts as 0. */
  marginX = 0;
  marginY = 0;
  /** Width over height, from `aspect` or an image; 0 for none. */
  ratio = 0;
  /** The content widths depend on the item's height, through a ratio inside it or by wrapping into columns. */
  widthFollowsHeight = false;
  /** The most boxes on a path down from here whose width depends on their height. */
  heightLinks = 0;

  /** The width of the content when nothing wraps. */
  maxContent = 0;
  /** The width of the content when all wraps that can, as CSS has it. */
  minContent = 0;
  /** Like `minContent`, but boxes that clip ask for nothing. */
  neededWidth = 0;
  /** Like `neededWidth`, with the words broken down to about a letter. */
  brokenWidth = 0;
  /** The room in which the longest word, with what is rigid around it, just fits; 0 when nothing can break. */
  wordWidth = 0;

  /** The width at which the two heights below hold, if they depend on nothing else. */
  measuredWidth = INDEFINITE;
  contentHeight = 0;
  /** Like `contentHeight`, but boxes that clip ask for nothing. */
  neededHeight = 0;
  /** Answers to earlier questions, for the few items that get several. */
  heightMemo: number[] | undefined = undefined;
  widthMemo: number[] | undefined = undefined;

  /** The flex base size, its limits and the resulting sizes, along the axes of the parent. */
  base = 0;
  min = 0;
  max = 0;
  main = 0;
  cross = 0;
  frozen = false;
  startsLine = false;
  /** The width for which the children of a row hold their `main`. */
  flexedWidth = INDEFINITE;
  gridState: GridState | undefined = undefined;

  /** The subtree is arranged for the node's present size, with `placedBase` for percentages of its height. */
  placed = false;
  placedBase = INDEFINITE;
  /** From the top. Valid once placed. */
  baseline = 0;

  constructor(node: LayoutNode) {
    this.node = node;
    this.style = node.layout;
  }

  // Layout is one recursion. A parent goes back into it through these three, so that no file imports its caller.

  updateContentWidths(height: number, baseHeight: number): void {
    updateContentWidths(this, height, baseHeight);
  }

  measureHeight(width: number, height: number, wrapAt: number): void {
    measureHeight(this, width, height, wrapAt);
  }

  arrange(width: number, height: number, percentBase: number): void {
    arrange(this, width, height, percentBase);
  }
}
