import type { Scope } from "../tree/scope.ts";

/** An answer that a view got about the layout or the focus, which could only be that of the pass before. */
export interface Answer {
  /** The public function that gave it. */
  readonly question: string;
  readonly asker: Scope;
  isCurrent(): boolean;
}

/** Tells whether a pass was built on answers that its own result has outdated, and so must run again. */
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

  get outdated(): Answer | undefined {
    return this.answers.find((answer) => !answer.isCurrent());
  }
}
