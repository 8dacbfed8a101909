import {
  applyEdit,
  binding,
  callHandler,
  createEditState,
  editCommandFor,
  environment,
  input,
  isKey,
  requestFrame,
  writeClipboard,
  type AppEvent,
  type EditCommand,
  type EditOptions,
  type EditState,
  type KeyPress,
  type TextSelection,
} from "imtsx";
import { isFormatOf, textOf, turnedDown } from "./caller-text.ts";
import { Edit, type EditRules } from "./edit.ts";
import type { OwnedEditorProps } from "./editor-props.ts";
import { writeTo } from "./shared-value.ts";

/** How long typed text stays up for a caller that is known to answer late. */
const PATIENCE_MS = 100;

function rulesOf(props: OwnedEditorProps): EditRules<string> {
  return {
    source: { value: textOf(binding(props).value), onChange: (text) => writeTo(props, text) },
    read: (value) => ({ value }),
    amends: isFormatOf,
    onCommit: props.onCommit,
  };
}

/** A single line turns a break into a space, which would make 1 and 234 one number. */
function withTabsForBreaks(text: string): string {
  return text.trim().replace(/\r\n|[\n-\r\x85\u2028\u2029]/g, "\t");
}

/** Runs commands on a field's text, and keeps that in step with the value that its caller holds. */
export class Editor {
  state: EditState;
  /** Those of this pass. */
  props: OwnedEditorProps;
  options: EditOptions = {};
  isFocused = false;
  /** The caret has moved, and the view has yet to follow. */
  wantsReveal = false;
  /** When the caret last moved. It blinks from then. */
  movedAt = 0;
  private readonly edit: Edit<string>;
  /** While the caller has yet to take a change: the state before it, its time, and once it is off the screen, its result. */
  private awaited: { before: EditState; at: number; setAside?: EditState } | undefined = undefined;
  private sharedSelection: TextSelection | undefined = undefined;

  constructor(props: OwnedEditorProps) {
    this.props = props;
    this.edit = new Edit(rulesOf(props));
    this.state = createEditState(this.edit.value, props);
    if (!props.multiline) this.state = applyEdit(this.state, { type: "move", to: "end" });
  }

  /** Starts a pass: takes over what the program did to the value and the selection. */
  follow(props: OwnedEditorProps, options: EditOptions): void {
    const { caret } = this.state;
    this.props = props;
    this.options = options;
    this.followValue();
    this.wantsReveal ||= this.isFocused && this.state.caret !== caret;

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
    const isAwaited = this.awaited && !this.awaited.setAside;
    this.awaited = { before: isAwaited ? this.awaited!.before : before, at: this.movedAt };
    this.edit.set(state.text);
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
    if (event.type === "paste") event = { ...event, text: this.props.owner?.readPaste?.(event.text) ?? event.text };
    if (event.type === "text" || event.type === "paste") {
      const isCells = this.props.owner?.keepsLinesApart && /[\t-\r\x85\u2028\u2029]/.test(event.text);
      this.run(isCells ? { ...event, text: withTabsForBreaks(event.text) } : event);
    } else if (event.type === "edit") this.run(event);
    else if (event.type === "commit") this.commit();
    else if (event.type === "copy" || event.type === "cut") this.copy(event.type);
  }

  /** True if it took the key. */
  handleKey(key: KeyPress, onPage: (rows: number) => void): boolean {
    const { onKeyDown, onSubmit, multiline, readOnly } = this.props;
    // The keys of a composition are the IME's.
    if (this.state.composition) return key.key === "Enter" || key.key === "Tab" || key.key === "Escape";
    if (callHandler(onKeyDown, key) === true) return true;
    const command = editCommandFor(key, { mac: environment().mac, multiline });
    if (key.key === "Enter" && !command) {
      if (!this.commit()) return true;
      if (!isKey(key, multiline ? "Mod+Enter" : "Enter")) return false;
      callHandler(onSubmit, this.state.text);
      return onSubmit !== undefined;
    }

    if (!command) return false;
    if (command.type === "copy" || command.type === "cut") return this.copy(command.type);
    if (readOnly && command.type !== "move" && command.type !== "selectAll") return false;
    this.run(command);
    if (command.type === "move" && command.to.startsWith("page")) onPage(command.to === "pageUp" ? -1 : 1);
    return true;
  }

  /** Every way out of an edit leads here. False if the field that owns the text refuses it. */
  commit(): boolean {
    this.edit.commit();
    return this.props.owner?.commit() ?? true;
  }

  /** Autofill changes a field that has no focus to lose. */
  commitUnfocused(): void {
    if (!this.isFocused && this.edit.isOpen) this.commit();
  }

  private followValue(): void {
    const { edit, awaited, state, options } = this;
    const answer = edit.follow(rulesOf(this.props));
    const { held, isWaiting, pace } = edit.shared;
    const withHeld = (from: EditState, amends: boolean): EditState =>
      from.text === held && amends ? from : applyEdit(from, { type: "set", value: held, amends }, options);
    if (answer !== "none" && !isWaiting) {
      this.state = answer === "replaced" ? withHeld(state, false) : withHeld(awaited?.setAside ?? state, true);
      this.awaited = undefined;
    } else if (awaited?.setAside) {
      if (answer !== "none") this.state = withHeld(state, true);
    } else if (awaited) {
      // Taking a composition off the screen would end it.
      const isPatient = pace === "late" || (pace === "unknown" && state.composition !== undefined);
      const left = awaited.at + PATIENCE_MS - input().time;
      if (isPatient && isWaiting && left > 0) return requestFrame(left);
      this.awaited = isWaiting ? { ...awaited, setAside: state } : undefined;
      if (isWaiting) this.state = withHeld(turnedDown(awaited.before, state, options), true);
      edit.shared.giveUp();
    }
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
