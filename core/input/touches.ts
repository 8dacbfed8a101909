import type { Point } from "../base/geometry.ts";
import type { AppEvent, PointerInput } from "../contracts/events.ts";
import { closest } from "../scroll/offsets.ts";
import type { Box } from "../tree/box.ts";
import { distanceIn } from "../tree/placement.ts";
import { hitTest } from "./hit-test.ts";
import type { Contact } from "./input-state.ts";
import type { InputParts } from "./parts.ts";

/** A finger that strays less than this still taps. */
const SLOP_PIXELS = 8;
/** The speed at a lift is that over this last stretch of the way. */
const SPEED_WINDOW_MS = 100;
/** A pan this many times longer on one axis than on the other keeps to that axis. */
const AXIS_LOCK_RATIO = 2;

interface Sample extends Point {
  time: number;
}

/** The way of the first finger, which is the one that presses and pans. */
interface Stroke {
  readonly id: number;
  readonly start: Point;
  readonly hit: Box | undefined;
  /** "tap" until it turns out to be something else. One that is "spent" does nothing more. */
  role: "tap" | "drag" | "pan" | "spent";
  /** It stopped a fling, so it can pan but not tap. */
  readonly isCatch: boolean;
  /** The direction in which it would drag the box under it, if that takes one only. */
  readonly axis: Point | undefined;
  pan: { box: Box; free: Point } | undefined;
  trail: Sample[];
}

/** The pointers that are down, and what fingers and pens make of that: a tap, a drag, a pan or a pinch. */
export class Touches {
  private readonly contacts = new Map<number, Contact>();
  private stroke: Stroke | undefined = undefined;
  /** The box that takes the pinch of the fingers that are down. */
  private pinched: Box | undefined = undefined;

  get all(): Contact[] {
    return [...this.contacts.values()];
  }

  private get fingers(): Contact[] {
    return this.all.filter(({ kind }) => kind === "touch");
  }

  /** Whether the first finger is down and may yet be a tap. */
  get mayTap(): boolean {
    return this.stroke?.role === "tap" && !this.stroke.isCatch;
  }

  get dragAxis(): Point | undefined {
    return this.stroke?.axis;
  }

  /** Makes the first finger a drag, if these events lift it or take it along its box's axis before any other way. */
  turnsToDrag(events: readonly AppEvent[]): boolean {
    const { stroke } = this;
    if (!stroke?.axis || !this.mayTap) return false;
    for (const event of events) {
      if ((event.type !== "pointermove" && event.type !== "pointerup") || !this.isPrimary(event)) continue;
      const [dx, dy] = [event.x - stroke.start.x, event.y - stroke.start.y];
      const hasStrayed = Math.hypot(dx, dy) > SLOP_PIXELS;
      if (hasStrayed && !runsAlong(stroke.axis, dx, dy)) return false;
      if (!hasStrayed && event.type === "pointermove") continue;
      stroke.role = "drag";
      return true;
    }
    return false;
  }

  /** The first finger is down, but scrolls or pinches, and so hovers nothing. */
  get isGesture(): boolean {
    return this.stroke !== undefined && !this.mayTap && this.stroke.role !== "drag";
  }

  /** Whether an event is of the pointer that hovers and presses, and not of a further finger. */
  isPrimary({ id = 0, kind }: Pick<PointerInput, "id" | "kind">): boolean {
    if (this.stroke && kind !== "mouse") return id === this.stroke.id;
    return (kind ?? this.contacts.get(id)?.kind) !== "touch" || this.fingers.length === 0;
  }

  down(parts: InputParts, event: PointerInput): void {
    const { x, y, id = 0, kind = "mouse", pressure = 0, button = 0 } = event;
    const { tree, scrolling, gestures } = parts;
    const isPrimary = this.isPrimary(event);
    this.contacts.set(id, { id, x, y, kind, pressure });
    if (!isPrimary) return this.addFinger(parts);
    const gliding = scrolling.stop();
    this.stroke = undefined;
    if (kind === "mouse" || button !== 0) return;
    const hit = hitTest(tree, x, y, kind !== "touch");
    const isCatch = gliding?.contains(hit) ?? false;
    const keeps = !isCatch && (gestures.keepsTouch(hit) || parts.pointer.hoveredBar !== undefined);
    const axis = keeps || isCatch ? undefined : gestures.dragAxis(hit);
    const trail = [sampleOf(parts, event)];
    this.stroke = { id, start: { x, y }, hit, role: keeps ? "drag" : "tap", isCatch, axis, pan: undefined, trail };
  }

  move(parts: InputParts, event: PointerInput): void {
    const { x, y, id = 0, pressure = 0 } = event;
    const contact = this.contacts.get(id);
    if (!contact) return;
    const before = this.fingers;
    this.contacts.set(id, { ...contact, x, y, pressure });
    if (before.slice(0, 2).includes(contact) && before.length > 1) this.pinch(parts, before, this.fingers);
    if (this.stroke?.id === id) this.follow(parts, this.stroke, sampleOf(parts, event));
  }

  up(parts: InputParts, event: PointerInput): void {
    const { stroke } = this;
    const { id = 0 } = event;
    if (stroke?.id === id && stroke.role === "pan") {
      const { box, free } = stroke.pan!;
      const { x, y } = distanceIn(box, velocityOf(stroke.trail, sampleOf(parts, event)));
      parts.scrolling.startFling(box, { x: -x * free.x, y: -y * free.y }, parts.input.now.time);
    }
    this.remove(id);
  }

  /** Without an `id`, all of them. */
  remove(id: number | undefined): void {
    if (id === undefined) this.contacts.clear();
    else this.contacts.delete(id);
    if (this.stroke && !this.contacts.has(this.stroke.id)) this.stroke = undefined;
  }

  private addFinger({ tree, gestures }: InputParts): void {
    const { stroke, fingers } = this;
    if (fingers.length !== 2) return;
    this.pinched = fingers
      .map(({ x, y }) => closest(hitTest(tree, x, y, false), (box) => gestures.claims.has(box, "pinch")))
      .find(Boolean);
    if (stroke && (this.pinched || stroke.role === "tap")) stroke.role = "spent";
  }

  private pinch({ input }: InputParts, before: Contact[], after: Contact[]): void {
    const [from, to] = [spanOf(before), spanOf(after)];
    const scale = from.length > 0 && to.length > 0 ? to.length / from.length : 1;
    input.addPinch({ x: to.x, y: to.y, scale, dx: to.x - from.x, dy: to.y - from.y }, this.pinched);
  }

  private follow({ scrolling, gestures }: InputParts, stroke: Stroke, sample: Sample): void {
    let from: Point = stroke.trail.at(-1)!;
    stroke.trail = [...stroke.trail.filter(({ time }) => sample.time - time <= SPEED_WINDOW_MS), sample];
    if (stroke.role === "tap") {
      const [dx, dy] = [sample.x - stroke.start.x, sample.y - stroke.start.y];
      const box = Math.hypot(dx, dy) > SLOP_PIXELS ? gestures.panTarget(stroke.hit, dx, dy) : undefined;
      if (!box && stroke.axis && Math.hypot(dx, dy) > SLOP_PIXELS) stroke.role = "spent";
      if (!box) return;
      const isFree = (own: number, other: number): number => Number(Math.abs(other) < Math.abs(own) * AXIS_LOCK_RATIO);
      stroke.role = "pan";
      const way = distanceIn(box, { x: dx, y: dy });
      stroke.pan = { box, free: { x: isFree(way.x, way.y), y: isFree(way.y, way.x) } };
      from = stroke.start;
    }
    if (stroke.role !== "pan") return;
    const { box, free } = stroke.pan!;
    const by = distanceIn(box, { x: from.x - sample.x, y: from.y - sample.y });
    scrolling.scrollBy(box, { x: by.x * free.x, y: by.y * free.y });
  }
}

/** Whether a move goes more along a direction than across it. */
export function runsAlong({ x, y }: Point, dx: number, dy: number): boolean {
  return Math.abs(dx * x + dy * y) > Math.abs(dx * y - dy * x);
}

function sampleOf({ input }: InputParts, { x, y, time }: PointerInput): Sample {
  return { x, y, time: Number.isFinite(time) ? time! : input.now.time };
}

function velocityOf(trail: readonly Sample[], lift: Sample): Point {
  const first = trail.find(({ time }) => lift.time - time <= SPEED_WINDOW_MS);
  const duration = first ? lift.time - first.time : 0;
  return first && duration > 0
    ? { x: (lift.x - first.x) / duration, y: (lift.y - first.y) / duration }
    : { x: 0, y: 0 };
}

/** The middle between the first two fingers, and how far apart they are. */
function spanOf(fingers: readonly Point[]): Point & { length: number } {
  const [a, b] = fingers as [Point, Point];
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, length: Math.hypot(a.x - b.x, a.y - b.y) };
}
