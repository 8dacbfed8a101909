import { clamp, dragAction, input, isClicked, requestFrame, type Point, type Rect, type TextPosition } from "imtsx";
import type { Editor } from "./editor.ts";
import type { Viewport } from "./viewport.ts";

/** A pointer that has moved no further than this has not dragged. */
const SLOP = 4;
/** Pixels a millisecond, for each pixel that a drag is past the field's edge. */
const AUTO_SCROLL_SPEED = 0.015;
/** The first frame after a pause has a `dt` as long as the pause. */
const LONGEST_STEP_MS = 100;

/** Places the caret and selects by pointer. */
export class PointerSelection {
  private anchor = 0;
  private unit: "word" | "line" | undefined = undefined;
  /** The press selects nothing until it drags: it selected all by bringing the focus, or it is a finger's. */
  private isWaiting = false;
  /** Keys that are typed while the button is still held must not lose their caret to it. */
  private lastPosition: TextPosition | undefined = undefined;

  /** Call in each pass, inside the field's box. `isArriving` is whether the focus came in this pass. */
  update(editor: Editor, viewport: Viewport, inner: Rect, isArriving: boolean): void {
    const drag = dragAction();
    const { pointer, press, modifiers, dt } = input();
    const point = { x: pointer.x - inner.x, y: pointer.y - inner.y };
    const { anchor, caret } = editor.state;
    if (isClicked(2)) {
      // A context menu is about the selection if it opens on it.
      const { offset, upstream } = viewport.positionAt(point);
      const isOutside = offset < Math.min(anchor, caret) || offset > Math.max(anchor, caret);
      if (isOutside) editor.run({ type: "select", anchor: offset, caret: offset, upstream });
    }
    if (!drag || drag.phase === "cancel") return;

    const isTouch = pointer.kind === "touch";
    const selectsAll = isArriving && editor.props.selectOnFocus === true;
    if (drag.phase === "start") {
      const count = press?.count ?? 1;
      this.unit = count === 1 ? undefined : count === 2 ? "word" : "line";
      this.anchor = modifiers.shift ? anchor : this.offsetOf(viewport.positionAt(point));
      this.isWaiting = selectsAll;
      this.lastPosition = undefined;
    }
    const hasDragged = Math.hypot(drag.dx, drag.dy) > SLOP;
    if (hasDragged) this.isWaiting = false;
    if (isTouch && !this.unit) {
      // A finger that drags scrolls, and one that taps places the caret.
      const { x } = input().motion;
      viewport.scrollBy({ x: -x, y: 0 });
      if (drag.phase !== "end" || hasDragged) return;
    }
    if (this.isWaiting) return;

    const past: Point = { x: point.x - clamp(point.x, 0, inner.width), y: point.y - clamp(point.y, 0, inner.height) };
    if (hasDragged && drag.phase === "move" && viewport.canScroll(past)) {
      const share = Math.min(dt, LONGEST_STEP_MS) * AUTO_SCROLL_SPEED;
      viewport.scrollBy({ x: past.x * share, y: past.y * share });
      requestFrame();
    }
    const position = viewport.positionAt(point);
    if (position.offset !== this.lastPosition?.offset || position.upstream !== this.lastPosition.upstream) {
      const { unit } = this;
      editor.run({
        type: "select",
        anchor: this.anchor,
        caret: this.offsetOf(position),
        upstream: position.upstream,
        unit,
      });
    }
    this.lastPosition = position;
    editor.wantsReveal = drag.phase === "end" && !this.unit;
  }

  /** Words and lines are picked by the character under the pointer, and not by the gap that is nearest. */
  private offsetOf({ offset, upstream }: TextPosition): number {
    return this.unit && upstream ? offset - 1 : offset;
  }
}
