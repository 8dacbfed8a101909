import { describeValue } from "../base/diagnostics.ts";
import type { Children, Key } from "../base/element.ts";
import { buildKept } from "../build/keep.ts";
import { building } from "../runtime/current.ts";

/** The props of `Keep`. */
export interface KeepProps {
  /** What its content is known by, unique in the app: a string, or any other key. */
  name: Key;
  /** Its children are not built, and keep all that they have until they show again. */
  hidden?: boolean;
  children?: Children;
}

/**
 * Gives its content an identity by name, and not by place: state, scrolling, focus and undo go with it to another
 * parent. They are dropped after a frame that has no `Keep` of that name.
 *
 * @example
 * <Keep name="inspector" hidden={!shown}><Inspector /></Keep>
 */
export function Keep({ name, hidden, children }: KeepProps): void {
  const runtime = building("Keep");
  const { builder, diagnostics } = runtime;
  const { kind } = builder.open.box;
  const hasName = name !== undefined && name !== null;
  if (hasName && kind === "box") return buildKept(runtime, name, Boolean(hidden), children);
  const problem = hasName ? `A Keep can't stand inside a <${kind}>` : `A Keep needs a name, not ${describeValue(name)}`;
  diagnostics.warn(`${problem}, so it keeps nothing`, builder.scope);
  // The slot is for kept content alone, and calls use none.
  builder.scope.slots = undefined;
  if (!hidden) builder.emit(children);
}
