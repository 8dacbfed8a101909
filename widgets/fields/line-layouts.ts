import { measureText, warn, type TextLayout, type TypographyProps } from "imtsx";

export const CARET_WIDTH = 1;

/** The most that one `<text>` holds. */
const MAX_SHOWN = 1_000_000;

/** A line as it is drawn. */
export interface ShownLine {
  /** The line itself, or a password's dots. */
  readonly text: string;
  /** Of the `<text>` that shows it. */
  readonly width: number;
  /** In the offsets of the line itself. */
  readonly layout: TextLayout;
}

/** Lays out lines for one pass, each once. With `noWrap`, `width` is the least. */
export function lineLayouts(width: number, style: TypographyProps, isPassword = false): (line: string) => ShownLine {
  const known = new Map<string, ShownLine>();
  const layOut = (text: string): ShownLine => {
    const natural = style.noWrap ? measureText(text, style) : undefined;
    if (natural && natural.width > width) return { text, width: natural.width, layout: natural };
    return { text, width, layout: measureText(text, { ...style, width }) };
  };
  return (line) => {
    let shown = known.get(line);
    if (!shown) known.set(line, (shown = isPassword ? masked(showable(line), layOut) : layOut(showable(line))));
    return shown;
  };
}

/** A text with the line's offsets that the shaper keeps as one line. */
function showable(line: string): string {
  if (line.length > MAX_SHOWN)
    warn("A line of a text field is past the limit of 1,000,000 characters. The rest is kept, but not shown");
  return line.slice(0, MAX_SHOWN).replace(/[\v\f\x85\u2028\u2029]/g, " ");
}

let graphemes: Intl.Segmenter | undefined;

/** A dot for each grapheme. The password itself never reaches the shaper, whose warnings name characters. */
function masked(password: string, layOut: (text: string) => ShownLine): ShownLine {
  const starts = /^[ -~]*$/.test(password)
    ? Array.from(password, (_, index) => index)
    : Array.from((graphemes ??= new Intl.Segmenter()).segment(password), ({ index }) => index);
  const toOffset = (dot: number): number => starts[dot] ?? password.length;
  const toDot = (offset: number): number => starts.filter((start) => start < offset).length;
  const { text, width, layout } = layOut("•".repeat(starts.length));
  return {
    text,
    width,
    layout: {
      width: layout.width,
      height: layout.height,
      lines: layout.lines.map((row) => ({ ...row, start: toOffset(row.start), end: toOffset(row.end) })),
      caretRect: (offset, upstream) => layout.caretRect(toDot(offset), upstream),
      rangeRects: (start, end) => layout.rangeRects(toDot(start), toDot(end)),
      positionAt(x, y) {
        const { offset, upstream } = layout.positionAt(x, y);
        return { offset: toOffset(offset), upstream };
      },
    },
  };
}
