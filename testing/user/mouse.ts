import { describeValue } from "../../core/base/diagnostics.ts";
import type { Point } from "../../core/base/geometry.ts";
import type { Modifiers, PointerInput } from "../../core/contracts/events.ts";
import type { TestApp } from "../test-app.ts";
import { aimAt, isElement } from "./aim.ts";
import type { Keyboard } from "./keyboard.ts";
import type { DragOptions, PointerOptions, Target, User, WheelOptions } from "./user.ts";

/** A pause that ends a wheel gesture. */
const GESTURE_GAP_MS = 250;

function isDistance(to: unknown): to is { dx?: number; dy?: number } {
  return typeof to === "object" && to !== null && !isElement(to) && ("dx" in to || "dy" in to);
}

/** The user's pointer. */
export class Mouse {
  private position: Point = { x: 0, y: 0 };
  /** The options of the press that is held. */
  private held: PointerOptions | undefined = undefined;
  private lastWheel = -Infinity;
  private readonly app: TestApp;
  private readonly keyboard: Keyboard;

  constructor(app: TestApp, keyboard: Keyboard) {
    this.app = app;
    this.keyboard = keyboard;
  }

  moveTo(target: Target, verb: string, options: PointerOptions = {}): Point {
    this.position = aimAt(this.app, target, { verb, at: options.at, mayBeCovered: this.held !== undefined });
    this.send("pointermove", { ...this.held, ...options });
    return this.position;
  }

  down(options: PointerOptions = {}, count = 1): void {
    this.send("pointerdown", options, count);
    this.held = options;
  }

  up(options?: PointerOptions): void {
    const all = { ...this.held, ...options };
    this.held = undefined;
    this.send("pointerup", all);
    // A finger that lifts hovers over nothing.
    if (all.kind === "touch") this.app.dispatch({ type: "pointerleave" });
  }

  click(target: Target, options: PointerOptions | undefined, clicks: number): void {
    this.moveTo(target, "click", options);
    for (let count = 1; count <= clicks; count++) {
      this.down(options, count);
      this.up();
    }
  }

  drag(from: Target, to: Parameters<User["drag"]>[1], options: DragOptions = {}): void {
    const { steps = 5 } = options;
    if (!(Number.isInteger(steps) && steps > 0)) {
      throw new RangeError(`A drag's steps must be a whole number from 1 up, not ${describeValue(steps)}.`);
    }
    const start = this.moveTo(from, "drag", options);
    this.down(options);
    try {
      const end = isDistance(to)
        ? { x: start.x + (to.dx ?? 0), y: start.y + (to.dy ?? 0) }
        : aimAt(this.app, to, { verb: "drag to", mayBeCovered: true });
      for (let left = steps - 1; left >= 0; left--) {
        this.position = {
          x: end.x - ((end.x - start.x) * left) / steps,
          y: end.y - ((end.y - start.y) * left) / steps,
        };
        this.send("pointermove", options);
      }
    } catch (error) {
      this.held = undefined;
      this.app.dispatch({ type: "pointercancel" });
      throw error;
    }
    this.up();
  }

  wheel(target: Target, options: WheelOptions): void {
    const { app } = this;
    const { dx, dy, mode, at } = options ?? {};
    if (dx === undefined && dy === undefined)
      throw new TypeError("wheel() needs a distance: wheel(target, { dy: 100 }).");
    const pause = this.lastWheel + GESTURE_GAP_MS - app.runtime.scheduler.time;
    if (pause > 0) app.advance(pause);
    const point = this.moveTo(target, "turn the wheel over", { at });
    app.dispatch({ type: "wheel", ...point, ...this.modifiersWith(options), dx: dx ?? 0, dy: dy ?? 0, mode });
    this.lastWheel = app.runtime.scheduler.time;
  }

  private modifiersWith(given: Partial<Modifiers>): Modifiers {
    const held = this.keyboard.modifiers;
    const { ctrl = held.ctrl, shift = held.shift, alt = held.alt, meta = held.meta } = given;
    return { ctrl, shift, alt, meta };
  }

  private send(type: PointerInput["type"], options: PointerOptions, count?: number): void {
    const { button, kind } = options;
    this.app.dispatch({ type, ...this.position, ...this.modifiersWith(options), button, kind, count });
  }
}
