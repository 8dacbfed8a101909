import type { Change } from "./change.ts";

/** A text by its lines, which end at line feeds. Immutable. No method reads more of the text than it gives. */
export interface TextLines {
  /** At least 1. */
  readonly count: number;
  /** A line without its line feed. */
  at(index: number): string;
  /** The offset at which a line starts. */
  startOf(index: number): number;
  /** The line that an offset is in. */
  indexAt(offset: number): number;
  slice(start: number, end: number): string;
}

const MAX_BLOCK_LINES = 256;

interface Block {
  readonly lines: readonly string[];
  /** From the start of the block. */
  readonly starts: readonly number[];
  readonly text: string;
}

function blocksOf(all: readonly string[]): Block[] {
  const size = Math.ceil(all.length / Math.ceil(all.length / MAX_BLOCK_LINES));
  const blocks: Block[] = [];
  for (let first = 0; first < all.length; first += size) {
    const lines = all.slice(first, first + size);
    let next = 0;
    const starts = lines.map(({ length }) => (next += length + 1) - length - 1);
    blocks.push({ lines, starts, text: lines.join("\n") });
  }
  return blocks;
}

/** The index of the last number that is no greater than `target`; 0 if there is none. */
function lastUpTo(ascending: readonly number[], target: number): number {
  let low = 0;
  for (let high = ascending.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle]! <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Lines in blocks. A change makes new blocks only where it lands, and shares the rest. */
export class LineBlocks implements TextLines {
  /** Joined with `+`, which engines keep as a tree of the blocks. Reading one character of it would copy them all. */
  readonly text: string = "";
  readonly count: number = 0;
  private readonly blocks: readonly Block[];
  private readonly offsets: number[] = [];
  private readonly firstLines: number[] = [];

  static from(text: string): LineBlocks {
    return new LineBlocks(blocksOf(text.split("\n")));
  }

  private constructor(blocks: readonly Block[]) {
    this.blocks = blocks;
    for (const block of blocks) {
      if (this.count > 0) this.text += "\n";
      this.offsets.push(this.text.length);
      this.firstLines.push(this.count);
      this.text += block.text;
      this.count += block.lines.length;
    }
  }

  at(index: number): string {
    const block = lastUpTo(this.firstLines, index);
    return this.blocks[block]!.lines[index - this.firstLines[block]!] ?? "";
  }

  startOf(index: number): number {
    const block = lastUpTo(this.firstLines, index);
    const start = this.blocks[block]!.starts[Math.max(0, index - this.firstLines[block]!)];
    return start === undefined ? this.text.length : this.offsets[block]! + start;
  }

  indexAt(offset: number): number {
    const { block, line } = this.locate(offset);
    return this.firstLines[block]! + line;
  }

  slice(start: number, end: number): string {
    const first = lastUpTo(this.offsets, start);
    const texts = this.blocks.slice(first, lastUpTo(this.offsets, end) + 1).map((block) => block.text);
    return texts.join("\n").slice(start - this.offsets[first]!, end - this.offsets[first]!);
  }

  with({ start, end, text }: Change): LineBlocks {
    const { blocks } = this;
    const from = this.locate(start);
    const to = this.locate(end);
    const before = blocks[from.block]!.lines;
    const after = blocks[to.block]!.lines;
    const changed = before[from.line]!.slice(0, from.column) + text + after[to.line]!.slice(to.column);
    const lines = before.slice(0, from.line).concat(changed.split("\n"), after.slice(to.line + 1));
    return new LineBlocks(blocks.slice(0, from.block).concat(blocksOf(lines), blocks.slice(to.block + 1)));
  }

  private locate(offset: number): { block: number; line: number; column: number } {
    const block = lastUpTo(this.offsets, offset);
    const { starts } = this.blocks[block]!;
    const inBlock = offset - this.offsets[block]!;
    const line = lastUpTo(starts, inBlock);
    return { block, line, column: inBlock - starts[line]! };
  }
}

/** The line that an offset is in. */
export interface Line {
  readonly index: number;
  readonly text: string;
  readonly start: number;
  /** Before its line feed. */
  readonly end: number;
}

export function lineAround(lines: TextLines, offset: number): Line {
  const index = lines.indexAt(offset);
  const text = lines.at(index);
  const start = lines.startOf(index);
  return { index, text, start, end: start + text.length };
}
