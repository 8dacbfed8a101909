import { clamp, environment, input, requestFrame, type Color, type EditState, type Rect, type Tag } from "imtsx";
import { CARET_WIDTH } from "./line-layouts.ts";
import type { FieldMetrics, PlacedLine } from "./viewport.ts";

const BLINK_MS = 500;
/** Shows that a line feed is selected. */
const LINE_FEED_WIDTH = 4;

/** Whether a caret that last moved at this time shows now. Asks for a frame for when that changes. */
export function isBlinkOn(movedAt: number): boolean {
  const { time, windowFocused } = input();
  if (!environment().caretBlinks || !windowFocused) return true;
  const elapsed = time - movedAt;
  requestFrame(BLINK_MS - (elapsed % BLINK_MS));
  return elapsed % (2 * BLINK_MS) < BLINK_MS;
}

/** Undefined while the caret's line is out of view. */
export function caretRectIn(lines: readonly PlacedLine[], { caret, upstream }: EditState): Rect | undefined {
  const line = lines.find(({ start, end }) => start <= caret && caret <= end);
  if (!line) return undefined;
  const { x, y, height } = line.layout.caretRect(caret - line.start, upstream);
  return { x: line.x + clamp(x, 0, line.width), y: line.y + y, width: CARET_WIDTH, height };
}

/** What a range of the text covers in the rows that are in view. */
export function rangeRectsIn(lines: readonly PlacedLine[], from: number, to: number, metrics: FieldMetrics): Rect[] {
  const { outer, inner, rtl } = metrics;
  const [start, end] = [Math.min(from, to), Math.max(from, to)];
  const top = outer.y - inner.y;
  return lines.flatMap((line) => {
    if (start === end || end < line.start || start > line.end) return [];
    const { layout } = line;
    const rows = layout.lines.filter(
      ({ rect }) => line.y + rect.y + rect.height > top && line.y + rect.y < top + outer.height,
    );
    const [first, last] = [rows[0], rows.at(-1)];
    if (!first || !last) return [];
    const inView = (offset: number): number => clamp(offset - line.start, first.start, last.end);
    const rects = layout.rangeRects(inView(start), inView(end));
    if (end > line.end && last === layout.lines.at(-1)) {
      const { x, y, width, height } = last.rect;
      const edge = layout.caretRect(last.end, true).x;
      const left = rtl ? Math.min(x, edge) - LINE_FEED_WIDTH : Math.max(x + width, edge);
      rects.push({ x: left, y, width: LINE_FEED_WIDTH, height });
    }
    return rects.map((rect) => ({ ...rect, x: line.x + rect.x, y: line.y + rect.y }));
  });
}

/** A rectangle in a colour, or without one in that of the text. */
export function mark({ x, y, width, height }: Rect, bg?: Color, id?: string): Tag {
  return <box id={id} float={[x, y]} width={width} height={height} bg={bg} border={bg ? 0 : 1} />;
}
