import type { Rect } from "../base/geometry.ts";
import type { PackedColor } from "../base/color.ts";

/** All that decides which glyphs a text gets and where they go. Immutable. */
export interface TextStyle {
  /** Equal for equal styles, so it can key a cache. */
  readonly key: string;
  /** Families in order of preference; empty for the default font. */
  readonly families: readonly string[];
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
  /** Percent of normal width. */
  readonly stretch: number;
  /** A multiple of `size`. Each line's height is rounded to a whole pixel. */
  readonly lineHeight: number;
  readonly letterSpacing: number;
  readonly align: "start" | "center" | "end" | "left" | "right" | "justify";
  readonly rtl: boolean;
  readonly underline: boolean;
  readonly strike: boolean;
  /** OpenType features by tag. */
  readonly features: Readonly<Record<string, number>>;
  /** 0 for no limit; otherwise the last line ends in an ellipsis. */
  readonly maxLines: number;
  /** False keeps each line of the text on one line, however narrow the box. */
  readonly wrap: boolean;
  /** Lines run from top to bottom and stack from right to left. Widths and heights then swap roles. */
  readonly vertical: boolean;
}

/** A stretch of a text with a style of its own. The runs of a text follow each other and cover all of it. */
export interface TextRun {
  /** In UTF-16 units, as are all offsets. */
  readonly length: number;
  readonly style: TextStyle;
}

/** One line of a laid-out text. `start` and `end` are offsets in UTF-16 units. */
export interface TextLine {
  readonly start: number;
  /** Before the line feed, if the line ends in one. */
  readonly end: number;
  readonly rect: Rect;
  /** From the top of the text. */
  readonly baseline: number;
}

/** A place between two graphemes. `upstream` puts it with the one before, which matters at a wrap and in bidi text. */
export interface TextPosition {
  readonly offset: number;
  readonly upstream: boolean;
}

/** A text wrapped to a width. Coordinates start at its top left corner. Needs no clean-up. */
export interface TextLayout {
  /** Of the longest line. */
  readonly width: number;
  readonly height: number;
  /** At least one, also for an empty text. */
  readonly lines: readonly TextLine[];
  /** Where a caret stands: no width, and as high as the line. */
  caretRect(offset: number, upstream?: boolean): Rect;
  /** The grapheme boundary nearest to a point. */
  positionAt(x: number, y: number): TextPosition;
  /** What a selection covers: a rectangle for each line and direction. */
  rangeRects(start: number, end: number): Rect[];
}

/** A measured text. Plain JavaScript that stays valid for as long as it is held; asking twice never calls Wasm twice. */
export interface ShapedText {
  readonly text: string;
  readonly style: TextStyle;
  readonly runs: readonly TextRun[] | undefined;
  /** The longest word; 0 with `maxLines`, since an ellipsis fits anywhere. */
  readonly minWidth: number;
  /** With no wrapping but at line feeds. */
  readonly maxWidth: number;
  /** Of the first line, from the top. */
  readonly baseline: number;
  /** A word wider than `width` breaks. */
  heightAt(width: number): number;
  layoutAt(width: number): TextLayout;
}

export interface TextShaper {
  /** Changes when a font arrives: all that was shaped before is then out of date. */
  readonly version: number;
  shape(text: string, style: TextStyle, runs?: readonly TextRun[]): ShapedText;
}

/** One colour for a whole text, or one for each of its runs. */
export type TextColors = PackedColor | readonly PackedColor[];
