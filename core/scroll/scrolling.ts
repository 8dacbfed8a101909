import type { Box } from "../tree/box.ts";
import type { Tree } from "../tree/tree.ts";
import type { Point } from "../base/geometry.ts";
import type { WheelInput } from "../contracts/events.ts";
import { hitTest } from "../input/hit-test.ts";
import { pressTaker } from "../input/pointer.ts";
import { windowRect } from "../tree/placement.ts";
import type { Scheduler } from "../schedule/scheduler.ts";
import { Claims } from "../input/claims.ts";
import { Fling } from "./fling.ts";
import { along, canScrollBy, clampedScroll, closest, isScroller, type Axis } from "./offsets.ts";
import { distanceToShow, ringRoom, type ScrollIntoViewOptions } from "./reveal.ts";
import { ScrollbarPress } from "./scrollbar-press.ts";
import { headerHeight, Stickies } from "./sticky.ts";

/** A pause this long, or a move this far, starts a new wheel gesture. */
const GESTURE_PAUSE_MS = 200;
const GESTURE_PIXELS = 10;
/** A page leaves a little of the last one in view. */
const PAGE_SHARE = 0.875;
const AT_END_PIXELS = 0.01;

function wheelPixels({ dx, dy, mode, shift }: WheelInput, box: Box): Point {
  const line = Math.round(box.textStyle.size * box.textStyle.lineHeight);
  const [unitX, unitY] = mode === "line" ? [line, line] : mode === "page" ? [box.width, box.height] : [1, 1];
  // macOS has already turned the step sideways when Shift is held.
  const [x, y] = shift && !dx ? [box.rtl ? -dy : dy, 0] : [dx, dy];
  return { x: (x || 0) * unitX, y: (y || 0) * unitY };
}

/** Moves the boxes that scroll. */
export class Scrolling {
  readonly bars = new ScrollbarPress(this);
  readonly claims: Claims;
  private readonly stickies: Stickies;
  /** One gesture moves one box, so that an outer list waits while an inner one is at its end. */
  private gesture: { box: Box; time: number; x: number; y: number } | undefined = undefined;
  private fling: Fling | undefined = undefined;
  /** For boxes with `stickToEnd`, where the end was after the layout before. */
  private readonly ends = new WeakMap<Box, number>();
  /** Requests that wait for the pass's layout. */
  private pending: (() => void)[] = [];
  private readonly tree: Tree;

  constructor(tree: Tree) {
    this.tree = tree;
    this.claims = new Claims(tree);
    this.stickies = new Stickies(tree);
  }

  /** True if it moved. */
  scrollTo(box: Box, x: number, y: number): boolean {
    const to = clampedScroll(box, x, y);
    if (to.x === box.scrollX && to.y === box.scrollY) return false;
    box.scrollX = to.x;
    box.scrollY = to.y;
    this.tree.revision++;
    return true;
  }

  scrollBy(box: Box, by: Point): boolean {
    return this.scrollTo(box, box.scrollX + by.x, box.scrollY + by.y);
  }

  pageLength(box: Box, axis: Axis): number {
    return Math.max(1, Math.round((axis === "x" ? box.width : box.height - headerHeight(box)) * PAGE_SHARE));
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
    this.stop();
    this.gesture = box && !event.ctrl ? { box, time, x: event.x, y: event.y } : undefined;
    if (box && !event.ctrl && !this.claims.has(box, "wheel")) this.scrollBy(box, by);
    return { by, box };
  }

  /** Whether a finger on this box drags it, and so pans nothing. Over a field, a finger scrolls. */
  keepsTouch(hit: Box | undefined): boolean {
    const box = pressTaker(hit, this.tree);
    return box !== undefined && this.claims.has(box, "drag") && !box.style.semantics?.field;
  }

  /** The box that a finger pans when it starts on `hit` and moves mostly one way. */
  panTarget(hit: Box | undefined, dx: number, dy: number): Box | undefined {
    const by = Math.abs(dx) > Math.abs(dy) ? along("x", -dx) : along("y", -dy);
    return closest(hit, (box) => canScrollBy(box, by));
  }

  /** Whether the app uses a touch that began at `x`, `y` and has moved by `dx`, `dy`. If not, the page should. */
  takesTouch(x: number, y: number, dx: number, dy: number): boolean {
    const hit = hitTest(this.tree, x, y, false);
    const taker = this.panTarget(hit, dx, dy) ?? closest(hit, (box) => this.claims.has(box, "pinch"));
    return taker !== undefined || this.keepsTouch(hit);
  }

  /** `velocity` is that of the offset, in pixels a millisecond. */
  startFling(box: Box, velocity: Point, time: number): void {
    this.fling = Fling.start(box, velocity, time);
  }

  /** Ends a fling, and gives the box that was gliding. */
  stop(): Box | undefined {
    const box = this.fling?.box;
    this.fling = undefined;
    return box;
  }

  /** After each pass's events: moves what moves with time, and asks for the frames that this needs. */
  advance(scheduler: Scheduler): void {
    const { fling, bars, tree } = this;
    const delay = bars.repeat(scheduler.time);
    if (delay !== undefined) scheduler.requestAfter(delay, bars.held!.box, tree.pass);
    if (!fling) return;
    const by = fling.advance(scheduler.time);
    const isBlocked = (by.x !== 0 || by.y !== 0) && !this.scrollBy(fling.box, by);
    if (isBlocked || fling.isOver || fling.box.seen < tree.goodPass) this.stop();
    else scheduler.request("a scroller's momentum");
  }

  afterLayout(request: () => void): void {
    this.pending.push(request);
  }

  /** Scrolls all that is around a box to show it, clear of sticky boxes. */
  reveal(box: Box, options: ScrollIntoViewOptions = {}): void {
    this.afterLayout(() => {
      const margin = options.margin ?? ringRoom(box);
      for (let outer = box.container; outer; outer = outer.container) {
        if (!isScroller(outer)) continue;
        this.stickies.stick();
        const [rect, view] = [windowRect(box), windowRect(outer)];
        if (!rect || !view) return;
        const by = distanceToShow(rect, view, this.stickies.cover(outer, box), outer.rtl, { ...options, margin });
        if (this.scrollBy(outer, by) && this.fling?.box === outer) this.stop();
      }
    });
  }

  beforeLayout(): void {
    this.stickies.release();
  }

  /** After each layout: keeps each offset within its content, and carries out the pass's requests. */
  update(): void {
    for (const box of this.tree.registry.scrollers) {
      const followsEnd = box.style.stickToEnd && box.scrollY >= (this.ends.get(box) ?? 0) - AT_END_PIXELS;
      this.scrollTo(box, box.scrollX, followsEnd ? Infinity : box.scrollY);
      if (box.style.stickToEnd) this.ends.set(box, box.overflowY);
      else this.ends.delete(box);
    }
    while (this.pending.length > 0) this.pending.shift()!();
    this.stickies.stick();
  }
}
