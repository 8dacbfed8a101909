import type { Box } from "../build/box.ts";
import type { Tree } from "../build/tree.ts";
import { clamp, type Point } from "../geometry.ts";
import type { WheelInput } from "../input/events.ts";
import { hitTest } from "../input/hit-test.ts";
import { windowRect } from "../placement.ts";

/** A pause this long, or a move this far, starts a new wheel gesture. */
const GESTURE_PAUSE_MS = 200;
const GESTURE_PIXELS = 10;

function clampedScroll(box: Box, x: number, y: number): Point {
  const rangeX = box.layout.scrollX ? box.overflowX : 0;
  // Adding 0 turns -0 into 0.
  return {
    x: (box.rtl ? clamp(x, -rangeX, 0) : clamp(x, 0, rangeX)) + 0,
    y: clamp(y, 0, box.layout.scrollY ? box.overflowY : 0),
  };
}

function wheelPixels({ dx, dy, mode }: WheelInput, box: Box): Point {
  const line = Math.round(box.textStyle.size * box.textStyle.lineHeight);
  const [unitX, unitY] = mode === "line" ? [line, line] : mode === "page" ? [box.width, box.height] : [1, 1];
  return { x: (dx || 0) * unitX, y: (dy || 0) * unitY };
}

/** How far a scroller must move to show a range, by the shortest way. */
function distanceToShow(start: number, length: number, viewStart: number, viewLength: number): number {
  const toStart = start - viewStart;
  const toEnd = toStart + length - viewLength;
  return clamp(0, Math.min(toStart, toEnd), Math.max(toStart, toEnd));
}

/** Moves the boxes that scroll. */
export class Scrolling {
  /** One gesture moves one box, so that an outer list waits while an inner one is at its end. */
  private gesture: { box: Box; time: number; x: number; y: number } | undefined = undefined;
  /** Requests that wait for the pass's layout. */
  private pending: (() => void)[] = [];
  private readonly tree: Tree;

  constructor(tree: Tree) {
    this.tree = tree;
  }

  scrollTo(box: Box, x: number, y: number): void {
    const to = clampedScroll(box, x, y);
    if (to.x === box.scrollX && to.y === box.scrollY) return;
    box.scrollX = to.x;
    box.scrollY = to.y;
    this.tree.revision++;
  }

  /** The box that a wheel step would go to. Without one, the page around the app should scroll. */
  wheelTarget(event: WheelInput, time: number): Box | undefined {
    const { gesture, tree } = this;
    const hit = hitTest(tree, event.x, event.y);
    const isSameGesture =
      gesture &&
      time - gesture.time < GESTURE_PAUSE_MS &&
      Math.hypot(event.x - gesture.x, event.y - gesture.y) < GESTURE_PIXELS;
    for (let box = hit; box && isSameGesture; box = box.container) if (box === gesture.box) return box;
    for (let box = hit; box; box = box.container) {
      const by = wheelPixels(event, box);
      const to = clampedScroll(box, box.scrollX + by.x, box.scrollY + by.y);
      if (to.x !== box.scrollX || to.y !== box.scrollY) return box;
    }
    return undefined;
  }

  /** Applies a wheel step, and gives it in pixels. */
  wheel(event: WheelInput, time: number): Point {
    const box = this.wheelTarget(event, time);
    const by = wheelPixels(event, box ?? this.tree.root);
    this.gesture = box && { box, time, x: event.x, y: event.y };
    if (box) this.scrollTo(box, box.scrollX + by.x, box.scrollY + by.y);
    return by;
  }

  afterLayout(request: () => void): void {
    this.pending.push(request);
  }

  /** Scrolls all that is around a box just far enough to show it. */
  reveal(box: Box): void {
    this.afterLayout(() => {
      for (let outer = box.container; outer; outer = outer.container) {
        if (!outer.layout.scrollX && !outer.layout.scrollY) continue;
        const [rect, view] = [windowRect(box), windowRect(outer)];
        if (!rect || !view) return;
        const x = outer.scrollX + distanceToShow(rect.x, rect.width, view.x, view.width);
        this.scrollTo(outer, x, outer.scrollY + distanceToShow(rect.y, rect.height, view.y, view.height));
      }
    });
  }

  /** After each layout: keeps each offset within its content, and carries out the pass's requests. */
  update(): void {
    for (const box of this.tree.registry.scrollers) this.scrollTo(box, box.scrollX, box.scrollY);
    while (this.pending.length > 0) this.pending.shift()!();
  }
}
