import { callHandler, isKey, use, type BindProps, type KeyPress } from "imtsx";
import { SharedValue, type Answer } from "./shared-value.ts";

/** What a whole draft means. Undefined if it means nothing and needs no message, as an empty one may. */
export type Reading<Value> =
  | undefined
  /** The binding follows at once, unless the reading `waits` for the end of the edit. */
  | { value: Value; waits?: boolean; problem?: undefined }
  /** It can't be taken. The edit ends on `value` if there is one, else on the start value. */
  | { problem: string; value?: Value };

/** What an edit works on, as of one pass. */
export interface EditRules<Value> {
  source: BindProps<Value>;
  read: (draft: string) => Reading<Value>;
  /** Runs once for an edit that ends on another value than it started from. */
  onCommit?: (value: Value) => unknown;
  /** The draft is words, in which a pasted line break may become a space. */
  isProse?: boolean;
  /** Whether the caller's value could be its version of one that was written, such as that one rounded. */
  amends?: (written: Value, held: Value) => boolean;
}

/** What a text editor knows of the edit whose draft it shows. It ends that on every way out. */
export interface EditOwner {
  /** False if the draft was refused, which keeps Enter from submitting. */
  commit(): boolean;
  /** The draft stands for one number, date or colour, so pasted lines must not join into one. */
  readonly keepsLinesApart: boolean;
  /** Takes the text out of a paste that has a format of its own, as that of a table's cell does. */
  readPaste?(text: string): string;
}

/**
 * One person's change to one value: a start value, a draft, and exactly one end, `commit` or `cancel`. At every moment
 * the binding holds the start value or what the whole draft means, never a value that was only passed on the way.
 */
export class Edit<Value> implements EditOwner {
  /** What was typed. A draft that was refused outlasts its edit, so that it can be mended. */
  draft: string | undefined = undefined;
  /** Why it was refused. It stays until the draft is mended, so that what lies under it doesn't jump at each key. */
  problem: string | undefined = undefined;
  readonly keepsLinesApart: boolean;
  readonly shared: SharedValue<Value>;
  private start: { value: Value } | undefined = undefined;
  /** What the draft last gave the caller. */
  private sent: { value: Value } | undefined = undefined;
  /** The start of an edit that has ended, if only the next pass can tell whether it changed the value. */
  private doubted: { value: Value } | undefined = undefined;
  private rules: EditRules<Value>;

  constructor(rules: EditRules<Value>) {
    this.rules = rules;
    this.keepsLinesApart = !rules.isProse;
    this.shared = new SharedValue(rules.source);
  }

  get isOpen(): boolean {
    return this.start !== undefined;
  }

  get value(): Value {
    return this.shared.latest;
  }

  /** Of the open edit, or of one that would open now. */
  get startValue(): Value {
    return this.start ? this.start.value : this.shared.held;
  }

  /** Starts a pass. A value of the program's own drops the edit, which may have been of another record. */
  follow(rules: EditRules<Value>): Answer {
    this.rules = rules;
    const { held, isRefused } = this.shared;
    const answer = this.shared.follow(rules.source, rules.amends);
    // What counted as refused has been taken after all, so `onCommit` has yet to hear of it.
    if (isRefused && (answer === "echo" || answer === "amended")) this.start ??= { value: held };
    if (answer === "replaced") {
      this.start = undefined;
      this.dropDraft();
    }
    // A refused draft must not meet another value, which the next way out would overwrite.
    if (answer === "amended" && !this.start) this.dropDraft();
    const { doubted } = this;
    this.doubted = undefined;
    if (doubted && !Object.is(this.shared.held, doubted.value)) callHandler(rules.onCommit, this.shared.held);
    return answer;
  }

  type(draft: string): void {
    const start = this.open();
    const reading = this.rules.read(draft);
    const isUsable = reading !== undefined && reading.problem === undefined;
    this.draft = draft;
    if (isUsable) this.problem = undefined;
    this.sent = { value: isUsable && !reading.waits ? reading.value : start.value };
    this.shared.write(this.sent.value);
  }

  /** Changes the value with no draft, as an arrow key or a pick from a list does. The edit stays open. */
  set(value: Value): void {
    this.open();
    this.dropDraft();
    if (this.shared.pace !== "late") this.shared.giveUp();
    this.shared.write(value);
  }

  commit(): boolean {
    const { draft, shared } = this;
    if (draft === undefined && !this.start) return true;
    const start = this.open();
    const reading = draft === undefined ? undefined : this.rules.read(draft);
    const hasValue = reading !== undefined && "value" in reading;
    this.start = undefined;
    this.problem = reading?.problem;
    if (this.problem === undefined) this.draft = undefined;
    const end = hasValue ? (reading.value as Value) : start.value;
    const wasSent = this.sent !== undefined && Object.is(this.sent.value, end);
    this.sent = undefined;
    if (draft !== undefined && !wasSent) shared.write(end);
    if (draft !== undefined && wasSent && shared.isRefused && !this.rules.amends?.(end, shared.held)) {
      // The caller refused it, or rounded it to what it held. Asking again from the start value suits both.
      shared.write(start.value);
      shared.write(end);
      this.doubted = start;
    } else if (!Object.is(shared.latest, start.value)) callHandler(this.rules.onCommit, shared.latest);
    return this.problem === undefined || hasValue;
  }

  /** False if there was nothing to take back. */
  cancel(): boolean {
    const { start, draft } = this;
    this.start = undefined;
    this.dropDraft();
    if (start) this.shared.write(start.value);
    return start !== undefined || draft !== undefined;
  }

  /** Cancels on Escape, and tells whether that took anything back. */
  cancelOn(key: KeyPress): boolean {
    return isKey(key, "Escape") && this.cancel();
  }

  /** For the editor that shows the draft, or `text` while there is none. */
  editorProps(text: string): { value: string; onChange: (draft: string) => void; owner: EditOwner } {
    return { value: this.draft ?? text, onChange: (draft) => this.type(draft), owner: this };
  }

  private open(): { value: Value } {
    if (!this.start) this.shared.giveUp();
    return (this.start ??= { value: this.shared.latest });
  }

  private dropDraft(): void {
    this.draft = this.problem = this.sent = undefined;
  }
}

/** The current component's edit. Spread its `editorProps` on an editor, which then ends it on every way out. */
export function useEdit<Value>(rules: EditRules<Value>): Edit<Value> {
  const edit = use(Edit, () => new Edit(rules));
  edit.follow(rules);
  return edit;
}
