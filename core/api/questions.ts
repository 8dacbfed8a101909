import { inFrame } from "../runtime/current.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { Question } from "../schedule/reads.ts";
import type { Scope } from "../tree/scope.ts";

export type Query<Detail, Answer> = Question<Runtime, Detail, Answer>;

/** What a query is about: the box with that id, else the asker. */
export function subjectOf({ tree }: Runtime, asker: Scope, id: string | undefined): Scope | undefined {
  return id === undefined ? asker : tree.find(id);
}

/** Asks on behalf of the running component or the open box, so that it runs again when the answer changes. */
export function ask<Detail, Answer>(query: Query<Detail, Answer>, detail: Detail): Answer {
  const { answers, builder } = inFrame(query.name);
  return answers.ask(query, builder.subject, detail);
}

/** As `ask`, for an answer that is worked out from the layout as a new object each time. */
export function askLayout<Answer>(
  name: string,
  read: (runtime: Runtime, asker: Scope) => Answer,
  isSame: (a: Answer, b: Answer) => boolean,
): Answer {
  const runtime = inFrame(name);
  let known: Answer;
  let checked: { revision: number; environment: unknown } | "never" | undefined = undefined;
  const answer = (_: Runtime, asker: Scope): Answer => {
    const { tree, environment } = runtime;
    if (typeof checked === "object" && checked.revision === tree.revision && checked.environment === environment)
      return known;
    const fresh = read(runtime, asker);
    if (checked === undefined) [known, checked] = [fresh, "never"];
    else if (!isSame(known, fresh)) return fresh;
    // An id can come to name a box with no change to the tree.
    else if (!tree.isBuilding && fresh !== undefined) checked = { revision: tree.revision, environment };
    return known;
  };
  return runtime.answers.ask({ name, answer }, runtime.builder.subject, undefined);
}

const THIS_PASS: Query<undefined, unknown> = { name: "input", answer: ({ input }) => input.now };

/** For a command that a view may give on every pass, such as `focus()`: no pass after this one leaves the caller out. */
export function commandIn(caller: string): Runtime {
  const runtime = inFrame(caller);
  const { answers, builder, tree, scheduler } = runtime;
  answers.ask(THIS_PASS, builder.subject, undefined);
  // From a `draw` callback it waits for a pass, which may not otherwise come.
  if (!tree.isBuilding) scheduler.isViewDue = true;
  return runtime;
}
