import { bypassMemo, input, isKey, scrollNearEdges, use, useData, type Drag, type Input } from "imtsx";
import { grab, NOT_GRABBED, type Grabbed } from "./preview.ts";

/** A kind of thing that can be dragged. A drop target takes only its own kind. */
export interface DragType<T> {
  readonly name: string;
  /** Never set: it carries the type of the items. */
  readonly item?: (item: T) => T;
}

/**
 * Makes a kind of thing to drag. Call it once, outside your view.
 *
 * @example
 * const cards = dragType<Card>("card");
 */
export function dragType<T>(name: string): DragType<T> {
  return { name };
}

export interface Target {
  id: string;
  label: string;
}

/** One item on its way. */
export interface Carried {
  readonly type: object | undefined;
  item: unknown;
  /** The state of the source. */
  readonly owner: object;
  readonly byKeys: boolean;
  /** "released" lasts for the rest of its pass, and "dropped" for the next, in which the target acts. */
  phase: "held" | "released" | "dropped";
  /** The target that would get it. */
  over: string | undefined;
  /** The targets that accept it, as of the pass before. */
  targets: Target[];
  /** What this pass has found so far. Of nested targets under the pointer, the innermost is built last. */
  found: { over?: string; targets: Target[] };
}

/** The drag of one app. */
export class DragSession {
  carried: Carried | undefined = undefined;
  /** What the keyboard dropped in this frame: its source takes the focus, wherever it is drawn now. */
  landed: { type: unknown; item: unknown; time: number } | undefined = undefined;
  private pass: Input | undefined = undefined;

  start(owner: object, type: object | undefined, item: unknown, byKeys: boolean): void {
    this.carried = { owner, type, item, byKeys, phase: "held", over: undefined, targets: [], found: { targets: [] } };
  }

  /** What a source is carrying, unless it has let go. */
  heldBy(owner: object): Carried | undefined {
    return this.carried?.owner === owner && this.carried.phase === "held" ? this.carried : undefined;
  }

  cancel(owner: object): void {
    if (this.heldBy(owner)) this.carried = undefined;
  }

  /** The first call in each pass takes over what the pass before found. */
  sync(): this {
    const { carried } = this;
    if (this.pass === input()) return this;
    this.pass = input();
    if (!carried || carried.phase === "dropped") this.carried = undefined;
    else {
      if (!carried.byKeys) carried.over = carried.found.over;
      Object.assign(carried, { targets: carried.found.targets, found: { targets: [] } });
      if (carried.phase === "released") carried.phase = "dropped";
    }
    return this;
  }
}

export function useDragSession(): DragSession {
  const session = useData(DragSession, "session", () => new DragSession()).sync();
  const { carried } = session;
  bypassMemo(() => (carried ?? session.carried) !== undefined);
  return session;
}

/** A press must move this far to become a drag, so that an unsteady click stays a click. */
const THRESHOLD = 4;

/** The pointer's side of a source. */
export class Grip {
  grabbed: Grabbed = NOT_GRABBED;
  /** The last press became a drag, and so is no click. */
  hasDragged = false;

  /** Turns a press into a drag. Tells whether the item was let go in this pass. */
  follow(drag: Drag | undefined, sourceId: string | undefined, type: object | undefined, item: unknown): boolean {
    const session = useDragSession();
    if (drag?.phase === "start") {
      this.grabbed = grab(sourceId, drag);
      this.hasDragged = false;
      session.carried = undefined;
    }
    if (drag && !this.hasDragged && Math.hypot(drag.dx, drag.dy) >= THRESHOLD) {
      this.hasDragged = true;
      session.start(this, type, item, false);
    }
    const carried = session.heldBy(this);
    if (!carried || carried.byKeys) return false;
    if (!drag || drag.phase === "cancel" || isKey(input().key, "Escape")) session.cancel(this);
    else if (drag.phase === "end") carried.phase = "released";
    else scrollNearEdges();
    return carried.phase === "released";
  }
}

/** State for a source. A drag ends with its source. */
export function useGrip(): Grip {
  const session = useDragSession();
  return use(
    Grip,
    () => new Grip(),
    (grip) => session.cancel(grip),
  );
}
