import { binding, callHandler, type BindProps } from "imtsx";

/**
 * What a caller did with a field's value since the last pass: nothing; took over what the field wrote; answered a write
 * with another value, as a formatter does; or set one of its own.
 */
export type Answer = "none" | "echo" | "amended" | "replaced";

/** More writes than this never wait for an answer, unless the caller ignores them all. */
const MOST_UNANSWERED = 64;

/** A value that a field writes and its caller holds. The caller may take it at once, some frames later, or never. */
export class SharedValue<Value> {
  /** The caller's value, as of this pass. */
  held: Value;
  /** How soon the caller took the last write that it did take. */
  pace: "unknown" | "prompt" | "late" = "unknown";
  /** Oldest first. */
  private unanswered: Value[] = [];
  /** The last write was in the pass before, or is in this one. */
  private isFresh = false;
  private isGivenUp = false;
  private source: BindProps<Value>;

  constructor(source: BindProps<Value>) {
    this.source = source;
    this.held = binding(source).value;
  }

  get isWaiting(): boolean {
    return this.unanswered.length > 0;
  }

  /** A caller that answers at once has let the last write pass, or the field waits no longer. */
  get isRefused(): boolean {
    return this.isWaiting && (this.isGivenUp || (!this.isFresh && this.pace === "prompt"));
  }

  /** What the caller holds, or is about to. */
  get latest(): Value {
    if (this.isFresh && this.source.bind && this.pace !== "late") return binding(this.source).value;
    return this.isWaiting && !this.isRefused ? this.unanswered.at(-1)! : this.held;
  }

  /** Starts a pass. `amends` tells whether a value that comes late is the caller's version of one that was written. */
  follow(source: BindProps<Value>, amends?: (written: Value, held: Value) => boolean): Answer {
    const { isFresh, unanswered, held: before } = this;
    const held = (this.held = binding(source).value);
    this.source = source;
    this.isFresh = false;
    if (Object.is(held, before)) return "none";
    const echoed = unanswered.findLastIndex((written) => Object.is(written, held));
    const at = echoed >= 0 ? echoed : unanswered.findLastIndex((written) => amends?.(written, held));
    const isAnswer = at >= 0 || isFresh;
    const isLast = at < 0 || at === unanswered.length - 1;
    if (isAnswer) this.pace = isFresh && isLast ? "prompt" : "late";
    this.unanswered = isLast ? [] : unanswered.slice(at + 1);
    return echoed >= 0 || !isLast ? "echo" : isAnswer ? "amended" : "replaced";
  }

  write(value: Value): void {
    if (Object.is(value, this.latest)) return;
    this.unanswered = [...this.unanswered.slice(1 - MOST_UNANSWERED), value];
    this.isFresh = true;
    this.isGivenUp = false;
    writeTo(this.source, value);
  }

  /** Counts the writes so far as refused. An answer that comes after all is still known for one. */
  giveUp(): void {
    this.isGivenUp = !this.isFresh;
  }
}

/** Unlike a binding, this also writes the value that the caller holds, since an earlier write may yet replace that. */
export function writeTo<Value>({ bind, onChange }: BindProps<Value>, value: Value): void {
  if (Object(bind) === bind && "value" in bind!) bind.value = value;
  callHandler(onChange, value);
}
