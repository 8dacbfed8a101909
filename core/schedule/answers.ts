import type { Scope } from "../tree/scope.ts";

/** What a query told the view about the layout or the focus. It describes the pass before, so it may be out of date. */
export interface Answer {
  /** The public function that gave it. */
  readonly question: string;
  readonly asker: Scope;
  isCurrent(): boolean;
}

/** The answers that a pass was built on. If the pass has made one of them untrue, the view must run again. */
export class Answers {
  private answers: Answer[] = [];

  private readonly topics = new Set<string>();

  begin(): void {
    this.answers = [];
    this.topics.clear();
  }

  /** True once in a pass for each topic: a thousand buttons that ask about the hover need one watch between them. */
  isFirstAbout(topic: string): boolean {
    return !this.topics.has(topic) && Boolean(this.topics.add(topic));
  }

  watch(answer: Answer): void {
    this.answers.push(answer);
  }

  /** Whether another pass is due. If so it stays due, even if the answer that calls for it comes true after all. */
  promiseNextPass(): boolean {
    const { outdated } = this;
    if (outdated) this.answers.unshift({ ...outdated, isCurrent: () => false });
    return outdated !== undefined;
  }

  get outdated(): Answer | undefined {
    return this.answers.find((answer) => !answer.isCurrent());
  }
}
