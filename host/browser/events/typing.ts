import type { EditInput } from "../../../core/contracts/events.ts";
import type { FieldState } from "../../../core/style/semantic-props.ts";
import { readField, writeField, type FieldContent, type FieldElement } from "../../mirror/fields.ts";
import { isField, type Bridge } from "./bridge.ts";
import type { PageFocus } from "./focus.ts";

/** No browser says where a composition is. It holds the caret, and Android starts one over a word that is there. */
function rangeOf(text: string, { value, caret }: FieldContent, likelyStart: number): [number, number] | undefined {
  const start = [likelyStart, caret - text.length, value.lastIndexOf(text, caret)].find(
    (at) => at >= 0 && at <= caret && caret <= at + text.length && value.startsWith(text, at),
  );
  return text && start !== undefined ? [start, start + text.length] : undefined;
}

function isTypedInto({ value, anchor, caret }: FieldContent, text: string, result: FieldContent): boolean {
  const start = Math.min(anchor, caret);
  const expected = value.slice(0, start) + text + value.slice(Math.max(anchor, caret));
  return result.caret === start + text.length && result.value === expected;
}

/**
 * Passes on what the browser does in the mirror's real fields. It lets each edit happen and reads the result: cancelling
 * edits would break autocorrect, the accent menu of macOS and every IME.
 */
export class NativeTyping {
  /** `value` is the app's, as the last step of the composition left it. */
  private composition: { element: FieldElement; start: number; text: string; value?: string } | undefined = undefined;
  private readonly bridge: Bridge;
  private readonly focus: PageFocus;

  constructor(bridge: Bridge, focus: PageFocus) {
    const { stage, cleanup } = bridge;
    this.bridge = bridge;
    this.focus = focus;
    cleanup.listen(stage.element, "beforeinput", (event) => this.beforeInput(event));
    cleanup.listen(stage.element, "input", (event) => this.input(event));
    // Some password managers send only this.
    cleanup.listen(stage.element, "change", (event) => !event.isTrusted && this.input(event));
    cleanup.listen(stage.element, "compositionstart", ({ target }) => this.startComposition(target));
    cleanup.listen(
      stage.element,
      "compositionupdate",
      ({ data }) => this.composition && (this.composition.text = data),
    );
    for (const type of ["compositionend", "focusout"]) cleanup.listen(stage.element, type, () => this.endComposition());
    // Older browsers send it to the document, and newer ones to the field, from which it does not leave a shadow root.
    for (const target of [document, stage.element])
      cleanup.listen(target, "selectionchange", () => this.sendSelection());
    for (const type of ["copy", "cut", "paste"]) cleanup.listen(stage.element, type, () => this.sendSelection());
  }

  get isComposing(): boolean {
    return this.composition !== undefined;
  }

  /** Call before whatever acts on the selection or writes it back: the browser tells of a move only later. */
  sendSelection(): void {
    const element = this.bridge.stage.focused;
    if (!isField(element) || this.composition) return;
    const field = this.fieldOf(element);
    const { value, anchor, caret } = readField(element);
    if (!field || (field.anchor === anchor && field.caret === caret) || field.value !== value) return;
    this.sendEdit(element, { anchor, caret });
  }

  /** Ends a composition, and keeps its text. */
  commitComposition(): void {
    if (this.composition) this.resetIme(this.composition.element);
  }

  /** A value that the program sets ends a composition, or the IME's next step would bring the old one back. */
  followProgram(): void {
    if (!this.composition) return;
    const { element, value } = this.composition;
    const field = this.fieldOf(element);
    if (!field || value === undefined || field.value === value || field.value === readField(element).value) return;
    writeField(element, field, true);
    this.resetIme(element);
  }

  /** A page can make an IME let go only by taking the focus away. */
  private resetIme(element: FieldElement): void {
    this.focus.quietly(() => {
      element.blur();
      element.focus({ preventScroll: true });
    });
  }

  private fieldOf(element: Element): FieldState | undefined {
    return this.bridge.mirror.boxOf(element)?.style.semantics?.field;
  }

  private beforeInput(event: InputEvent): void {
    const isRedo = event.inputType === "historyRedo";
    if (!isRedo && event.inputType !== "historyUndo") return this.sendSelection();
    // From a menu, or a shake of the phone. The history is the app's.
    event.preventDefault();
    const { mac } = this.bridge.runtime.environment;
    const press = { key: "z", ctrl: !mac, meta: mac, shift: isRedo };
    this.bridge.dispatch({ type: "keydown", ...press });
    this.bridge.dispatch({ type: "keyup", key: "z" });
  }

  private input(event: Event): void {
    const element = event.target;
    if (!isField(element)) return;
    const field = this.fieldOf(element);
    if (!field) return;
    const { composition } = this;
    const content = readField(element);
    const { inputType, data } = event as Partial<InputEvent>;
    if (composition?.element === element) {
      const range = rangeOf(composition.text, content, composition.start);
      composition.start = range?.[0] ?? composition.start;
      this.sendEdit(element, { ...content, composition: range });
      composition.value = this.fieldOf(element)?.value;
    } else if (inputType === "insertText" && data && this.hasAppFocus(element) && isTypedInto(field, data, content)) {
      this.bridge.dispatch({ type: "text", text: data });
    } else if (content.value !== field.value) {
      this.sendEdit(element, content);
      // The mirror visits an unfocused field only if its box changes, and one that refuses the edit does not.
      const result = this.fieldOf(element);
      if (result && !this.hasAppFocus(element)) writeField(element, result, false);
    }
  }

  private hasAppFocus(element: Element): boolean {
    return this.bridge.mirror.boxOf(element) === this.bridge.runtime.focus.box;
  }

  private startComposition(element: EventTarget | null): void {
    if (!isField(element)) return;
    this.sendSelection();
    const { anchor, caret } = readField(element);
    this.composition = { element, start: Math.min(anchor, caret), text: "" };
  }

  private endComposition(): void {
    const element = this.composition?.element;
    this.composition = undefined;
    if (element) this.sendEdit(element, readField(element));
  }

  private sendEdit(element: FieldElement, change: Omit<EditInput, "type" | "target">): void {
    const target = this.bridge.mirror.keyOf(element);
    if (target !== undefined) this.bridge.dispatch({ type: "edit", target, ...change });
  }
}
