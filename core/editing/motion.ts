import type { TextLayout, TextPosition } from "../contracts/shaper.ts";
import { hasRightToLeft, isWord, segmentAt, snap, stepGrapheme, stepWord } from "./boundaries.ts";
import { lineAround, type LineBlocks } from "./text-lines.ts";
import type { EditMotion, EditOptions } from "./types.ts";

/** A caret. After a move up or down, it remembers the column that it started from. */
export interface Caret extends TextPosition {
  readonly goal?: number;
}

/** One row of a wrapped line. */
interface Row {
  readonly line: number;
  readonly lineStart: number;
  readonly layout: TextLayout;
  readonly index: number;
}

/** Less than any grapheme is wide. */
const NUDGE = 0.05;
const FAR = 1e9;
/** Each step asks the layout, so an endless word must not be crossed in one go. */
const MAX_WORD_STEPS = 1000;

const at = (offset: number): Caret => ({ offset, upstream: false });

/** Finds where motions lead in one text. */
export class Navigator {
  private readonly lines: LineBlocks;
  private readonly options: EditOptions;

  constructor(lines: LineBlocks, options: EditOptions) {
    this.lines = lines;
    this.options = options;
  }

  move(from: Caret, motion: EditMotion): Caret {
    const { lines } = this;
    const { rtl = false, password, pageRows = 10 } = this.options;
    switch (motion) {
      case "backward":
      case "forward":
        return at(stepGrapheme(lines, from.offset, motion === "forward"));
      case "left":
      case "right":
        return this.sideways(from, motion === "right");
      case "wordBackward":
      case "wordForward":
        if (password) return this.move(from, motion === "wordForward" ? "end" : "start");
        return at(stepWord(lines, from.offset, motion === "wordForward"));
      case "wordLeft":
      case "wordRight":
        if (this.isBidi(from) && !password) return this.sidewaysByWord(from, motion === "wordRight");
        return this.move(from, (motion === "wordRight") === rtl ? "wordBackward" : "wordForward");
      case "up":
      case "down":
        return this.vertically(from, motion === "up" ? -1 : 1);
      case "pageUp":
      case "pageDown":
        return this.vertically(from, motion === "pageUp" ? -pageRows : pageRows);
      case "rowLeft":
      case "rowRight":
        return this.rowEdge(from, (motion === "rowRight") !== rtl);
      case "rowStart":
      case "rowEnd":
        return this.rowEdge(from, motion === "rowEnd");
      case "lineStart":
      case "lineEnd":
        return at(lineAround(lines, from.offset)[motion === "lineEnd" ? "end" : "start"]);
      case "start":
      case "end":
        return at(motion === "end" ? lines.text.length : 0);
    }
  }

  /** The end of a selection that lies to the left or to the right. */
  sideOf(start: number, end: number, isRight: boolean): Caret {
    const [first, last] = [at(start), { offset: end, upstream: true }];
    let isReversed = this.options.rtl ?? false;
    if (this.isBidi(first)) {
      const [a, b] = [this.rowOf(first), this.rowOf(last)];
      if (a.line === b.line && a.index === b.index) isReversed = xOf(a, first) > xOf(b, last);
    }
    return isRight === isReversed ? first : last;
  }

  /** Whether the order on screen may differ from that of the text. */
  private isBidi({ offset }: Caret): boolean {
    const { layoutOf, rtl } = this.options;
    return layoutOf !== undefined && (rtl === true || hasRightToLeft(this.lines, offset));
  }

  private sideways(from: Caret, isRight: boolean): Caret {
    const isForward = isRight !== (this.options.rtl ?? false);
    const inOrder = at(stepGrapheme(this.lines, from.offset, isForward));
    if (!this.isBidi(from) && !this.isBidi(inOrder)) return inOrder;
    const row = this.rowOf(from);
    const sign = isRight ? 1 : -1;
    const x = xOf(row, from);
    // A point just past the caret finds the near edge of the next grapheme on screen.
    const near = this.positionIn(row, x + sign * NUDGE);
    const far = { offset: stepGrapheme(this.lines, near.offset, !near.upstream), upstream: !near.upstream };
    const { start, end } = row.layout.lines[row.index]!;
    const next = [near, far].find((caret) => {
      const isInRow = caret.offset >= row.lineStart + start && caret.offset <= row.lineStart + end;
      return isInRow && sign * (xOf(row, caret) - x) > NUDGE / 2;
    });
    if (next) return next;
    const nextRow = this.neighbour(row, isForward);
    return nextRow ? this.positionIn(nextRow, -sign * FAR) : from;
  }

  /** Steps across the screen until it leaves a word. */
  private sidewaysByWord(from: Caret, isRight: boolean): Caret {
    const seen = new Set<string>();
    let caret = from;
    let word = { start: 0, end: 0, text: "" };
    for (;;) {
      const next = this.sideways(caret, isRight);
      const key = `${next.offset} ${next.upstream}`;
      if (seen.has(key) || seen.size === MAX_WORD_STEPS) return caret;
      seen.add(key);
      const isSameLine = this.lines.indexAt(next.offset) === this.lines.indexAt(caret.offset);
      caret = next;
      if (!this.isBidi(caret)) return this.move(caret, isRight ? "wordForward" : "wordBackward");
      if (!isSameLine) continue;
      const crossed = caret.upstream ? caret.offset - 1 : caret.offset;
      if (crossed < word.start || crossed >= word.end) word = segmentAt(this.lines, crossed, "word");
      if (caret.offset === (caret.upstream ? word.end : word.start) && isWord(word.text)) return caret;
    }
  }

  private vertically(from: Caret, rows: number): Caret {
    const { lines } = this;
    const edge = at(rows < 0 ? 0 : lines.text.length);
    if (!this.options.layoutOf) {
      const line = lineAround(lines, from.offset);
      const goal = from.goal ?? from.offset - line.start;
      const index = line.index + rows;
      if (index < 0 || index >= lines.count) return { ...edge, goal };
      return { ...at(snap(lines, lines.startOf(index) + Math.min(goal, lines.at(index).length))), goal };
    }
    let row: Row | undefined = this.rowOf(from);
    const goal = from.goal ?? xOf(row, from);
    for (let left = Math.abs(rows); row && left > 0; left--) row = this.neighbour(row, rows > 0);
    return { ...(row ? this.positionIn(row, goal) : edge), goal };
  }

  private rowEdge(from: Caret, isEnd: boolean): Caret {
    if (!this.options.layoutOf) return this.move(from, isEnd ? "lineEnd" : "lineStart");
    const { layout, index, lineStart } = this.rowOf(from);
    const side = isEnd ? "end" : "start";
    return { offset: snap(this.lines, lineStart + layout.lines[index]![side], side), upstream: isEnd };
  }

  private rowOf({ offset, upstream }: Caret): Row {
    const line = lineAround(this.lines, offset);
    const layout = this.options.layoutOf!(line.text);
    const { y } = layout.caretRect(offset - line.start, upstream);
    const index = layout.lines.findIndex(({ rect }) => rect.y >= y);
    return { line: line.index, lineStart: line.start, layout, index };
  }

  private neighbour(row: Row, isBelow: boolean): Row | undefined {
    const step = isBelow ? 1 : -1;
    if (row.layout.lines[row.index + step]) return { ...row, index: row.index + step };
    const line = row.line + step;
    if (line < 0 || line >= this.lines.count) return undefined;
    const layout = this.options.layoutOf!(this.lines.at(line));
    return { line, lineStart: this.lines.startOf(line), layout, index: isBelow ? 0 : layout.lines.length - 1 };
  }

  private positionIn({ layout, index, lineStart }: Row, x: number): Caret {
    const { y, height } = layout.lines[index]!.rect;
    const { offset, upstream } = layout.positionAt(x, y + height / 2);
    return { offset: snap(this.lines, lineStart + offset), upstream };
  }
}

function xOf({ layout, lineStart }: Row, { offset, upstream }: Caret): number {
  return layout.caretRect(offset - lineStart, upstream).x;
}
