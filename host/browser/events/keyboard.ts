import { isTyping, type KeyPress } from "../../../core/contracts/keys.ts";
import { isField, modifiersOf, type Bridge } from "./bridge.ts";
import type { PageFocus } from "./focus.ts";
import { revealingFocus } from "./reveal.ts";
import type { NativeTyping } from "./typing.ts";

/** The `keyCode` of a key that an IME has used. No newer property says so in Safari. */
const IME_KEY_CODE = 229;

function pressOf(event: KeyboardEvent): KeyPress {
  const { key, code, repeat } = event;
  // Windows reports AltGr as Ctrl with Alt, which would make AltGr+A (ą) a shortcut.
  const isAltGraph = event.getModifierState("AltGraph") && event.ctrlKey;
  return { key, code, repeat, ...modifiersOf(event), ...(isAltGraph && { ctrl: false, alt: false }) };
}

/** Chromium's autofill sends key events with no key, and Android's keyboards name none. */
function isUsable({ key }: KeyboardEvent): boolean {
  return Boolean(key) && key !== "Unidentified" && key !== "Process";
}

export function listenToKeyboard(bridge: Bridge, focus: PageFocus, typing: NativeTyping): void {
  const { runtime, stage, cleanup } = bridge;

  const onKeyDown = (event: KeyboardEvent): void => {
    // Safari ends a composition before the keydown of the Enter that ended it.
    if (!isUsable(event) || event.keyCode === IME_KEY_CODE) return;
    if (event.isComposing || typing.isComposing) {
      if (event.key === "Tab" || event.key === "Enter") event.preventDefault();
      return;
    }
    const press = pressOf(event);
    typing.sendSelection();
    if (revealingFocus(bridge, () => bridge.dispatch({ type: "keydown", ...press }))) return event.preventDefault();
    if (press.key === "Tab" && !press.ctrl && !press.alt && !press.meta) return focus.prepareToLeave(press.shift);
    // A field's characters come through its input events. Alt alone types only on a Mac.
    const isMenuKey = press.alt && !press.ctrl && !runtime.environment.mac;
    if (isTyping(press) && !isMenuKey && !isField(stage.focused)) bridge.dispatch({ type: "text", text: press.key });
  };
  const onKeyUp = (event: KeyboardEvent): void => {
    typing.sendSelection();
    if (isUsable(event)) bridge.dispatch({ type: "keyup", ...pressOf(event) });
  };

  cleanup.listen(stage.element, "keydown", onKeyDown);
  cleanup.listen(stage.element, "keyup", onKeyUp);
  if (!stage.fillsWindow) return;
  // An app that is the whole page gets its keys before anything has been clicked.
  cleanup.listen(document, "keydown", (event) => event.target === document.body && onKeyDown(event));
  cleanup.listen(document, "keyup", (event) => event.target === document.body && onKeyUp(event));
}
