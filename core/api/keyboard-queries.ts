import { inFrame } from "../runtime/current.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { AppEvent } from "../contracts/events.ts";
import { isTyping, matchesCombo, type KeyPress } from "../contracts/keys.ts";
import { subjectOf } from "./pointer-queries.ts";

const urgentlyWanted = new WeakSet<KeyPress>();

function watchFocus({ answers, focus, builder }: Runtime, question: string): void {
  if (!answers.isFirstAbout("focus")) return;
  const { box } = focus;
  answers.watch({ question, asker: builder.subject, isCurrent: () => focus.box === box });
}

/** Whether the box has the focus; in a component's body, whether anything that it draws has. */
export function hasFocus(id?: string): boolean {
  const runtime = inFrame("hasFocus");
  watchFocus(runtime, "hasFocus");
  const subject = subjectOf(runtime, id);
  return (
    subject !== undefined && (subject.isBox() ? subject === runtime.focus.box : subject.contains(runtime.focus.box))
  );
}

/** Whether the focus is on it or anywhere inside it. */
export function hasFocusWithin(id?: string): boolean {
  const runtime = inFrame("hasFocusWithin");
  watchFocus(runtime, "hasFocusWithin");
  return subjectOf(runtime, id)?.contains(runtime.focus.box) ?? false;
}

/** Whether the keyboard was used more lately than the pointer, which is when the focus should show. */
export function isFocusVisible(): boolean {
  return inFrame("isFocusVisible").focus.isVisible;
}

/** Gives the focus to it, or to the first focusable box inside it, and scrolls that into view. It may be built later in this pass. */
export function focus(id?: string): void {
  const runtime = inFrame("focus");
  runtime.focus.request(id ?? runtime.builder.subject);
}

/** Leaves nothing focused. */
export function blur(): void {
  inFrame("blur").focus.request(null);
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
  const { input, focus, builder } = inFrame("takeKey");
  if (input.isTaken || !isKey(input.now.key, combo) || !builder.subject.contains(focus.box)) return false;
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
  const press = input.now.key ?? input.shortcutKey;
  if (!press || input.isTaken || !isKey(press, combo)) return false;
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
export function ownEvent(id?: string): AppEvent | undefined {
  const runtime = inFrame("ownEvent");
  const { event } = runtime.input.now;
  if (!event || "x" in event) return undefined;
  const box = "target" in event ? runtime.input.target : runtime.focus.box;
  return subjectOf(runtime, id)?.standsFor(box) ? event : undefined;
}
