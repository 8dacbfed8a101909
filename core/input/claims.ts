import type { Box } from "../tree/box.ts";
import type { Scope } from "../tree/scope.ts";
import type { Tree } from "../tree/tree.ts";

/** A gesture that a box can keep from the scrollers and the page around it. "drag" is by the main button or a finger. */
export type Gesture = "drag" | `drag along ${"x" | "y"}` | `drag by button ${number}` | "wheel" | "pinch";

type Passes = Partial<Record<Gesture, number>>;

function renew({ pass }: Tree, passes: Passes, gesture: Gesture): void {
  passes[gesture] = pass;
}

/** Makes a scope take presses in this pass. */
export function takePresses({ pass }: Tree, scope: Scope): void {
  scope.pressable = pass;
}

/** Which boxes asked for which gestures, themselves or through their components. */
export class Claims {
  private readonly passes = new WeakMap<Scope, Passes>();
  private readonly tree: Tree;

  constructor(tree: Tree) {
    this.tree = tree;
  }

  add(scope: Scope, gesture: Gesture): void {
    const passes = this.passes.get(scope) ?? {};
    this.tree.onEachPass(renew, passes, gesture);
    this.passes.set(scope, passes);
  }

  /** As of the last good pass. */
  has(box: Box, gesture: Gesture): boolean {
    let scope: Scope | undefined = box;
    do {
      if ((this.passes.get(scope)?.[gesture] ?? -1) >= this.tree.goodPass) return !box.isDisabled;
      scope = scope.parent;
    } while (scope && !scope.isBox());
    return false;
  }
}
