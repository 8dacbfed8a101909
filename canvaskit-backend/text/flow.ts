import type { TextLine, TextStyle } from "../../core/contracts/shaper.ts";
import { ELLIPSIS, TOLERANCE, type Setting } from "./content.ts";
import type { FragmentLine } from "./fragment.ts";
import { fragmentEnd, type TextRange } from "./split.ts";
import { widthOf, type HardLine, type Piece, type TextSource } from "./text-source.ts";

/** A paragraph as it is drawn, with its top left corner. */
export interface Block {
  readonly piece: Piece;
  readonly setting: Setting;
  readonly x: number;
  readonly y: number;
  readonly wrapped: boolean;
}

/** What one block has of one line. */
export interface LinePart extends TextRange {
  readonly block: Block;
  readonly left: number;
  readonly right: number;
}

/** Only a line that is longer than a fragment has several parts. They are in the order of the text. */
export interface FlowLine extends TextLine {
  readonly parts: readonly LinePart[];
}

/** Breaks a text into lines of a width, and places them. */
export function flow(source: TextSource, width: number): FlowLine[] {
  return new Flow(source, width).run();
}

class Flow {
  readonly #source: TextSource;
  readonly #width: number;
  readonly #limit: number;
  readonly #lines: FlowLine[] = [];
  #y = 0;

  constructor(source: TextSource, width: number) {
    this.#source = source;
    this.#width = width;
    this.#limit = source.content.style.maxLines || Infinity;
  }

  run(): FlowLine[] {
    const { text, style } = this.#source.content;
    for (const line of this.#source.lines) {
      if (this.#lines.length >= this.#limit) break;
      const hidesNext = this.#lines.length + 1 === this.#limit && line.end < text.length;
      if (staysWhole(style, line.width, this.#width) && !hidesNext) this.#addWhole(line.pieces);
      else this.#addWrapped(line);
    }
    return this.#lines;
  }

  /** One line of pieces side by side. */
  #addWhole(pieces: readonly Piece[]): void {
    const { style } = this.#source.content;
    const width = widthOf(pieces);
    const x = alignedLeft(style, width, this.#width);
    const extents = pieces.map((piece) => piece.fragment.extent);
    const ascent = Math.max(...extents.map((extent) => extent.baseline));
    const height = ascent + Math.max(...extents.map((extent) => extent.height - extent.baseline));
    let used = 0;
    const parts = pieces.map((piece): LinePart => {
      const { maxWidth, baseline } = piece.fragment.extent;
      const left = style.rtl ? x + width - used - maxWidth : x + used;
      const right = left + maxWidth;
      used += maxWidth;
      const setting = wholeSetting(maxWidth);
      const y = this.#y + ascent - baseline;
      const block = { piece, setting, x: style.rtl ? right - setting.width : left, y, wrapped: false };
      return { block, start: piece.start, end: piece.end, left, right };
    });
    this.#addLine(parts, x, width, height, ascent);
  }

  /** Wraps a fragment at a time. Each one's last line is unfinished, so the next fragment starts with it. */
  #addWrapped(line: HardLine): void {
    const { text, style } = this.#source.content;
    /** Pieces that fill only part of a very wide line. */
    let open: Piece[] = [];
    let start = line.start;
    do {
      const end = fragmentEnd(text, start, line.end);
      const isLast = end === line.end;
      let piece = start === line.start ? line.pieces[0]! : this.#source.piece(start, end);
      const width = Math.max(0, this.#width - widthOf(open)) + TOLERANCE;
      let setting: Setting = { width, align: style.align, maxLines: 0, ellipsis: false };
      let lines = piece.fragment.wrap(setting);
      if (!isLast && lines.length === 1) {
        open.push(piece);
        start = end;
        continue;
      }

      const linesLeft = this.#limit - this.#lines.length;
      const room = open.length > 0 && style.wrap && linesLeft > 1 ? Infinity : style.wrap ? linesLeft : 1;
      const hidesNext = isLast && lines.length === linesLeft && end < text.length && lines.length <= room;
      const overflows = hidesNext || lines.length > room;
      // Skia can crash on justifying a line with an ellipsis, so that line waits for a paragraph of its own.
      const justified = style.align === "justify";
      const isCut = overflows && !(justified && room > 1);
      if (isCut) {
        if (hidesNext) piece = this.#source.piece(start, end, true);
        setting = { width, align: justified ? "start" : style.align, maxLines: room, ellipsis: true };
        lines = piece.fragment.wrap(setting);
      } else if (overflows || !isLast) {
        lines = lines.slice(0, Math.min(room, lines.length) - 1);
        setting = { ...setting, maxLines: lines.length };
      }

      if (open.length > 0) {
        this.#addWhole([...open, this.#source.piece(start, Math.min(end, start + lines[0]!.end), isCut)]);
        open = [];
      } else {
        this.#addBlock({ piece, setting, x: 0, y: this.#y, wrapped: true }, lines, isCut);
      }
      if (isCut) return;
      start = this.#lines.at(-1)!.end;
    } while (start < line.end);
  }

  #addBlock(block: Block, lines: readonly FragmentLine[], isCut: boolean): void {
    const { start, end, fragment } = block.piece;
    for (const line of lines) {
      let { left, width } = line;
      if (isCut && line === lines.at(-1) && start + line.end <= end) {
        const ellipsis = this.#source.context.fragment({ text: ELLIPSIS, style: fragment.style, runs: undefined });
        width = Math.min(this.#width, width + ellipsis.extent.maxWidth);
        left = alignedLeft(this.#source.content.style, width, this.#width);
      }
      const range = { start: Math.min(end, start + line.start), end: Math.min(end, start + line.end) };
      this.#addLine([{ block, ...range, left, right: left + width }], left, width, line.height, line.baseline);
    }
  }

  #addLine(parts: LinePart[], x: number, width: number, height: number, ascent: number): void {
    const y = this.#y;
    this.#lines.push({
      start: parts[0]!.start,
      end: parts.at(-1)!.end,
      rect: { x, y, width, height },
      baseline: y + ascent,
      parts,
    });
    this.#y += height;
  }
}

/** Whether a line is set as it is, with no wrap and no ellipsis. */
export function staysWhole(style: TextStyle, width: number, boxWidth: number): boolean {
  return width <= boxWidth + TOLERANCE || (!style.wrap && style.maxLines === 0);
}

/** For a paragraph that is not to wrap. It doesn't depend on the box, so a resize shapes nothing. */
export function wholeSetting(width: number): Setting {
  return { width: Math.ceil(width) + 2, align: "start", maxLines: 0, ellipsis: false };
}

/** As in CSS, a line that is too wide sticks out at its end, whatever the alignment. */
export function alignedLeft({ align, rtl }: TextStyle, width: number, boxWidth: number): number {
  const spare = boxWidth - width;
  if (spare < 0 || align === "start" || align === "justify") return rtl ? spare : 0;
  if (align === "center") return spare / 2;
  return align === "right" || (align === "end" && !rtl) ? spare : 0;
}
