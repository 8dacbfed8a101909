import { clamp, type EditState, type Point, type TextPosition } from "imtsx";
import { CARET_WIDTH, type ShownLine } from "./line-layouts.ts";
import type { FieldMetrics, PlacedLine, Viewport } from "./viewport.ts";

/** A single line, which slides sideways. */
export class LineViewport implements Viewport {
  /** How much of the line is hidden before the field's starting edge. */
  private hidden = 0;
  private state!: EditState;
  private metrics!: FieldMetrics;
  private line!: ShownLine;

  update(state: EditState, metrics: FieldMetrics): void {
    this.state = state;
    this.metrics = metrics;
    this.line = metrics.show(state.lines.at(0));
    this.hidden = Math.min(this.hidden, this.overflow);
  }

  positionAt({ x }: Point): TextPosition {
    return this.line.layout.positionAt(x - this.left, 0);
  }

  canScroll({ x }: Point): boolean {
    return this.hiddenAfter(x) !== this.hidden;
  }

  scrollBy({ x }: Point): void {
    this.hidden = this.hiddenAfter(x);
  }

  scrollToStart(): void {
    this.hidden = 0;
  }

  reveal({ offset, upstream }: TextPosition): void {
    const x = this.left + this.line.layout.caretRect(offset, upstream).x;
    this.scrollBy({ x: x - clamp(x, 0, this.metrics.inner.width - CARET_WIDTH), y: 0 });
  }

  visibleLines(): PlacedLine[] {
    return [{ ...this.line, x: this.left, y: 0, start: 0, end: this.state.text.length }];
  }

  private get overflow(): number {
    return Math.max(0, this.line.width + CARET_WIDTH - this.metrics.inner.width);
  }

  private get left(): number {
    return this.metrics.rtl ? this.hidden - this.overflow : -this.hidden;
  }

  private hiddenAfter(x: number): number {
    return clamp(this.hidden + (this.metrics.rtl ? -x : x), 0, this.overflow);
  }
}
