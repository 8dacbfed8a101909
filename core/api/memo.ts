import { describeValue } from "../base/diagnostics.ts";
import type { Component, Props } from "../base/element.ts";
import type { SelfBuilding } from "../build/builder.ts";
import { buildMemo, shallowEqual, type AreEqual } from "../build/memo.ts";
import { building } from "../runtime/current.ts";

/**
 * Makes a component that is not run while its props are shallowly equal to those of its last run, or while `areEqual`
 * says so. It still runs when something that it asked imtsx has changed, and for an event that one of its handlers gets.
 * It can't see a change to a variable outside its props, or inside an object among them.
 *
 * @example
 * const Row = memo(({ item, selected }: RowProps) => <text weight={selected ? "bold" : "normal"}>{item.name}</text>);
 */
export function memo<Own>(component: Component<Own>, areEqual?: (before: Own, now: Own) => boolean): Component<Own> {
  if (typeof component !== "function")
    throw new TypeError(`memo() takes a component, not ${describeValue(component)}.`);
  if (areEqual !== undefined && typeof areEqual !== "function")
    throw new TypeError(`The second argument of memo() must be a function, not ${describeValue(areEqual)}.`);
  const [inner, isEqual] = [component as Component<Props>, (areEqual as AreEqual | undefined) ?? shallowEqual];
  const hooks: SelfBuilding = { buildItself: (parts, scope, props) => buildMemo(parts, scope, inner, props, isEqual) };
  // A component is known again by its name and source, and those of this wrapper would fit every one.
  const wrapper = Object.assign((props: Own) => component(props), hooks, { toString: () => component.toString() });
  return Object.defineProperty(wrapper, "name", { value: component.name });
}

/**
 * For a component that depends on changing state outside its props, such as that of `useData`: keeps a `memo` component
 * around the caller from being skipped, always or only `when` that gives true.
 *
 * @example
 * const shown = store.version;
 * bypassMemo(() => store.version !== shown);
 */
export function bypassMemo(when?: () => boolean): void {
  const { answers, builder } = building("bypassMemo");
  if (typeof when === "function") answers.keepRunningWhen(when);
  else answers.keepRunning(builder.scope);
}
