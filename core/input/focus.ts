import type { Box } from "../tree/box.ts";
import type { Scope } from "../tree/scope.ts";
import type { Tree } from "../tree/tree.ts";
import type { Host } from "../contracts/host.ts";
import { findBox } from "../tree/placement.ts";
import { FocusPlace } from "./focus-place.ts";
import { isLoneScroller } from "./scroll-keys.ts";
import type { Scrolling } from "../scroll/scrolling.ts";

export function isFocusable(box: Box): boolean {
  const { style } = box;
  return (
    (style.focusable ?? (style.clickable || style.semantics?.field !== undefined || isLoneScroller(box, isTabStop))) &&
    !box.isDisabled
  );
}

export function isTabStop(box: Box): boolean {
  return box.style.tabStop && isFocusable(box);
}

/** What a press on a box would focus. Null if it leaves the focus alone. */
function pressTarget(hit: Box | undefined): Box | undefined | null {
  for (let box = hit; box; box = box.container) {
    if (box.style.keepFocus) return null;
    if (isFocusable(box)) return box;
  }
  return undefined;
}

/** Which box the keyboard belongs to. */
export class Focus {
  box: Box | undefined = undefined;
  /** The keyboard was used more lately than the pointer, so the ring shows. */
  isVisible = false;
  /** The field that has had input since it was last told to commit. */
  edited: Box | undefined = undefined;
  /** Where the focus is. While nothing has it, where Tab goes on from: the box that lost it, or that was pressed last. */
  private place: FocusPlace | undefined = undefined;
  /** What a view asked for in this pass, by scope or id; null to clear the focus. */
  private wanted: Scope | string | null | undefined = undefined;
  /** For a layer or a trap, where the focus was before it came inside. */
  private readonly returnTo = new WeakMap<Box, FocusPlace>();
  private readonly tree: Tree;
  private readonly scrolling: Scrolling;

  constructor(tree: Tree, scrolling: Scrolling) {
    this.tree = tree;
    this.scrolling = scrolling;
  }

  /** The box that the focus may not leave: of those that trap it, the one that appeared last. */
  get trap(): Box | undefined {
    const isAbove = (a: Box, b: Box): boolean => b.contains(a) || (!a.contains(b) && a.serial > b.serial);
    return this.tree.registry.traps.reduce<Box | undefined>(
      (top, box) => (top && isAbove(top, box) ? top : box),
      undefined,
    );
  }

  set(box: Box | undefined): void {
    const previous = this.place;
    if (box === this.box) return;
    for (let outer = box; outer && previous; outer = outer.parentBox) {
      if ((outer.layout.layer || outer.style.trapFocus) && !outer.contains(previous.box))
        this.returnTo.set(outer, previous);
    }
    this.box = box;
    this.place = box && new FocusPlace(box);
  }

  /** Takes effect when the pass has been laid out, since the box may not be built yet. */
  request(target: Scope | string | null): void {
    this.wanted = target;
  }

  /** Whether a press on a box turns away from the one with the focus, also if a trap then keeps the focus there. */
  isLeftFor(hit: Box | undefined): boolean {
    const target = pressTarget(hit);
    return target !== null && target !== this.box;
  }

  /** A press focuses the innermost focusable box around what it hit, or nothing. */
  followPress(hit: Box | undefined): void {
    const target = pressTarget(hit);
    if (target === null) return;
    const { trap } = this;
    if (trap && !trap.contains(target)) return;
    this.set(target);
    if (!target) this.place = hit && new FocusPlace(hit);
  }

  /** Moves as Tab does. False when that leaves the app. */
  step(isBackward: boolean): boolean {
    const { trap } = this;
    const origin = this.place?.origin;
    const before: Box[] = [];
    const after: Box[] = [];
    let list = before;
    let last = origin?.side === "after" ? origin.box : undefined;
    while (last?.children.length) last = last.children.at(-1);
    findBox(trap ?? this.tree.root, (box) => {
      if (box === origin?.box && origin.side !== "after") list = after;
      if (isTabStop(box) && !(box === origin?.box && origin.side === "on")) list.push(box);
      if (box === last) list = after;
      return false;
    });
    const hasOrigin = list === after;
    let next = isBackward ? before.at(-1) : (hasOrigin ? after : before)[0];
    if (trap) next ??= (isBackward ? after.at(-1) : before[0]) ?? this.box;
    this.setAndReveal(next);
    if (!next) this.place = undefined;
    return next !== undefined;
  }

  /**
   * After each pass: follows what the view asked for, and leaves a box that is gone. `waitForNextPass` tells whether
   * another pass follows, in which a `Keep` that is on its way to a new place may arrive.
   */
  update(host: Host, waitForNextPass: () => boolean): void {
    const { wanted, tree, trap } = this;
    this.wanted = undefined;
    // New boxes go first, so that they can remember a box that went away in the same pass.
    const arrival = tree.registry.autoFocus
      .splice(0)
      .map((box) => findBox(box, isFocusable))
      .find((box) => box && (!trap || trap.contains(box)));
    const mayMoveUnasked = (): boolean => !host.isTypingElsewhere?.();
    if (arrival && mayMoveUnasked()) this.setAndReveal(arrival);
    if (wanted === null) this.set(undefined);
    else if (wanted !== undefined) this.setAndReveal(this.resolve(wanted) ?? this.box);
    if (this.box && !this.canKeep(this.box)) {
      if (tree.awaitsPlace(this.box, waitForNextPass)) return;
      if (mayMoveUnasked()) this.leave(this.place!);
      else this.set(undefined);
    }
    if (trap && !trap.contains(this.box) && mayMoveUnasked())
      this.setAndReveal(findBox(trap, (box) => box !== trap && isTabStop(box)) ?? trap);
    if (this.box) this.place = new FocusPlace(this.box);
  }

  private setAndReveal(box: Box | undefined): void {
    if (box && box !== this.box) this.scrolling.reveal(box);
    this.set(box);
  }

  private resolve(wanted: Scope | string): Box | undefined {
    const scope = typeof wanted === "string" ? this.tree.find(wanted) : wanted;
    const boxes = scope?.outerBoxes(this.tree.goodPass) ?? [];
    const first = (test: (box: Box) => boolean): Box | undefined =>
      boxes.map((box) => findBox(box, test)).find(Boolean);
    return boxes.find(isFocusable) ?? first(isTabStop) ?? first(isFocusable);
  }

  private canKeep(box: Box): boolean {
    return box.isAttached && (isFocusable(box) || box.style.trapFocus);
  }

  /** Goes back to where the focus was before it entered the layer or trap that has closed. If that is gone too, Tab goes on from there. */
  private leave(lost: FocusPlace): void {
    const visited = new Set<Box>();
    let place = lost;
    while (!this.canKeep(place.box)) {
      let outer: Box | undefined = place.box;
      while (outer && (!this.returnTo.has(outer) || visited.has(outer) || outer.isAttached)) outer = outer.parentBox;
      if (!outer) break;
      visited.add(outer);
      place = this.returnTo.get(outer)!;
    }
    this.box = this.canKeep(place.box) ? place.box : undefined;
    this.place = place;
  }
}
