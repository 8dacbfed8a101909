import type { EditState, Point, Rect, TextPosition } from "imtsx";
import type { ShownLine } from "./line-layouts.ts";

/** A field's measures in one pass. */
export interface FieldMetrics {
  /** The field, and the part of it that is inside its padding, in the coordinates of its text box. */
  readonly outer: Rect;
  readonly inner: Rect;
  readonly lineHeight: number;
  readonly rtl: boolean;
  readonly show: (line: string) => ShownLine;
}

/** A line that is in view, with its top left corner from that of `inner`. */
export interface PlacedLine extends ShownLine, Point {
  /** Its range of the whole text, without the line feed. */
  readonly start: number;
  readonly end: number;
}

/** Which part of a text shows. Points count from the top left corner of `inner`. */
export interface Viewport {
  /** Call in each pass, once the text is final and before the rest. */
  update(state: EditState, metrics: FieldMetrics): void;
  positionAt(point: Point): TextPosition;
  /** False if it can go no further that way. */
  canScroll(by: Point): boolean;
  scrollBy(by: Point): void;
  reveal(position: TextPosition): void;
  visibleLines(): PlacedLine[];
  /** Of one in a scrolling box: scrolls the box to where the view now is. Gives that offset, and the text's height. */
  settle?(): { scrollY: number; height: number };
}
