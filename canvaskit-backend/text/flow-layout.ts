import { clamp, type Rect } from "../../core/base/geometry.ts";
import { TRANSPARENT } from "../../core/base/color.ts";
import type { TextLayout, TextPosition } from "../../core/contracts/shaper.ts";
import { indexAt } from "./content.ts";
import { flow, type FlowLine, type LinePart } from "./flow.ts";
import { isLeftToRight } from "./orientation.ts";
import { graphemeEnds, type TextRange } from "./split.ts";
import type { TextSource } from "./text-source.ts";

/** Where a grapheme is. */
export interface Cell extends TextRange {
  readonly left: number;
  readonly right: number;
  readonly rtl: boolean;
}

/** A wrapped text. Asks Skia where the graphemes of a line are when they are first needed, and keeps the answer. */
export class FlowLayout implements TextLayout {
  readonly source: TextSource;
  readonly width: number;
  readonly height: number;
  readonly lines: readonly FlowLine[];
  readonly #boxWidth: number;
  readonly #charge: (bytes: number) => void;
  #cells: Map<LinePart, Cell[]> | undefined;

  constructor(source: TextSource, boxWidth: number, charge: (bytes: number) => void) {
    this.source = source;
    this.#boxWidth = boxWidth;
    this.#charge = charge;
    this.lines = flow(source, boxWidth);
    this.width = this.lines.reduce((longest, line) => Math.max(longest, line.rect.width), 0);
    const { y, height } = this.lines.at(-1)!.rect;
    this.height = y + height;
  }

  caretRect(offset: number, upstream = false): Rect {
    let index = indexAt(this.lines, offset, startOf);
    if (upstream && this.lines[index - 1]?.end === offset) index--;
    const line = this.lines[index]!;
    const after = offset >= line.end || (upstream && offset > line.start);
    const unit = after ? Math.min(offset, line.end) - 1 : offset;
    const part = line.parts[indexAt(line.parts, unit, startOf)]!;
    const cells = this.cellsOf(part);
    const cell = cells[indexAt(cells, unit, startOf)];
    const x = !cell ? part.left : (after && offset >= cell.end) === cell.rtl ? cell.left : cell.right;
    return { x, y: line.rect.y, width: 0, height: line.rect.height };
  }

  positionAt(x: number, y: number): TextPosition {
    const line = this.lines[this.lineIndexAt(y)]!;
    const cell = nearest(this.cellsOf(nearest(line.parts, x)!), x);
    if (!cell) return { offset: line.start, upstream: false };
    const inRightHalf = x > (cell.left + cell.right) / 2;
    return inRightHalf === cell.rtl ? { offset: cell.start, upstream: false } : { offset: cell.end, upstream: true };
  }

  rangeRects(from: number, to: number): Rect[] {
    const start = Math.min(from, to);
    const end = Math.max(from, to);
    const rects: Rect[] = [];
    for (let index = indexAt(this.lines, start, startOf); start < end && index < this.lines.length; index++) {
      const line = this.lines[index]!;
      if (line.start >= end) break;
      const { x, y, height } = line.rect;
      if (line.start === line.end && index + 1 < this.lines.length) {
        // A sliver shows that an empty line is selected.
        const { size, rtl } = this.source.content.style;
        rects.push({ x: rtl ? x - size / 4 : x, y, width: size / 4, height });
      }
      const cells = line.parts.flatMap((part) => this.#selectedCells(part, start, end)).sort((a, b) => a.left - b.left);
      let last: { rect: Rect; rtl: boolean } | undefined;
      for (const { left, right, rtl } of cells) {
        if (right <= left) continue;
        if (last?.rtl === rtl && left - (last.rect.x + last.rect.width) < 0.5) {
          last.rect.width = Math.max(last.rect.width, right - last.rect.x);
        } else {
          last = { rect: { x: left, y, width: right - left, height }, rtl };
          rects.push(last.rect);
        }
      }
    }
    return rects;
  }

  lineIndexAt(y: number): number {
    return indexAt(this.lines, y, (line) => line.rect.y);
  }

  /** In the order of the text. */
  cellsOf(part: LinePart): readonly Cell[] {
    this.#cells ??= new Map();
    let cells = this.#cells.get(part);
    if (!cells) {
      cells = part.start < part.end ? this.#readCells(part) : [];
      this.#cells.set(part, cells);
      this.#charge(100 * cells.length);
    }
    return cells;
  }

  #selectedCells(part: LinePart, start: number, end: number): readonly Cell[] {
    if (part.end <= start || part.start >= end) return [];
    const { text, style } = this.source.content;
    // Selecting all of a long text must not visit each grapheme.
    const isWhole = start <= part.start && end >= part.end && !part.block.setting.ellipsis;
    if (isWhole && isLeftToRight(text.slice(part.start, part.end), style)) {
      // A wrapped part's edges leave out its trailing spaces, which matter only where the selection ends.
      if (!part.block.wrapped || end > part.end) return [{ ...part, rtl: false }];
    }
    return this.cellsOf(part).filter((cell) => cell.end > start && cell.start < end);
  }

  #readCells(part: LinePart): Cell[] {
    const { content, context } = this.source;
    const { piece, setting, x, wrapped } = part.block;
    const text = content.text.slice(part.start, part.end);
    const cells = context.paragraphs.use(piece.fragment, setting, TRANSPARENT, (paragraph) => {
      let { rtl } = content.style;
      let pen = rtl ? part.right : part.left;
      let start = part.start;
      return graphemeEnds(text).map((length) => {
        const end = part.start + length;
        const edges = context.factory.edges(paragraph, start - piece.start, end - piece.start);
        rtl = edges?.rtl ?? rtl;
        const cell = { start, end, left: edges ? x + edges.left : pen, right: edges ? x + edges.right : pen, rtl };
        pen = rtl ? cell.left : cell.right;
        start = end;
        return cell;
      });
    });

    if (content.style.rtl) {
      // Skia misplaces trailing spaces of several styles in right-to-left text, but knows their widths.
      const spaces = cells.slice(
        cells.findLastIndex((cell) => !/^[ \t]$/.test(content.text.slice(cell.start, cell.end))) + 1,
      );
      let pen = part.left + (wrapped ? 0 : spaces.reduce((sum, cell) => sum + cell.right - cell.left, 0));
      for (const cell of spaces) {
        cell.left = pen - (cell.right - cell.left);
        cell.right = pen;
        pen = cell.left;
      }
    }
    if (!wrapped) return cells;
    // Spaces at a wrap hang out of the box, where a caret could not be seen.
    const inBox = (edge: number): number => clamp(edge, Math.min(0, part.left), Math.max(this.#boxWidth, part.right));
    return cells.map(({ start, end, left, right, rtl }) => ({
      start,
      end,
      left: inBox(left),
      right: inBox(right),
      rtl,
    }));
  }
}

function startOf(range: TextRange): number {
  return range.start;
}

/** Of equally near ones, the last in the text. */
function nearest<Item extends { left: number; right: number }>(items: readonly Item[], x: number): Item | undefined {
  const distance = (item: Item): number => Math.max(0, item.left - x, x - item.right);
  return items.reduce((best, item) => (best && distance(best) < distance(item) ? best : item), items[0]);
}
