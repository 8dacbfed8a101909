import type { Point } from "../base/geometry.ts";
import { mapDistance } from "../base/matrix.ts";
import type { WheelInput } from "../contracts/events.ts";
import { along, canScrollBy, closest, overflows } from "../scroll/offsets.ts";
import type { Scrolling } from "../scroll/scrolling.ts";
import type { Box } from "../tree/box.ts";
import { distanceIn, matrixFrom } from "../tree/placement.ts";
import type { Tree } from "../tree/tree.ts";
import { Claims } from "./claims.ts";
import { hitTest } from "./hit-test.ts";
import { pressTaker } from "./pointer.ts";
import { runsAlong } from "./touches.ts";

/** A pause this long, or a move this far, starts a new wheel gesture. */
const GESTURE_PAUSE_MS = 200;
const GESTURE_PIXELS = 10;

function wheelPixels({ dx, dy, mode, shift }: WheelInput, box: Box): Point {
  const line = Math.round(box.textStyle.size * box.textStyle.lineHeight);
  const [unitX, unitY] = mode === "line" ? [line, line] : mode === "page" ? [box.width, box.height] : [1, 1];
  // macOS has already turned the step sideways when Shift is held.
  const [x, y] = shift && !dx ? [box.rtl ? -dy : dy, 0] : [dx, dy];
  return { x: (x || 0) * unitX, y: (y || 0) * unitY };
}

/** Decides who gets a wheel step or a finger: a box that claimed it, a scroller, or the page around the app. */
export class Gestures {
  readonly claims: Claims;
  /** One gesture moves one box, so that an outer list waits while an inner one is at its end. */
  private gesture: { box: Box; time: number; x: number; y: number } | undefined = undefined;
  private readonly tree: Tree;
  private readonly scrolling: Scrolling;

  constructor(tree: Tree, scrolling: Scrolling) {
    this.tree = tree;
    this.scrolling = scrolling;
    this.claims = new Claims(tree);
  }

  /** The box that a wheel step would go to. Without one, the page around the app should scroll or zoom. */
  wheelTarget(event: WheelInput, time: number): Box | undefined {
    const { gesture, tree, claims } = this;
    const hit = hitTest(tree, event.x, event.y);
    if (event.ctrl) return closest(hit, (box) => claims.has(box, "pinch") || claims.has(box, "wheel"));
    const isSameGesture =
      gesture &&
      time - gesture.time < GESTURE_PAUSE_MS &&
      Math.hypot(event.x - gesture.x, event.y - gesture.y) < GESTURE_PIXELS;
    return (
      (isSameGesture ? closest(hit, (box) => box === gesture.box) : undefined) ??
      closest(hit, (box) => claims.has(box, "wheel") || canScrollBy(box, wheelPixels(event, box)))
    );
  }

  /** Applies a wheel step. Gives it in pixels, and the box that it went to. */
  wheel(event: WheelInput, time: number): { by: Point; box: Box | undefined } {
    const box = this.wheelTarget(event, time);
    const by = wheelPixels(event, box ?? this.tree.root);
    this.scrolling.stop();
    this.gesture = box && !event.ctrl ? { box, time, x: event.x, y: event.y } : undefined;
    if (box && !event.ctrl && !this.claims.has(box, "wheel")) this.scrolling.scrollBy(box, by);
    return { by, box };
  }

  /** Whether a finger on this box drags it, and so pans nothing. Over a field, a finger scrolls. */
  keepsTouch(hit: Box | undefined): boolean {
    const box = pressTaker(hit, this.tree);
    return box !== undefined && this.claims.has(box, "drag") && !box.style.semantics?.field && !this.dragAxis(hit);
  }

  /** If a finger on this box drags it along one axis only: the direction of that in the window. */
  dragAxis(hit: Box | undefined): Point | undefined {
    const box = pressTaker(hit, this.tree);
    const axis = box && (["x", "y"] as const).find((name) => this.claims.has(box, `drag along ${name}`));
    return axis && mapDistance(matrixFrom(box), along(axis, 1));
  }

  /** The box that a finger pans when it starts on `hit` and moves mostly one way. */
  panTarget(hit: Box | undefined, dx: number, dy: number): Box | undefined {
    return closest(hit, (box) => {
      if (!overflows(box)) return false;
      const { x, y } = distanceIn(box, { x: dx, y: dy });
      return canScrollBy(box, Math.abs(x) > Math.abs(y) ? along("x", -x) : along("y", -y));
    });
  }

  /** Whether the app uses a touch that began at `x`, `y` and has moved by `dx`, `dy`. If not, the page should. */
  takesTouch(x: number, y: number, dx: number, dy: number): boolean {
    const hit = hitTest(this.tree, x, y, false);
    const taker = this.panTarget(hit, dx, dy) ?? closest(hit, (box) => this.claims.has(box, "pinch"));
    const axis = this.dragAxis(hit);
    return taker !== undefined || this.keepsTouch(hit) || (axis !== undefined && runsAlong(axis, dx, dy));
  }
}
