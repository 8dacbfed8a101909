import { ELLIPSIS, indexAt, type TextContent } from "./content.ts";
import type { Fragment, TextContext } from "./fragment.ts";
import { fragmentEnd, hardLines, type TextRange } from "./split.ts";

/** A fragment and its place in the whole text. */
export interface Piece extends TextRange {
  readonly fragment: Fragment;
  /** Which run of the whole text is the fragment's first. */
  readonly firstRun: number;
}

/** What lies between two line feeds, in pieces that are short enough to shape. */
export interface HardLine extends TextRange {
  readonly pieces: readonly Piece[];
  readonly width: number;
}

/** A whole text, from which pieces are cut. */
export class TextSource {
  readonly context: TextContext;
  readonly content: TextContent;
  /** With `maxLines`, only those that can show. */
  readonly lines: readonly HardLine[];
  readonly #runStarts: number[] = [];

  /** `whole` is the fragment that holds all of the text, if one can. */
  constructor(context: TextContext, content: TextContent, whole?: Fragment) {
    this.context = context;
    this.content = content;
    let start = 0;
    for (const run of content.runs ?? []) {
      this.#runStarts.push(start);
      start += run.length;
    }
    if (whole) {
      const end = content.text.length;
      const pieces = [{ start: 0, end, fragment: whole, firstRun: 0 }];
      this.lines = [{ start: 0, end, pieces, width: whole.extent.maxWidth }];
    } else {
      this.lines = hardLines(content.text, content.style.maxLines).map((range) => this.#hardLine(range));
    }
  }

  /** With `ellipsis`, the fragment has one after the piece's own text. */
  piece(start: number, end: number, ellipsis = false): Piece {
    const { style, runs: allRuns } = this.content;
    const suffix = ellipsis ? ELLIPSIS : "";
    const firstRun = this.runAt(start);
    const lastRun = this.runAt(Math.max(start, end - 1));
    const runs = allRuns?.slice(firstRun, lastRun + 1).map((run, index) => {
      const runStart = this.#runStarts[firstRun + index]!;
      const runEnd = firstRun + index === lastRun ? end + suffix.length : runStart + run.length;
      return { style: run.style, length: runEnd - Math.max(start, runStart) };
    });
    const text = detach(this.content.text.slice(start, end)) + suffix;
    return { start, end, firstRun, fragment: this.context.fragment({ text, style, runs }) };
  }

  runAt(offset: number): number {
    return indexAt(this.#runStarts, offset, (start) => start);
  }

  #hardLine({ start, end }: TextRange): HardLine {
    const pieces: Piece[] = [];
    let at = start;
    do {
      pieces.push(this.piece(at, fragmentEnd(this.content.text, at, end)));
      at = pieces.at(-1)!.end;
    } while (at < end);
    return { start, end, pieces, width: widthOf(pieces) };
  }
}

export function widthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, piece) => sum + piece.fragment.extent.maxWidth, 0);
}

/** A copy. In V8 a slice keeps all of its source alive, so a cached line would hold on to each version of a long text. */
function detach(slice: string): string {
  return ` ${slice}`.slice(1);
}
