import { inFrame } from "../runtime/current.ts";
import type { AppEvent } from "../contracts/events.ts";
import { isTyping, matchesCombo, type KeyPress } from "../contracts/keys.ts";
import { ask, commandIn, subjectOf, type Query } from "./questions.ts";

const urgentlyWanted = new WeakSet<KeyPress>();

const HAS_FOCUS: Query<string | undefined, boolean> = {
  name: "hasFocus",
  answer(runtime, asker, id) {
    const { box } = runtime.focus;
    const subject = box && subjectOf(runtime, asker, id);
    return subject !== undefined && (subject.isBox() ? subject === box : subject.contains(box));
  },
};

const HAS_FOCUS_WITHIN: Query<string | undefined, boolean> = {
  name: "hasFocusWithin",
  answer: (runtime, asker, id) => subjectOf(runtime, asker, id)?.contains(runtime.focus.box) ?? false,
};

const IS_FOCUS_VISIBLE: Query<undefined, boolean> = { name: "isFocusVisible", answer: ({ focus }) => focus.isVisible };

const KEY_WITHIN: Query<string, KeyPress | undefined> = {
  name: "takeKey",
  answer(
    {
      input: {
        now: { key },
      },
      focus,
      environment,
    },
    asker,
    combo,
  ) {
    return key && matchesCombo(key, combo, environment.mac) && asker.contains(focus.box) ? key : undefined;
  },
};

/** A key is offered to shortcuts in two passes, so the answer is the pass. */
const SHORTCUT: Query<string, object | undefined> = {
  name: "shortcut",
  answer({ input, environment }, _, combo) {
    const press = input.now.key ?? input.shortcutKey;
    return press && matchesCombo(press, combo, environment.mac) ? input.now : undefined;
  },
};

type EventTypes = readonly AppEvent["type"][];

const OWN_EVENT: Query<[id: string | undefined, types: EventTypes | undefined], AppEvent | undefined> = {
  name: "ownEvent",
  answer(runtime, asker, [id, types]) {
    const { event } = runtime.input.now;
    if (!event || "x" in event || (types && !types.includes(event.type))) return undefined;
    const box = "target" in event ? runtime.input.target : runtime.focus.box;
    return subjectOf(runtime, asker, id)?.standsFor(box) ? event : undefined;
  },
};

/** Whether the box has the focus; in a component's body, whether anything that it draws has. */
export function hasFocus(id?: string): boolean {
  return ask(HAS_FOCUS, id);
}

/** Whether the focus is on it or anywhere inside it. */
export function hasFocusWithin(id?: string): boolean {
  return ask(HAS_FOCUS_WITHIN, id);
}

/** Whether the keyboard was used more lately than the pointer, which is when the focus should show. */
export function isFocusVisible(): boolean {
  return ask(IS_FOCUS_VISIBLE, undefined);
}

/** Gives the focus to it, or to the first focusable box inside it, and scrolls that into view. It may be built later in this pass. */
export function focus(id?: string): void {
  const runtime = commandIn("focus");
  runtime.focus.request(id ?? runtime.builder.subject);
}

/** Leaves nothing focused. */
export function blur(): void {
  commandIn("blur").focus.request(null);
}

/** Whether a key press is a combination such as "Enter" or "Mod+Shift+Z". "Mod" is Cmd on Apple's devices and Ctrl elsewhere. */
export function isKey(press: KeyPress | undefined, combo: string): boolean {
  return press !== undefined && matchesCombo(press, combo, inFrame("isKey").environment.mac);
}

/**
 * Whether this combination went down while the focus was on or in it, and takes the key if so. The first caller in a
 * pass wins; `onKeyDown` gives inner boxes the first turn.
 *
 * @example
 * if (takeKey("ArrowDown")) selected++;
 */
export function takeKey(combo: string): boolean {
  const { input } = inFrame("takeKey");
  if (!ask(KEY_WITHIN, combo) || input.isTaken) return false;
  return (input.isTaken = true);
}

/**
 * Whether this combination went down anywhere in the app, and nothing that has the focus took it. It never takes a
 * character from a field, and is off outside a box that traps the focus. An `urgent` one, such as Escape for an open
 * popup, goes before the others and ignores traps.
 *
 * @example
 * if (shortcut("Mod+S")) save();
 */
export function shortcut(combo: string, { urgent = false }: { urgent?: boolean } = {}): boolean {
  const { input, focus, builder } = inFrame("shortcut");
  if (!ask(SHORTCUT, combo) || input.isTaken) return false;
  const press = (input.now.key ?? input.shortcutKey)!;
  if (focus.box?.style.semantics?.field && isTyping(press)) return false;
  const { trap } = focus;
  // The component that draws the trap counts as inside it.
  if (trap && !urgent && !trap.contains(builder.subject) && !builder.subject.standsFor(trap)) return false;
  if (press === input.shortcutKey) return (input.isTaken = urgent || !urgentlyWanted.has(press));
  if (urgent) urgentlyWanted.add(press);
  input.wantedByShortcut = press;
  return false;
}

/** For writing a widget: this pass's event, if it names the box or (naming none) comes while the box has the focus. */
export function ownEvent(id?: string): AppEvent | undefined;
/** As above, for these types only, so that the others need no pass. */
export function ownEvent(id: string | undefined, types: readonly AppEvent["type"][]): AppEvent | undefined;
export function ownEvent(id?: string, types?: EventTypes): AppEvent | undefined {
  return ask(OWN_EVENT, [id, types]);
}
