import type { Input } from "../input/input-state.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Question, Reads } from "../schedule/reads.ts";
import { runAgain } from "../tree/last-run.ts";
import type { Scope } from "../tree/scope.ts";

/** Tells two inputs apart by one field. What happened in a pass stands for that pass, since the same can happen twice. */
type Field = (input: Input) => unknown;

const happened =
  (test: (input: Input) => unknown): Field =>
  (input) =>
    test(input) ? input : undefined;

/** Those of `pointer` are apart, since many ask for its kind and few for its place. */
const FIELDS: Readonly<Record<string, Field>> = {
  x: ({ pointer }) => pointer.x,
  y: ({ pointer }) => pointer.y,
  inside: ({ pointer }) => pointer.inside,
  kind: ({ pointer }) => pointer.kind,
  pressure: ({ pointer }) => pointer.pressure,
  pointers: ({ pointers }) => (pointers.length > 0 ? pointers : undefined),
  buttons: ({ buttons }) => [...buttons].join(),
  keys: ({ keys }) => [...keys].join("\n"),
  modifiers: ({ modifiers: { ctrl, shift, alt, meta } }) => [ctrl, shift, alt, meta].join(),
  windowFocused: ({ windowFocused }) => windowFocused,
  press: happened(({ press }) => press),
  release: happened(({ release }) => release),
  motion: happened(({ motion }) => motion.x || motion.y),
  wheel: happened(({ wheel }) => wheel.x || wheel.y),
  pinch: happened(({ pinch }) => pinch),
  key: happened(({ key }) => key),
  text: happened(({ text }) => text),
  event: happened(({ event }) => event),
  dt: happened(({ dt }) => dt),
};
const BITS = new Map<unknown, number>(Object.keys(FIELDS).map((name, index) => [name, 1 << index]));

const INPUT: Question<Runtime, Field, unknown> = { name: "input", answer: ({ input }, _, field) => field(input.now) };

/** One pass's `input()`, which notes the fields that are read. A pass is needed only for a change to those. */
class WatchedInput {
  readonly facade: Input;
  /** Who was given it. A `draw` callback may read it later, for any of them. */
  private readonly takers = new Map<Reads, Scope>();
  private readonly runtime: Runtime;
  private readonly now: Input;

  constructor(runtime: Runtime) {
    const now = (this.now = runtime.input.now);
    this.runtime = runtime;
    const watch = <T extends object>(target: T, own?: Partial<T>): T =>
      new Proxy(target, {
        get: (_, name) => {
          this.note(name);
          return own?.[name as keyof T] ?? target[name as keyof T];
        },
      });
    this.facade = watch<Input>(now, { pointer: watch(now.pointer) });
  }

  take(): Input {
    const { answers, builder } = this.runtime;
    if (answers.current !== answers.view) this.takers.set(answers.current, builder.scope);
    return this.facade;
  }

  private note(name: string | symbol): void {
    const { answers, tree, builder, input, scheduler } = this.runtime;
    const bit = BITS.get(name);
    if (tree.isBuilding) {
      // The clock alone earns no pass: a view that follows it asks for frames.
      if (name === "time") answers.expireAfter(this.now.time);
      if (bit && input.now === this.now) this.add(answers.current, builder.subject, name as string, bit);
      return;
    }
    if (!bit && name !== "time") return;
    for (const scope of this.takers.values()) runAgain(scope);
    this.takers.clear();
    // A callback that was off screen while the input changed is about to draw the old one.
    if (bit && this.add(answers.view, tree.root, name as string, bit) && answers.outdated) scheduler.request("input");
  }

  private add(reads: Reads, asker: Scope, name: string, bit: number): boolean {
    if (reads.inputFields & bit) return false;
    reads.inputFields |= bit;
    reads.add(INPUT, asker, FIELDS[name], FIELDS[name]!(this.now));
    return true;
  }
}

const watched = new WeakMap<Input, WatchedInput>();

export function watchedInput(runtime: Runtime): Input {
  const { now } = runtime.input;
  if (!runtime.tree.isBuilding) {
    runtime.answers.isDrawingWatching = true;
    return now;
  }
  let input = watched.get(now);
  if (!input) watched.set(now, (input = new WatchedInput(runtime)));
  return input.take();
}
