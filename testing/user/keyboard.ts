import type { AppEvent, Modifiers } from "../../core/contracts/events.ts";
import { isTyping, matchesCombo, type KeyPress } from "../../core/contracts/keys.ts";
import type { TestApp } from "../test-app.ts";
import { isNamedKey, parseKeys, type Key } from "./key-syntax.ts";

/** Presses keys, and does for each what a browser would do if the app leaves it alone. */
export class Keyboard {
  private readonly held = new Set<string>();
  private readonly app: TestApp;

  constructor(app: TestApp) {
    this.app = app;
  }

  get modifiers(): Modifiers {
    const { held } = this;
    return { ctrl: held.has("Control"), shift: held.has("Shift"), alt: held.has("Alt"), meta: held.has("Meta") };
  }

  press(keys: string): void {
    for (const step of parseKeys(keys, this.app.runtime.environment.mac)) {
      if ([...step.key].length > 1 && !isNamedKey(step.key)) {
        this.app.dispatch({ type: "text", text: step.key });
        continue;
      }
      for (let count = 0; count < step.presses; count++) this.down(step, count > 0);
      if (step.isReleased) this.up(step);
    }
  }

  private down(key: Key, repeat: boolean): void {
    this.held.add(key.key);
    const press = this.pressOf(key, repeat);
    this.app.dispatch({ type: "keydown", ...press });
    const event = this.app.runtime.input.isTaken ? undefined : this.defaultAction(press);
    if (event) this.app.dispatch(event);
  }

  private up(key: Key): void {
    this.held.delete(key.key);
    this.app.dispatch({ type: "keyup", ...this.pressOf(key, false), ...this.modifiers });
  }

  private pressOf({ key, code }: Key, repeat: boolean): KeyPress {
    const { modifiers } = this;
    const press = { key, code, repeat, ...modifiers };
    if (modifiers.shift && /^[a-z]$/.test(key)) press.key = key.toUpperCase();
    // A capital is typed with Shift, but "{Control>}A" means Ctrl+A.
    if (/^[A-Z]$/.test(key) && !modifiers.ctrl && !modifiers.meta && !modifiers.alt) press.shift = true;
    return press;
  }

  private defaultAction(press: KeyPress): AppEvent | undefined {
    const { mac } = this.app.runtime.environment;
    if (matchesCombo(press, "Mod+V", mac)) return { type: "paste", text: this.app.clipboard };
    if (matchesCombo(press, "Mod+C", mac)) return { type: "copy" };
    if (matchesCombo(press, "Mod+X", mac)) return { type: "cut" };
    return isTyping(press) && !press.alt ? { type: "text", text: press.key } : undefined;
  }
}
