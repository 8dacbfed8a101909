import { clamp, getScroll, scrollTo, type EditState, type Point, type TextPosition } from "imtsx";
import { RowHeights } from "../collections/row-heights.ts";
import type { FieldMetrics, PlacedLine, Viewport } from "./viewport.ts";

/** A text of up to this many lines is measured whole, so that its scrollbar and a growing field are exact. */
const MEASURED_WHOLE = 100;
/** Up to this distance in pixels, lines are measured on the way. Further than that, their heights are guessed. */
const NEAR = 2000;

/**
 * Many wrapped lines in a scrolling box. Only lines near the view are measured, and the others count as one row. The
 * view holds on to its first line, so nothing jumps when a guess turns out wrong.
 */
export class AreaViewport implements Viewport {
  private firstLine = 0;
  /** How much of the first line is above the view. */
  private offset = 0;
  /** The box's scroll offset that those two stand for. */
  private scrollY = 0;
  private readonly heights = new RowHeights();
  private state!: EditState;
  private metrics!: FieldMetrics;

  update(state: EditState, metrics: FieldMetrics): void {
    this.state = state;
    this.metrics = metrics;
    const { count } = state.lines;
    Object.assign(this.heights, { count, average: metrics.lineHeight });
    if (count <= MEASURED_WHOLE) for (let line = 0; line < count; line++) this.heightOf(line);
    const { y, maxY } = getScroll();
    const distance = y - this.scrollY;
    this.scrollY = y;
    if (distance === 0) this.scrollBy({ x: 0, y: 0 });
    else if (y <= 0) this.moveTo(0, 0);
    else if (y >= maxY) this.moveTo(count - 1, this.heightOf(count - 1));
    else if (Math.abs(distance) <= NEAR) this.scrollBy({ x: 0, y: distance });
    else this.jumpTo(y);
  }

  settle(): { scrollY: number; height: number } {
    const y = this.heights.offsetOf(this.firstLine) + this.offset;
    if (Math.abs(y - this.scrollY) > 0.001) scrollTo({ y: (this.scrollY = y) });
    return { scrollY: this.scrollY, height: this.heights.total };
  }

  positionAt({ x, y }: Point): TextPosition {
    const { lines, text } = this.state;
    const [line, inLine] = this.walk(this.firstLine, this.offset + clamp(y, -NEAR, this.metrics.inner.height + NEAR));
    const { layout } = this.metrics.show(lines.at(line));
    if (inLine >= layout.height) return { offset: text.length, upstream: false };
    const { offset, upstream } = layout.positionAt(x, inLine);
    return { offset: lines.startOf(line) + offset, upstream };
  }

  canScroll({ y }: Point): boolean {
    return y < 0 ? this.firstLine > 0 || this.offset > 0 : y > 0 && this.heightBelow(1) > 0.001;
  }

  scrollBy({ y }: Point): void {
    this.moveTo(this.firstLine, this.offset + y);
  }

  reveal({ offset, upstream }: TextPosition): void {
    const { lines } = this.state;
    const { inner, show } = this.metrics;
    const line = lines.indexAt(offset);
    const { y, height } = show(lines.at(line)).layout.caretRect(offset - lines.startOf(line), upstream);
    let top = y - this.offset;
    for (let above = this.firstLine; above < line && top <= inner.height; above++) top += this.heightOf(above);
    if (line < this.firstLine || top < 0) this.moveTo(line, y);
    else if (top + height > inner.height) this.moveTo(line, y + height - inner.height);
  }

  visibleLines(): PlacedLine[] {
    const { lines } = this.state;
    const { inner, outer, show } = this.metrics;
    // Text that scrolls shows in the padding too.
    const top = outer.y - inner.y;
    const [first, hidden] = this.walk(this.firstLine, this.offset + top);
    const placed: PlacedLine[] = [];
    for (let line = first, y = top - hidden; line < lines.count && y < top + outer.height; y += this.heightOf(line++)) {
      const text = lines.at(line);
      const start = lines.startOf(line);
      placed.push({ ...show(text), x: 0, y, start, end: start + text.length });
    }
    return placed;
  }

  private moveTo(line: number, offset: number): void {
    [this.firstLine, this.offset] = this.walk(Math.min(line, this.state.lines.count - 1), offset);
    const gap = -this.heightBelow(0);
    if (gap > 0) [this.firstLine, this.offset] = this.walk(this.firstLine, this.offset - gap);
    this.offset = Math.max(0, this.offset);
  }

  private jumpTo(y: number): void {
    const line = this.heights.indexAt(y);
    this.moveTo(line, y - this.heights.offsetOf(line));
  }

  /** The line that lies a distance below the top of another, and how far into it. */
  private walk(from: number, distance: number): [line: number, offset: number] {
    let [line, offset] = [from, distance];
    while (offset < 0 && line > 0) offset += this.heightOf(--line);
    while (line < this.state.lines.count - 1 && offset >= this.heightOf(line)) offset -= this.heightOf(line++);
    return [line, offset];
  }

  /** How far the text reaches past the bottom of the view, counting no further than needed to pass `enough`. */
  private heightBelow(enough: number): number {
    let below = -this.offset - this.metrics.inner.height;
    for (let line = this.firstLine; line < this.state.lines.count && below < enough; line++)
      below += this.heightOf(line);
    return below;
  }

  private heightOf(line: number): number {
    const { lineHeight, show } = this.metrics;
    const { height } = show(this.state.lines.at(line)).layout;
    this.heights.recordException(line, Math.max(height, lineHeight));
    return height;
  }
}
