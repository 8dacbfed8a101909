import { describeValue } from "../base/diagnostics.ts";
import type { AppEvent } from "../contracts/events.ts";

const NUMBER = "number";
const STRING = "string";
const AT = { x: NUMBER, y: NUMBER };

/** The fields that each type of event must have. */
const REQUIRED: Record<AppEvent["type"], Readonly<Record<string, string>>> = {
  pointerdown: AT,
  pointerup: AT,
  pointermove: AT,
  pointerleave: {},
  pointercancel: {},
  wheel: AT,
  keydown: { key: STRING },
  keyup: { key: STRING },
  text: { text: STRING },
  paste: { text: STRING },
  copy: {},
  cut: {},
  commit: {},
  activate: { target: NUMBER },
  focus: { target: NUMBER },
  reveal: { target: NUMBER },
  edit: { target: NUMBER, anchor: NUMBER, caret: NUMBER },
  drop: { ...AT, files: "object" },
  blur: {},
  windowblur: {},
  windowfocus: {},
};

function check(event: AppEvent): void {
  const type = (event as Partial<AppEvent> | undefined)?.type;
  if (!type || !Object.hasOwn(REQUIRED, type)) {
    throw new TypeError(
      `There is no event type ${describeValue(type)}. The types are ${Object.keys(REQUIRED).join(", ")}.`,
    );
  }
  for (const [field, kind] of Object.entries(REQUIRED[type])) {
    const value: unknown = Reflect.get(event, field);
    if (kind === NUMBER ? Number.isFinite(value) : typeof value === kind) continue;
    throw new TypeError(`The ${field} of a "${type}" event must be of type ${kind}, not ${describeValue(value)}.`);
  }
}

/** Moves and wheel steps share a pass. Any other event gets its own. */
export function isContinuous(event: AppEvent): boolean {
  return event.type === "pointermove" || event.type === "wheel";
}

/** The events that no pass has seen yet. */
export class EventQueue {
  private readonly events: AppEvent[] = [];
  private pointerX = NaN;
  private pointerY = NaN;

  get isEmpty(): boolean {
    return this.events.length === 0;
  }

  /** Takes all of the events, or throws and takes none. */
  push(events: readonly AppEvent[]): void {
    events.forEach(check);
    for (const event of events) {
      const isButton = event.type === "pointerdown" || event.type === "pointerup";
      // A finger lands with no move before it. The view should see the hover, or the last of a drag, first.
      const isLanding = event.type === "pointerdown" && event.kind === "touch";
      if (isButton && (isLanding || event.x !== this.pointerX || event.y !== this.pointerY))
        this.events.push({ ...event, type: "pointermove" });
      if ("x" in event) [this.pointerX, this.pointerY] = [event.x, event.y];
      this.events.push({ ...event });
    }
  }

  /** The events for the next pass. */
  takeBatch(): AppEvent[] {
    const firstDiscrete = this.events.findIndex((event) => !isContinuous(event));
    return this.events.splice(0, firstDiscrete === -1 ? Infinity : Math.max(1, firstDiscrete));
  }
}
