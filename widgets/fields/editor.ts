import {
  applyEdit,
  binding,
  callHandler,
  createEditState,
  editCommandFor,
  environment,
  input,
  isKey,
  warn,
  writeClipboard,
  type AppEvent,
  type EditCommand,
  type EditOptions,
  type EditState,
  type KeyPress,
  type TextSelection,
} from "imtsx";
import type { TextEditorProps } from "./editor-props.ts";

function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined || value === null) return "";
  warn(`A text field's value must be a string, not of type ${typeof value}. NumberInput edits numbers`);
  return typeof value === "number" ? String(value) : "";
}

/** Runs commands on a field's text, and keeps that in step with the value that its caller holds. */
export class Editor {
  state: EditState;
  /** Those of this pass. */
  props: TextEditorProps;
  options: EditOptions = {};
  isFocused = false;
  /** The caret has moved, and the view has yet to follow. */
  wantsReveal = false;
  /** When the caret last moved. It blinks from then. */
  movedAt = 0;
  /** The caller's value as last read or written. The very same string compares at once, however long it is. */
  private value: string;
  /** What to go back to, should the caller turn down the edit of the pass before. */
  private beforeEdit: { state: EditState; value: string } | undefined = undefined;
  /** The text before the changes that `onCommit` has yet to hear of. */
  private committed: string | undefined = undefined;
  private sharedSelection: TextSelection | undefined = undefined;

  constructor(props: TextEditorProps) {
    this.props = props;
    this.value = textOf(binding(props).value);
    this.state = createEditState(this.value, props);
    if (!props.multiline) this.state = applyEdit(this.state, { type: "move", to: "end" });
  }

  /** Starts a pass: takes over what the program did to the value and the selection. */
  follow(props: TextEditorProps, options: EditOptions): void {
    const { beforeEdit, state } = this;
    const value = textOf(binding(props).value);
    this.props = props;
    this.options = options;
    this.beforeEdit = undefined;
    if (value !== this.value) {
      const amends = beforeEdit !== undefined;
      this.state =
        value === beforeEdit?.value ? beforeEdit.state : applyEdit(state, { type: "set", value, amends }, options);
      if (!amends) this.committed = undefined;
      this.wantsReveal ||= this.isFocused && this.state.caret !== state.caret;
    }
    this.value = value;

    const wanted = props.selection?.value;
    if (wanted && !isSameSelection(wanted, this.sharedSelection)) this.run({ type: "select", ...wanted });
    this.shareSelection();
  }

  run(command: EditCommand): void {
    const before = this.state;
    const state = (this.state = applyEdit(before, command, this.options));
    if (state === before && command.type === "edit") return;
    this.wantsReveal ||= command.type !== "selectAll";
    this.movedAt = input().time;
    this.shareSelection();
    if (state.lines === before.lines) return;
    this.beforeEdit ??= { state: before, value: this.value };
    this.committed ??= before.text;
    binding(this.props).value = this.value = state.text;
  }

  setFocused(isFocused: boolean): void {
    if (isFocused === this.isFocused) return;
    const { props, state } = this;
    this.isFocused = isFocused;
    if (isFocused) {
      const { time, keys, press } = input();
      const isByTab = keys.has("Tab") && !press;
      if (props.selectOnFocus || (isByTab && !props.multiline)) this.run({ type: "selectAll" });
      this.wantsReveal ||= !props.multiline && this.state.anchor === this.state.caret;
      this.movedAt = time;
      callHandler(props.onFocus);
    } else {
      if (state.composition) this.run({ type: "edit", anchor: state.anchor, caret: state.caret });
      this.commit();
      callHandler(props.onBlur);
    }
  }

  handleEvent(event: AppEvent): void {
    if (event.type === "text" || event.type === "paste" || event.type === "edit") this.run(event);
    else if (event.type === "copy" || event.type === "cut") this.copy(event.type);
  }

  /** True if it took the key. */
  handleKey(key: KeyPress, onPage: (rows: number) => void): boolean {
    const { onKeyDown, onSubmit, multiline, readOnly } = this.props;
    // The keys of a composition are the IME's.
    if (this.state.composition) return key.key === "Enter" || key.key === "Tab" || key.key === "Escape";
    if (callHandler(onKeyDown, key) === true) return true;
    if (isKey(key, multiline ? "Mod+Enter" : "Enter")) {
      this.commit();
      callHandler(onSubmit, this.state.text);
      return onSubmit !== undefined;
    }

    const command = editCommandFor(key, { mac: environment().mac, multiline });
    if (!command) return false;
    if (command.type === "copy" || command.type === "cut") return this.copy(command.type);
    if (readOnly && command.type !== "move" && command.type !== "selectAll") return false;
    this.run(command);
    if (command.type === "move" && command.to.startsWith("page")) onPage(command.to === "pageUp" ? -1 : 1);
    return true;
  }

  /** Tells `onCommit`, if the text has changed since it was last told. */
  commit(): void {
    const { committed, state } = this;
    if (committed === undefined) return;
    this.committed = undefined;
    if (committed !== state.text) callHandler(this.props.onCommit, state.text);
  }

  /** False with nothing selected. */
  private copy(type: "copy" | "cut"): boolean {
    const { anchor, caret, lines } = this.state;
    if (anchor === caret) return false;
    if (!this.props.password) writeClipboard(lines.slice(Math.min(anchor, caret), Math.max(anchor, caret)));
    if (type === "cut") this.run({ type });
    return true;
  }

  private shareSelection(): void {
    const { selection } = this.props;
    const { anchor, caret } = this.state;
    this.sharedSelection = { anchor, caret };
    if (selection && !isSameSelection(this.state, selection.value)) selection.value = { anchor, caret };
  }
}

function isSameSelection(a: TextSelection, b: TextSelection | undefined): boolean {
  return a.anchor === b?.anchor && a.caret === b.caret;
}
