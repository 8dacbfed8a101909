import type { Point } from "../base/geometry.ts";
import { mapRect } from "../base/matrix.ts";
import { inflate } from "../display/ink-bounds.ts";
import type { Scheduler } from "../schedule/scheduler.ts";
import type { Box } from "../tree/box.ts";
import { lastPassOf } from "../tree/last-run.ts";
import { blockOf, matrixFrom, ownRect } from "../tree/placement.ts";
import type { Tree } from "../tree/tree.ts";
import { Fling } from "./fling.ts";
import { clampedScroll, isScroller, type Axis } from "./offsets.ts";
import { distanceToShow, ringRoom, type ScrollIntoViewOptions } from "./reveal.ts";
import { ScrollbarPress } from "./scrollbar-press.ts";
import { headerHeight, Stickies } from "./sticky.ts";

/** A page leaves a little of the last one in view. */
const PAGE_SHARE = 0.875;
const AT_END_PIXELS = 0.01;

/** Moves the boxes that scroll. */
export class Scrolling {
  readonly bars = new ScrollbarPress(this);
  private readonly stickies: Stickies;
  private fling: Fling | undefined = undefined;
  /** For boxes with `stickToEnd`, where the end was after the layout before. */
  private readonly ends = new WeakMap<Box, number>();
  /** Requests that wait for the pass's layout. */
  private pending: (() => void)[] = [];
  private readonly tree: Tree;

  constructor(tree: Tree) {
    this.tree = tree;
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
    if (isBlocked || fling.isOver || lastPassOf(fling.box) < tree.goodPass) this.stop();
    else scheduler.requestPicture("a scroller's momentum");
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
        const [own, view] = [ownRect(box), ownRect(outer)];
        if (!own || !view) return;
        const rect = mapRect(matrixFrom(blockOf(box), outer), inflate(own, margin));
        const by = distanceToShow(rect, view, this.stickies.cover(outer, box), outer.rtl, options);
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
