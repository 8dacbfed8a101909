import { runAgain } from "../tree/last-run.ts";
import type { Scope } from "../tree/scope.ts";
import type { Tree } from "../tree/tree.ts";
import { Reads, type Outdated, type Question } from "./reads.ts";

/**
 * The answers that the tree was built on. While they all hold and no handler has run, running the view again would
 * build the same, so it is not run.
 */
export class Answers {
  /** Of the last pass. */
  view = new Reads();
  /** Where a question is noted: `view`, or the reads of the `memo` component that is running. */
  current = this.view;
  /** Why the view must run again, whatever the answers. */
  due: Outdated | undefined = undefined;
  /** An event was left without the quiet pass that must come before the next. */
  isUnsettled = false;
  /** A `draw` callback has asked about input in the last frame, so any event may change its picture. */
  isDrawingWatching = false;
  private readonly tree: Tree;
  private readonly parts: unknown;

  /** `parts` is what questions are put to. */
  constructor(tree: Tree, parts: unknown) {
    this.tree = tree;
    this.parts = parts;
  }

  begin(): void {
    this.current = this.view = new Reads();
    this.due = undefined;
  }

  /** Gives the answer. That of a `draw` callback needs no note, since it runs on every frame. */
  ask<Parts, Detail, Answer>(question: Question<Parts, Detail, Answer>, asker: Scope, detail: Detail): Answer {
    const answer = question.answer(this.parts as Parts, asker, detail);
    if (this.tree.isBuilding) this.current.add(question, asker, detail, answer);
    else this.isDrawingWatching = true;
    return answer;
  }

  /** Asks for another pass, in which the asker runs too. `question` names the cause, should that never end. */
  requestPass(question: string, asker: Scope): void {
    if (!this.tree.isBuilding) return;
    this.due ??= { question, asker };
    this.keepRunning(asker);
  }

  /** Keeps the next pass from skipping a `memo` component around a scope. */
  keepRunning(scope: Scope): void {
    if (this.current !== this.view) runAgain(scope);
  }

  keepRunningWhen(test: () => boolean): void {
    if (this.current !== this.view) (this.current.bypasses ??= []).push(test);
  }

  /** Keeps a pass after this time from skipping the `memo` component that is running. */
  expireAfter(time: number): void {
    this.current.goodUntil = Math.min(this.current.goodUntil ?? Infinity, time);
  }

  /** Whether another pass is due. If so it stays due, even if the answer that calls for it comes true after all. */
  promiseNextPass(sawEvents: boolean): boolean {
    this.due ??= sawEvents ? { question: "input", asker: this.tree.root } : this.outdated;
    return this.due !== undefined;
  }

  get outdated(): Outdated | undefined {
    return this.view.firstOutdated(this.parts);
  }
}
