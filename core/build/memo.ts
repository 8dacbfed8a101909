import type { Component, Props } from "../base/element.ts";
import { Reads } from "../schedule/reads.ts";
import type { InheritedText } from "../style/text-style.ts";
import type { Box } from "../tree/box.ts";
import { runAgain, type LastRun } from "../tree/last-run.ts";
import { BARE_TEXT, type Scope } from "../tree/scope.ts";
import { replay, type Tree } from "../tree/tree.ts";
import type { Builder } from "./builder.ts";
import { contextValue } from "./contexts.ts";
import type { BuildParts } from "./parts.ts";

export type AreEqual = (before: Props, now: Props) => boolean;

interface ContextRead {
  readonly context: unknown;
  readonly value: unknown;
}

const NO_CONTEXTS: readonly ContextRead[] = [];

/** All that is needed to skip a component: what its last run depended on, and what it left in the pass. */
class MemoRun extends Reads implements LastRun {
  isStale = false;
  ranIn = 0;
  keptIn = 0;
  readonly component: Component<Props>;
  readonly props: Props;
  readonly attrs: Props | undefined;
  readonly textStyle: InheritedText;
  /** Its outermost boxes. Undefined if it also wrote to the box around it, which can't be done again without it. */
  boxes: Box[] | undefined = undefined;
  /** The only one of them, as most have. Reading it here spares a long list a cache miss on each row. */
  box: Box | undefined = undefined;
  readonly parent: Box;
  boxCount = 0;
  /** The contexts that were read in it, with their values just outside it. */
  contexts = NO_CONTEXTS;
  effects: unknown[] | undefined = undefined;

  constructor({ builder }: BuildParts, component: Component<Props>, props: Props) {
    super();
    this.component = component;
    this.props = props;
    this.attrs = builder.attrs;
    this.textStyle = builder.open.textStyle;
    this.parent = builder.open.box;
  }
}

const NO_ATTRS: Props = {};

/** Counts the warnings of `check`, so that only the innermost component at fault gets one. */
let faults = 0;

export function shallowEqual(before: Props, now: Props): boolean {
  let count = 0;
  for (const name in now) {
    if (!Object.is(before[name], now[name]) || (now[name] === undefined && !(name in before))) return false;
    count++;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Counting so makes no array of names.
  for (const _ in before) count--;
  return count === 0;
}

/** Builds a `memo` component in its scope: keeps what it built before if that is still right, and else runs it. */
export function buildMemo(
  parts: BuildParts,
  scope: Scope,
  component: Component<Props>,
  props: Props,
  areEqual: AreEqual,
): void {
  const last = scope.lastRun as MemoRun | undefined;
  const hasNews = last?.firstOutdated(parts) !== undefined;
  if (!last || hasNews || last.component !== component || !fitsHere(parts, last) || !areEqual(last.props, props)) {
    run(parts, scope, component, props);
    // It may have answered the news by changing state that it had already drawn.
    if (hasNews) runAgain(scope);
  } else if (parts.host.checksMemo) check(parts, scope, last, props);
  else skip(parts, last);
}

function fitsHere({ builder, tree, scheduler }: BuildParts, last: MemoRun): boolean {
  const { open, attrs, provided, identity } = builder;
  if (last.isStale || !last.boxes || last.keptIn !== tree.goodPass || identity.isReloading) return false;
  if (last.parent !== open.box || last.textStyle !== open.textStyle || scheduler.time > (last.goodUntil ?? Infinity))
    return false;
  if (attrs !== last.attrs && !shallowEqual(last.attrs ?? NO_ATTRS, attrs ?? NO_ATTRS)) return false;
  for (const { context, value } of last.contexts) if (!Object.is(contextValue(provided, context), value)) return false;
  return !last.bypasses?.some((test) => test());
}

function skip(parts: BuildParts, last: MemoRun): void {
  if (last.box) parts.builder.keepBox(last.box);
  else for (const box of last.boxes!) parts.builder.keepBox(box);
  parts.builder.countBoxes(last.boxCount);
  keep(parts.tree, last);
  tellOuter(parts, last);
}

function keep(tree: Tree, kept: MemoRun): void {
  kept.keptIn = tree.pass;
  if (kept.effects) replay(tree, kept.effects);
}

/** What a component depends on, the view and a `memo` component around it do too. */
function tellOuter({ answers, builder, tree }: BuildParts, inner: MemoRun): void {
  const outer = answers.current;
  if (!inner.isEmpty) (outer.nested ??= []).push(inner);
  if (outer === answers.view) return;
  if (inner.goodUntil !== undefined) answers.expireAfter(inner.goodUntil);
  for (const test of inner.bypasses ?? []) answers.keepRunningWhen(test);
  tree.onSkip(keep, inner, undefined);
  for (const { context } of inner.contexts) builder.contextsRead!.add(context);
}

function run(parts: BuildParts, scope: Scope, component: Component<Props>, props: Props): MemoRun {
  const { builder, answers, tree } = parts;
  const { open, provided, boxCount, contextsRead, pendingText } = builder;
  const { childCount, props: openProps } = open;
  const [outerReads, outerEffects] = [answers.current, tree.effects];
  const next = new MemoRun(parts, component, props);
  const before = scope.lastRun;
  // Until the run ends, the scopes that it has not reached yet count as those of the pass before.
  next.ranIn = before?.ranIn ?? 0;
  next.keptIn = before?.keptIn ?? 0;
  tree.undoLog.add(() => (next.isStale = true));
  scope.lastRun = answers.current = next;
  const [effects, contexts] = [(tree.effects = []), (builder.contextsRead = new Set())];
  try {
    builder.runComponent(scope, component, props);
  } catch (error) {
    // An `ErrorBoundary` may go on, and what was asked before the throw decides when to try again.
    (outerReads.nested ??= []).push(next);
    throw error;
  } finally {
    answers.current = outerReads;
    tree.effects = outerEffects;
    builder.contextsRead = contextsRead;
  }

  next.ranIn = next.keptIn = tree.pass;
  next.boxCount = builder.boxCount - boxCount;
  if (effects.length > 0) next.effects = effects;
  next.contexts = shared(
    builder,
    [...contexts].map((context) => ({ context, value: contextValue(provided, context) })),
  );
  if (open.box.kind === "box" && open.props === openProps) next.boxes = boxesSince(builder, childCount, pendingText);
  if (next.boxes?.length === 1) next.box = next.boxes[0];
  tellOuter(parts, next);
  return next;
}

const lastContexts = new WeakMap<Builder, readonly ContextRead[]>();

/** The rows of a list read the same contexts, and one array for all of them stays in the processor's cache. */
function shared(builder: Builder, reads: readonly ContextRead[]): readonly ContextRead[] {
  const last = lastContexts.get(builder) ?? NO_CONTEXTS;
  const isSame = ({ context, value }: ContextRead, at: number): boolean =>
    context === last[at]!.context && Object.is(value, last[at]!.value);
  if (reads.length === last.length && reads.every(isSame)) return last;
  lastContexts.set(builder, reads);
  return reads;
}

/** The boxes that a run added to the open one. Undefined if it also added strings, which join those beside them. */
function boxesSince({ open, pendingText }: Builder, childCount: number, textBefore: number): Box[] | undefined {
  const boxes = open.box.children.slice(childCount, open.childCount);
  if (boxes.length === 0) return pendingText === textBefore ? boxes : undefined;
  // Its first box ended the text that was under way.
  if (textBefore > 0 && boxes.shift()!.text!.value.length > textBefore) return undefined;
  return pendingText > 0 || boxes.some(({ type }) => type === BARE_TEXT) ? undefined : boxes;
}

/** Runs a component that could be skipped, and warns if that changes anything. */
function check(parts: BuildParts, scope: Scope, last: MemoRun, props: Props): void {
  const known = faults;
  const { boxes } = run(parts, scope, last.component, props);
  const isSame = (box: Box, index: number): boolean => box === last.boxes![index] && box.revision !== parts.tree.pass;
  if (faults > known || (boxes?.length === last.boxes!.length && boxes.every(isSame))) return;
  faults++;
  parts.diagnostics.warn(
    "A memo component drew something else with equal props, so outside tests it would be out of date. Pass all that it shows as props, and replace objects rather than change them",
    scope,
  );
}
