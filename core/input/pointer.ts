import type { Point } from "../base/geometry.ts";
import { overflows } from "../scroll/offsets.ts";
import { scrollbarAt, type Scrollbar } from "../scroll/scrollbar-geometry.ts";
import type { Box } from "../tree/box.ts";
import { lastPassOf } from "../tree/last-run.ts";
import { pointIn } from "../tree/placement.ts";
import type { Scope } from "../tree/scope.ts";
import type { Tree } from "../tree/tree.ts";
import type { Claims } from "./claims.ts";
import { hitTest } from "./hit-test.ts";
import { Touches } from "./touches.ts";

const DOUBLE_CLICK_MS = 500;
const DOUBLE_CLICK_PIXELS = 5;
const DOUBLE_TAP_PIXELS = 24;

/** A press of a button, from when it goes down until the pass in which it comes up. */
export interface Press {
  readonly button: number;
  /** The box that took it. If none asked for presses, the one that was hit. */
  readonly box: Box;
  readonly isClaimed: boolean;
  readonly start: Point;
  /** The buttons that were already dragging the box when this one went down. */
  readonly joins: readonly number[];
  /** Set while a finger's drag along an axis has yet to start, is to start in the next pass, or starts in this one. */
  delay?: "waiting" | "due" | "starting";
  /** How it ended, in the pass in which it does. */
  outcome: "click" | "miss" | "cancel" | undefined;
}

/** A box and the scopes around it, up to the root or to the component that drew its layer. */
export function* pointerChain(box: Box | undefined): Generator<Scope> {
  let isPastLayer = false;
  for (let scope: Scope | undefined = box; scope && !(isPastLayer && scope.isBox()); scope = scope.parent) {
    yield scope;
    isPastLayer ||= scope.isBox() && scope.layout.layer;
  }
}

/** The innermost box around a hit that asked for presses in the last pass, itself or through its component. */
export function pressTaker(hit: Box | undefined, tree: Tree): Box | undefined {
  let box = hit;
  for (const scope of pointerChain(hit)) {
    if (scope.isBox()) box = scope;
    if (scope.pressable >= tree.goodPass || (scope.isBox() && scope.style.clickable)) return box;
  }
  return undefined;
}

/** The innermost box around a hit that asked to be dragged with a button other than the main one. */
function sideDragTaker(hit: Box | undefined, button: number, claims: Claims): Box | undefined {
  for (let box = hit; box; box = box.container) {
    if (claims.has(box, `drag by button ${button}`)) return box;
    // A field keeps the browser's menu, and pasting by the middle button.
    if (box.style.semantics?.field) return undefined;
  }
  return undefined;
}

/** What the pointer is over, and what it is pressing. */
export class Pointer {
  /** Undefined while it is outside the window. */
  position: Point | undefined = undefined;
  /** The topmost box under it. */
  hovered: Box | undefined = undefined;
  /** All that counts as hovered: that box and the scopes around it. */
  hoverChain: ReadonlySet<Scope> = new Set();
  /** The scrollbar under it. Its scroller is then `hovered`. */
  hoveredBar: Scrollbar | undefined = undefined;
  /** Of the main button. */
  press: Press | undefined = undefined;
  /** Of the other buttons, where a box asked for them. */
  private sidePresses: Press[] = [];
  /** The scroller whose bar is held. */
  barOwner: Box | undefined = undefined;
  /** What the last press hit. */
  lastPressed: Box | undefined = undefined;
  readonly touches = new Touches();
  /** The pointer is a finger, which passes through scrollbars. */
  isFinger = false;
  /** That finger came up in this pass. */
  isLifted = false;
  private lastDown = { x: 0, y: 0, time: -Infinity, button: 0, count: 0 };
  private readonly tree: Tree;

  constructor(tree: Tree) {
    this.tree = tree;
  }

  beginPass(): void {
    if (this.press?.outcome) this.press = undefined;
    if (this.press?.delay === "starting") this.press.delay = undefined;
    if (this.press?.delay === "due") this.press.delay = "starting";
    if (this.sidePresses.length > 0) this.sidePresses = this.sidePresses.filter(({ outcome }) => !outcome);
    this.isLifted = false;
  }

  /** Those of all buttons, the main one first. */
  get presses(): readonly Press[] {
    return this.press ? [this.press, ...this.sidePresses] : this.sidePresses;
  }

  /** Whether a box has taken the press of this button. */
  isClaimed(button: number): boolean {
    return this.presses.some((press) => press.button === button && press.isClaimed);
  }

  /** Call after the pointer or the layout moves. */
  updateHover(): void {
    const { position, tree } = this;
    const press = this.press ?? this.sidePresses[0];
    const meetsBars = !this.isFinger && !(press && !press.outcome);
    let hit = this.barOwner ?? (position && hitTest(tree, position.x, position.y, meetsBars));
    const at = hit && meetsBars && !this.barOwner && overflows(hit) && pointIn(hit, position!);
    this.hoveredBar = at ? scrollbarAt(hit!, at.x, at.y) : undefined;
    // A drag belongs to its box: nothing else lights up on the way.
    if (press?.isClaimed && !press.outcome && !press.box.contains(hit) && lastPassOf(press.box) === tree.goodPass)
      hit = undefined;
    if (hit === this.hovered) return;
    this.hovered = hit;
    this.hoverChain = new Set(pointerChain(hit));
  }

  /** Counts a press towards a double or triple click. */
  countClick({ x, y }: Point, button: number, time: number, given: number | undefined): number {
    const last = this.lastDown;
    const isNear = Math.hypot(x - last.x, y - last.y) <= (this.isFinger ? DOUBLE_TAP_PIXELS : DOUBLE_CLICK_PIXELS);
    const count =
      given ?? (isNear && button === last.button && time - last.time < DOUBLE_CLICK_MS ? last.count + 1 : 1);
    this.lastDown = { x, y, time, button, count };
    return count;
  }

  get clickCount(): number {
    return this.lastDown.count;
  }

  startPress(start: Point): void {
    const taker = pressTaker(this.hovered, this.tree);
    const box = taker ?? this.hovered;
    // A disabled box swallows the press, as in the DOM.
    this.press = box && !box.isDisabled ? this.newPress(0, box, box === taker, start) : undefined;
  }

  /** For a button other than the main one. True if a box takes it. */
  startSidePress(button: number, start: Point, claims: Claims): boolean {
    // A press whose release never came must not hold on to this one.
    this.sidePresses = this.sidePresses.filter((press) => press.button !== button);
    const box = sideDragTaker(this.hovered, button, claims);
    if (box) this.sidePresses.push(this.newPress(button, box, true, start));
    return box !== undefined;
  }

  endSidePress(button: number): void {
    for (const press of this.sidePresses) if (press.button === button) press.outcome ??= "miss";
  }

  cancelPresses(): void {
    this.endPress(true);
    for (const press of this.sidePresses) press.outcome ??= "cancel";
  }

  private newPress(button: number, box: Box, isClaimed: boolean, start: Point): Press {
    const joins = this.presses.filter((other) => other.isClaimed && other.box === box).map((other) => other.button);
    return { button, box, isClaimed, start, joins, outcome: undefined };
  }

  endPress(isCancelled: boolean): void {
    const { press } = this;
    this.barOwner = undefined;
    if (!press || press.outcome) return;
    const isClick = press.isClaimed && this.hoverChain.has(press.box) && !press.box.isDisabled;
    press.outcome = isCancelled ? "cancel" : isClick ? "click" : "miss";
  }

  /** The box that a press and a release in this pass have clicked. */
  get clicked(): Box | undefined {
    return this.press?.outcome === "click" ? this.press.box : undefined;
  }

  isActive(scope: Scope): boolean {
    const { press } = this;
    if (!press || press.outcome) return false;
    return press.isClaimed && scope.isBox() ? scope === press.box : [...pointerChain(press.box)].includes(scope);
  }
}
