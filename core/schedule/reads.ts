import type { Scope } from "../tree/scope.ts";

/** Something that a view can ask. Asking has no effect, so it can be asked again to see whether the answer still holds. */
export interface Question<Parts, Detail, Answer> {
  /** The public function that asks it. */
  readonly name: string;
  /** Answers are compared by identity. One about an event must be a new object for each event. */
  answer(parts: Parts, asker: Scope, detail: Detail): Answer;
}

export type AnyQuestion = Question<never, never, unknown>;

/** A question whose answer is no longer true, and who asked it. */
export interface Outdated {
  readonly question: string;
  readonly asker: Scope;
}

/** What one run of the view, or of a `memo` component in it, asked and was told. */
export class Reads {
  /** A bit for each field of `input()` that is among the answers. */
  inputFields = 0;
  /** The app's time up to which what was built stays right, if there is one. */
  goodUntil: number | undefined = undefined;
  /** From `bypassMemo`. Unlike an answer, one that comes true earns no pass of its own. */
  bypasses: (() => boolean)[] | undefined = undefined;
  /** Those of the `memo` components directly inside. */
  nested: Reads[] | undefined = undefined;
  /** Question, asker, detail and answer in turn: an object for each would be garbage on every pass. */
  private answers: unknown[] | undefined = undefined;

  get isEmpty(): boolean {
    return !this.answers && !this.nested;
  }

  add(question: AnyQuestion, asker: Scope, detail: unknown, answer: unknown): void {
    (this.answers ??= []).push(question, asker, detail, answer);
  }

  firstOutdated(parts: unknown): Outdated | undefined {
    const { answers, nested } = this;
    for (let at = 0; answers && at < answers.length; at += 4) {
      const question = answers[at] as Question<unknown, unknown, unknown>;
      const asker = answers[at + 1] as Scope;
      if (!Object.is(question.answer(parts, asker, answers[at + 2]), answers[at + 3]))
        return { question: question.name, asker };
    }
    for (let at = 0; nested && at < nested.length; at++) {
      const outdated = nested[at]!.firstOutdated(parts);
      if (outdated) return outdated;
    }
    return undefined;
  }
}
