import { clamp, type KeyPress } from "imtsx";

type Options = readonly { disabled?: boolean }[];

const STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** The first option that can be chosen, going from an index in one direction; -1 if there is none. */
export function enabledFrom(options: Options, from: number, direction: number): number {
  let index = from;
  while (options[index]?.disabled) index += direction;
  return options[index] ? index : -1;
}

/** The option that an arrow, page, Home or End key leads to, whatever the modifiers; undefined for other keys. */
export function optionForKey({ key }: KeyPress, options: Options, active: number): number | undefined {
  if (!Object.hasOwn(STEPS, key)) return undefined;
  const step = STEPS[key]!;
  const from = active < 0 && step < 0 ? options.length : active;
  const target = clamp(from + step, 0, options.length - 1);
  const ahead = enabledFrom(options, target, Math.sign(step));
  return ahead >= 0 ? ahead : enabledFrom(options, target, -Math.sign(step));
}
