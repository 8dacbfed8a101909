import {
  clamp,
  dragAction,
  input,
  isActive,
  isHovered,
  localPointer,
  pressAction,
  requestFrame,
  type Drag,
  type Point,
  type Rect,
  type TextPosition,
} from "imtsx";
import { localDistance } from "../local.ts";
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
  /** The press selected all by bringing the focus, and changes that only once it drags. */
  private isWaiting = false;
  /** Keys that are typed while the button is still held must not lose their caret to it. */
  private lastPosition: TextPosition | undefined = undefined;
  private readonly editor: Editor;
  private readonly viewport: Viewport;

  constructor(editor: Editor, viewport: Viewport) {
    this.editor = editor;
    this.viewport = viewport;
  }

  /**
   * Call in each pass, inside the field's box. `inner` is in the coordinates of the box `textId`. `isArriving` is whether
   * the focus came in this pass.
   */
  update(textId: string, inner: Rect, isArriving: boolean): void {
    const { editor, viewport } = this;
    // Each field of it is read only where it matters, since a change to one that was read runs the view.
    const now = input();
    const point = (): Point => {
      const { x = 0, y = 0 } = localPointer(textId) ?? {};
      return { x: x - inner.x, y: y - inner.y };
    };
    const selectsAll = isArriving && editor.props.selectOnFocus === true;
    if (editor.isFocused && isHovered() && now.press?.button === 2) this.aimContextMenu(point());

    if (now.pointer.kind === "touch") {
      // Asking for drags would keep a finger from scrolling the field and all around it.
      if (isActive()) viewport.scrollBy({ x: -localDistance(now.motion).x, y: 0 });
      if (!pressAction() || selectsAll) return;
      this.begin(point(), now.release?.count);
      return this.extendTo(point());
    }
    const drag = dragAction();
    if (!drag || drag.phase === "cancel") return;
    if (drag.phase === "start") {
      this.begin(point(), now.press?.count);
      this.isWaiting = selectsAll;
    }
    this.follow(drag, point(), inner);
  }

  /** A context menu is about the selection if it opens on it. */
  private aimContextMenu(point: Point): void {
    const { anchor, caret } = this.editor.state;
    const { offset, upstream } = this.viewport.positionAt(point);
    if (offset >= Math.min(anchor, caret) && offset <= Math.max(anchor, caret)) return;
    this.editor.run({ type: "select", anchor: offset, caret: offset, upstream });
  }

  private begin(point: Point, count = 1): void {
    this.unit = count === 1 ? undefined : count === 2 ? "word" : "line";
    this.anchor = input().modifiers.shift ? this.editor.state.anchor : this.offsetOf(this.viewport.positionAt(point));
    this.lastPosition = undefined;
  }

  private follow(drag: Drag, point: Point, inner: Rect): void {
    const hasDragged = Math.hypot(drag.dx, drag.dy) > SLOP;
    this.isWaiting &&= !hasDragged;
    if (this.isWaiting) return;
    const past = { x: point.x - clamp(point.x, 0, inner.width), y: point.y - clamp(point.y, 0, inner.height) };
    if (hasDragged && drag.phase === "move" && this.viewport.canScroll(past)) {
      const share = Math.min(input().dt, LONGEST_STEP_MS) * AUTO_SCROLL_SPEED;
      this.viewport.scrollBy({ x: past.x * share, y: past.y * share });
      requestFrame();
    }
    this.extendTo(point);
    if (drag.phase === "end" && !this.unit) this.viewport.reveal(this.lastPosition!);
  }

  private extendTo(point: Point): void {
    const { editor, anchor, unit, lastPosition } = this;
    const position = (this.lastPosition = this.viewport.positionAt(point));
    const { offset, upstream } = position;
    if (offset === lastPosition?.offset && upstream === lastPosition.upstream) return;
    editor.run({ type: "select", anchor, caret: this.offsetOf(position), upstream, unit });
    // The text must hold still under the pointer.
    editor.wantsReveal = false;
  }

  /** Words and lines are picked by the character under the pointer, and not by the gap that is nearest. */
  private offsetOf({ offset, upstream }: TextPosition): number {
    return this.unit && upstream ? offset - 1 : offset;
  }
}
