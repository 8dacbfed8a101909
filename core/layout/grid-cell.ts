import { INDEFINITE } from "./constants.ts";
import type { Item } from "./item.ts";
import type { CrossAlign } from "./layout-style.ts";
import type { GridStyle } from "./grid-style.ts";

/** The tracks that a child covers along one axis, and what it asks of them. */
export class Span {
  /** The line at which it starts, from 0 at the start of the first track; NaN until it is placed. */
  line = NaN;
  length = 1;
  /** Its tracks in the axis's list: from `first` up to `end`. */
  first = 0;
  end = 0;

  /** Whether any of its tracks is sized by content, has an `fr` size, a minimum of `auto`, or one of `…-content`. */
  hasContentTrack = false;
  hasFlexTrack = false;
  hasAutoMinimum = false;
  hasContentMinimum = false;
  /** The most that its tracks can be together; infinite unless each has a fixed maximum. */
  fixedSize = Infinity;

  /** Its minimum, min-content and max-content contributions, as CSS calls them. They include its margins. */
  least = 0;
  min = 0;
  max = 0;
}

/** A child in the flow of a grid. */
export class Cell {
  readonly item: Item;
  readonly column = new Span();
  readonly row = new Span();
  /** Unset is CSS's `normal`, which stretches all but images and gives way to a ratio. */
  readonly alignX: CrossAlign | undefined;
  readonly alignY: CrossAlign | undefined;

  /** The width of the child, and its height if nothing inside it gives way, as the rows were last sized. */
  width = 0;
  height = 0;
  /** How far the child stands below the top of its row to meet the row's baseline. */
  drop = 0;
  /** The child's baseline at the height of its content, and the width for which that holds. */
  baseline = 0;
  baselineWidth = INDEFINITE;

  constructor(item: Item, parent: Item, grid: GridStyle) {
    const { style } = item;
    this.item = item;
    // Auto margins win over alignment.
    const autoX = style.marginLeft === "auto" || style.marginRight === "auto";
    const autoY = style.marginTop === "auto" || style.marginBottom === "auto";
    this.alignX = autoX ? "start" : (style.cell?.justifySelf ?? grid.justifyItems);
    this.alignY = autoY ? "start" : (style.selfAlign ?? parent.style.crossAlign);
  }
}
