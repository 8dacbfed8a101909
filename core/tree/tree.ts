import { rootText } from "../style/text-style.ts";
import { Box } from "./box.ts";
import { Keeps, Kept, keptAround } from "./keeps.ts";
import { lastPassOf, lastRunAround } from "./last-run.ts";
import type { Scope } from "./scope.ts";
import { UndoLog } from "./undo-log.ts";

/** The boxes of a pass that are looked up by something other than their place. */
export class Registry {
  readonly ids = new Map<string, Box>();
  /** From the bottom up, once the pass has ended. */
  readonly layers: Box[] = [];
  readonly traps: Box[] = [];
  readonly scrollers: Box[] = [];
  readonly stickies: Box[] = [];
  /** Each comes before the boxes around it. */
  readonly transformed: Box[] = [];
  /** The boxes that have `autoFocus` in this pass and did not in the one before. */
  readonly autoFocus: Box[] = [];
  /** Those that a `Keep` brought from another parent. They move when the pass ends, so queries see the pass before. */
  readonly moves: { box: Box; to: Box }[] = [];

  /** Gives a function that forgets all that is added from now on. */
  checkpoint(): () => void {
    const { ids, layers, traps, scrollers, stickies, transformed, autoFocus, moves } = this;
    const idCount = ids.size;
    const lists = [layers, traps, scrollers, stickies, transformed, autoFocus, moves].map((list) => ({
      list,
      length: list.length,
    }));
    return () => {
      for (const id of [...ids.keys()].slice(idCount)) ids.delete(id);
      for (const { list, length } of lists) list.length = length;
    };
  }
}

type Effect<A, B> = (tree: Tree, a: A, b: B) => void;

export function replay(tree: Tree, effects: readonly unknown[]): void {
  for (let at = 0; at < effects.length; at += 3)
    (effects[at] as Effect<unknown, unknown>)(tree, effects[at + 1], effects[at + 2]);
}

/** An app's boxes and scopes. A pass changes them in place and keeps an undo log, so one that throws leaves no trace. */
export class Tree {
  readonly root = new Box(undefined, "box", undefined, "box", undefined, rootText());
  /** The pass that is building, or that did last. */
  pass = 0;
  /** The last pass that ran to its end. */
  goodPass = 0;
  /** Of the last good pass, and of the one that is building. */
  registry = new Registry();
  building = this.registry;
  /** Grows whenever boxes change, move or scroll. */
  revision = 0;

  readonly undoLog = new UndoLog();
  /** The scopes to prune at the end of the frame: each still holds a child that a pass did not build. */
  readonly untidy = new Set<Scope>();
  readonly keeps = new Keeps();
  /** From `wake`, until the next pass ends. */
  private readonly woken = new Set<Kept | undefined>();
  private readonly wokenIds = new Map<string, Box>();

  /** While a `memo` component runs: effect and two arguments in turn, for `replay`. */
  effects: unknown[] | undefined = undefined;

  /** Notes what a pass has to do in place of the `memo` component that is running, should it skip that. */
  onSkip<A, B>(effect: Effect<A, B>, a: A, b: B): void {
    this.effects?.push(effect, a, b);
  }

  /** Does something that has to be done on every pass: now, and as `onSkip` does. */
  onEachPass<A, B>(effect: Effect<A, B>, a: A, b: B): void {
    effect(this, a, b);
    this.onSkip(effect, a, b);
  }

  begin(): void {
    this.root.seen = ++this.pass;
    this.building = new Registry();
  }

  commit(): void {
    this.undoLog.clear();
    this.goodPass = this.pass;
    this.registry = this.building;
    for (const { box, to } of this.registry.moves) box.moveTo(to);
    this.forgetWoken();
    this.registry.layers.sort((a, b) => a.style.z - b.style.z || a.serial - b.serial);
    if (this.root.dirty || this.root.revision === this.pass) this.revision++;
  }

  abort(): void {
    this.undoLog.undo(0);
    this.building = this.registry;
    this.forgetWoken();
  }

  /** At the end of a frame: lets go of all that its last pass did not build, unless a `Keep` hides it. */
  prune(): void {
    this.keeps.sweep(this.goodPass);
    for (const scope of this.untidy) {
      const run = lastRunAround(scope);
      if (!this.keeps.isAsleep(scope)) scope.prune(run?.keptIn === this.goodPass ? run.ranIn : this.goodPass);
    }
    this.untidy.clear();
  }

  /**
   * Makes what a `Keep` last showed count as part of the last good pass, so that queries get the geometry and the scroll
   * offsets that it left off with. A virtual list would otherwise start from its first row.
   */
  wake(kept: Kept): void {
    const visit = (scope: Scope | undefined): void => {
      if (!scope || lastPassOf(scope) < kept.shown || (scope !== kept && scope instanceof Kept)) return;
      scope.seen = this.goodPass;
      if (scope.isBox() && scope.id !== undefined) this.wokenIds.set(scope.id, scope);
      scope.slots?.forEach(visit);
      scope.keyed?.forEach(visit);
    };
    visit(kept);
    this.woken.add(kept);
  }

  /** Whether a box was laid out before the boxes around it, so that their clips say nothing about it. */
  isWoken(box: Box): boolean {
    return this.woken.size > 0 && this.woken.has(keptAround(box));
  }

  private forgetWoken(): void {
    if (this.woken.size === 0) return;
    this.woken.clear();
    this.wokenIds.clear();
  }

  /**
   * For a box that the last pass left out. True if it is in a `Keep` that the pass did not come to, and `waitForNextPass`
   * says that another follows, which may give it a new place. Until then, queries find that content as it was.
   */
  awaitsPlace(box: Box, waitForNextPass: () => boolean): boolean {
    const kept = this.keeps.unplacedAround(box, this.goodPass);
    if (!kept) return false;
    this.wake(kept);
    if (waitForNextPass()) return true;
    this.forgetWoken();
    // Answers about its boxes have just ceased to hold.
    this.revision++;
    return false;
  }

  /** While a pass builds, this also finds the boxes that it has not reached yet. */
  find(id: string): Box | undefined {
    return this.building.ids.get(id) ?? this.wokenIds.get(id) ?? this.registry.ids.get(id);
  }

  get isBuilding(): boolean {
    return this.building !== this.registry;
  }
}
