import type { Key } from "../base/element.ts";
import { building } from "../runtime/current.ts";
import { describeValue, pathOf } from "../base/diagnostics.ts";
import { use } from "./hooks.ts";
import { DURATION_MS, remaining } from "../motion/easing.ts";

/**
 * A number that eases to `target` whenever that changes, in 150 ms unless a duration is given. It starts at its first
 * target, and jumps when the user prefers reduced motion. It shares its keys with `use`.
 *
 * @example
 * const angle = useAnimated("angle", open ? 90 : 0);
 */
export function useAnimated(key: Key, target: number, durationMs = DURATION_MS): number {
  const { scheduler, environment, builder, diagnostics, answers } = building("useAnimated");
  const { time } = scheduler;
  const { scope } = builder;
  const isGood = Number.isFinite(target);
  if (!isGood) diagnostics.warn(`The target of useAnimated() must be a number, not ${describeValue(target)}`, scope);
  const state = use(key, () => ({ target: isGood ? target : 0, lag: 0, start: time }));
  const current = (): number =>
    state.target + (environment.reducedMotion ? 0 : state.lag * remaining(time - state.start, durationMs));
  if (isGood && target !== state.target) Object.assign(state, { lag: current() - target, target, start: time });
  const value = current();
  if (value === state.target) return value;
  answers.keepRunning(scope);
  scheduler.request(() => `useAnimated(${describeValue(key)}) in ${pathOf(scope)}`);
  return value;
}
